"""A verbatim copy of a ledger as JSON Lines: a header, the rulebook texts, then the events."""

import codecs
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import orjson
from sqlalchemy import Connection

from events.errors import InputError, StoreError
from ledger.store.chain import Head, Row
from ledger.store.failures import damaged, newer_format
from ledger.store.inserting import insert_rows, insert_texts
from ledger.store.schema import FORMAT_VERSION
from ledger.store.snapshot import Snapshot
from ledger.store.verification import verify_chain

FORMAT = "determination-ledger"
_LINE_BYTES = 16 * 2**20
_TYPES = (int, str, str, int, str, str, str, str, str, str | None)


def write_dump(snapshot: Snapshot, file: BinaryIO) -> Head:
    """The chain is proved on the way, so a dump that cannot be restored never replaces one that can."""

    def write(record: dict[str, Any]) -> None:
        file.write(orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE))

    write(
        {
            "format": FORMAT,
            "version": FORMAT_VERSION,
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

    proof = verify_chain(copied(), texts)
    if not proof.ok:
        rescue = f" `--through {proof.events}` copies the events before it." if proof.seq else ""
        raise StoreError(f"{proof.problem} No dump was written.{rescue}")
    if proof.head != snapshot.head.hash:
        raise damaged("The ledger")
    return snapshot.head


def restore_dump(connection: Connection, path: Path) -> Head:
    """The chain is proved first, so a damaged dump creates nothing."""
    lines = _lines(path)
    header = next(lines, (1, {}))[1]
    if header.get("format") != FORMAT or not isinstance(header.get("version"), int):
        raise InputError(f"{path} is not a dump of a ledger. For a file of events, use `revledger import`.")
    if header["version"] > FORMAT_VERSION:
        raise InputError(newer_format(str(path), header["version"]))
    rows, texts = [], {}
    for number, record in lines:
        if isinstance(record.get("rulebook"), str) and isinstance(record.get("text"), str):
            texts[record["rulebook"]] = record["text"]
        elif record.keys() == set(Row._fields) and _is_typed(Row(**record)):
            rows.append(Row(**record))
        else:
            raise InputError(f"{path}, line {number}: neither an event nor a rulebook. Use an unedited dump.")
    proof = verify_chain(rows, texts)
    if not proof.ok:
        raise InputError(f"{path}: {proof.problem} Use an unedited dump.")
    if (proof.events, proof.head) != (header.get("events"), header.get("head")):
        raise InputError(
            f"{path} is cut short: it holds {proof.events} of {header.get('events')} events. Copy it again."
        )
    insert_texts(connection, texts)
    if rows:
        insert_rows(connection, rows, len(rows))
    return Head(proof.events, proof.head)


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
