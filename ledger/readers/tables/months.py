"""The month or quarter of a table's value, and the regulatory year that it lies in."""

import re
from collections.abc import Iterable
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from events.dates import parse_year
from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import Days, looks_like_date, month_number, read_year, readings
from ledger.readers.files.periods import coded_period, named_month, part_of_year, quarter_of
from ledger.readers.tables.lines import Line
from projections.formulas.units import UNITS
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.licensee import Licensee

_SHORT = re.compile(r"([^\W\d_]{3,9})[-. ']+([0-9]{2})")


class Period(NamedTuple):
    """`start` is its first day, and `year` its regulatory year."""

    start: date
    is_quarter: bool
    year: int


class Months:
    def __init__(self, cells: Iterable[Cell], days: Days) -> None:
        self.days = days
        self._cells = list({cell.text: cell for cell in cells}.values())

    def period(self, cell: Cell, record: dict[str, Any], licensee: Licensee) -> Period:
        """Raises `InputError` placed at the cell."""
        try:
            if found := self._dated(cell):
                return Period(*found, _year_of(cell, *found, record, licensee.rulebook(found[0].year)))
            return self._within_year(cell, record, licensee)
        except InputError as error:
            raise error.at(cell.place) from None

    def item(self, cell: Cell, period: Period, symbol: Symbol) -> str:
        if not symbol.frequency:
            raise _not_yearly(cell, symbol).at(cell.place)
        if symbol.frequency == "months" and not period.is_quarter:
            return f"{period.start:%Y-%m}"
        # A quarter's rate is each of its months' too, but a month's amount is not its quarter's.
        is_rate = UNITS[symbol.unit].takes_percent
        if symbol.frequency == "quarters" and (period.is_quarter or is_rate or self._are_quarter_ends()):
            return quarter_of(period.start)
        raise InputError(
            f"{cell.place}: {symbol.name} is kept in {symbol.frequency}, and {quoted(cell.value)} "
            f"is not one. Write them like {'2022-01' if symbol.frequency == 'months' else '2022-Q1'}."
        )

    def _dated(self, cell: Cell) -> tuple[date, bool] | None:
        if cell.fault:
            raise InputError(cell.fault)
        year, _, part = (coded_period(cell) or "").partition("-")
        if part:
            return _start(int(year), part), part[0] == "Q"
        if (short := _SHORT.fullmatch(cell.text)) and (month := month_number(short[1])):
            return date(int(short[2]) + (2000 if int(short[2]) < 70 else 1900), month, 1), False
        day = named_month(cell) or (self.days.read(cell) if readings(cell) else None)
        return (day.replace(day=1), False) if day else None

    def _within_year(self, cell: Cell, record: dict[str, Any], licensee: Licensee) -> Period:
        part = part_of_year(cell.text)
        if part is None:
            raise InputError(
                f"{quoted(cell.value)} is not a month or quarter. Write 2022-01, Jan 2022 or 2022-Q1."
            )
        if "year" not in record:
            raise InputError(f"{quoted(cell.value)} has no year. Write it like Jan 2022, or give --year.")
        year = parse_year(record["year"])
        _refuse_split_year(cell, licensee.rulebook(year))
        return Period(_start(year, part), part[0] == "Q", year)

    def _are_quarter_ends(self) -> bool:
        months = sorted(
            {day[0].year * 12 + day[0].month for cell in self._cells if (day := self._dated(cell))}
        )
        return bool(months[1:]) and all(later - earlier == 3 for earlier, later in pairwise(months))


def month_of(line: Line) -> tuple[Cell | None, str]:
    """The cell that may give a line's month, and what is left of its item."""
    if "period" in line.envelope:
        return line.envelope["period"], line.item
    if line.item and line.value and _names_a_period(item := line.value._replace(value=line.item, fault="")):
        return item, ""
    return None, line.item


def _names_a_period(cell: Cell) -> bool:
    return "-" in (coded_period(cell) or "") or bool(named_month(cell) or readings(cell))


def check_year(when: Cell, period: Period, line: Line, about: dict[str, Any]) -> None:
    if "year" in line.envelope and parse_year(about["year"]) != period.year:
        raise InputError(
            f"{when.place}: {quoted(when.value)} lies in the regulatory year {period.year}, and not in "
            f"{about['year']}. Mend the year, or leave it out."
        )


def _year_of(cell: Cell, start: date, is_quarter: bool, record: dict[str, Any], book: Rulebook) -> int:
    """A year that starts within a quarter shares it with the year before."""
    last = start.replace(month=start.month + 2 * is_quarter)
    first, second = (day.year - (day.month < book.year_starts[0]) for day in (start, last))
    if first == second:
        return first
    if "year" in record and (given := parse_year(record["year"])) in (first, second):
        return given
    raise InputError(
        f"{quoted(cell.value)} lies in the regulatory years {first} and {second}. Say which, in a `year` "
        "column or with --year; or give a rate under each month."
    )


def _start(year: int, part: str) -> date:
    return date(year, int(part[1]) * 3 - 2 if part[0] == "Q" else int(part), 1)


def _refuse_split_year(cell: Cell, book: Rulebook) -> None:
    if book.year_starts != (1, 1):
        raise InputError(
            f"{quoted(cell.value)} could be of either calendar year, since the regulatory year does not "
            "start in January. Write it like Jan 2022 or 2022-Q1."
        )


def _not_yearly(cell: Cell, symbol: Symbol) -> InputError:
    try:
        if looks_like_date(cell):
            read_year(cell)
    except InputError as error:
        return InputError(f"{error} {symbol.name} takes one value a year.")
    return InputError(
        f"{quoted(cell.value)} is a month or quarter, but {symbol.name} takes one value a year. "
        "Give it under a year like 2019 or 2019-20."
    )
