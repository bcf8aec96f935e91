"""Proves the chain, and re-derives what determinations stored."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

import orjson

from events.entry import Entry, series_stream
from events.evidence import documents_of
from events.kinds import ADOPTIONS, AMENDMENTS, REVIEW_STREAMS
from events.upcast import SCHEMA_VERSION, upcast
from events.values import spelled
from ledger.store.chain import Head, Row, entry_of, link
from ledger.store.failures import DamagedError
from ledger.store.snapshot import Snapshot
from projections.evaluation.determinations import ComputedDeterminations, Result, stored_occasions
from projections.rulebook.document import text_hash
from projections.timeline.computations import Computation

# The size of the document with a hash, or None unless it is there and matches it.
SoundSize = Callable[[str], int | None]


class Verification(NamedTuple):
    """`seq` is the first bad event, where one can be named."""

    ok: bool
    events: int
    head: str
    determinations: int = 0
    seq: int | None = None
    problem: str | None = None
    documents: int = 0
    warnings: tuple[str, ...] = ()


def verify_chain(
    rows: Iterable[Sequence[Any]],
    texts: Mapping[str, str],
    sound_size: SoundSize,
    kept_head: str | None = None,
) -> Verification:
    """`sound_size` is asked once about each document that an event names."""
    sizes = cache(sound_size)
    head, streams = Head(), [""]
    sound = {digest for digest, text in texts.items() if isinstance(text, str) and text_hash(text) == digest}
    seen = kept_head is None or head.hash.startswith(kept_head)
    problem, resets = None, []
    try:
        for row in map(Row._make, rows):
            if problem := _problem(head, row, streams, sound, sizes):
                break
            if row.recorded_at < head.recorded_at:
                resets.append(
                    f"at event #{row.seq} the ledger's clock was set back, from {head.recorded_at[:10]} to "
                    f"{row.recorded_at[:10]}. `revledger log --type clock-reset` shows by whom, and why."
                )
            head = Head(row.seq, row.hash, row.recorded_at)
            streams.append(row.stream)
            seen = seen or row.hash.startswith(kept_head or "")
    except DamagedError:
        problem = "cannot be read: the database is damaged there"
    if problem:
        seq = head.seq + 1
        return Verification(False, head.seq, head.hash, seq=seq, problem=f"Event #{seq} {problem}.")
    if sound != texts.keys():
        return Verification(False, head.seq, head.hash, problem="A stored rulebook does not match its hash.")
    if not seen:
        problem = (
            "No event has the head hash you kept: the ledger's tail was cut, or its chain was rewritten."
        )
        return Verification(False, head.seq, head.hash, problem=problem)
    return Verification(
        True, head.seq, head.hash, documents=sizes.cache_info().currsize, warnings=tuple(resets)
    )


def _problem(head: Head, row: Row, streams: list[str], sound_texts: set[str], sizes: SoundSize) -> str | None:
    if row.seq <= head.seq:
        return f"is out of place: an event numbered #{row.seq} stands before it"
    if row.seq != head.seq + 1:
        return f"is missing: the next event found is #{row.seq}"
    try:
        if link(head.hash, *row[:6]) != row.hash:
            return "does not match its hash: it was changed or moved"
        body, derived = orjson.loads(row.body), orjson.loads(row.derived)
        if row.schema_version != SCHEMA_VERSION:
            upcast(orjson.loads(row.body), row.schema_version)  # refuses an event from a later release
        kind = body["type"]
        if kind in AMENDMENTS:
            stream = streams[derived["target"]]
        elif kind in REVIEW_STREAMS:
            stream = REVIEW_STREAMS[kind]
        else:
            stream = series_stream(body["series"]) if kind == "index" else body["operator"]
        if (row.type, row.stream, row.ref) != (kind, stream, body.get("ref")):
            return "has a type, stream or ref column that differs from its content"
        if row.recorded_at < head.recorded_at and derived.get("clock_was") != head.recorded_at:
            return "was recorded before the event it follows"
        if (kind in ADOPTIONS or "rulebook" in derived) and not sound_texts.issuperset(derived["rulebook"]):
            return "adopted a rulebook whose stored text has been changed or removed"
        for named in derived.get("documents", ()):
            if sizes(named["sha256"]) != named["size"]:
                return f"names a document, {named['name']}, that has been changed or removed"
    except (ValueError, LookupError, TypeError, AttributeError):
        return "cannot be read"
    return None


def verify_determinations(snapshot: Snapshot, chain: Verification) -> Verification:
    """A change in the evaluator would move these amounts, so it cannot go unseen."""
    registrations = snapshot.registrations()
    bound = {entry.stream for entry in registrations if "links" in entry.body or "group" in entry.body}
    bound |= {name for entry in snapshot.transfers() for name in (entry.stream, entry.body["to"])}
    apart = sorted({entry.stream for entry in registrations} - bound)
    count, faults = 0, []
    # Operators that stand alone are taken a few at a time, so that a national ledger need not fit in memory.
    for names in (*(apart[start : start + 5] for start in range(0, len(apart), 5)), sorted(bound)):
        snapshot.load(names)
        stored = [pair for name in names for pair in stored_occasions(snapshot, name)]
        worked = ComputedDeterminations(snapshot)
        worked.work_through(occasion for occasion, _ in stored)
        faults += [(o.seq, fault) for o, kept in stored if (fault := _differing(worked.results[o.key], kept))]
        count += sum(occasion.is_first for occasion, _ in stored)
        snapshot.forget(names)
    if faults:
        seq, fault = min(faults)
        return chain._replace(ok=False, seq=seq, problem=f"Event #{seq} {fault}.")
    return chain._replace(determinations=count)


def _differing(result: Result, stored: Computation) -> str | None:
    derived = result.as_stored()
    for now, kept in ((derived["computed"], stored.computed), (derived["held"], stored.held)):
        for name in {**now, **kept}:
            if (amount := now.get(name)) != (then := kept.get(name)):
                return f"stored {then or 'nothing'} for {name}, but its formula gives {amount or 'nothing'}"
    return None


def verify_contents(snapshot: Snapshot, chain: Verification) -> Verification:
    """Finds nonsense in a chain that was hashed anew. It is slow, so it only explains a failure."""
    for entry in map(entry_of, snapshot.every_row()):
        if not _is_as_recorded(entry):
            problem = f"Event #{entry.seq} is not a valid event, though it matches its hash."
            return chain._replace(ok=False, seq=entry.seq, problem=problem)
    return chain


def _is_as_recorded(entry: Entry) -> bool:
    from events.parsing import parse_event
    from events.spelling import content

    if entry.type in REVIEW_STREAMS:
        return True
    derived = entry.derived
    try:
        documents_of(entry)
        body, values = content(parse_event(entry.body))
        if entry.body not in (body, body | {"values": spelled(values, as_printed=True)}):
            return False
        if entry.type == "determination":
            amounts = [Decimal(amount) for amount in derived["computed"].values() if amount is not None]
            return type(derived["through"]) is int and all(amount.is_finite() for amount in amounts)
        if entry.type in AMENDMENTS:
            return type(derived["target"]) is int and type(derived["counts_from"]) is str
        return entry.type not in ADOPTIONS or type(derived["rulebook"]) is list
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError):
        return False
