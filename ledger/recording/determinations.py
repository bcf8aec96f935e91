"""Stores what a batch's determinations computed, and what its late entries do to earlier ones."""

from collections.abc import Iterator
from decimal import Decimal

from events.entry import Entry
from events.numbers import EXACT, difference
from events.values import each_value, path
from ledger.progress import report
from ledger.recording.staging import Batch
from ledger.store.schema import events
from projections.evaluation.determinations import occasions_of
from projections.evaluation.determined import latest_computation
from projections.evaluation.late_entries import BatchDeterminations, LateEffect
from projections.formulas.units import display
from projections.timeline.computations import RECOMPUTED, may_be_recomputed
from projections.timeline.neighbours import downstream, events_bearing_on
from projections.timeline.record import Overlay

_NAMED = 10
_NOTES = {
    "explained": "This explains {what}: {gave}, so it is no drift.",
    "supplied": "This supplies the inputs of {what}: {gave}.",
    "resolved": "{what} is worked out again: {gave}.",
}
_FEW_OPERATORS = 25


def compute_determinations(overlay: Overlay, batch: Batch) -> bool:
    """Returns whether the batch bore on any earlier one."""
    if not batch.entries:
        return False
    through = batch.entries[-1].seq
    for entry in batch.determinations:
        entry.derived["through"] = through
    report("Working out determinations" * bool(batch.determinations))
    worked = BatchDeterminations(overlay, batch.first, through)
    new = [occasion for entry in batch.determinations for occasion in occasions_of(entry)]
    earlier = [occasion for name in _reached(overlay, batch) for occasion in worked.reopened(name)]
    worked.work_through([*new, *earlier])
    for occasion in new:
        occasion.event.derived.update(worked.results[occasion.key].as_stored())
    for effect in worked.effects:
        if effect.is_kept:
            _store(overlay, batch, effect)
    _say(
        batch.notes,
        [text for effect in worked.effects for text in _noted(worked, effect)],
        "are worked out again",
    )
    _say(
        batch.warnings, [text for effect in worked.effects for text in _warned(worked, effect)], "need a look"
    )
    return bool(worked.effects)


def _reached(overlay: Overlay, batch: Batch) -> list[str]:
    """Of the operators that a series reaches, only those with a determination that it could explain."""
    if not batch.snapshot.head.seq:
        return []
    reached = downstream(overlay, overlay.added)
    others = set(reached) - overlay.added.keys()
    if len(others) > _FEW_OPERATORS:
        since = min(entry.decided_on for entry in batch.entries)
        stored = batch.snapshot.entries(events.c.type.in_(("determination", "correction")))
        others = {
            e.stream
            for e in stored
            if e.decided_on >= since and (e.type == "correction" or may_be_recomputed(e))
        }
    kept = [name for name in reached if name in others or name in overlay.added]
    batch.snapshot.load(kept)
    return [name for name in kept if batch.snapshot.stream(name)]


def _store(overlay: Overlay, batch: Batch, effect: LateEffect) -> None:
    """With the batch's last event that bears on it, so that no earlier `--through` answer changes."""
    seq, stored = effect.occasion.seq, effect.result.as_stored()
    bearing = [e for e in events_bearing_on(overlay, effect.occasion.event.stream) if e.seq >= batch.first]
    if knew := effect.kind == "resolved":
        bearing = [entry for entry in bearing if "knew" in entry.body and entry.derived["target"] == seq]
    again = {"target": seq, "through": effect.occasion.through, **stored, **({"knew": True} if knew else {})}
    bearing[-1].derived.setdefault(RECOMPUTED, []).append(again)


def _say(messages: list[str], texts: list[str], rest: str) -> None:
    messages += texts[:_NAMED]
    if texts[_NAMED:]:
        messages.append(f"{len(texts) - _NAMED} more determined figures {rest}. See `revledger status`.")


def _approved(determination: Entry) -> dict[str, Decimal]:
    return {path(name, item): Decimal(amount) for name, item, amount in each_value(determination.values)}


def _what(determination: Entry, figure: str) -> str:
    return f"{determination.stream} {figure} {determination.year}"


def _noted(worked: BatchDeterminations, effect: LateEffect) -> Iterator[str]:
    event, stored = effect.occasion.event, effect.result.as_stored()
    for name in effect.occasion.figures if effect.is_kept else ():
        then, held, unit = stored["computed"][name], stored["held"].get(name), worked.unit(event, name)
        what = f"{_what(event, name)} ({event.title})"
        if then is not None and then != effect.before.get(name):
            gave = f"on {event.decided_on} its formula gave {display(Decimal(then), unit)}"
            yield _NOTES[effect.kind].format(what=what, gave=gave)
        elif held is not None and held != (latest_computation(event, name).held.get(name) or "0"):
            yield f"{what} stands, and is taken to hold a settlement of {display(Decimal(held), 'money')}."


def _warned(worked: BatchDeterminations, effect: LateEffect) -> Iterator[str]:
    event, now = effect.occasion.event, effect.result.as_stored()["computed"]
    approved = _approved(event)
    if effect.is_kept:
        for name in worked.unexplained(event, now):
            yield unexplained_warning(
                event, name, approved[name], Decimal(now[name] or 0), worked.unit(event, name)
            )
        return
    for name, amount in approved.items():
        if (old := effect.before.get(name)) and (new := now[name]) and old != new:
            was, moved, unit = Decimal(old), Decimal(new), worked.unit(event, name)
            if effect.kind == "doubled":
                yield (
                    f"this moves the formula of {_what(event, name)} ({event.title}) by the very difference "
                    f"that it declared, so {display(difference(moved, was), unit)} counts twice. If they are "
                    f"one decision: revledger resolve {event.seq} --knew --reason TEXT"
                )
                continue
            yield (
                f"this moves the formula of {_what(event, name)} ({event.title}), and does not explain the "
                f"{display(amount, unit)} approved. Unless the regulator knew it, "
                f"{display(difference(moved, was), unit)} is drift for a later cap, and the difference "
                f"stays {display(difference(amount, was), unit)}. If it knew, there is no drift, and the "
                f"difference is {display(difference(amount, moved), unit)}: "
                f"revledger resolve {event.seq} --knew --reason TEXT"
            )


def unexplained_warning(event: Entry, figure: str, approved: Decimal, then: Decimal, unit: str) -> str:
    gap = EXACT.subtract(approved, then)
    side = f"{display(abs(gap), unit)} {'above' if gap > 0 else 'below'}"
    return (
        f"{_what(event, figure)} is {side} its formula's {display(then, unit)}, and that is unexplained. "
        "It counts as discretion, which no later cap takes back or makes up. Say whether it is meant "
        "(--discretion), or only put off or brought forward (--timing): "
        f"revledger resolve {event.seq} --discretion --reason TEXT"
    )
