"""Warns of a skipped repeat whose value no longer stands: "already there" would be misleading."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from events.entry import Entry
from events.errors import InputError
from events.kinds import ADDITIVE
from events.values import each_value, path
from ledger.readers.drafts import Draft
from projections.timeline.timeline import amended, precedence

_LISTED = 10


def overtaken(repeats: Sequence[tuple[Draft, Entry]], streams: dict[str, dict[str, Entry]]) -> list[str]:
    """`streams` holds each one's events. A history that is imported again is overtaken only by itself."""
    by_stream: dict[str, list[tuple[Draft, Entry]]] = {}
    for repeat in repeats:
        by_stream.setdefault(repeat[1].stream, []).append(repeat)
    found = [
        warning
        for name, own in by_stream.items()
        if len({entry.seq for _, entry in own}) < len(streams[name])
        for warning in _overtaken(own, list(streams[name].values()))
    ]
    more = len(found) - _LISTED
    return found[:_LISTED] + [f"{more:,} more skipped events no longer stand."] * (more > 0)


def _kind(entry: Entry) -> tuple[object, ...]:
    """Events of one kind replace each other's values."""
    if entry.type in ADDITIVE or entry.type == "transfer":
        return (entry.seq,)
    return (entry.type, entry.body.get("year"), entry.body.get("basis"))


def _overtaken(repeats: list[tuple[Draft, Entry]], recorded: list[Entry]) -> Iterator[str]:
    standing = {entry.seq: entry for entry in amended(recorded)}
    latest: dict[tuple[object, ...], tuple[str, Entry, Entry]] = {}
    for entry in sorted(standing.values(), key=precedence):
        for source in (entry, *entry.corrections):
            for symbol, item, number in each_value(source.values):
                latest[*_kind(entry), symbol, item] = number, entry, source
    repeated = {same.seq for _, same in repeats}
    for draft, same in repeats:
        original = standing.get(same.derived["target"] if same.type == "correction" else same.seq)
        for symbol, item, number in each_value(same.values) if original else ():
            now, holder, source = latest.get((*_kind(original or same), symbol, item), (number, same, same))
            if source.seq not in repeated and source.recorded_at and Decimal(now) != Decimal(number):
                caution = (
                    f"skipped: it repeats {same.title}, but {path(symbol, item)} now stands at {now}, by "
                    f"{source.title}. To go back to {number}, use `revledger correct {holder.seq}`"
                    f"{' with another reason' * (same.type == 'correction')}."
                )
                yield from InputError(caution).at(draft.place).problems
                break
