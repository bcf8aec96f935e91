"""Proposals, what became of each, and whether a write needs one."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from events.entry import Entry
from events.kinds import POLICY_STREAM, PROPOSALS_STREAM
from projections.timeline.record import Record

State = Literal["open", "approved", "rejected"]
_STATES: dict[str, State] = {"approval": "approved", "rejection": "rejected"}


class Proposal(NamedTuple):
    """`events` have no numbers until they land. A role is PostgreSQL's, and None on SQLite.

    `note` is the reason for a rejection, or the approver's remark. `landed` are the events it became.
    """

    ref: str
    state: State
    seq: int
    proposed_by: str
    proposed_role: str | None
    proposed_at: str
    events: tuple[dict[str, Any], ...]
    decided_by: str | None = None
    decided_role: str | None = None
    decided_at: str | None = None
    decision: int | None = None
    note: str | None = None
    landed: tuple[int, ...] = ()

    @property
    def subjects(self) -> list[str]:
        """The operators and series that its events name."""
        named = (body.get("operator") or body.get("series") for body in self.events)
        return list(dict.fromkeys(filter(None, named)))


class Policy(NamedTuple):
    """`seq` is the event that set it. A ledger starts with none, and approval optional."""

    approval: Literal["required", "optional"] = "optional"
    seq: int | None = None
    set_by: str | None = None
    set_at: str | None = None


def proposals_in(record: Record) -> dict[str, Proposal]:
    """By name, in the order in which they were made."""
    found: dict[str, Proposal] = {}
    for entry in record.stream(PROPOSALS_STREAM):
        body, role = entry.body, entry.derived.get("role")
        if entry.type == "proposal":
            made = (entry.seq, entry.recorded_by, role, entry.recorded_at, tuple(body["events"]))
            found[body["ref"]] = Proposal(body["ref"], "open", *made)
        elif entry.type in _STATES:
            found[body["proposal"]] = found[body["proposal"]]._replace(
                state=_STATES[entry.type],
                decided_by=entry.recorded_by,
                decided_role=role,
                decided_at=entry.recorded_at,
                decision=entry.seq,
                note=body.get("reason") or body.get("note"),
                landed=tuple(range(entry.seq - entry.derived.get("landed", 0), entry.seq)),
            )
    return found


def policies_in(record: Record) -> Sequence[Entry]:
    return [entry for entry in record.stream(POLICY_STREAM) if entry.type == "policy"]


def policy_of(record: Record) -> Policy:
    """A policy holds from its place in the ledger. No date of decision can set it aside."""
    for last in policies_in(record)[-1:]:
        return Policy(last.body["approval"], last.seq, last.recorded_by, last.recorded_at)
    return Policy()


def same_person(proposal: Proposal, name: str, role: str | None) -> str | None:
    """What this person shares with the proposer, if anything."""
    if name.casefold().split() == proposal.proposed_by.casefold().split():
        return f"the name {proposal.proposed_by}"
    if role is not None and role == proposal.proposed_role:
        return f"the database role {role}"
    return None
