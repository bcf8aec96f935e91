"""Opening a ledger, and choosing the clocks and scenario under which to read it."""

import copy
import getpass
import os
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple, Self, TypeAlias

from events.dates import parse_date, parse_time, timestamp
from events.entry import Entry
from events.errors import InputError
from events.names import parse_line
from ledger import clock
from ledger.readers.drafts import Draft, Recordable, drafted
from ledger.readers.options import Progress, Reading, TableOptions
from ledger.store.database import Database
from ledger.store.snapshot import Snapshot
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.viewpoint import Viewpoint
from projections.timeline.timeline import ALWAYS, EVERYTHING

File: TypeAlias = str | os.PathLike[str]
Day: TypeAlias = date | str
Year: TypeAlias = int | str
Scenario: TypeAlias = "File | Iterable[File | Recordable]"


class Basis(NamedTuple):
    """What a result rests on: enough to reproduce it. `head` is the hash of event `through`."""

    head: str
    through: int
    as_of: str | None
    known_at: str | None
    scenario: tuple[dict[str, object], ...]


class Base:
    def __init__(self, db: File = "ledger.db", *, recorded_by: str | None = None) -> None:
        """Open an existing ledger: a SQLite file, or a `postgresql://` URL."""
        self._database = Database(db)
        self._recorded_by = recorded_by
        self._snapshot: Snapshot | None = None
        self._as_of: date | None = None
        self._known_at: str | None = None
        self._through = EVERYTHING
        self._scenario: Sequence[Entry] = ()

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def name(self) -> str:
        """The ledger's path or URL, with no password."""
        return self._database.name

    def at(
        self,
        *,
        as_of: Day | None = None,
        known_at: datetime | Day | None = None,
        through: int | str | None = None,
        scenario: "Scenario | None" = None,
    ) -> Self:
        """A read-only view of the ledger as it is now, under these clocks and this scenario."""
        view = copy.copy(self)
        view._snapshot = snapshot = self._read()
        if as_of is not None:
            view._as_of = parse_date(as_of)
        if known_at is not None:
            view._known_at = timestamp(parse_time(known_at))
            view._through = min(view._through, snapshot.known_at(view._known_at))
        if through is not None:
            view._through = min(view._through, 0 if str(through) == "0" else snapshot.find(through).seq)
        if scenario is not None:
            view._scenario = (*view._scenario, *view._suppose(scenario))
        return view

    @property
    def head(self) -> str:
        """The hash of the last event, which vouches for every event before it."""
        return self._visible().head.hash

    @property
    def as_of(self) -> date:
        """The date that the view was given, or today."""
        return self._as_of or clock.today()

    @property
    def basis(self) -> Basis:
        head, as_of = self._visible().head, self._viewpoint().as_of
        return Basis(
            head.hash,
            head.seq,
            None if as_of == ALWAYS else as_of,
            self._known_at,
            tuple(e.body for e in self._scenario),
        )

    def _read(self) -> Snapshot:
        return self._snapshot or Snapshot(self._database.reading)

    def _visible(self) -> Snapshot:
        return self._read().up_to(self._through)

    def _viewpoint(self, supposing: bool = False) -> Viewpoint:
        """A scenario may hold future dates, so with one the default date is the end of time."""
        open_ended = self._as_of is None and (supposing or bool(self._scenario))
        return Viewpoint(
            self._read(),
            ALWAYS if open_ended else self.as_of.isoformat(),
            self._through,
            scenario=self._scenario,
        )

    def _evaluator(self) -> Evaluator:
        return self._viewpoint().evaluator()

    def _author(self) -> str:
        return author(self._recorded_by)

    def _suppose(self, scenario: Scenario) -> list[Entry]:
        """Checked as strictly as events that are recorded."""
        from ledger.recording.admission import admit, affected, refuse_new_errors
        from ledger.recording.staging import Batch

        parts = [scenario] if isinstance(scenario, str | os.PathLike) else list(scenario)
        snapshot = self._visible()
        drafts: list[Draft] = []
        for part in parts:
            drafts += (
                drafts_of(read_files(snapshot, [part]))
                if isinstance(part, str | os.PathLike)
                else drafted([part])
            )
        batch = Batch(snapshot, drafts, None, self._scenario)
        admitted = admit(batch)
        self._read().texts.update(batch.texts)
        before = self._viewpoint()._replace(as_of=ALWAYS)
        refuse_new_errors(
            before.evaluator(),
            before.supposing(batch.entries).evaluator(),
            affected(admitted, batch.entries)[0],
        )
        return batch.entries


def author(given: str | None) -> str:
    try:
        return parse_line(given or os.environ.get("REVLEDGER_USER") or getpass.getuser())
    except (OSError, KeyError, InputError):
        raise InputError(
            "cannot tell who is recording. Give a name of one line with --by or REVLEDGER_USER."
        ) from None


def read_files(
    snapshot: Snapshot,
    files: Iterable[File],
    options: TableOptions | None = None,
    progress: Progress | None = None,
) -> list[Reading]:
    from ledger.readers import event_files
    from ledger.readers.files import grid
    from ledger.readers.tables.directory import Directory

    directory, readings = Directory(snapshot), []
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
                from ledger.readers.tables.table_file import read_table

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


def drafts_of(readings: Sequence[Reading]) -> list[Draft]:
    if problems := [problem for reading in readings for problem in reading.problems]:
        raise InputError(*problems)
    return [draft for reading in readings for draft in reading.drafts]
