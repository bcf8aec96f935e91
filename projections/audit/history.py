"""Which events moved which figures, found by replaying them one at a time.

Each step works out again only what its event can reach.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from events.entry import Entry
from events.numbers import difference
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import value_if_any
from projections.evaluation.reuse import Succession
from projections.evaluation.staleness import Changes
from projections.evaluation.viewpoint import Viewpoint
from projections.formulas.terms import Address
from projections.statements.figures import Move, chosen_figures, figures_if_any, moves, operator_figures
from projections.timeline.citations import Citation, cite
from projections.timeline.neighbours import events_bearing_on
from projections.timeline.timeline import precedence

_Values = dict[tuple[str, int], dict[str | None, Decimal]]  # by symbol and year, then by item


class Step(NamedTuple):
    """`value` is None while the figure is missing, and `change` when either side of the step is."""

    seq: int | None
    value: Decimal | None
    change: Decimal | None
    event: Citation


class Moved(NamedTuple):
    move: Move
    steps: tuple[Step, ...]


def as_recorded(viewpoint: Viewpoint, operator: str, after: int = 0) -> Iterator[tuple[Entry, Viewpoint]]:
    for entry in events_bearing_on(viewpoint.evaluator().timeline.record, operator):
        if (
            after < entry.seq <= viewpoint.through
            and not entry.supposed
            and entry.decided_on <= viewpoint.as_of
        ):
            yield entry, viewpoint._replace(through=entry.seq)


def as_decided(viewpoint: Viewpoint, operator: str, after: str) -> Iterator[tuple[Entry, Viewpoint]]:
    """A correction counts from its target's date, so it shows within its target's step."""
    timeline = viewpoint.evaluator().timeline
    streams = {entry.stream for entry in events_bearing_on(timeline.record, operator)}
    for entry in sorted((e for stream in streams for e in timeline.in_force(stream)), key=precedence):
        if entry.decided_on > after:
            yield entry, viewpoint._replace(as_of=entry.decided_on, last_seq=entry.seq)


def as_supposed(baseline: Viewpoint, entries: Iterable[Entry]) -> Iterator[tuple[Entry, Viewpoint]]:
    for entry in entries:
        baseline = baseline.with_scenario([entry])
        yield entry, baseline


def figure_history(viewpoint: Viewpoint, address: Address) -> list[Step]:
    """In recorded order, with a scenario's events last."""
    stored = viewpoint._replace(scenario=())
    steps: list[Step] = []
    before, succession = None, Succession()
    for entry, then in (*as_recorded(stored, address.operator), *as_supposed(stored, viewpoint.scenario)):
        value = value_if_any(succession.turn_to(then.evaluator()), *address[:4])
        if value != before:
            citation = cite(entry)
            steps.append(Step(citation.seq, value, difference(value, before), citation))
            before = value
    return steps


def diff_between(start: Viewpoint, end: Viewpoint, operator: str) -> list[Moved]:
    """The two differ in their date or in their position, not both."""
    replay = (
        as_decided(end, operator, start.as_of)
        if start.as_of != end.as_of
        else as_recorded(end, operator, start.through)
    )
    end.evaluator().calculation(operator)  # refuses an operator that is not registered
    evaluator = start.evaluator()
    first = figures_if_any(evaluator, operator)
    standing: _Values = {}
    _update(standing, evaluator, operator, None)
    steps: dict[tuple[str, int], dict[str | None, list[Step]]] = {}
    succession = Succession(evaluator)
    for entry, then in replay:
        citation, evaluator = cite(entry), succession.turn_to(then.evaluator())
        for line, before in _update(standing, evaluator, operator, succession.changes.get(operator)).items():
            after, own = standing.get(line, {}), steps.setdefault(line, {})
            for item in before | after if before != after else ():
                if (value := after.get(item)) != (was := before.get(item)):
                    own.setdefault(item, []).append(
                        Step(citation.seq, value, difference(value, was), citation)
                    )
    last = operator_figures(succession.turn_to(end.evaluator()), operator)
    return [
        Moved(move, tuple(steps.get((move.symbol, move.year), {}).pop(move.item, ())))
        for move in moves(first, last)
    ]


def _update(standing: _Values, evaluator: Evaluator, operator: str, changes: Changes | None) -> _Values:
    """Brings the values up to date, and returns the earlier ones of each line that it looked at."""
    reach = changes.reach if changes else lambda *_: True
    before = {line: standing.pop(line) for line in list(standing) if reach(*line)}
    calculation = evaluator.find_calculation(operator)
    for figure in chosen_figures(calculation, reach) if calculation else ():
        if figure.value is not None:
            if (line := (figure.symbol, figure.year)) not in standing:
                standing[line] = {}
                before.setdefault(line, {})
            standing[line][figure.item] = figure.value
    return before
