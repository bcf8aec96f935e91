"""Hands what one evaluator has worked out to the next, where the two views cannot differ in it."""

from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import ITEMS, Calculation, OperatorYear
from projections.evaluation.staleness import Changes, changes_between

# With fewer values than this, working them out again is as quick as finding which still hold.
FEWEST_VALUES = 3000


def reuse(earlier: Evaluator, later: Evaluator) -> dict[str, Changes]:
    """Says what may have changed, for each operator whose values were handed on. `later` must be unused."""
    found = {}
    for operator, old in earlier.calculations.items():
        if old and sum(len(here.outcomes) for here in old.by_year.values()) >= FEWEST_VALUES:
            new = later.find_calculation(operator)
            if new and (changes := changes_between(old, new)):
                _hand_on(old, new, changes)
                found[operator] = changes
    return found


def _hand_on(old: Calculation, new: Calculation, changes: Changes) -> None:
    new.looked_ahead.update(old.looked_ahead)
    series = new.evaluator.timeline.series
    for (name, period), (year, _) in old.observed.items():
        release = series(name).get(period)
        new.observed[name, period] = year, release and release.values[period]
    for year, was in old.by_year.items():
        here = new.by_year[year] = OperatorYear(new, year, None if year in changes.years else was)
        stale = {name: own.items for name, own in changes.stale.items() if own.year <= year}
        here.registers = {name: kept for name, kept in was.registers.items() if name not in stale}
        for key, outcome in was.outcomes.items():
            name, item = (key, ITEMS) if isinstance(key, str) else key
            if name not in stale or not (item == ITEMS or (items := stale[name]) is None or item in items):
                here.outcomes[key] = outcome
