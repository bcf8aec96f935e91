"""The warnings that a rulebook's checks give at the write that makes them fail."""

from collections.abc import Iterator
from itertools import groupby

from projections.evaluation.evaluator import Evaluator
from projections.formulas.bounds import required
from projections.statements.compliance import CheckResult, results_of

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
    named = set[str]().union(*[entry.body.get("values", ()) for entry in licensee.entries])
    # A national import must not work out years for tests whose inputs nobody records.
    tests = {
        book.hash: [
            test
            for test in book.checks.values()
            if test.warning
            and all(
                any((book.symbols[name].recorded_as or name) in named for name in names)
                for names in (required(test.when.text, ()) if test.when else ())
            )
        ]
        for book in licensee.rulebooks_from()
    }
    return [
        result
        for year in (licensee.years if any(tests.values()) else ())
        for test in tests[licensee.rulebook(year).hash]
        for result in results_of(calculation.in_year(year), test)
    ]
