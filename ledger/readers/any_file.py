"""Reads files of any kind that holds events, as one batch."""

from collections.abc import Iterable
from pathlib import Path

from events.errors import InputError
from ledger.readers import event_files
from ledger.readers.files import grid
from ledger.readers.options import File, Progress, Reading, TableOptions
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.table_file import read_table


def read_files(
    directory: Directory,
    files: Iterable[File],
    options: TableOptions | None = None,
    progress: Progress | None = None,
) -> list[Reading]:

    readings = []
    for path in map(Path, files):
        try:
            if path.suffix.lower() in event_files.SUFFIXES:
                if options and (options.scale or any(options.envelope.values())):
                    raise InputError(
                        f"{path} states its own fields and units. "
                        "Options such as --in and --operator are for tables."
                    )
                reading = event_files.read_event_file(path, progress)
            elif path.suffix.lower() in (*grid.SUFFIXES, ".xls"):
                reading = read_table(path, options or TableOptions(), directory)
            else:
                raise InputError(
                    f"{path}: cannot tell its format. Name it .yaml, .json, .jsonl, .csv, .tsv or .xlsx."
                )
        except InputError as error:
            reading = Reading(path, [], [], list(error.problems))
        directory.learn(reading.drafts)
        readings.append(reading)
    return readings
