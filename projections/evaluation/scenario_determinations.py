"""Determinations under a scenario: the approved amount, plus what the scenario does to the formula then."""

from decimal import Decimal, localcontext

from events.entry import SERIES_PREFIX, Entry
from events.numbers import CONTEXT
from projections.evaluation.determinations import ComputedDeterminations, figures_fixed, stored_occasions
from projections.evaluation.determined import Determined
from projections.formulas.values import Value
from projections.timeline.neighbours import upstream
from projections.timeline.record import Overlay
from projections.timeline.timeline import Timeline


class ScenarioDeterminations(ComputedDeterminations):
    def __init__(self, scenario: Overlay) -> None:
        super().__init__(scenario)
        self._everything = Timeline(scenario)
        self._changed = scenario.added.keys()
        self._changes_series = any(stream.startswith(SERIES_PREFIX) for stream in self._changed)
        self._earliest = min(entry.decided_on for entry in scenario.entries)
        self._prepared: set[str] = set()

    def prepare(self, operator: str) -> None:
        if operator in self._prepared:
            return
        related = upstream(self.record, operator)
        fresh = related - self._prepared
        self._prepared |= related
        # A retracted peer is no longer upstream, yet its going changes the group.
        if self._changes_series or len(related) > 1 or self._changed & related or self._in_group(operator):
            self.work_through(
                occasion
                for name in fresh
                for occasion, _ in stored_occasions(self.record, name)
                if occasion.day >= self._earliest
            )

    def _in_group(self, operator: str) -> bool:
        registration = self._everything.registration(operator)
        return bool(registration and "group" in registration.body)

    def determined(self, determination: Entry, name: str, approved: Value) -> Determined:
        decision, computation = self.worked_out(determination, name, approved)
        stored = computation.computed.get(name)
        held = computation.held.get(name)
        if _set_by_scenario(determination, name):
            return decision
        with localcontext(CONTEXT):
            if stored is None:  # an amount that stands moves only with the settlement that it holds
                if held is None or decision.held is None or not decision.stands:
                    return decision
                return decision._replace(approved=approved + (decision.held - Decimal(held)))
            then = Decimal(stored)
            if decision.made_now:
                return decision._replace(floating=approved - then)
            result = self.results.get((determination.seq, computation.through))
            remade = result.formulas.get(name) if result else None
            return decision if remade is None else decision._replace(approved=approved + (remade - then))


def _set_by_scenario(determination: Entry, name: str) -> bool:
    supposed = (correction for correction in determination.corrections if correction.supposed)
    return any(name in figures_fixed(entry) for entry in supposed)
