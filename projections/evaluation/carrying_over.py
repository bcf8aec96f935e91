"""Keeps what has been worked out when the evaluator turns to a later view of the same operator."""

from collections.abc import Sequence

from events.entry import Entry
from events.kinds import ADOPTIONS
from projections.evaluation.operator_year import Calculation


def carry_over(calculation: Calculation, entries: Sequence[Entry], stale_from: int) -> bool:
    """Follow the evaluator to a view with these events, keeping the years that they cannot touch.

    Making twenty determinations afresh would work out twenty years twenty times.
    Returns False if too much has changed, and the calculation must be thrown away.
    """
    licensee, known = calculation.licensee, calculation.licensee.entries
    start, determined = licensee.years[:1], len(licensee.determined)
    if entries[: len(known)] == known:
        changed = list(entries[len(known) :])
        licensee.take(changed)
    else:
        old, new = (
            {(e.seq, len(e.derived.get("later", ())), *(c.seq for c in e.corrections)): e for e in side}
            for side in (known, entries)
        )
        changed = [entry for key, entry in (old | new).items() if key not in old or key not in new]
        licensee.clear()
        licensee.take(entries)
    if start != licensee.years[:1] or any(entry.type in ADOPTIONS for entry in changed):
        return False
    if len(licensee.determined) != determined or not licensee.determined <= calculation.drifting:
        return False
    if any(years != licensee.years_recorded(symbol) for symbol, years in calculation.recorded.items()):
        return False
    if calculation.listed_all_years and any(dict in map(type, e.values.values()) for e in changed):
        return False
    series = calculation.evaluator.timeline.series
    for (name, period), (year, seen) in list(calculation.observed.items()):
        if ((release := series(name).get(period)) and release.body["values"][period]) != seen:
            stale_from = min(stale_from, year)
            del calculation.observed[name, period]
    calculation.drop_from(min([stale_from, *(entry.body["year"] for entry in changed)]))
    return True
