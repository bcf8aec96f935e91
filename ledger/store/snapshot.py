"""The ledger up to one event, read as it is needed.

Events are only ever appended, in commit order, so "seq at most N" is a snapshot that holds no lock.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from itertools import islice
from typing import Any

from sqlalchemy import ColumnElement, Connection, TextClause, select

from events.entry import Entry
from events.errors import InputError, StoreError, quoted, suggestion
from events.kinds import ADOPTIONS
from ledger.store.chain import Head, entry_of
from ledger.store.documents import sound_document, stored_hashes
from ledger.store.failures import DamagedError
from ledger.store.formats import stored_format
from ledger.store.schema import IS_REGISTRATION, IS_TRANSFER, events, rulebooks
from projections.rulebook.compile import stored_rulebook
from projections.rulebook.document import text_hash
from projections.rulebook.model import Rulebook

Connect = Callable[[], AbstractContextManager[Connection]]
Condition = ColumnElement[bool] | TextClause
_CHUNK = 500


class Snapshot:
    def __init__(self, connect: Connect, head: Head | None = None) -> None:
        self._connect = connect
        self.head = head or self._last()
        # Rulebook texts by hash: those read so far, and those that staged events would add.
        self.texts: dict[str, str] = {}
        self._streams: dict[str, list[Entry]] = {}
        self._registrations: list[Entry] | None = None
        self._transfers: list[Entry] | None = None
        self._rulebooks: dict[tuple[str, ...], Rulebook] = {}

    def _last(self, *conditions: Condition) -> Head:
        query = select(events.c.seq, events.c.hash, events.c.recorded_at).where(*conditions)
        with self._connect() as connection:
            row = connection.execute(query.order_by(events.c.seq.desc()).limit(1)).first()
        return Head(*row) if row else Head()

    def up_to(self, seq: int) -> "Snapshot":
        if seq >= self.head.seq:
            return self
        earlier = Snapshot(self._connect, self._last(events.c.seq <= seq))
        earlier.texts = self.texts
        return earlier

    def known_at(self, timestamp: str) -> int:
        return self._last(events.c.seq <= self.head.seq, events.c.recorded_at <= timestamp).seq

    def rows(
        self, *conditions: Condition, order: Sequence[ColumnElement[Any]] = ()
    ) -> Sequence[Sequence[Any]]:
        query = (
            select(events).where(events.c.seq <= self.head.seq, *conditions).order_by(*order, events.c.seq)
        )
        with self._connect() as connection:
            return connection.execute(query).all()

    def every_row(self) -> Iterator[Sequence[Any]]:
        """Whatever the table holds up to the head, a stretch at a time."""
        query = select(events).where(events.c.seq <= self.head.seq).order_by(events.c.seq)
        rest, stretch = query, 10_000
        while True:
            try:
                with self._connect() as connection:
                    rows = connection.execute(rest.limit(stretch)).all()
            except DamagedError:
                if stretch == 1:
                    raise
                stretch //= 10  # close in on the damage, so that every row before it is given
                continue
            if not rows:
                return
            yield from rows
            if rows[-1][0] >= self.head.seq:
                return
            rest = query.where(events.c.seq > rows[-1][0])

    def entries(self, *conditions: Condition) -> list[Entry]:
        return list(map(entry_of, self.rows(*conditions)))

    def between(self, first: int, last: int) -> list[Entry]:
        return self.entries(events.c.seq.between(first, last))

    def stream(self, name: str) -> Sequence[Entry]:
        if name not in self._streams:
            self.load([name])
        return self._streams[name]

    def load(self, streams: Iterable[str]) -> None:
        """Fetch many streams in few queries."""
        for names in _chunks(name for name in dict.fromkeys(streams) if name not in self._streams):
            found: dict[str, list[Entry]] = {name: [] for name in names}
            usable = [name for name in names if name.isprintable()]
            rows = self.rows(events.c.stream.in_(usable), order=[events.c.stream]) if self.head.seq else ()
            for entry in map(entry_of, rows):
                found[entry.stream].append(entry)
            self._streams |= found

    def forget(self, streams: Iterable[str]) -> None:
        for name in streams:
            self._streams.pop(name, None)

    def registrations(self) -> Sequence[Entry]:
        if self._registrations is None:
            self._registrations = self.entries(IS_REGISTRATION)
        return self._registrations

    def transfers(self) -> Sequence[Entry]:
        if self._transfers is None:
            self._transfers = self.entries(IS_TRANSFER)
        return self._transfers

    def by_ref(self, refs: Iterable[str]) -> dict[str, Entry]:
        chunks = _chunks(refs) if self.head.seq else ()
        return {e.body["ref"]: e for chunk in chunks for e in self.entries(events.c.ref.in_(chunk))}

    def find(self, seq_or_ref: int | str) -> Entry:
        name = str(seq_or_ref).strip()
        number = name.removeprefix("#")
        if number.isascii() and number.isdigit():
            found = self.entries(events.c.seq == int(number)) if len(number) < 10 else []
            if not found:
                raise InputError(
                    f"there is no event #{number[:20]}: the last is #{self.head.seq}. See `revledger log`."
                )
            return found[0]
        if entry := self.by_ref([name] if name.isprintable() else []).get(name):
            return entry
        query = select(events.c.ref).where(events.c.seq <= self.head.seq, events.c.ref.is_not(None))
        with self._connect() as connection:
            refs = list(connection.scalars(query.order_by(events.c.seq.desc()).limit(2000)))
        raise InputError(
            f"no event has the ref {quoted(name)}.{suggestion(name, refs) or ' See `revledger log`.'}"
        )

    def stored_texts(self, *conditions: Condition) -> dict[str, str]:
        with self._connect() as connection:
            return {row.hash: row.text for row in connection.execute(select(rulebooks).where(*conditions))}

    def adopted_texts(self) -> dict[str, str]:
        """The stored texts that events up to the head name, however damaged those events are."""
        naming = events.c.type.in_(ADOPTIONS) | events.c.derived.contains('"rulebook":')
        adopting = events.c.seq <= self.head.seq, naming
        with self._connect() as connection:
            derived = connection.scalars(select(events.c.derived).where(*adopting).distinct()).all()
        named = {digest for text in derived for digest in re.findall("[0-9a-f]{64}", str(text))}
        return self.stored_texts(rulebooks.c.hash.in_(named))

    def format_version(self) -> int:
        with self._connect() as connection:
            return stored_format(connection)

    def document(self, digest: str) -> bytes | None:
        """None if it is gone, or does not match its hash."""
        with self._connect() as connection:
            return sound_document(connection, digest) if stored_format(connection) > 1 else None

    def document_hashes(self) -> list[str]:
        with self._connect() as connection:
            return stored_hashes(connection) if stored_format(connection) > 1 else []

    def rulebook_texts(self, adoption: Entry) -> tuple[str, ...]:
        hashes = adoption.derived["rulebook"]
        if not self.texts.keys() >= set(hashes):
            self.texts |= self.stored_texts(rulebooks.c.hash.in_(hashes))
        if any(text_hash(str(self.texts.get(digest))) != digest for digest in hashes):
            raise StoreError(
                f"The rulebook of event #{adoption.seq} has been changed. Run `revledger verify`."
            )
        return tuple(self.texts[digest] for digest in hashes)

    def rulebook(self, adoption: Entry) -> Rulebook:
        key = tuple(adoption.derived["rulebook"])
        if key not in self._rulebooks:
            self._rulebooks[key] = stored_rulebook(self.rulebook_texts(adoption))
        return self._rulebooks[key]


def _chunks(names: Iterable[str]) -> Iterator[list[str]]:
    remaining = iter(names)
    while chunk := list(islice(remaining, _CHUNK)):
        yield chunk
