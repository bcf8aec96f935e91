"""Months and quarters, as tables and statistics offices write them."""

import re
from datetime import date
from functools import lru_cache

from ledger.readers.files.cells import Cell
from ledger.readers.files.days import month_number

MONTH_HEADINGS = ("month", "months", "monat", "monate", "maand", "måned", "luna", "mėnuo", "muaji")
QUARTER_HEADINGS = ("quarter", "qtr", "quartal", "kwartaal", "kvartal", "trimestru", "ketvirtis", "tremujori")
ROMAN = ("I", "II", "III", "IV")
_QUARTER_WORD = rf"(?:{'|'.join(QUARTER_HEADINGS)}|trimestrul|trim|quart|vierteljahr|q|kw|k)\.?"
_QUARTER = re.compile(
    rf"{_QUARTER_WORD} ?0?([1-4]|I{{1,3}}|IV)"
    rf"|([1-4]|I{{1,3}}|IV)(?:\.|st|nd|rd|th|e)? ?(?!k\b|kw){_QUARTER_WORD}",
    re.IGNORECASE,
)
_MONTH = re.compile(r"(?:M|MM|MONAT)(0[1-9]|1[0-2])", re.IGNORECASE)
_YEAR = r"(?P<year>(?:19|20)[0-9]{2})"
_WHOLE_YEAR = re.compile(rf"{_YEAR}(?:\.0|JJ00)?")
_NUMBERED_MONTH = (
    re.compile(rf"{_YEAR}(?:-|[- ]?M(?=[1-9]$))(?P<part>0[1-9]|1[0-2]|(?<=M)[1-9])"),
    re.compile(rf"(?P<part>0[1-9]|1[0-2])[-/]{_YEAR}"),
)
_YEAR_AND_PART = (re.compile(rf"{_YEAR}[-/ ]*(?P<part>.+)"), re.compile(rf"(?P<part>.+?)[-/, ]+{_YEAR}"))


def quarter_named(text: str) -> str | None:
    """`Q1` from `Q1`, `1. Quartal` or `Trimestrul I`."""
    match = _QUARTER.fullmatch(text[:30])
    number = match and (match[1] or match[2]).upper()
    return f"Q{ROMAN.index(number) + 1 if number in ROMAN else number}" if number else None


def part_of_year(text: str) -> str | None:
    """`Q1` or `01`, from a quarter or a month that is named without its year."""
    if month := month_number(text):
        return f"{month:02}"
    return coded[1] if (coded := _MONTH.fullmatch(text)) else quarter_named(text)


def coded_period(cell: Cell) -> str | None:
    """`2019`, `2019-Q4` or `2019-12`, where the cell itself says which of the three it is."""
    return _coded(cell.text[:40])


@lru_cache(maxsize=5000)
def _coded(text: str) -> str | None:
    if match := _WHOLE_YEAR.fullmatch(text):
        return match["year"]
    for match in filter(None, (pattern.fullmatch(text) for pattern in _NUMBERED_MONTH)):
        return f"{match['year']}-{match['part']:0>2}"
    for match in filter(None, (pattern.fullmatch(text) for pattern in _YEAR_AND_PART)):
        if not month_number(match["part"]) and (part := part_of_year(match["part"])):
            return f"{match['year']}-{part}"
    return None


def named_month(cell: Cell) -> date | None:
    """`Dec 2019` or `2019 December`, which in a quarterly table stands for its quarter."""
    for match in filter(None, (pattern.fullmatch(cell.text[:40]) for pattern in _YEAR_AND_PART)):
        if month := month_number(match["part"]):
            return date(int(match["year"]), month, 1)
    return None


def quarter_of(day: date) -> str:
    return f"{day.year}-Q{(day.month + 2) // 3}"


def could_be_a_year(cell: Cell) -> bool:
    """True of `2011-12`: December 2011, or the financial year that ends in 2012."""
    match = re.fullmatch("[0-9]{2}([0-9]{2})-([0-9]{2})", cell.text)
    return match is not None and int(match[1]) + 1 == int(match[2])
