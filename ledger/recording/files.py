"""Reads files into drafts, against the ledger that they would join."""

from collections.abc import Iterable, Sequence

from events.errors import InputError
from ledger.readers.drafts import Draft
from ledger.readers.options import File, Progress, Reading, TableOptions
from ledger.recording.staging import Batch
from ledger.store.snapshot import Snapshot


def read_batch(
    snapshot: Snapshot,
    files: Iterable[File],
    options: TableOptions | None = None,
    progress: Progress | None = None,
    is_scenario: bool = False,
) -> list[Reading]:
    # The readers load pydantic, which a command that only reads need not wait for.
    from ledger.readers.any_file import read_files
    from ledger.readers.tables.directory import Directory

    directory = Directory(snapshot, lambda drafts: Batch(snapshot, drafts, None).entries)
    return read_files(directory, files, options, progress, is_scenario)


def drafts_of(readings: Sequence[Reading]) -> list[Draft]:
    if problems := [problem for reading in readings for problem in reading.problems]:
        raise InputError(*problems)
    return [draft for reading in readings for draft in reading.drafts]


def scenario_drafts(
    snapshot: Snapshot, file: File, options: TableOptions | None, warnings: list[str] | None
) -> list[Draft]:
    readings = read_batch(snapshot, [file], options, is_scenario=True)
    if warnings is not None:
        warnings += readings[0].warnings
    return drafts_of(readings)
