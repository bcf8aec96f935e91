"""The rulebook's compliance tests, each with its limit, the actual value and the headroom."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from events.numbers import difference
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Page
from projections.formulas.gaps import in_order
from projections.formulas.values import Listing, Missing, Value, number
from projections.rulebook.model import Check
from projections.statements.statement import active_years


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


def check(evaluator: Evaluator, operator: str) -> list[CheckResult]:
    sheet = evaluator.sheet(operator)
    pages = map(sheet.page, active_years(sheet))
    return [
        result for page in pages for test in page.rulebook.checks.values() for result in _results(page, test)
    ]


def _results(page: Page, test: Check) -> Iterator[CheckResult]:
    evaluator = page.evaluator
    if not evaluator.holds(page, test.when):
        return
    listed = evaluator.evaluate(page, test.items, test.name)[0] if test.items else Listing([""])
    if not isinstance(listed, Listing):
        yield _result(page, test, "", listed, listed)
        return
    for item in map(str, listed.members):
        value, limit = (
            evaluator.evaluate(page, side, test.name, item)[0] for side in (test.value, test.limit)
        )
        yield _result(page, test, item, value, limit)


def _result(page: Page, test: Check, item: str, value: Value, limit: Value) -> CheckResult:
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
    named = (page.operator, test.name, test.label, page.year, item or None)
    return CheckResult(*named, actual, test.test, bound, headroom, outcome, test.unit, test.source, missing)
