"""The figures that a batch moves."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from events.entry import Entry
from events.values import each_value
from ledger.progress import counting
from ledger.recording.staging import Batch
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.reuse import reuse
from projections.formulas.units import display
from projections.statements.figures import Move, figures_if_any, moves
from projections.statements.headlines import headline_figures
from projections.timeline.timeline import Timeline

# Every figure, none, or the caps and balances alone.
ShownMoves = bool | Literal["headlines"]
# Working out a whole country, before and after, would take longer than importing it.
HEADLINE_EVENTS = 3000


class Effects(NamedTuple):
    """`unlisted` counts the operators that were not worked out."""

    moves: tuple[Move, ...] = ()
    unlisted: int = 0
    warnings: tuple[str, ...] = ()


def effects(
    batch: Batch,
    before: Evaluator,
    after: Evaluator,
    operators: Sequence[str],
    unlisted: int,
    shown: ShownMoves,
) -> Effects:
    if not shown:
        return Effects()
    chosen = _likeliest_to_move(batch, after.timeline, operators) if shown == "headlines" else operators
    figures = headline_figures if shown == "headlines" else figures_if_any
    reuse(after, before)
    moved: list[Move] = []
    warnings: list[str] = []
    for name in counting(chosen, "Working out the effect on operator"):
        own = list(moves(figures(before, name), figures(after, name)))
        moved += own
        warnings += _negative_caps(after, own)
    return Effects(tuple(moved), unlisted + len(operators) - len(chosen), tuple(warnings))


def _negative_caps(after: Evaluator, moved: Sequence[Move]) -> Iterator[str]:
    for move in moved:
        turned = move.after is not None and move.after < 0 <= (move.before or 0)
        if turned and move.symbol == after.calculation(move.operator).licensee.rulebook(move.year).cap:
            yield (
                f"the cap of {move.operator} turns negative: {move.symbol} {move.year} is "
                f"{display(move.after, move.unit)}. Check the signs and units of what was recorded."
            )
            return


def _likeliest_to_move(batch: Batch, timeline: Timeline, operators: Sequence[str]) -> Sequence[str]:
    """As many as the limit allows: those warned of, then those whose inputs change most."""
    sizes = {name: len(timeline.standing(name)) for name in operators}
    if sum(sizes.values()) <= HEADLINE_EVENTS:
        return operators
    ranked = sorted(
        operators, key=lambda name: (name not in batch.cautioned, -_change(batch, timeline, name))
    )
    chosen, events = [], 0
    for name in ranked:
        if events >= HEADLINE_EVENTS:
            break
        chosen.append(name)
        events += sizes[name]
    return chosen


def _change(batch: Batch, timeline: Timeline, operator: str) -> float:
    """A rough guess in money, only to rank by. A rate's change is taken of the largest amount."""
    if not batch.snapshot.stream(operator):
        return 0  # a new operator's figures appear, and do not move
    last: dict[tuple[str, str], float] = {}
    steps = [0.0]
    for entry in timeline.record.stream(operator):
        for name, item, text in each_value(_values(batch, entry)):
            value = float(text)
            if entry.seq >= batch.first:
                gone = entry.type in ("retraction", "pass-through", "investment")
                steps.append(abs(value if gone else value - last.get((name, item), 0)))
            else:
                last[name, item] = value
    scale = max(map(abs, last.values()), default=1)
    return max(step * scale if step < 1 else step for step in steps)


def _values(batch: Batch, entry: Entry) -> Mapping[str, Any]:
    return (
        batch.targets[entry.seq].values
        if entry.type == "retraction" and entry.seq >= batch.first
        else entry.values
    )
