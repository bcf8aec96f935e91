"""The `World` in which the evaluator runs a formula."""

from decimal import Decimal
from typing import Any

from events import limits
from projections.evaluation.calendar_names import CALENDAR
from projections.evaluation.differences import TERMS
from projections.evaluation.groups import group_years
from projections.evaluation.links import linked_year
from projections.evaluation.opening import opening_year, planned_since
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.registers import register
from projections.evaluation.transfers import received, share_kept
from projections.formulas.functions import AGGREGATES, counted, whole
from projections.formulas.gaps import Gap
from projections.formulas.months import placed
from projections.formulas.values import ONE, ZERO, FormulaError, Missing, Value, apply
from projections.formulas.world import ACTUAL, ASSUMED, Run
from projections.timeline.facts import as_value

_NO_NAMES = {"i": ""}
_NOISE = Decimal("1e-26")


def _moved(restated: Decimal, standing: Decimal) -> Decimal:
    """Two routes to one number can differ in the last of 34 digits, which is no drift."""
    moved = restated - standing
    return moved if abs(moved) > abs(standing) * _NOISE else ZERO


class Scope:
    """Reads values on a formula's behalf, and keeps the weakest status it has met."""

    __slots__ = ("here", "known", "names", "status", "steps")

    def __init__(self, here: OperatorYear, names: dict[str, Any]) -> None:
        self.here = here
        self.names = names
        # A scope that must see every read empties this.
        self.known = here.outcomes
        self.status = ACTUAL
        self.steps = 0

    def read(self, here: OperatorYear, symbol: str, item: str = "") -> Value:
        value, status = here.outcomes.get((symbol, item) if item else symbol) or here.work_out(symbol, item)
        if status > self.status:
            self.status = status
        return value

    def read_in(self, year: Any, symbol: str, item: str = "") -> Value:
        there = self.here.calculation.by_year.get(year)
        if there is None or there.year > self.here.year:
            return self.read(self.in_year(whole(year, "a year")), symbol, item)
        known = there.outcomes.get((symbol, item) if item else symbol) if self.known else None
        return self.read(there, symbol, item) if known is None or known[1] > self.status else known[0]

    def shifted(self, years: int) -> OperatorYear:
        here = self.here
        return (years < 0 and here.calculation.by_year.get(here.year + years)) or self.in_year(
            here.year + years
        )

    def in_year(self, year: int) -> OperatorYear:
        calculation, own = self.here.calculation, self.here.year
        if year > own:
            calculation.looked_ahead[own] = max(year, calculation.looked_ahead.get(own, year))
        return calculation.by_year.get(year) or calculation.in_year(year)

    def linked(self, here: OperatorYear, link: str) -> OperatorYear | Missing:
        return linked_year(here, link)

    def has_link(self, link: str) -> bool:
        return link in self.here.licensee.links

    def calendar(self, here: OperatorYear, name: str) -> Value:
        return here.t if name == "t" else CALENDAR[name](here)

    def items(self, here: OperatorYear, symbol: str) -> list[str] | Missing:
        return here.items(symbol)

    def is_figure(self, here: OperatorYear, symbol: str) -> bool:
        return here.is_figure(symbol)

    def has_basis(self, here: OperatorYear, symbol: str, item: str, basis: int) -> bool:
        return here.is_recorded(symbol, item, basis)

    def years_recorded(self, here: OperatorYear, symbol: str) -> list[int]:
        return here.calculation.years_recorded(symbol)

    def period_starts(self) -> list[int]:
        self.here.calculation.looked_ahead[self.here.year] = limits.LAST_YEAR  # any later period counts
        return sorted({period.year for period in self.here.licensee.periods.values()})

    def items_recorded(self, symbol: str) -> list[str]:
        calculation = self.here.calculation.standing
        calculation.listed_all_years = True
        years = map(calculation.in_year, calculation.years_recorded(symbol))
        return [item for there in years for item in there.facts.get(symbol, ())]

    def items_so_far(self, symbol: str) -> list[str]:
        return register(self.here, symbol).items

    def years_so_far(self, symbol: str, item: str) -> list[Decimal]:
        return register(self.here, symbol).years.get(item, [])

    def observe(self, series: str, period: str) -> Value:
        return _observation(self.here, series, period)

    def is_published(self, series: str, period: str) -> bool:
        return isinstance(_observation(self.here, series, period), Decimal)

    def is_recorded(self, here: OperatorYear, symbol: str, item: str) -> Value:
        return ONE if here.is_recorded(symbol, item) else ZERO

    def step(self, count: int) -> None:
        self.steps += count
        if self.steps > limits.FORMULA_STEPS:
            raise FormulaError(f"its loops take more than the limit of {limits.FORMULA_STEPS:,} steps")

    def drift(self, here: OperatorYear, symbol: str, item: str) -> Value:
        if here.calculation.is_restated:
            return ZERO
        standing = self.read(here, symbol, item)
        if symbol not in here.calculation.drifting:
            return standing if isinstance(standing, Missing) else ZERO
        return apply("drift", _moved, (self.read(here.restated(), symbol, item), standing))

    def at(self, there: OperatorYear, run: Run) -> Value:
        here, known = self.here, self.known
        self.here, self.known = there, there.outcomes if known else known
        try:
            value: Value = run(self)
            return value
        finally:
            self.here, self.known = here, known

    def in_version(self, restated: bool, run: Run) -> Value:
        here = self.here
        if not here.calculation.drifting:
            return self.at(here, run)
        if not restated:
            return self.at(here.standing(), run)
        there = here.restated()
        if not self.known or self.names != _NO_NAMES:
            return self.at(there, run)
        # A figure that has such a part asks for it twice: as the figure stands, and restated.
        if (outcome := there.parts.get(run)) is None:
            part = Scope(there, self.names)
            outcome = run(part), part.status
            if not isinstance(outcome[0], Missing):  # it may be a circle that depends on who asks
                there.parts[run] = outcome
        self.status = max(self.status, outcome[1])
        return outcome[0]

    def assume(self, run: Run) -> Value:
        """Revenue taken to equal the cap equals the cap as approved, not as it would be restated."""
        value = self.in_version(False, run)
        self.status = ASSUMED
        return value

    def of_determination(self, term: str, here: OperatorYear, symbol: str, item: str) -> Value:
        return TERMS[term](self, here, symbol, item)

    def is_known(self, here: OperatorYear, symbol: str, item: str) -> bool:
        return not isinstance(here.standing().value(symbol, item), Missing)

    def of_account(self, term: str, there: OperatorYear, account: str) -> Value:
        if term == "kept":
            return share_kept(self.here, there, account)
        return counted((opening_year if term == "opened" else planned_since)(there, account))

    def transferred(self, line: str) -> Value:
        here = self.here
        amounts = [
            received(self, here, entry, line) for entry in here.licensee.received if entry.year == here.year
        ]
        return apply("sum", AGGREGATES["sum"], amounts) if amounts else ZERO

    def period(self, there: OperatorYear, item: str, frequency: str) -> tuple[OperatorYear, str]:
        own = self.here.year
        year, name = placed(item, frequency, self.first_month(), own, there.year - own)
        return self.in_year(year), name

    def first_month(self) -> int:
        return self.here.rulebook.year_starts[0]

    def over_group(self, aggregate: str, run: Run) -> Value:
        """Each member works out the expression as its own, so one result serves the whole group."""
        here = self.here
        results = here.evaluator.group_results
        key = (run, aggregate, here.licensee.group or (here.operator,), here.year, *self.names.items())
        if key not in results:
            scopes = [Scope(member, dict(self.names)) for member in group_years(here)]
            value = apply(aggregate, AGGREGATES[aggregate], [run(scope) for scope in scopes])
            results[key] = (value, max(scope.status for scope in scopes))
        value, status = results[key]
        self.status = max(self.status, status)
        return value


def _observation(here: OperatorYear, series: str, period: str) -> Value:
    release = here.evaluator.timeline.series(series).get(period)
    seen = here.calculation.observed.get((series, period))
    if seen is None or seen[0] > here.year:
        here.calculation.observed[series, period] = (here.year, release and release.values[period])
    if release is None:
        return Missing.of(Gap("series", "", series, int(period[:4].strip("-") or ZERO), period))
    return as_value(release.values[period])
