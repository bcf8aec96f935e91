"""Names a batch's documents in its events, and gives the bytes to store with them."""

import os
import re
import stat
from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from sqlalchemy import Connection

from events import limits
from events.entry import Entry
from events.errors import InputError
from events.evidence import Evidence
from events.names import parse_document_name
from ledger.readers.drafts import Origin
from ledger.readers.options import File
from ledger.recording.staging import Batch
from ledger.store.documents import document_hash, stored_size
from ledger.store.formats import require_format_2, stored_format
from ledger.store.sqlite_paths import file_of


class Document(NamedTuple):
    """A file that has been read. Unless it is `for_every_event`, only `attachment` events name it."""

    evidence: Evidence
    content: bytes
    for_every_event: bool = True


class Imported(NamedTuple):
    """A file about to be imported. If it proves to be a table, it is kept with the events read from it."""

    path: Path
    state: tuple[int, ...] | None


Attachable: TypeAlias = File | Document | Imported
Attach: TypeAlias = File | Iterable[Attachable]


def listed(attach: Attach) -> list[Attachable]:
    return [attach] if isinstance(attach, str | os.PathLike) else list(attach)


def with_tables(attach: Attach, files: Iterable[File]) -> list[Attachable]:
    """Call it before the files are read, so that one that is saved meanwhile is noticed."""
    return [*listed(attach), *(Imported(path, _state(path)) for path in map(Path, files))]


def read_document(file: File, ledger_file: Path | None = None) -> Document:
    path = Path(file)
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise InputError(f"{path} is not an ordinary file. Attach each file of a folder, or zip it.")
        # A wildcard may name it, and merely closing it here would give up the write lock.
        if ledger_file and ledger_file.exists() and path.samefile(ledger_file):
            raise InputError(f"{path} is the ledger itself. Attach only documents.")
        with path.open("rb") as opened:
            content = opened.read(limits.DOCUMENT_BYTES + 1)
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        cause = error.strerror if isinstance(error, OSError) else "not a file's name"
        raise InputError(f"{path} cannot be attached: {cause}. Check the name and folder.") from None
    if len(content) > limits.DOCUMENT_BYTES:
        raise InputError(
            f"{path} is larger than the limit of {limits.DOCUMENT_BYTES // 2**20} MB for a document. "
            "Split it, or scan it at a lower resolution."
        )
    if not content:
        raise InputError(f"{path} is empty. Check that it was saved or downloaded whole.")
    return Document(Evidence(_name(path), document_hash(content), len(content)), content)


def read_documents(connection: Connection, attach: Attach) -> list[Document]:
    given = (own for own in listed(attach) if not isinstance(own, Imported))
    return [own if isinstance(own, Document) else read_document(own, file_of(connection)) for own in given]


def add_evidence(connection: Connection, batch: Batch, attach: Attach) -> dict[str, bytes]:
    """Fills in each entry's `derived`. Returns the bytes that the entries name, by hash."""
    given = listed(attach)
    imported = {own.path: own for own in given if isinstance(own, Imported)}
    read = read_documents(connection, given)
    if read:
        require_format_2(connection, "documents")
    elif stored_format(connection) < 2:
        if imported and any(draft.origins for draft in batch.drafts):
            batch.warnings.append(
                "the table itself is not kept, because this ledger has format 1. "
                "After `revledger migrate`, each imported table is."
            )
        return {}
    shared = [own._asdict() for own in dict.fromkeys(d.evidence for d in read if d.for_every_event)]
    if shared and batch.skipped:
        batch.warnings.append(
            "nothing is attached to an event that was already there. Use `revledger attach` for that."
        )
    contents = {own.evidence.sha256: own.content for own in read} if batch.entries else {}
    tables: dict[Path, tuple[str, list[dict[str, Any]]]] = {}
    for entry, draft in zip(batch.entries, batch.drafts, strict=True):
        named = shared
        if draft.origins:
            file = next(iter(draft.origins.values())).file
            if file not in tables:
                own = _table(batch, imported[file], contents) if file in imported else []
                tables[file] = _name(file), own + [other for other in shared if other not in own]
            name, named = tables[file]
            entry.derived["table"] = {"name": name, "cells": _cells(draft.origins)}
        elif entry.type == "attachment":
            named = [_attached(connection, entry, draft.place, contents), *shared]
        if named:
            # An approved event comes with the documents of its proposal.
            earlier = entry.derived.get("documents")
            entry.derived["documents"] = (
                earlier + [d for d in named if d not in earlier] if earlier else named
            )
    return contents


def _state(path: Path) -> tuple[int, ...] | None:
    """None for a pipe, which can be read only once."""
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return (found.st_ino, found.st_size, found.st_mtime_ns) if stat.S_ISREG(found.st_mode) else None


def _table(batch: Batch, table: Imported, contents: dict[str, bytes]) -> list[dict[str, Any]]:
    if table.state is None:
        batch.warnings.append(f"{table.path} is not an ordinary file, so the table itself is not kept.")
        return []
    document = read_document(table.path)
    if _state(table.path) != table.state:
        raise InputError(f"{table.path} was saved while it was being imported. Import it again.")
    contents[document.evidence.sha256] = document.content
    return [document.evidence._asdict()]


def _attached(connection: Connection, entry: Entry, place: str, contents: dict[str, bytes]) -> dict[str, Any]:
    name, digest = entry.body["name"], entry.body["sha256"]
    size = len(contents[digest]) if digest in contents else stored_size(connection, digest)
    if size is None:
        raise InputError(
            f"the ledger holds no document with the hash {digest}. Use `revledger attach` with the file."
        ).at(place)
    return Evidence(name, digest, size)._asdict()


def _name(path: Path) -> str:
    """A file may be named with line breaks, or with bytes that are not text."""
    return parse_document_name(re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff]|^ +$", "_", path.name))


def _cells(origins: Mapping[str, Origin]) -> dict[str, str]:
    return {key: _before_cell(origin.sheet) + origin.cell for key, origin in origins.items()}


@lru_cache(maxsize=64)
def _before_cell(sheet: str) -> str:
    """As Excel writes a reference, so that it can be pasted into the Name Box."""
    if sheet and not re.fullmatch(r"[^\W\d]\w*", sheet):
        sheet = "'" + sheet.replace("'", "''") + "'"
    return sheet and f"{sheet}!"
