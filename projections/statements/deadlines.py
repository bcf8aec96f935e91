"""The filing dates that a rulebook declares."""

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from typing import NamedTuple

from projections.evaluation.calculation import Sheet
from projections.formulas.values import number
from projections.rulebook.model import Deadline, Rulebook
from projections.statements.statement import active_years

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


def deadlines(sheet: Sheet, is_holiday: IsHoliday) -> Iterator[Due]:
    """A year's filings fall before it starts, so the year after the last period has them too."""
    years = active_years(sheet)
    for year in [*years, *(last + 1 for last in years[-1:])]:
        page = sheet.page(year)
        for deadline in page.rulebook.deadlines.values():
            if page.period or deadline.business_days_before:
                met = bool(number(sheet.evaluator.evaluate(page, deadline.met)[0]))
                yield Due(deadline, year, due_date(page.rulebook, deadline, year, is_holiday), met)
