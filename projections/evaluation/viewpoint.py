"""A ledger as seen under both clocks and, perhaps, a scenario."""

from collections.abc import Sequence
from typing import NamedTuple

from events.entry import Entry
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.scenario_determinations import ScenarioDeterminations
from projections.timeline.record import Overlay, Record
from projections.timeline.timeline import ALWAYS, EVERYTHING, Timeline


class Viewpoint(NamedTuple):
    record: Record
    as_of: str = ALWAYS
    through: int = EVERYTHING
    last_seq: int = EVERYTHING
    scenario: Sequence[Entry] = ()

    def evaluator(self) -> Evaluator:
        overlay = Overlay(self.record, self.scenario) if self.scenario else None
        timeline = Timeline(overlay or self.record, self.as_of, self.through, self.last_seq)
        return Evaluator(timeline, ScenarioDeterminations(overlay) if overlay else None)

    def with_scenario(self, entries: Sequence[Entry]) -> "Viewpoint":
        return self._replace(scenario=(*self.scenario, *entries))
