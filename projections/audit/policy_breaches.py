"""Finds what got round the review: the chain can be sound although another program ignored the policy."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from events.entry import Entry
from projections.timeline.proposals import policies_in, proposals_in, same_person
from projections.timeline.record import Record


def policy_breaches(
    record: Record, last: int, between: Callable[[int, int], Sequence[Entry]]
) -> Iterator[str]:
    """`last` is the head's seq, and `between` gives the events from one seq to another."""
    policies = policies_in(record)
    # The event that lifts a policy still falls under it.
    spans = pairwise([*(entry.seq for entry in policies), last])
    required = [
        range(start + 1, end + 1)
        for policy, (start, end) in zip(policies, spans, strict=True)
        if policy.body["approval"] == "required"
    ]
    reviewed: set[int | None] = set()
    for own in proposals_in(record).values():
        reviewed.update((own.seq, own.decision, *own.landed))
        if own.state != "approved" or not (own.decision and own.decided_by):
            continue
        shared = same_person(own, own.decided_by, own.decided_role)
        if shared and any(own.decision in span for span in required):
            yield f"the proposal '{own.ref}' was both made and approved (#{own.decision}) under {shared}."
        held = iter(own.events)  # in their order, less any that were repeats
        landed = between(own.landed[0], own.landed[-1]) if own.landed else ()
        if stranger := next((entry for entry in landed if entry.body not in held), None):
            yield f"{stranger.title} was recorded with the approval of '{own.ref}', which did not hold it."
    if direct := [f"#{seq}" for span in required for seq in span if seq not in reviewed]:
        more = f" and {len(direct) - 10:,} more" * bool(direct[10:])
        yield f"recorded without approval, while it was required: {', '.join(direct[:10])}{more}."
