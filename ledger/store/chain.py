"""Stored rows and the hash that chains them. docs/integrity.md specifies both for auditors."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import Any, NamedTuple

import orjson

from events.entry import Entry
from events.upcast import SCHEMA_VERSION, upcast
from ledger.store.failures import DamagedError

GENESIS = "0" * 64


class Row(NamedTuple):
    """In the order of the table's columns."""

    seq: int
    recorded_at: str
    recorded_by: str
    schema_version: int
    body: str
    derived: str
    hash: str
    type: str
    stream: str
    ref: str | None


class Head(NamedTuple):
    seq: int = 0
    hash: str = GENESIS
    recorded_at: str = ""


def canonical(content: dict[str, Any]) -> str:
    """Sorted keys, no spaces, UTF-8."""
    return orjson.dumps(content, option=orjson.OPT_SORT_KEYS).decode()


def link(
    previous: str, seq: int, recorded_at: str, recorded_by: str, version: int, body: str, derived: str
) -> str:
    return sha256(
        f"{previous}\n{seq}\n{recorded_at}\n{recorded_by}\n{version}\n{body}\n{derived}".encode()
    ).hexdigest()


def chained(
    head: Head, entries: Sequence[Entry], bodies: Sequence[str], recorded_at: str, recorded_by: str
) -> Iterator[tuple[Any, ...]]:
    previous, at, by = head.hash, recorded_at, recorded_by
    for entry, body in zip(entries, bodies, strict=True):
        seq, derived = entry.seq, canonical(entry.derived) if entry.derived else "{}"
        previous = link(previous, seq, at, by, SCHEMA_VERSION, body, derived)
        ref = entry.body.get("ref", "")
        yield seq, at, by, SCHEMA_VERSION, body, derived, previous, entry.type, entry.stream, ref


def entry_of(row: Sequence[Any]) -> Entry:
    seq, recorded_at, recorded_by, version, text, extra, digest, _, stream, _ = row
    try:
        body = orjson.loads(text)
        if version != SCHEMA_VERSION:
            body = upcast(body, version)
        derived = {} if extra == "{}" else orjson.loads(extra)
        decided_on = derived["counts_from"] if "target" in derived else body["decided_on"]
        fields = (
            seq,
            body["type"],
            stream,
            decided_on,
            body,
            derived,
            recorded_at,
            recorded_by,
            digest,
            False,
            (),
        )
        return tuple.__new__(Entry, fields)
    except (ValueError, KeyError, TypeError):
        raise DamagedError(
            f"Event #{seq} is damaged. Run `revledger verify`, and restore from a dump."
        ) from None
