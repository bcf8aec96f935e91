"""Looks over a batch that may be recorded for what its author may not have meant."""

from collections.abc import Iterator
from operator import attrgetter

from ledger.progress import counting
from ledger.recording.staging import Batch
from projections.evaluation.evaluator import Evaluator
from projections.timeline.record import Overlay
from projections.timeline.timeline import Timeline
from projections.validation.additions import Additions, Caution
from projections.validation.idle_values import beaten, out_of_reach
from projections.validation.items import misspelt_items
from projections.validation.totals import totals_with_items
from projections.validation.unit_slips import unit_slips


def value_cautions(batch: Batch, timeline: Timeline) -> Iterator[Caution]:
    """These compare an operator's values with one another, so no quick pass spares an event them."""
    earlier = Timeline(Overlay(batch.snapshot, batch.earlier))
    operators = [name for name in dict.fromkeys(map(attrgetter("stream"), batch.entries)) if ":" not in name]
    for operator in counting(operators, "Looking over operator"):
        before, after = Evaluator(earlier), Evaluator(timeline)
        if calculation := after.find_calculation(operator):
            additions = Additions(calculation, before, batch.first)
            for find in (unit_slips, misspelt_items, totals_with_items, out_of_reach, beaten):
                yield from find(additions)
        before.forget()
        after.forget()
