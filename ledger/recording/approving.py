"""Checks a proposal again, and compares what it does with what it did when it was proposed."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import Connection

from events.errors import InputError
from events.values import each_value, path
from ledger.readers.drafts import Draft
from ledger.readers.series.proposed import refuse_mixed_bases
from ledger.recording.evidence import Attach
from ledger.recording.held_events import held_drafts, held_policy
from ledger.recording.proposing import Body
from ledger.recording.receipts import Receipt
from ledger.recording.writing import append_batch
from ledger.store.snapshot import Snapshot
from projections.formulas.units import display
from projections.statements.figures import Move
from projections.timeline.citations import Citation, cite
from projections.timeline.proposals import Proposal
from projections.timeline.timeline import amended


class Shift(NamedTuple):
    """A figure that the proposal moved otherwise when it was made. None where it did not move it."""

    then: Move | None
    now: Move | None


class Effect(NamedTuple):
    """`changes` says in words how the effect differs from when it was proposed, and `shifts` in figures."""

    receipt: Receipt
    changes: tuple[str, ...]
    shifts: tuple[Shift, ...]


def land(
    connection: Connection,
    proposal: Proposal,
    recorded_by: str,
    approval: Body,
    *,
    dry_run: bool,
    expect_head: str | None = None,
    through: int | None = None,
    attach: Attach = (),
) -> Effect:
    """Raises `InputError` if its events can no longer join the ledger."""

    def drafts(snapshot: Snapshot) -> list[Draft]:
        held = held_drafts(snapshot, proposal)
        refuse_mixed_bases(snapshot, held, proposal.seq)
        return held

    def landed(dry_run: bool, expect_head: str | None, through: int | None, attach: Attach) -> Receipt:
        return append_batch(
            connection,
            drafts,
            recorded_by,
            dry_run=dry_run,
            expect_head=expect_head,
            show_moves=True,
            review_events=[*held_policy(proposal), approval],
            through=through,
            attach=attach,
        )

    now = landed(dry_run, expect_head, through, attach)
    if now.recorded[0].seq == proposal.seq + 1:
        return Effect(now, (), ())
    try:
        then = landed(True, None, proposal.seq, ())
    except InputError:  # a later release checks more
        return Effect(now, ("its effect when it was proposed can no longer be worked out.",), ())
    shifts = _shifts(then.moves, now.moves)
    return Effect(now, (*_changes(then, now, shifts), *_formulas_moved(then, now)), shifts)


def amended_by(snapshot: Snapshot, proposal: Proposal) -> tuple[Citation, ...]:
    """The stored events that it names as targets, with their values as they now stand."""
    own = {body.get("ref") for body in proposal.events}
    names = dict.fromkeys(body["target"] for body in proposal.events if "target" in body)
    targets = {(entry := snapshot.find(name)).seq: entry for name in names if name not in own}
    streams = {entry.stream for entry in targets.values()}
    standing = {entry.seq: entry for name in streams for entry in amended(snapshot.stream(name))}
    return tuple(cite(standing.get(seq, entry)) for seq, entry in targets.items())


def _shifts(then: Sequence[Move], now: Sequence[Move]) -> tuple[Shift, ...]:
    # A default that merely starts to exist is no effect.
    old, new = ({m[:4]: m for m in moves if m.before is not None or m.after} for moves in (then, now))
    pairs = (Shift(old.get(key), new.get(key)) for key in new | old)
    return tuple(pair for pair in pairs if not (pair.then and pair.now and pair.then[4:6] == pair.now[4:6]))


def _changes(then: Receipt, now: Receipt, shifts: Sequence[Shift]) -> Iterator[str]:
    if repeats := now.skipped - then.skipped:
        held = len(then.recorded) - 1
        yield f"{repeats:,} of its {held:,} events reached the ledger meanwhile, and will not count twice."
    if shifts:
        moved = [move for shift in shifts if (move := shift.now or shift.then)]
        named = ", ".join(f"{m.operator} {path(m.symbol, m.item)} {m.year}" for m in moved[:3])
        yield f"it moves these otherwise: {named}{f' and {len(moved) - 3:,} more' * bool(moved[3:])}."


def _formulas_moved(then: Receipt, now: Receipt) -> Iterator[str]:
    """The amount that was proposed is the one that lands, so no figure need show that its formula moved."""
    before = [entry for entry in then.recorded if entry.type == "determination"]
    for entry in now.recorded:
        for same in (own for own in before if own.body == entry.body):
            for symbol, item, amount in each_value(entry.values):
                name = path(symbol, item)
                old, new = (own.derived["computed"].get(name) for own in (same, entry))
                if old != new:
                    yield (
                        f"it fixes {entry.stream} {name} {entry.year} at {_amount(amount)}. Its formula gave "
                        f"{_amount(old)} when it was proposed, and now gives {_amount(new)}."
                    )


def _amount(text: str | None) -> str:
    if text is None:
        return "nothing"
    number = Decimal(text)
    return display(number, "money") if abs(number) >= 1000 else f"{number:.10g}"
