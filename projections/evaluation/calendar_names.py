"""The lower-case names by which a formula refers to its year and period."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

from events.entry import Entry
from projections.evaluation.operator_year import OperatorYear
from projections.formulas.functions import counted, day_number
from projections.formulas.gaps import Gap
from projections.formulas.values import Missing, Value


def _of_period(value: Callable[[OperatorYear, Entry], Value]) -> Callable[[OperatorYear], Value]:
    return lambda here: here.outside_periods() if here.period is None else value(here, here.period)


def _base(here: OperatorYear, period: Entry) -> Value:
    if "base_year" in period.body:
        return counted(period.body["base_year"])
    cause = f"{period.title} has no base year. Retract it and record it with --base-year."
    return Missing.of(Gap("rule", here.operator, "", period.year, detail=cause))


CALENDAR: dict[str, Callable[[OperatorYear], Value]] = {
    "t": lambda here: here.t,
    "k": _of_period(lambda here, period: counted(here.year - period.body["year"] + 1)),
    "n": _of_period(lambda _, period: counted(period.body.get("reviewed", period.body["years"]))),
    "first": _of_period(lambda _, period: counted(period.body["year"])),
    "last": _of_period(lambda _, period: counted(period.body["year"] + period.body["years"] - 1)),
    "base": _of_period(_base),
    "period_decided": _of_period(lambda _, period: day_number(date.fromisoformat(period.decided_on))),
    "start": lambda here: counted(years[0]) if (years := here.licensee.years) else here.outside_periods(),
    "days": lambda here: Decimal(here.rulebook.days_in(here.year)),
    "first_day": lambda here: day_number(here.rulebook.first_day(here.year)),
    "last_day": lambda here: day_number(here.rulebook.first_day(here.year + 1)) - 1,
}
