"""The filing dates that a rulebook declares."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import NamedTuple

from projections.evaluation.active_years import active_years
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.running import evaluate, holds
from projections.formulas.functions import day_of
from projections.formulas.values import FormulaError, Listing, number
from projections.rulebook.model import Deadline

# (country code, day) -> whether it is a public holiday
IsHoliday = Callable[[str, date], bool]


class Due(NamedTuple):
    deadline: Deadline
    year: int
    on: date
    met: bool
    item: str | None = None


def deadlines(calculation: Calculation, is_holiday: IsHoliday) -> Iterator[Due]:
    """A year's filings fall before it starts, so the year after the last period has them too."""
    years = active_years(calculation)
    for year in [*years, *(last + 1 for last in years[-1:] if not calculation.licensee.closed_from)]:
        here = calculation.in_year(year)
        for deadline in here.rulebook.deadlines.values():
            if (here.period or deadline.business_days_before) and holds(here, deadline.when):
                for item in _items(here, deadline):
                    if day := _due_date(here, deadline, item, is_holiday):
                        met = bool(number(evaluate(here, deadline.met, deadline.name, item)))
                        yield Due(deadline, year, day, met, item or None)


def _items(here: OperatorYear, deadline: Deadline) -> list[str]:
    listed = evaluate(here, deadline.items, deadline.name) if deadline.items else Listing([""])
    return list(map(str, listed.members)) if isinstance(listed, Listing) else []


def _due_date(here: OperatorYear, deadline: Deadline, item: str, is_holiday: IsHoliday) -> date | None:
    day = _counted_from(here, deadline, item)
    left = deadline.business_days_after or deadline.business_days_before or 0
    step = timedelta(days=1 if deadline.business_days_after else -1)
    while day and left:
        day += step
        left -= day.weekday() < 5 and not is_holiday(here.rulebook.holidays, day)
    return day


def _counted_from(here: OperatorYear, deadline: Deadline, item: str) -> date | None:
    """None while a formula lacks its date: nothing is due until what starts the clock has happened."""
    year = here.year + deadline.years_after
    if deadline.month_day:
        return date(year, *deadline.month_day)
    if deadline.day is None:
        return here.rulebook.first_day(year)
    if (day := number(evaluate(here, deadline.day, deadline.name, item))) is not None:
        with suppress(FormulaError):
            return day_of(day)
    return None
