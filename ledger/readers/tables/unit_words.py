"""What a title, a label or a unit cell says about units."""

import re
from functools import lru_cache
from typing import NamedTuple

SHIFTS = {"units": 0, "thousands": 3, "millions": 6, "billions": 9}
# For each unit that symbols are kept in, the power of ten of its multiples.
MULTIPLES = {"MWh": {"kwh": -3, "mwh": 0, "gwh": 3, "twh": 6}, "kW": {"kw": 0, "mw": 3, "gw": 6}}

_DOLLARS = frozenset({"AUD", "CAD", "HKD", "NZD", "SGD", "USD"})
_CROWNS = frozenset({"NOK", "SEK", "DKK", "ISK"})
_SIGNS = {"€": "EUR", "£": "GBP", "¥": "JPY", "lei": "RON", "eur": "EUR", "euro": "EUR", "euros": "EUR"} | {
    "A$": "AUD",
    "AU$": "AUD",
    "US$": "USD",
    "NZ$": "NZD",
    "C$": "CAD",
}
_CODES = "EUR|GBP|RON|CHF|JPY|SEK|NOK|DKK|PLN|CZK|HUF|BGN|LTL|" + "|".join(sorted(_DOLLARS))
_START, _END = r"(?<![^\W\d_])", r"(?![^\W\d_])"
_CROWN = r"(?:[Kk]ron[eo]r|kr|Kr(?!\.? [A-Z]))"  # Kr. Wesel is a district
_MONEY = (
    rf"(?:(?:\b(?:A|AU|US|NZ|C))?\$|[€£¥]|(?:(?<![A-Z])|(?<=\b[KMT]))(?:{_CODES})(?![A-Z])|\blei\b"
    rf"|(?:{_START}|(?<=\b[kKmMtT]))(?:[Ee]ur(?:os?)?|{_CROWN}){_END})"
)
# A whole word, so that `kroner` is not thousands of RON.
_AFTER_PREFIX = rf"(?:(?:{_CODES}|euros?|{_CROWN}|lei){_END}|[€$£])"
# In English, German, Dutch, Norwegian, Lithuanian, Romanian and Albanian.
_BILLION = r"(?:billions?|bn|mrd|mld|mlrd|mill?iard(?:en?|er|ë)?|miljard(?:en|er)?|milijard\w{0,4})"
_MILLION = (
    r"(?:million(?:s|en|er)?|mio|mln|mil|mn|miljoen(?:en)?|miljoner|milion[eëa]?|milioane|milijon\w{0,4})"
)
_THOUSAND = (
    r"(?:thousands?|tsd|tausend(?:en)?|tusen(?:der|tall)?|duizend(?:en|tallen)?|mii|mij[eë](?:ra)?"
    r"|t[uū]kst(?:an\w{1,6})?)"
)
_SCALE_WORDS = {
    "billions": rf"{_MONEY} ?['’]?b\b|{_START}{_BILLION}(?:{_END}|{_AFTER_PREFIX})|10\^9"
    r"|000[,.'’ ]000[,.'’ ]000",
    "millions": rf"{_MONEY} ?['’]?m[mn]?\b|\bm ?{_AFTER_PREFIX}|{_START}{_MILLION}(?:{_END}|{_AFTER_PREFIX})"
    # Elsewhere, a mill is a customer.
    rf"|\bmill\.? ?{_AFTER_PREFIX}|(?:^|{_MONEY},? ?\(?|\bin? )mill\b"
    rf"|\b(?:{_CODES})m\b|^m$|000[,.'’ ]000|\b1000000\b|10\^6",
    "thousands": r"(?<![0-9,.])(?<!\b[0-9] )(?<!\b[0-9]{2} )(?<!\b[0-9]{3} )"
    r"(?:1[., ]?)?000(?![0-9]|[,.][0-9])"
    rf"|{_MONEY} ?k\b|\b[kT] ?{_AFTER_PREFIX}|\b(?:{_CODES})k\b|{_START}{_THOUSAND}(?:{_END}|{_AFTER_PREFIX})"
    r"|^k$|10\^3",
}
_PERCENT = r"%|\bper ?cent\b"
_POINTS = r"\bbps?\b|\bbasis points?\b"
_CENT = r"(?:(?:euro ?)?cent(?:s|en|ai)?|ct|[øö]re|bani|pence)"
_IN_CENTS = rf"(?:^|\(|\b(?:in?|în|në) )(?:{_CENT}\b(?! [a-z])|c/)"
_CENTS = rf"\b(?:c|p|{_CENT}) ?(?:/|per\b)|(?<!per )\bcents\b|¢|{_IN_CENTS}"
_ENERGY = r"\b[kMGT]Wh?\b"
_TIMES_ONE = re.compile(rf"(?:\bx|×) ?({_MONEY})? ?1 (?![0-9])")
# "A $5 million claim" in a footnote states an amount, not the table's unit. "$2019 million" is a unit.
_AN_AMOUNT = re.compile(
    rf"{_MONEY}? ?(?<![\w.,'’/–-])-?(?!000|1[., ]?000\b|(?:19|20)[0-9]{{2}})[0-9][0-9.,]*"
    rf"(?: ?(?:(?:(?i:{_BILLION}|{_MILLION}|{_THOUSAND}|mill)|m|k|per ?cent|[kMGT]Wh?)\b|%))"
    rf"|{_MONEY} ?(?!000|1[., ]?000\b)[0-9]{{1,3}}\b"
)
_UNIT_WORD = (
    rf"\b[mkT] ?{_AFTER_PREFIX}|{_MONEY}(?: ?['’]?(?:m[mn]?|k|b)\b)?|\b(?:{_CODES})[mk]\b|{_PERCENT}"
    rf"|{_POINTS}|{_ENERGY}|['’]000s?|000s|(?<=[$€£])000|nominal|real|c/|ct/"
    rf"|{_START}(?:{_BILLION}|{_MILLION}|{_THOUSAND}|mill|cents?|[øö]re"
    rf"|in|(?-i:i)(?= \w)|în|në)(?:{_END}|{_AFTER_PREFIX})"
)
_ONLY_A_UNIT = re.compile(rf"(?>{_UNIT_WORD}|(?<=[ (])[mk]\b|[\s()/,.\\])+", re.IGNORECASE)
_A_THOUSAND = r"(?<![0-9])(?<![0-9][.,' ])(?:[x×] ?)?(?:1|(?=000))(?:[.,'’ ]?000)+s?(?![0-9])"
_ROUND_AMOUNT = re.compile(rf"{_A_THOUSAND}|^[x×] ?", re.IGNORECASE)
# What may stand in a unit cell and leave the size of an amount alone.
_UNDERSTOOD = re.compile(
    rf"{_A_THOUSAND}|10\^[369]|(?:FY ?)?(?:19|20)[0-9]{{2}}(?:[-–/][0-9]{{2,4}})?|^[mk1]$|{_UNIT_WORD}"
    r"|\b(?:units?|whole|money|amounts?|currency|dollars?|pounds?|of|the|day|at|as|and|per|p\.a|pa|a|x|n/a"
    r"|years?|yr|annum|annual|prices?|terms|current|constant|net|gross|excl?|incl?|excluding|including|vat|gst"
    r"|actual|estimate|forecast|mid|end|jan|mar|march|june?|july?|sep|september|dec|december"
    r"|netto|brutto|jahr|nominell|hele|år|faste|løpende|priser|jaar|de|an|vit)\b|[-–—\s()\[\]/,.;:'’×]",
    re.IGNORECASE,
)
_ENDS_IN_MONEY = re.compile(rf"\b(?:in?|în|në) (?:whole |hele )?{_MONEY}[.)]?$")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


