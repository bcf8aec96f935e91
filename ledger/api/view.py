"""The clocks and the scenario under which a ledger is read. Every function of the API takes one."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import TypeAlias

from events.dates import parse_date, parse_time, timestamp
from events.entry import Entry
from ledger import clock
from ledger.readers.drafts import Draft, Recordable, drafted
from ledger.readers.options import File, TableOptions
from ledger.recording.admission import admit, affected, refuse_new_errors
from ledger.recording.files import scenario_drafts
from ledger.recording.held_events import as_scenario, unlike_approval
from ledger.recording.staging import Batch
from ledger.store.database import Database
from ledger.store.snapshot import Snapshot
from projections.audit.basis import Basis
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.viewpoint import Viewpoint
from projections.timeline.timeline import ALWAYS, EVERYTHING

Day: TypeAlias = date | str
Year: TypeAlias = int | str
Scenario: TypeAlias = "File | Iterable[File | Recordable]"


@dataclass(frozen=True)
class View:
    """A ledger under the two clocks and a scenario. Until `pinned`, each read sees the latest events."""

    database: Database
    recorded_by: str | None = None
    pinned: Snapshot | None = None
    as_of: date | None = None
    known_at: str | None = None
    through: int = EVERYTHING
    scenario: Sequence[Entry] = ()
    scenario_warnings: tuple[str, ...] = ()
    table: TableOptions | None = None  # how to read a scenario that is a table

    def at(
        self,
        *,
        as_of: Day | None = None,
        known_at: datetime | Day | None = None,
        through: int | str | None = None,
        scenario: "Scenario | None" = None,
        table: TableOptions | None = None,
    ) -> "View":
        snapshot = self.snapshot()
        view = replace(self, pinned=snapshot, table=table or self.table)
        if as_of is not None:
            view = replace(view, as_of=parse_date(as_of))
        if known_at is not None:
            moment = timestamp(parse_time(known_at))
            view = replace(view, known_at=moment, through=min(view.through, snapshot.known_at(moment)))
        if through is not None:
            seq = 0 if str(through) == "0" else snapshot.find(through).seq
            view = replace(view, through=min(view.through, seq))
        if scenario is not None:
            warnings = list(view.scenario_warnings)
            entries = view.staged(scenario, warnings=warnings)
            view = replace(view, scenario=(*view.scenario, *entries), scenario_warnings=tuple(warnings))
        return view

    @property
    def day(self) -> date:
        return self.as_of or clock.today()

    @property
    def basis(self) -> Basis:
        head, as_of = self.visible().head, self.viewpoint().as_of
        bodies = tuple(entry.body for entry in self.scenario)
        return Basis(head.hash, head.seq, None if as_of == ALWAYS else as_of, self.known_at, bodies)

    def snapshot(self) -> Snapshot:
        return self.pinned or Snapshot(self.database.reading)

    def visible(self) -> Snapshot:
        return self.snapshot().up_to(self.through)

    def viewpoint(self, open_ended: bool = False) -> Viewpoint:
        """A scenario may hold future dates, so with one the default date is the end of time."""
        open_ended = self.as_of is None and (open_ended or bool(self.scenario))
        as_of = ALWAYS if open_ended else self.day.isoformat()
        return Viewpoint(self.snapshot(), as_of, self.through, scenario=self.scenario)

    def evaluator(self) -> Evaluator:
        return self.viewpoint().evaluator()

    def staged(self, scenario: Scenario, *, warnings: list[str] | None = None) -> list[Entry]:
        """A scenario's events, checked as strictly as those that are recorded."""
        parts = [scenario] if isinstance(scenario, str | os.PathLike) else list(scenario)
        snapshot = self.visible()
        drafts: list[Draft] = []
        for part in parts:
            if isinstance(part, str) and (held := as_scenario(self.snapshot(), snapshot, part)) is not None:
                drafts += held
            elif isinstance(part, str | os.PathLike):
                drafts += scenario_drafts(snapshot, part, self.table, warnings)
            else:
                drafts += drafted([part])
        batch = Batch(snapshot, drafts, None, self.scenario)
        admitted = admit(batch)
        self.snapshot().texts.update(batch.texts)
        before = self.viewpoint()._replace(as_of=ALWAYS)
        operators, _ = affected(admitted, batch.entries)
        after = before.with_scenario(batch.entries)
        batch.warnings += refuse_new_errors(before.evaluator(), after.evaluator(), operators)
        if warnings is not None:
            warnings += batch.warnings + unlike_approval(batch)
        return batch.entries
