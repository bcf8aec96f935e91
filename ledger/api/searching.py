"""Finding events in a ledger of any size, a page at a time."""

from collections.abc import Iterator, Sequence
from itertools import islice

from events.entry import Entry
from ledger.api.view import View
from ledger.store.chain import Row, entry_of
from ledger.store.schema import events
from ledger.store.snapshot import Condition, Snapshot
from projections.audit.log import EventDetail, Logged, logged

_STRETCH = 5_000


def search(
    view: View,
    words: str = "",
    *,
    operator: str | None = None,
    type: str | None = None,
    before: int | None = None,
    most: int = 50,
) -> list[Logged]:
    """The recorded events that hold all the words, in any case, newest first. `before` is a seq."""
    view = view.at()
    snapshot, as_of = view.visible(), view.viewpoint().as_of
    wanted = ((events.c.stream, operator), (events.c.type, type))
    if any(text and not text.isprintable() for _, text in wanted):
        return []
    conditions = [column == text for column, text in wanted if text]
    last = snapshot.head.seq if before is None else min(snapshot.head.seq, before - 1)
    matching = _newest_first(snapshot, conditions, last, words.casefold().split())
    found = list(islice((entry for entry in matching if entry.decided_on <= as_of), most))
    streams = {entry.stream for entry in found}
    snapshot.load(streams)
    fates = {row.entry.seq: row for stream in streams for row in logged(snapshot.stream(stream))}
    return [fates[entry.seq] for entry in found]


def _newest_first(
    snapshot: Snapshot, conditions: Sequence[Condition], last: int, words: Sequence[str]
) -> Iterator[Entry]:
    """The stored text is sifted first, since parsing every event would take seconds."""
    spelled = [word.replace("\\", "\\\\").replace('"', '\\"') for word in words]
    for top in range(last, 0, -_STRETCH):
        for stored in reversed(snapshot.rows(events.c.seq.between(top - _STRETCH + 1, top), *conditions)):
            row = Row(*stored)
            text = f"#{row.seq} {row.stream} {row.recorded_by} {row.body} {row.derived}".casefold()
            if all(word in text for word in spelled):
                entry = entry_of(stored)
                plain = " ".join(_texts(entry)).casefold()
                if all(word in plain or word == f"#{entry.seq}" for word in words):
                    yield entry


def _texts(entry: Entry) -> Iterator[str]:
    """What a reader sees of an event: not the names of its fields, nor its hashes."""
    yield from (entry.stream, entry.recorded_by, entry.derived.get("proposed_by", ""))
    yield from (document["name"] for document in entry.derived.get("documents", ()))
    yield from map(str, entry.body.values())


def event_record(view: View, seq_or_ref: int | str) -> EventDetail:
    """Like `event`, without the figures that rest on it: for an index value, those are a whole sector's."""
    snapshot = view.at().visible()
    entry = snapshot.find(seq_or_ref)
    rows = logged(snapshot.stream(entry.stream))
    amendments = tuple(row for row in rows if row.entry.derived.get("target") == entry.seq)
    return EventDetail(next(row for row in rows if row.entry.seq == entry.seq), amendments, ())
