"""The periods of a series, as statistics offices write them."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import Days, month_number, readings

_YEAR = r"(?P<year>(?:19|20)[0-9]{2})"
_CODED = (
    re.compile(rf"{_YEAR}(?:\.0|[- ]?Q(?P<quarter>[1-4])|(?:-M?|M)(?P<month>0[1-9]|1[0-2]))?", re.IGNORECASE),
    re.compile(rf"Q(?P<quarter>[1-4])[- /]{_YEAR}", re.IGNORECASE),
)
_NAMED = (re.compile(rf"(?P<name>[A-Za-z]+)[- ]{_YEAR}"), re.compile(rf"{_YEAR}[- ]?(?P<name>[A-Za-z]+)"))
_MONTHS_APART = {"month": 1, "monthly": 1, "quarter": 3, "quarterly": 3, "annual": 12, "yearly": 12}


def coded_period(cell: Cell) -> str | None:
    """`2019`, `2019-Q4` or `2019-12`, where the cell itself says which of the three it is."""
    for pattern in _CODED:
        if match := pattern.fullmatch(cell.text):
            part = f"Q{match['quarter']}" if match["quarter"] else match.groupdict().get("month")
            return f"{match['year']}-{part}" if part else match["year"]
    return None


def _named_month(cell: Cell) -> date | None:
    match = _NAMED[0].fullmatch(cell.text) or _NAMED[1].fullmatch(cell.text)
    month = month_number(match["name"]) if match else 0
    return date(int(match["year"]), month, 1) if match and month else None


def is_time(cell: Cell | None) -> bool:
    return cell is not None and bool(coded_period(cell) or _named_month(cell) or readings(cell))


def not_a_period(cell: Cell) -> InputError:
    cause = cell.fault or f"{quoted(cell.value)} is not a period. Write 2019, 2019-Q4, 2019-12 or a date."
    return InputError(f"{cell.place}: {cause}")


def periods_of(times: Sequence[Cell], labels: Sequence[str], date_order: str | None) -> list[str]:
    """Dates become months, quarters or years, by how far apart they are."""
    coded = [period for cell in times if (period := coded_period(cell))]
    if len(coded) == len(times):
        if len(set(coded)) > 1 and all(p[5:] == str(int(p[:4]) + 1)[2:] for p in coded):
            raise InputError(
                f"{times[0].place}: {quoted(times[0].value)} could be a month or a financial year. "
                "Write a year like 2011, or a month like 2011M12."
            )
        return coded
    days = Days(times, date_order)
    dates = [_day(cell, days) for cell in times]
    step = _months_apart(dates, labels)
    if step not in (1, 3, 12):
        raise InputError(
            f"{times[0].place}: its dates do not show whether the series is monthly, quarterly or "
            "yearly. Write periods like 2019-Q4."
        )
    return [
        str(d.year) if step == 12 else f"{d.year}-Q{(d.month + 2) // 3}" if step == 3 else f"{d:%Y-%m}"
        for d in dates
    ]


def _day(cell: Cell, days: Days) -> date:
    period = coded_period(cell) or ""
    if period[5:].isdigit():
        return date.fromisoformat(f"{period}-01")
    try:
        return _named_month(cell) or days.read(cell)
    except InputError as error:
        raise error.at(cell.place) from None


def _months_apart(dates: list[date], labels: Sequence[str]) -> int:
    """What the file says comes first: a selection of December quarters is not a yearly series."""
    if stated := [_MONTHS_APART[label.casefold()] for label in labels if label.casefold() in _MONTHS_APART]:
        return stated[0]
    months = sorted({day.year * 12 + day.month for day in dates})
    return min((later - earlier for earlier, later in pairwise(months)), default=0)
