"""Months and quarters as items: `2022-01` and `2022-Q1`. Written so, they sort in calendar order."""

import re
from functools import lru_cache

from projections.formulas.values import FormulaError

FREQUENCIES = ("months", "quarters")
_PERIOD = re.compile(r"([0-9]{4})-(?:(0[1-9]|1[0-2])|Q([1-4]))")


def _parsed(item: str) -> tuple[int, bool]:
    """Its first month, counted from January of the year 0, and whether it is a quarter."""
    match = _PERIOD.fullmatch(item)
    if not match:
        raise FormulaError(f"the item {item!r} is not a month or a quarter")
    return int(match[1]) * 12 + (int(match[2]) - 1 if match[2] else int(match[3]) * 3 - 3), not match[2]


def _named(month: int, as_quarter: bool) -> str:
    year, within = divmod(month, 12)
    return f"{year:04}-Q{within // 3 + 1}" if as_quarter else f"{year:04}-{within + 1:02}"


@lru_cache(maxsize=1024)
def periods_of(year: int, first_month: int, frequency: str) -> list[str]:
    """A year that starts within a quarter touches five."""
    start = year * 12 + first_month - 1
    return list(dict.fromkeys(_named(month, frequency == "quarters") for month in range(start, start + 12)))


def previous(item: str) -> str:
    month, is_quarter = _parsed(item)
    return _named(month - (3 if is_quarter else 1), is_quarter)


def position(item: str, first_month: int) -> int:
    """A month's number within its regulatory year, from 1."""
    month, _ = _parsed(item)
    return (month - first_month + 1) % 12 + 1


def placed(item: str, frequency: str, first_month: int, year: int, years_on: int) -> tuple[int, str]:
    """The year that holds an item some years on, and the item as a symbol of that frequency has it."""
    month, is_quarter = _parsed(item)
    if is_quarter and frequency == "months":
        raise FormulaError(f"{item} is a quarter, and the value is kept by the month")
    name = _named(month + 12 * years_on, frequency == "quarters")
    if is_quarter and name in periods_of(year + years_on, first_month, frequency):
        return year + years_on, name
    return (month + 12 * years_on - first_month + 1) // 12, name
