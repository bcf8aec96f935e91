"""Finds a stored proposal, and gives its events back as drafts: to approve, or as a scenario."""

import os
from pathlib import Path
from typing import Any

from events.errors import InputError, quoted, suggestion
from events.kinds import REVIEW_STREAMS
from ledger.readers.drafts import Draft, drafted
from ledger.recording.admission import affected
from ledger.recording.staging import Batch
from ledger.store.snapshot import Snapshot
from projections.timeline.proposals import Proposal, proposals_in
from projections.timeline.timeline import Timeline, retractions, with_attachments


def find_proposal(snapshot: Snapshot, name: int | str) -> Proposal:
    """By its name, or its number in the log."""
    known, text = proposals_in(snapshot), str(name).strip()
    numbered = (own for own in known.values() if str(own.seq) == text.removeprefix("#"))
    if found := known.get(text) or next(numbered, None):
        return found
    fix = suggestion(text, known) or " `revledger proposals` lists them."
    raise InputError(f"there is no proposal {quoted(text)}.{fix}")


def open_proposal(snapshot: Snapshot, name: int | str) -> Proposal:
    proposal = find_proposal(snapshot, name)
    if proposal.state != "open":
        fix = "To undo it, retract its events." if proposal.state == "approved" else "Propose it anew."
        raise InputError(
            f"the proposal '{proposal.ref}' was already {proposal.state} by {proposal.decided_by} "
            f"(#{proposal.decision}). {fix}"
        )
    return proposal


def held_drafts(snapshot: Snapshot, proposal: Proposal) -> list[Draft]:
    """Its events, to be checked again like new ones. They read no file."""
    entry = snapshot.find(proposal.seq)
    kept, stream = entry.derived["held"], snapshot.stream(entry.stream)
    now = next(own for own in with_attachments(stream, retractions(stream)) if own.seq == entry.seq)
    # A document that was attached to the open proposal supports each of its events.
    if later := now.derived.get("documents", [])[len(entry.derived.get("documents", [])) :]:
        kept = [own | {"documents": [*own.get("documents", []), *later]} for own in kept]
    drafts = []
    for number, (body, own) in enumerate(zip(proposal.events, kept, strict=True), 1):
        place = f"proposal '{proposal.ref}'" + f", event {number}" * (len(kept) > 1)
        if body["type"] not in REVIEW_STREAMS:
            try:
                drafts.append(drafted([body])[0]._replace(body=body, place=place, kept=own))
            except InputError as error:
                raise error.at(place) from None
    return drafts


def as_scenario(whole: Snapshot, visible: Snapshot, name: str) -> list[Draft] | None:
    """The events of the proposal with this name, or None if it names a file."""
    known = proposals_in(whole)
    if name not in known:
        if known and not Path(name).suffix and not os.path.lexists(name):
            fix = suggestion(name, known) or " `revledger proposals` lists them."
            raise InputError(f"{quoted(name)} is neither a file nor a proposal.{fix}")
        return None
    proposal = known[name]
    if os.path.lexists(name) and Path(name).is_file():
        raise InputError(f"'{name}' is both a proposal and a file. Move the file, or write it as ./{name}.")
    if proposal.state == "approved" and (proposal.decision or 0) <= visible.head.seq:
        raise InputError(
            f"the proposal '{name}' is approved, so the ledger already holds it. `revledger review` shows "
            f"what it moved, or add --through {proposal.seq}."
        )
    return held_drafts(whole, proposal)


def unlike_approval(batch: Batch) -> list[str]:
    """For a scenario that holds a proposal, whose figures could be taken for those after its approval."""
    held = [entry for entry, draft in zip(batch.entries, batch.drafts, strict=True) if draft.kept is not None]
    if not held:
        return []
    timeline, since = Timeline(batch.snapshot), min(entry.decided_on for entry in held)
    standing = (entry for name in affected(timeline, held)[0] for entry in timeline.standing(name))
    remade = next((e for e in standing if e.type == "determination" and e.decided_on >= since), None)
    if remade is None:
        return []
    return [
        f"a scenario makes past determinations again, such as {remade.title}, but approving the proposal "
        "would leave them as they are. `revledger review` shows what approval moves."
    ]


def held_policy(proposal: Proposal) -> list[dict[str, Any]]:
    return [body for body in proposal.events if body["type"] == "policy"]
