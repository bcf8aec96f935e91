"""What a formula sees while it runs."""

from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from events import limits
from projections.formulas.functions import AGGREGATES
from projections.formulas.values import ONE, ZERO, FormulaError, Missing, Value, apply
from projections.timeline.facts import ACTUAL, ASSUMED

if TYPE_CHECKING:
    from projections.evaluation.operator_year import Page

Run = Callable[["Scope"], Value]
_NOISE = Decimal("1e-26")


def _moved(restated: Decimal, standing: Decimal) -> Decimal:
    """Two routes to one number can differ in the last of 34 digits, which is no drift."""
    moved = restated - standing
    return moved if abs(moved) > abs(standing) * _NOISE else ZERO


class Scope:
    """Reads cells on a formula's behalf, and keeps the weakest status it has met."""

    __slots__ = ("known", "names", "page", "status", "steps")

    def __init__(self, page: "Page", names: dict[str, Any]) -> None:
        self.page = page
        self.names = names
        # A scope that must see every read empties this.
        self.known = page.cells
        self.status = ACTUAL
        self.steps = 0

    def read(self, page: "Page", symbol: str, item: str = "") -> Value:
        value, status = page.cells.get((symbol, item) if item else symbol) or page.work_out(symbol, item)
        if status > self.status:
            self.status = status
        return value

    def observe(self, series: str, period: str) -> Value:
        return self.page.observation(series, period)

    def is_recorded(self, page: "Page", symbol: str, item: str) -> Value:
        return ONE if page.is_recorded(symbol, item) else ZERO

    def step(self, count: int) -> None:
        self.steps += count
        if self.steps > limits.FORMULA_STEPS:
            raise FormulaError(f"its loops take more than the limit of {limits.FORMULA_STEPS:,} steps")

    def drift(self, page: "Page", symbol: str, item: str) -> Value:
        if page.sheet.is_restated:
            return ZERO
        standing = self.read(page, symbol, item)
        if symbol not in page.sheet.drifting:
            return standing if isinstance(standing, Missing) else ZERO
        return apply("drift", _moved, (self.read(page.restated(), symbol, item), standing))

    def assume(self, run: Run) -> Value:
        """Revenue taken to equal the cap equals the cap as approved, not as it would be restated."""
        page, known = self.page, self.known
        self.page, self.known = page.standing(), {}
        try:
            return run(self)
        finally:
            self.page, self.known, self.status = page, known, ASSUMED

    def over_group(self, aggregate: str, run: Run) -> Value:
        """Each member works out the expression as its own, so one result serves the whole group."""
        page = self.page
        results = page.evaluator.group_results
        key = (run, aggregate, page.licensee.group or (page.operator,), page.year, *self.names.items())
        if key not in results:
            scopes = [Scope(member, dict(self.names)) for member in page.group()]
            value = apply(aggregate, AGGREGATES[aggregate], [run(scope) for scope in scopes])
            results[key] = (value, max(scope.status for scope in scopes))
        value, status = results[key]
        self.status = max(self.status, status)
        return value
