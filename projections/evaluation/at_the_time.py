"""The ledger as a determination saw it."""

from events.entry import Entry
from projections.evaluation.determined import latest_computation
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.timeline.timeline import Timeline


class AtTheTime:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._views: dict[tuple[str, int], Evaluator] = {}

    def of(self, determination: Entry, figure: str) -> Evaluator:
        today = self.evaluator.timeline
        day, through = determination.decided_on, latest_computation(determination, figure).through
        if (day, through) not in self._views:
            timeline = Timeline(today.record, through=min(through, today.through)).knowing(day)
            self._views[day, through] = Evaluator(timeline, self.evaluator.determinations)
        return self._views[day, through]

    def year(self, here: OperatorYear, determination: Entry, figure: str) -> OperatorYear | None:
        calculation = self.of(determination, figure).find_calculation(here.operator)
        return calculation.in_year(here.year) if calculation else None
