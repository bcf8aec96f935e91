"""Reads files of any kind that holds events, as one batch."""

from collections.abc import Iterable
from pathlib import Path

from events.errors import InputError
from ledger.readers.event_files import holds_events, read_event_file
from ledger.readers.files.grid import is_workbook
from ledger.readers.files.text import read_bytes
from ledger.readers.options import File, Progress, Reading, TableOptions
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.table_file import read_table


def read_files(
    directory: Directory,
    files: Iterable[File],
    options: TableOptions | None = None,
    progress: Progress | None = None,
    is_scenario: bool = False,
) -> list[Reading]:
    """Scenarios of several kinds may be compared, so there a table's options are no fault in other files."""
    readings = []
    for path in map(Path, files):
        try:
            reading = _read(path, options or TableOptions(), directory, progress, is_scenario)
        except InputError as error:
            reading = Reading(path, [], [], list(error.problems))
        directory.learn(reading.drafts)
        readings.append(reading)
    return readings


def _read(
    path: Path, options: TableOptions, directory: Directory, progress: Progress | None, is_scenario: bool
) -> Reading:
    data = read_bytes(path)
    if is_workbook(data) or not holds_events(data, path):
        return read_table(data, path, options, directory, progress)
    if not is_scenario and (options.scale or any(options.envelope.values())):
        raise InputError(
            f"{path} states its own fields and units. Options such as --in and --operator are for tables."
        )
    return read_event_file(data, path, progress)
