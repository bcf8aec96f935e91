"""The filing dates that a rulebook declares."""

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from typing import NamedTuple

from projections.evaluation.active_years import active_years
from projections.evaluation.operator_year import Calculation
from projections.evaluation.running import evaluate
from projections.formulas.values import number
from projections.rulebook.model import Deadline, Rulebook

# (country code, day) -> whether it is a public holiday
IsHoliday = Callable[[str, date], bool]


class Due(NamedTuple):
    deadline: Deadline
    year: int
    on: date
    met: bool


def due_date(rulebook: Rulebook, deadline: Deadline, year: int, is_holiday: IsHoliday) -> date:
    if deadline.month_day:
        return date(year + deadline.years_after, *deadline.month_day)
    day, left = rulebook.first_day(year + deadline.years_after), deadline.business_days_before or 0
    while left:
        day -= timedelta(days=1)
        left -= day.weekday() < 5 and not is_holiday(rulebook.holidays, day)
    return day


def deadlines(calculation: Calculation, is_holiday: IsHoliday) -> Iterator[Due]:
    """A year's filings fall before it starts, so the year after the last period has them too."""
    years = active_years(calculation)
    for year in [*years, *(last + 1 for last in years[-1:])]:
        here = calculation.in_year(year)
        for deadline in here.rulebook.deadlines.values():
            if here.period or deadline.business_days_before:
                met = bool(number(evaluate(here, deadline.met)))
                yield Due(deadline, year, due_date(here.rulebook, deadline, year, is_holiday), met)
