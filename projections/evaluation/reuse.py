"""Hands what one evaluator has worked out to the next, where the two views cannot differ in it."""

from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import ITEMS, Calculation, Key, OperatorYear
from projections.evaluation.staleness import Changes, changes_between
from projections.formulas.world import Outcome

# With fewer values than this, working them out again is as quick as finding which still hold.
FEWEST_VALUES = 3000


def is_worth_reusing(calculation: Calculation | None) -> bool:
    years = calculation.by_year.values() if calculation else ()
    return sum(len(here.outcomes) for here in years) >= FEWEST_VALUES


class Succession:
    """Evaluators that are used one after another. Each takes over from the last, which is then freed."""

    def __init__(self, first: Evaluator | None = None) -> None:
        self.last = first
        self.changes: dict[str, Changes] = {}

    def turn_to(self, evaluator: Evaluator) -> Evaluator:
        if self.last:
            self.changes = reuse(self.last, evaluator)
            self.last.forget()
        self.last = evaluator
        return evaluator


def reuse(earlier: Evaluator, later: Evaluator) -> dict[str, Changes]:
    """Says what may have changed, for each operator whose values were handed on."""
    found = {}
    for operator, old in earlier.calculations.items():
        if old and is_worth_reusing(old):
            new = later.find_calculation(operator)
            if new and not new.by_year and (changes := changes_between(old, new)):
                _hand_on(old, new, changes)
                found[operator] = changes
    return found


def _hand_on(old: Calculation, new: Calculation, changes: Changes) -> None:
    new.looked_ahead.update(old.looked_ahead)
    new.recorded.update((symbol, new.licensee.years_recorded(symbol)) for symbol in old.recorded)
    new.listed_all_years = old.listed_all_years
    series = new.evaluator.timeline.series
    for (name, period), (year, _) in old.observed.items():
        release = series(name).get(period)
        new.observed[name, period] = year, release and release.values[period]
    for year, was in old.by_year.items():
        twin = None if year in changes.years or was.is_altered else was
        here = new.by_year[year] = OperatorYear(new, year, twin)
        stale = {name: own.items for name, own in changes.stale.items() if own.year <= year}
        here.registers = {name: kept for name, kept in was.registers.items() if name not in stale}
        here.outcomes |= _still_true(was.outcomes, stale)


def _still_true(
    outcomes: dict[Key, Outcome | None], stale: dict[str, frozenset[str] | None]
) -> dict[Key, Outcome | None]:
    kept, whole = dict(outcomes), {name for name, items in stale.items() if items is None}
    gone: list[Key] = [key for key in outcomes if type(key) is tuple and key[0] in whole]
    for name, items in stale.items():
        gone += (name, (name, ITEMS), *((name, item) for item in items or ()))
    for key in gone:
        kept.pop(key, None)
    return kept
