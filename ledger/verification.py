"""Proves the chain, and re-derives what determinations stored."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import orjson

from events.entry import series_stream
from events.kinds import ADOPTIONS, AMENDMENTS
from ledger.store.chain import Head, Row, link
from ledger.store.snapshot import Snapshot
from projections.determinations import Making, stored_amounts
from projections.rulebook.document import text_hash


class Verification(NamedTuple):
    """`seq` is the first bad event, where one can be named."""

    ok: bool
    events: int
    head: str
    determinations: int = 0
    seq: int | None = None
    problem: str | None = None


def verify_chain(
    rows: Iterable[Sequence[Any]], texts: Mapping[str, str], kept_head: str | None = None
) -> Verification:
    head, streams = Head(), [""]
    sound = {digest for digest, text in texts.items() if isinstance(text, str) and text_hash(text) == digest}
    seen = kept_head is None or head.hash.startswith(kept_head)
    for row in map(Row._make, rows):
        if problem := _problem(head, row, streams, sound):
            return Verification(
                False, head.seq, head.hash, seq=head.seq + 1, problem=f"Event #{head.seq + 1} {problem}."
            )
        head = Head(row.seq, row.hash, row.recorded_at)
        streams.append(row.stream)
        seen = seen or row.hash.startswith(kept_head or "")
    if sound != texts.keys():
        return Verification(False, head.seq, head.hash, problem="A stored rulebook does not match its hash.")
    if not seen:
        problem = (
            "No event has the head hash you kept: the ledger's tail was cut, or its chain was rewritten."
        )
        return Verification(False, head.seq, head.hash, problem=problem)
    return Verification(True, head.seq, head.hash)


def _problem(head: Head, row: Row, streams: list[str], sound_texts: set[str]) -> str | None:
    if row.seq != head.seq + 1:
        return f"is missing: the next event found is #{row.seq}"
    try:
        if link(head.hash, *row[:6]) != row.hash:
            return "does not match its hash: it was changed or moved"
        body, derived = orjson.loads(row.body), orjson.loads(row.derived)
        kind = body["type"]
        if kind in AMENDMENTS:
            stream = streams[derived["target"]]
        else:
            stream = series_stream(body["series"]) if kind == "index" else body["operator"]
        if (row.type, row.stream, row.ref) != (kind, stream, body.get("ref")):
            return "has a type, stream or ref column that differs from its content"
        if row.recorded_at < head.recorded_at:
            return "was recorded before the event it follows"
        if kind in ADOPTIONS and not sound_texts.issuperset(derived["rulebook"]):
            return "adopted a rulebook whose stored text has been changed or removed"
    except (ValueError, LookupError, TypeError):
        return "cannot be read"
    return None


def verify_determinations(snapshot: Snapshot, chain: Verification) -> Verification:
    """A change in the evaluator would move these amounts, so it cannot go unseen."""
    streams = dict.fromkeys(entry.stream for entry in snapshot.registrations())
    snapshot.load(streams)
    stored = [entry for name in streams for entry in snapshot.stream(name) if entry.type == "determination"]
    making = Making(snapshot)
    making.make(stored)
    for entry in sorted(stored, key=lambda entry: entry.seq):
        for name, amount in stored_amounts(making, entry).items():
            if amount != (then := entry.derived.get("computed", {}).get(name)):
                problem = (
                    f"Event #{entry.seq} stored {then or 'nothing'} for {name}, but its formula gives "
                    f"{amount or 'nothing'}."
                )
                return chain._replace(ok=False, seq=entry.seq, problem=problem)
    return chain._replace(determinations=len(stored))
