"""The rulebook's compliance tests, each with its limit, the actual value and the headroom."""

from bisect import bisect_left
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from events.entry import series_stream
from events.numbers import difference
from events.values import path
from projections.accounts.schedule import stranded
from projections.evaluation.active_years import active_years
from projections.evaluation.approvals import kind_of_difference
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.reuse import reuse
from projections.evaluation.running import evaluate, holds
from projections.formulas.gaps import in_order
from projections.formulas.values import ZERO, Listing, Missing, Value, number
from projections.rulebook.model import Check
from projections.statements.money_notices import decisions, how_to_resolve, why_stranded
from projections.timeline.neighbours import upstream
from projections.timeline.without_hindsight import WithoutHindsight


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
    note: str | None = None
    judged_as_of: str | None = None  # the day whose figures were tested, if it is not the view's own


def check_compliance(evaluator: Evaluator, operator: str) -> list[CheckResult]:
    return [*rulebook_tests(evaluator, operator), *_money_notices(evaluator, evaluator.calculation(operator))]


def rulebook_tests(evaluator: Evaluator, operator: str) -> list[CheckResult]:
    calculation = evaluator.calculation(operator)
    past = _Past(evaluator, operator)
    return [
        result
        for here in map(calculation.in_year, active_years(calculation))
        for test in here.rulebook.checks.values()
        for result in past.judge(here, test)
    ]


class _Past:
    """One operator's earlier days, on which its proposals are judged."""

    def __init__(self, today: Evaluator, operator: str) -> None:
        self._today, self._operator = today, operator
        self._evaluators: dict[str, Evaluator] = {}
        self._year = 0

    def judge(self, here: OperatorYear, test: Check) -> list[CheckResult]:
        now = list(results_of(here, test))
        proposed = _proposed_on(here, test)
        if proposed is None:
            return now
        day, then = proposed, self._results(proposed, here.year, test)
        if _untested(then) > _untested(now):
            # History is often typed in with dates of its own. Wait for the inputs, but for nothing more.
            later = self._days_after(proposed, here)
            enough = bisect_left(
                later, True, key=lambda d: _untested(self._results(d, here.year, test)) <= _untested(now)
            )
            if enough == len(later):
                return now
            day = later[enough]
            then = self._results(day, here.year, test)
        current = {result.item: result for result in now}
        return [_dated(result, current.get(result.item), proposed, day) for result in then]

    def _results(self, day: str, year: int, test: Check) -> list[CheckResult]:
        if year != self._year:  # another year is judged on other days
            for evaluator in self._evaluators.values():
                evaluator.forget()
            self._evaluators, self._year = {}, year
        if day not in self._evaluators:
            timeline = WithoutHindsight(self._today.timeline, day)
            self._evaluators[day] = Evaluator(timeline, self._today.determinations)
            reuse(self._today, self._evaluators[day])
        return list(results_of(self._evaluators[day].in_year(self._operator, year), test))

    def _days_after(self, day: str, here: OperatorYear) -> list[str]:
        timeline = self._today.timeline
        streams = [*upstream(timeline.record, self._operator), *map(series_stream, here.rulebook.series)]
        return sorted({e.decided_on for s in streams for e in timeline.in_force(s) if e.decided_on > day})


def _proposed_on(here: OperatorYear, test: Check) -> str | None:
    """Estimates and actuals are hindsight, so they propose nothing."""
    if not test.judged_on:
        return None
    names = {here.rulebook.symbols[name].recorded_as for name in test.judged_on}
    return max(
        (
            entry.decided_on
            for entry in here.licensee.by_year.get(here.year, ())
            if entry.type != "publication"
            and entry.body.get("basis", "forecast") == "forecast"
            and not names.isdisjoint(entry.values)
        ),
        default=None,
    )


def _untested(results: list[CheckResult]) -> int:
    return len({reason for result in results for reason in result.missing})


def _dated(then: CheckResult, now: CheckResult | None, proposed: str, day: str) -> CheckResult:
    then = then._replace(judged_as_of=day)
    if then.outcome == "untested":
        return now or then
    if then.note:
        return then
    if day != proposed:
        return then._replace(note=f"judged as of {day}, since inputs were still undecided on {proposed}.")
    if now and now.outcome not in (then.outcome, "untested"):
        return then._replace(note=f"judged as of {day}; later decisions would make it a {now.outcome}.")
    return then


def results_of(here: OperatorYear, test: Check) -> Iterator[CheckResult]:
    """A test that carries a warning is listed only where it fails."""
    return (result for result in _each_item(here, test) if result.note or not test.warning)


def _each_item(here: OperatorYear, test: Check) -> Iterator[CheckResult]:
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
    note = None
    if headroom is None:
        outcome = "untested"
    elif headroom > 0 or (headroom == 0 and test.test != "above"):
        outcome = "pass"
    else:
        outcome, note = "breach" if test.binding else "notice", test.warning or None
    gaps = {gap for side in (value, limit) if isinstance(side, Missing) for gap in side.gaps}
    missing = tuple(gap.message for gap in in_order(gaps))
    named = (here.operator, test.name, test.label, here.year, item or None)
    tested = (actual, test.test, bound, headroom, outcome)
    return CheckResult(*named, *tested, test.unit, test.source, missing, note)


def _money_notices(evaluator: Evaluator, calculation: Calculation) -> Iterator[CheckResult]:
    def notice(
        check: str, label: str, year: int, item: str, value: Decimal | None, limit: Decimal | None
    ) -> CheckResult:
        tested = (value, "equal to", limit, difference(limit, value), "notice")
        return CheckResult(calculation.licensee.operator, check, label, year, item, *tested, "money", "", ())

    for here, symbol, item, decision in decisions(calculation):
        if kind_of_difference(here, symbol, decision) == "unexplained":
            amounts = number(decision.approved), number(decision.computed_then)
            row = notice(
                "UNEXPLAINED", "Unexplained difference", here.year, path(symbol.name, item), *amounts
            )
            yield row._replace(unit=symbol.unit, note=how_to_resolve(decision.event))
    for here, account, amount in stranded(evaluator, calculation.licensee.operator):
        row = notice("STRANDED", "Stranded balance", here.year, account.name, amount, ZERO)
        yield row._replace(note=why_stranded(here.operator))
