"""What a title, a label or a unit cell says about units."""

import re
from functools import lru_cache
from typing import NamedTuple

SHIFTS = {"units": 0, "thousands": 3, "millions": 6, "billions": 9}
# For each unit that symbols are kept in, the power of ten of its multiples.
MULTIPLES = {"MWh": {"kwh": -3, "mwh": 0, "gwh": 3, "twh": 6}, "kW": {"kw": 0, "mw": 3, "gw": 6}}

_DOLLARS = frozenset({"AUD", "CAD", "HKD", "NZD", "SGD", "USD"})
_SIGNS = {"€": "EUR", "£": "GBP", "¥": "JPY", "lei": "RON", "euro": "EUR", "euros": "EUR"} | {
    "A$": "AUD",
    "AU$": "AUD",
    "US$": "USD",
    "NZ$": "NZD",
    "C$": "CAD",
}
_CODES = "EUR|GBP|RON|CHF|JPY|SEK|NOK|DKK|PLN|CZK|HUF|BGN|LTL|" + "|".join(sorted(_DOLLARS))
_MONEY = rf"(?:(?:\b(?:A|AU|US|NZ|C))?\$|[€£¥]|(?<![A-Z])(?:{_CODES})(?![A-Z])|\blei\b|\b[Ee]uros?\b)"
_SCALE_WORDS = {
    "billions": rf"{_MONEY} ?['’]?b\b|(?<![a-z])bn\b|\bbillions?\b|\bMrd\b|10\^9",
    "millions": rf"{_MONEY} ?['’]?m[mn]?\b|\bm ?(?:{_CODES}|€|\$)|\bmillions?\b|\b(?:Mio|mln|mil|mn)\b"
    rf"|\b(?:{_CODES})m\b|^m$|000[,.'’]000|10\^6",
    "thousands": rf"(?<![0-9,.])(?:1[., ]?)?000(?![0-9]|[,.][0-9])|{_MONEY} ?k\b|\b[kT] ?(?:{_CODES}|€|\$)"
    rf"|\b(?:{_CODES})k\b|\bthousands?\b|\b(?:Tsd|Tausend|mii)\b|^k$|10\^3",
}
_PERCENT = r"%|\bper ?cent\b"
_POINTS = r"\bbps?\b|\bbasis points?\b"
_CENTS = r"\b(?:c|ct|cents?|p|bani) ?(?:/|per\b)|(?<!per )\bcents\b|¢"
_ENERGY = r"\b[kMGT]Wh?\b"
# "A $5 million claim" in a footnote states an amount, not the table's unit. "$2019 million" is a unit.
_AN_AMOUNT = re.compile(
    rf"{_MONEY}? ?(?<![\w.,'’/–-])-?(?!000|1[., ]?000\b|(?:19|20)[0-9]{{2}})[0-9][0-9.,]*"
    rf"(?: ?(?:(?:[mb]illion|thousand|bn|m|k|per ?cent|[kMGT]Wh?)\b|%))"
    rf"|{_MONEY} ?(?!000|1[., ]?000\b)[0-9]{{1,3}}\b"
)
_ONLY_A_UNIT = re.compile(
    rf"(?:{_MONEY}|{_PERCENT}|{_POINTS}|{_ENERGY}|['’]000s?|000s|(?<=[$€£])000|nominal|real|in|c/|ct/"
    rf"|(?:thousand|million|billion)s?|mio|bn|[mkT](?=EUR|€)|(?<=[$€£R ])[mk]|[\s()/,.\\])+",
    re.IGNORECASE,
)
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
    text = _AN_AMOUNT.sub(" ", text[:2000]).strip()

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


def bracketed_units(label: str) -> list[str]:
    """What stands in brackets, but for a line letter."""
    return [found for found in _BRACKETS.findall(label) if len(found) > 1 or found in "%$€£"]


def without_units(label: str) -> str:
    return _BRACKETS.sub(lambda found: "" if is_unit(found[1]) else found[0], label).strip()


def is_sign_of(sign: str, currency: str) -> bool:
    return currency in (_SIGNS.get(sign), _SIGNS.get(sign.lower()), sign) or (
        sign == "$" and currency in _DOLLARS
    )
