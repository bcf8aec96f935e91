"""The ledger as a determination saw it."""

import sys

from events.entry import Entry
from projections.evaluation.determined import latest_computation
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.reuse import reuse
from projections.timeline.timeline import Timeline

_MOST_LARGE_VIEWS = 2


class AtTheTime:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._views: dict[tuple[str, int], Evaluator] = {}

    def of(self, determination: Entry, figure: str) -> Evaluator:
        today = self.evaluator.timeline
        day, through = determination.decided_on, latest_computation(determination, figure).through
        if (day, through) not in self._views:
            timeline = Timeline(today.record, through=min(through, today.through)).knowing(day)
            view = Evaluator(timeline, self.evaluator.determinations)
            if reuse(self.evaluator, view):
                self._make_room()
            self._views[day, through] = view
        return self._views[day, through]

    def _make_room(self) -> None:
        """Many views of a large operator would fill the memory. One still in use starts afresh."""
        for key in list(self._views)[:-_MOST_LARGE_VIEWS]:
            for calculation in filter(None, self._views.pop(key).calculations.values()):
                calculation.drop_from(-sys.maxsize)

    def year(self, here: OperatorYear, determination: Entry, figure: str) -> OperatorYear | None:
        calculation = self.of(determination, figure).find_calculation(here.operator)
        return calculation.in_year(here.year) if calculation else None
