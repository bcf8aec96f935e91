"""The words for a total, in English, German, Dutch, Norwegian, Lithuanian, Romanian and Albanian."""

import re
import unicodedata
from functools import lru_cache

_WORD = (
    r"(?:(?:grand |sub ?)?totals?|sum|overall|(?:gesamt|zwischen|end)?summe|insgesamt|gesamt(?:betrag)?"
    r"|zusammen|(?:sub|eind)?totaal|totalt|(?:del|total)sum|i alt|til sammen|(?:is )?viso"
    r"|(?:bendra |tarpine )?suma"
    r"|total general|totalul|(?:nen)?totali|gjithsejt?|shuma|ukupno|samle(?:t|de)|sammenlagt|totale|in total"
    r"|gesamt(?:kosten|erlose|aufwand)|totaalbedrag)"
)
_ALONE = re.compile(rf"{_WORD}(?: (?:all|items))*")
_SHARE = re.compile(
    r"(?:of which|o w|thereof|davon|darunter|hiervon|hvorav|herav|derav|waarvan|din care|is ju|is kuriu"
    r"|is to skaiciaus|tame skaiciuje|(?:nga|prej) te cil(?:at|ave|et))\b"
)
_WITH_OTHERS = re.compile(rf"{_WORD} .*|.*(?<!lump) {_WORD}")


@lru_cache(maxsize=5000)
def _words(text: str) -> str:
    plain = (
        unicodedata.normalize("NFKD", re.sub("[Σ∑]", " sum ", text).casefold())
        .encode("ascii", "ignore")
        .decode()
    )
    return " ".join(re.findall("[a-z0-9]+", re.sub(r"(?<=.)\([^()]*\)|\^\w", " ", plain)))


def is_share(text: str) -> bool:
    """True of `of which pensions`, which another row already holds."""
    return _SHARE.match(_words(text[:200])) is not None


def is_total(text: str) -> bool:
    """True of `Total` and `Iš viso:`, which can name nothing else."""
    return _ALONE.fullmatch(_words(text[:200])) is not None


@lru_cache(maxsize=5000)
def mentions_a_total(text: str) -> bool:
    """True also of `Total payments`, which could be the name of an item."""
    return is_total(text) or _WITH_OTHERS.fullmatch(_words(text[:200])) is not None
