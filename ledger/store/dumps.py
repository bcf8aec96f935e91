"""A verbatim copy of a ledger as JSON Lines: a header, the rulebook texts, then documents and events."""

import codecs
from base64 import b64decode, b64encode
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import orjson
from sqlalchemy import Connection

from events import limits
from events.errors import InputError, StoreError
from ledger.store.chain import Head, Row
from ledger.store.documents import document_hash, insert_documents
from ledger.store.failures import damaged, newer_format
from ledger.store.inserting import insert_rows, insert_texts
from ledger.store.schema import FORMAT_VERSION
from ledger.store.snapshot import Snapshot
from ledger.store.verification import verify_chain

FORMAT = "determination-ledger"
_LINE_BYTES = 2 * limits.DOCUMENT_BYTES  # base64 makes a document a third longer
_TYPES = (int, str, str, int, str, str, str, str, str, str | None)


def write_dump(snapshot: Snapshot, file: BinaryIO) -> Head:
    """The chain is proved on the way, so a dump that cannot be restored never replaces one that can."""

    def write(record: dict[str, Any]) -> None:
        file.write(orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE))

    write(
        {
            "format": FORMAT,
            "version": snapshot.format_version(),
            "events": snapshot.head.seq,
            "head": str(snapshot.head.hash),
        }
    )
    texts = snapshot.adopted_texts()
    for digest, text in sorted(texts.items()):
        write({"rulebook": digest, "text": str(text)})

    def copied() -> Iterator[Sequence[Any]]:
        for row in snapshot.every_row():
            yield row  # it is written only once it has been proved
            write(dict(zip(Row._fields, row, strict=True)))

    def copied_size(digest: str) -> int | None:
        """A document goes before the first event that names it, and only one is in memory at a time."""
        if (content := snapshot.document(digest)) is None:
            return None
        write({"document": digest, "base64": b64encode(content).decode()})
        return len(content)

    proof = verify_chain(copied(), texts, copied_size)
    if not proof.ok:
        rescue = f" `--through {proof.events}` copies the events before it." if proof.seq else ""
        raise StoreError(f"{proof.problem} No dump was written.{rescue}")
    if proof.head != snapshot.head.hash:
        raise damaged("The ledger")
    return snapshot.head


class Dump(NamedTuple):
    """A dump of which only the header has been read."""

    path: Path
    header: dict[str, Any]
    lines: Iterator[tuple[int, dict[str, Any]]]


def open_dump(path: Path) -> Dump:
    lines = _lines(path)
    header = next(lines, (1, {}))[1]
    if header.get("format") != FORMAT or type(header.get("version")) is not int or header["version"] < 1:
        raise InputError(f"{path} is not a dump of a ledger. For a file of events, use `revledger import`.")
    if header["version"] > FORMAT_VERSION:
        raise InputError(newer_format(str(path), header["version"]))
    return Dump(path, header, lines)


def restore_dump(connection: Connection, dump: Dump) -> Head:
    """Nothing is committed until the chain is proved, so a damaged dump creates nothing."""
    path, header, lines = dump
    rows, texts, sizes = [], {}, {}
    for number, record in lines:
        if isinstance(record.get("rulebook"), str) and isinstance(record.get("text"), str):
            texts[record["rulebook"]] = record["text"]
        elif record.keys() == {"document", "base64"} and header["version"] > 1:
            content = _document(record, f"{path}, line {number}")
            insert_documents(connection, {record["document"]: content})
            sizes[record["document"]] = len(content)
        elif record.keys() == set(Row._fields) and _is_typed(Row(**record)):
            rows.append(Row(**record))
        else:
            raise InputError(
                f"{path}, line {number}: not an event, a rulebook or a document. Use an unedited dump."
            )
    proof = verify_chain(rows, texts, sizes.get)
    if not proof.ok:
        raise InputError(f"{path}: {proof.problem} Use an unedited dump.")
    if (proof.events, proof.head) != (header.get("events"), header.get("head")):
        raise InputError(
            f"{path} is cut short: it holds {proof.events} of {header.get('events')} events. Copy it again."
        )
    if proof.documents != len(sizes):
        raise InputError(f"{path} holds a document that no event names. Use an unedited dump.")
    insert_texts(connection, texts)
    if rows:
        insert_rows(connection, rows, len(rows))
    return Head(proof.events, proof.head)


def _document(record: dict[str, Any], place: str) -> bytes:
    with suppress(ValueError, TypeError):
        content = b64decode(record["base64"], validate=True)
        if document_hash(content) == record["document"]:
            return content
    raise InputError(f"{place}: the document does not match its hash. Use an unedited dump.")


def _is_typed(row: Row) -> bool:
    return all(map(isinstance, row, _TYPES)) and bool not in (type(row.seq), type(row.schema_version))


def _lines(path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    try:
        with path.open("rb") as file:
            for number, line in enumerate(iter(lambda: file.readline(_LINE_BYTES), b""), 1):
                if line := line.removeprefix(codecs.BOM_UTF8).strip():
                    yield number, _record(line, path, number)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None


def _record(line: bytes, path: Path, number: int) -> dict[str, Any]:
    try:
        record = orjson.loads(line)
    except ValueError:
        record = None
    if not isinstance(record, dict):
        if line.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            raise InputError(f"{path} was saved as UTF-16, and a dump is UTF-8. Save it again as UTF-8.")
        raise InputError(
            f"{path}, line {number}: not a line of a dump. It is cut short, edited, or another kind of file."
        )
    return record
