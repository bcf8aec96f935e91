"""The warnings that a rulebook's checks give at the write that makes them fail."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from projections.evaluation.evaluator import Evaluator
from projections.formulas.bounds import required
from projections.rulebook.model import Check
from projections.statements.compliance import CheckResult, results_of
from projections.timeline.licensee import Licensee

_NAMED = 5


def new_warnings(before: Evaluator, after: Evaluator, operator: str) -> Iterator[str]:
    failing = _failing(after, operator)
    old = {(r.check, r.year, r.item) for r in _failing(before, operator)} if failing else set()
    fresh = sorted((r for r in failing if (r.check, r.year, r.item) not in old), key=lambda r: r.check)
    for _, grouped in groupby(fresh, lambda result: result.check):
        own = list(grouped)
        places = [" ".join(filter(None, (result.item, str(result.year)))) for result in own]
        more = f" and {len(places) - _NAMED} more" if places[_NAMED:] else ""
        yield f"{operator} {', '.join(places[:_NAMED])}{more}: {own[0].note}"


def _failing(evaluator: Evaluator, operator: str) -> list[CheckResult]:
    calculation = evaluator.find_calculation(operator)
    if calculation is None:
        return []
    licensee = calculation.licensee
    named = licensee.named
    # A national import must not work out years for tests whose inputs nobody records, or that plainly hold.
    tests = {
        book.hash: [
            test
            for test in book.checks.values()
            if test.warning
            and all(
                any(book.symbols[name].name_in_events in named for name in names)
                for names in (required(test.when.text, ()) if test.when else ())
            )
            and not _holds_as_typed(test, licensee)
        ]
        for book in licensee.rulebooks_from()
    }
    return [
        result
        for year in (licensee.years if any(tests.values()) else ())
        for test in tests[licensee.rulebook(year).hash]
        for result in results_of(calculation.in_year(year), test)
    ]


def _holds_as_typed(test: Check, licensee: Licensee) -> bool:
    """A fixed floor under a recorded input is met if every value in the events is above it."""
    name, floor = test.value.text, test.limit.constant
    if floor is None or test.test != "at least" or not test.when or test.when.text != f"recorded({name})":
        return False
    symbol = licensee.first_rulebook.symbols.get(name)
    if licensee.rule_changes or not symbol or symbol.set_by != ("annual-update",) or symbol.itemised:
        return False
    typed = (entry.body.get("values", {}).get(symbol.name_in_events) for entry in licensee.entries)
    return all(Decimal(value) >= floor for value in typed if value is not None)
