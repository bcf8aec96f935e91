"""The rulebook's compliance tests, each with its limit, the actual value and the headroom."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from events.numbers import difference
from projections.evaluation.active_years import active_years
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate, holds
from projections.formulas.gaps import in_order
from projections.formulas.values import Listing, Missing, Value, number
from projections.rulebook.model import Check


class CheckResult(NamedTuple):
    """`outcome` is pass, breach, notice (a test that binds nobody) or untested (inputs are missing)."""

    operator: str
    check: str
    label: str
    year: int
    item: str | None
    value: Decimal | None
    test: str
    limit: Decimal | None
    headroom: Decimal | None
    outcome: str
    unit: str
    source: str
    missing: tuple[str, ...]


def check_compliance(evaluator: Evaluator, operator: str) -> list[CheckResult]:
    calculation = evaluator.calculation(operator)
    operator_years = map(calculation.in_year, active_years(calculation))
    return [
        result
        for here in operator_years
        for test in here.rulebook.checks.values()
        for result in _results(here, test)
    ]


def _results(here: OperatorYear, test: Check) -> Iterator[CheckResult]:
    if not holds(here, test.when):
        return
    listed = evaluate(here, test.items, test.name) if test.items else Listing([""])
    if not isinstance(listed, Listing):
        yield _result(here, test, "", listed, listed)
        return
    for item in map(str, listed.members):
        value, limit = (evaluate(here, side, test.name, item) for side in (test.value, test.limit))
        yield _result(here, test, item, value, limit)


def _result(here: OperatorYear, test: Check, item: str, value: Value, limit: Value) -> CheckResult:
    actual, bound = number(value), number(limit)
    headroom = difference(bound, actual) if test.test == "at most" else difference(actual, bound)
    if headroom is None:
        outcome = "untested"
    elif headroom > 0 or (headroom == 0 and test.test != "above"):
        outcome = "pass"
    else:
        outcome = "breach" if test.binding else "notice"
    gaps = {gap for side in (value, limit) if isinstance(side, Missing) for gap in side.gaps}
    missing = tuple(gap.message for gap in in_order(gaps))
    named = (here.operator, test.name, test.label, here.year, item or None)
    return CheckResult(*named, actual, test.test, bound, headroom, outcome, test.unit, test.source, missing)
