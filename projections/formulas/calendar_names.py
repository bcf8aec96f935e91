"""The lower-case names by which a formula refers to its year and period."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from events.entry import Entry
from projections.formulas.functions import counted, day_number
from projections.formulas.gaps import Gap
from projections.formulas.values import Missing, Value

if TYPE_CHECKING:
    from projections.evaluation.operator_year import Page


def _of_period(value: Callable[["Page", Entry], Value]) -> Callable[["Page"], Value]:
    return lambda page: page.outside_periods() if page.period is None else value(page, page.period)


def _base(page: "Page", period: Entry) -> Value:
    if "base_year" in period.body:
        return counted(period.body["base_year"])
    cause = f"{period.title} has no base year. Retract it and record it with --base-year."
    return Missing.of(Gap("rule", page.operator, "", period.year, detail=cause))


CALENDAR_NAMES: dict[str, Callable[["Page"], Value]] = {
    "t": lambda page: page.t,
    "k": _of_period(lambda page, period: counted(page.year - period.body["year"] + 1)),
    "n": _of_period(lambda _, period: counted(period.body["years"])),
    "first": _of_period(lambda _, period: counted(period.body["year"])),
    "last": _of_period(lambda _, period: counted(period.body["year"] + period.body["years"] - 1)),
    "base": _of_period(_base),
    "period_decided": _of_period(lambda _, period: day_number(date.fromisoformat(period.decided_on))),
    "start": lambda page: counted(years[0]) if (years := page.licensee.years) else page.outside_periods(),
    "days": lambda page: Decimal(page.rulebook.days_in(page.year)),
    "first_day": lambda page: day_number(page.rulebook.first_day(page.year)),
    "last_day": lambda page: day_number(page.rulebook.first_day(page.year + 1)) - 1,
}
