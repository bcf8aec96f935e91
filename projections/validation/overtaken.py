"""Warns of an amount that a determination would swallow, or that it already holds."""

from collections.abc import Iterator, Sequence

from events.entry import Entry
from projections.evaluation.dependencies import reached_from
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.formulas.units import display
from projections.formulas.values import number
from projections.timeline.computations import computed_then

_COSTS = ("pass-through", "extraordinary-event")


def overtaken(evaluator: Evaluator, entries: Sequence[Entry]) -> Iterator[str]:
    new = {entry.seq for entry in entries}
    for stream in dict.fromkeys(entry.stream for entry in entries if entry.type in _COSTS):
        standing = evaluator.timeline.standing(stream)
        shut = {e.year for e in standing if e.type == "determination" and _is_shut(e)}
        for entry in standing if shut else ():
            if entry.seq in new and entry.type in _COSTS and entry.year in shut:
                yield from _unpaid(evaluator.in_year(stream, entry.year), entry)
    streams = {entry.stream for entry in entries}
    for transfer in evaluator.timeline.record.transfers():
        is_touched = transfer.seq in new or transfer.body["to"] in streams
        successor = evaluator.find_calculation(transfer.body["to"]) if is_touched else None
        if successor and any(transfer.seq == own.seq for own in successor.licensee.received):
            yield from _added_to_opening(successor.in_year(transfer.year), transfer, new)


def _is_shut(determination: Entry) -> bool:
    return "final" in determination.body or None in computed_then(determination).values()


def _unpaid(here: OperatorYear, cost: Entry) -> Iterator[str]:
    cap = here.rulebook.cap
    decision = here.decision(cap)
    if decision is None or reached_from(here.rulebook, cap).isdisjoint(cost.values):
        return
    own = next((account.settling for account in here.rulebook.accounts.values()), None)
    beside = reached_from(here.rulebook, *own.also_due.symbols) if own and own.also_due else set()
    fixed = decision.event
    is_later = cost.decided_on > fixed.decided_on or (
        decision.is_final and cost.seq > fixed.derived["through"]
    )
    if is_later and (decision.stands or decision.is_final) and beside.isdisjoint(cost.values):
        why = "stands as given" if decision.stands else "is final"
        yield (
            f"no cap will pay {cost.title}: {here.operator} {cap} {here.year} ({fixed.title}) {why}. "
            "Determine that cap again, or record the amount for a later year."
        )


def _added_to_opening(here: OperatorYear, transfer: Entry, new: set[int]) -> Iterator[str]:
    for name in here.rulebook.accounts:
        decision = here.decision(f"{name}_OPENING")
        if decision is None or not decision.stands or not new & {transfer.seq, decision.event.seq}:
            continue
        if decision.event.decided_on < transfer.decided_on:
            typed = display(number(decision.approved), "money")
            yield (
                f"what {transfer.stream} hands on is added to the {typed} "
                f"that {decision.event.title} brought in for {here.operator}. If that is the same balance, "
                f"retract #{decision.event.seq}."
            )