class Stated(NamedTuple):
    scale: str | None
    currencies: tuple[str, ...]
    percent: bool
    basis_points: bool
    cents: bool
    energy: tuple[str, ...]


@lru_cache(maxsize=1000)
def stated(text: str) -> Stated:
    text = _AN_AMOUNT.sub(" ", _TIMES_ONE.sub(r"\1 ", text[:2000])).strip()

    def says(words: str) -> bool:
        return re.search(words, text, re.IGNORECASE) is not None

    return Stated(
        next((scale for scale, words in _SCALE_WORDS.items() if says(words)), None),
        tuple(re.findall(_MONEY, text)),
        says(_PERCENT),
        says(_POINTS),
        says(_CENTS),
        tuple(word.lower() for word in re.findall(_ENERGY, text, re.IGNORECASE)),
    )


def is_unit(text: str) -> bool:
    """True of `$'000`, `EUR m` and `%`, which say nothing but a unit."""
    return len(text) < 25 and _ONLY_A_UNIT.fullmatch(text) is not None and any(stated(text))


def may_be_unit(text: str) -> bool:
    """True also of `1000 kr` and `x € 1.000`, which among amounts would be amounts."""
    return is_unit(text) or (len(text) < 25 and is_unit(_ROUND_AMOUNT.sub("", _TIMES_ONE.sub(r"\1 ", text))))


def is_currency_alone(text: str) -> bool:
    """True of `$`, `EUR` and `Amounts in EUR`, which say that amounts are whole."""
    says = stated(text)
    is_bare = bool(says.currencies) and not (says.scale or says.energy or says.percent or says.cents)
    return is_bare and (is_unit(text) or _ENDS_IN_MONEY.search(text[-30:]) is not None)


def is_in_cents(title: str) -> bool:
    """False of `rounded to the nearest cent`."""
    return stated(title).cents and re.search(_IN_CENTS, title[:2000], re.IGNORECASE) is not None


@lru_cache(maxsize=1000)
def unknown_words(unit: str) -> str:
    return " ".join(_UNDERSTOOD.sub(" ", _TIMES_ONE.sub(r"\1 ", unit[:200])).split())


def bracketed_units(label: str) -> list[str]:
    """What stands in brackets, but for a line letter."""
    return [found for found in _BRACKETS.findall(label) if len(found) > 1 or found in "%$€£"]


def without_units(label: str) -> str:
    return _BRACKETS.sub(lambda found: "" if may_be_unit(found[1]) else found[0], label).strip()


def is_sign_of(sign: str, currency: str) -> bool:
    if re.fullmatch(rf"{_CROWN}\.?", sign):
        return currency in _CROWNS
    return currency in (_SIGNS.get(sign), _SIGNS.get(sign.lower()), sign) or (
        sign == "$" and currency in _DOLLARS
    )
