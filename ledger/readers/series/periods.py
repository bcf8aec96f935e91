"""The periods of a series, as statistics offices write them."""

import calendar
from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import Days, readings
from ledger.readers.files.periods import coded_period, could_be_a_year, named_month, quarter_of

_MONTHS_APART = {"month": 1, "monthly": 1, "quarter": 3, "quarterly": 3, "annual": 12, "yearly": 12}


def is_time(cell: Cell | None) -> bool:
    return cell is not None and bool(coded_period(cell) or named_month(cell) or readings(cell))


def not_a_period(cell: Cell) -> InputError:
    cause = cell.fault or f"{quoted(cell.value)} is not a period. Write 2019, 2019-Q4, 2019-12 or a date."
    return InputError(f"{cell.place}: {cause}")


def periods_of(times: Sequence[Cell], labels: Sequence[str], date_order: str | None) -> list[str]:
    """Dates become months, quarters or years, by how far apart they are. The three may be mixed."""
    coded = [coded_period(cell) or "" for cell in times]
    if len(set(coded)) > 1 and all(could_be_a_year(cell) for cell in times):
        raise InputError(
            f"{times[0].place}: {quoted(times[0].value)} could be a month or a financial year. "
            "Write a year like 2011, or a month like 2011M12."
        )
    if all(coded):
        return coded
    days = Days(times, date_order)
    spaced = {n: cell for n, cell in enumerate(times) if not coded[n] or coded[n][5:].isdigit()}
    dates = {n: _day(cell, days) for n, cell in spaced.items()}
    step = _stated_step(labels) if len(spaced) == len(times) else 0
    if not step:
        step = _step(list(dates.values()))
        are_named = all(named_month(cell) or coded[n] for n, cell in spaced.items())
        # A named month may stand for the quarter that it ends, but never for its year.
        is_quarterly = step == 3 and not any("Q" in period for period in coded)
        step = 1 if are_named and not is_quarterly else step
    if step not in (1, 3, 12):
        raise InputError(
            f"{next(iter(spaced.values())).place}: its dates do not show whether the series is monthly, "
            "quarterly or yearly. Write periods like 2019-Q4."
        )
    for n, day in dates.items():
        coded[n] = str(day.year) if step == 12 else quarter_of(day) if step == 3 else f"{day:%Y-%m}"
    return coded


def _day(cell: Cell, days: Days) -> date:
    period = coded_period(cell) or ""
    if period[5:].isdigit():
        return date.fromisoformat(f"{period}-01")
    try:
        return named_month(cell) or days.read(cell)
    except InputError as error:
        raise error.at(cell.place) from None


def _stated_step(labels: Sequence[str]) -> int:
    """What the file says comes first: a selection of December quarters is not a yearly series."""
    return next((_MONTHS_APART[word] for word in map(str.casefold, labels) if word in _MONTHS_APART), 0)


def _step(dates: list[date]) -> int:
    months = sorted({day.year * 12 + day.month for day in dates})
    return min((later - earlier for earlier, later in pairwise(months)), default=0)


def period_end(period: str) -> date:
    year, _, part = period.partition("-")
    month = 12 if not part else int(part[1]) * 3 if part.startswith("Q") else int(part)
    return date(int(year), month, calendar.monthrange(int(year), month)[1])


def period_start(period: str) -> date:
    end = period_end(period)
    return date(end.year, 1 if "-" not in period else end.month - 2 * ("Q" in period), 1)
