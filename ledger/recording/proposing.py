"""What is stored for a checked batch: its events, a proposal that holds them, or both with an approval."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from events import limits
from events.entry import Entry
from events.errors import InputError
from events.evidence import EVIDENCE_KEYS, Evidence, documents_of
from events.kinds import REVIEW_STREAMS
from events.names import parse_ref
from ledger.recording.held_events import find_proposal
from ledger.recording.staging import Batch
from ledger.store.chain import canonical
from ledger.store.snapshot import Snapshot
from projections.timeline.proposals import Proposal, policy_of, proposals_in, same_person

Body = dict[str, Any]
# What a draft's files gave. They may be changed or gone by the time of approval, so a proposal keeps it.
_FROM_FILES = ("rulebook", *EVIDENCE_KEYS)


class Person(NamedTuple):
    name: str
    role: str | None


class Stored(NamedTuple):
    """`bodies` are the entries' as text. `held` are the events inside a proposal."""

    entries: Sequence[Entry]
    bodies: Sequence[str]
    held: Sequence[Entry] = ()


def refuse_own_approval(snapshot: Snapshot, proposal: Proposal, person: Person) -> None:
    if policy_of(snapshot).approval == "required" and (shared := same_person(proposal, *person)):
        raise InputError(
            f"nobody may approve their own proposal in this ledger, and '{proposal.ref}' was proposed under "
            f"{shared}, which is yours. Ask a colleague to approve it."
        )


def to_store(
    batch: Batch,
    person: Person,
    propose: str | None,
    review_events: Sequence[Body],
    papers: Sequence[Evidence],
    dry_run: bool,
) -> Stored:
    """`review_events` follow the batch's own events: a policy, then an approval or a rejection.

    `papers` are the review_events' documents.
    """
    in_force = policy_of(batch.snapshot)
    changes = [body for body in review_events if body.get("approval") != in_force.approval]
    batch.skipped += len(review_events) - len(changes)
    entries, bodies, held = Stored(batch.entries, batch.bodies)
    if changes:
        after = batch.first + len(entries)
        entries = [*entries, *(_entry(seq, body, papers) for seq, body in enumerate(changes, after))]
        bodies = [*bodies, *map(canonical, changes)]
    if propose is not None:
        entries, bodies, held = _proposal(batch, entries, parse_ref(propose))
    elif changes and changes[-1]["type"] == "approval":
        _mark_as_approved(batch.snapshot, entries)
    elif entries and entries[-1].type != "rejection" and in_force.approval == "required":
        refusal = (
            f"this ledger requires approval of every write (policy #{in_force.seq}). "
            "Add --propose NAME, and ask a colleague to run `revledger review NAME`."
        )
        if not dry_run:
            raise InputError(refusal)
        batch.warnings.append(refusal)
    for entry in entries if person.role else ():
        entry.derived["role"] = person.role
    return Stored(entries, bodies, held)


def _entry(seq: int, body: Body, papers: Iterable[Evidence], **derived: Any) -> Entry:
    if documents := [own._asdict() for own in dict.fromkeys(papers)]:
        derived["documents"] = documents
    return Entry(seq, body["type"], REVIEW_STREAMS[body["type"]], body["decided_on"], body, derived)


def _mark_as_approved(snapshot: Snapshot, entries: Sequence[Entry]) -> None:
    """Each event names its proposer itself, so that citing it needs no other."""
    *landing, approval = entries
    proposal = find_proposal(snapshot, approval.body["proposal"])
    if landing and landing[-1].type == "policy":
        landing[-1].derived.update(snapshot.find(proposal.seq).derived["held"][-1])
    approval.derived["landed"] = len(landing)
    mark = {"proposal": proposal.ref, "proposed_by": proposal.proposed_by}
    mark |= {"proposed_role": proposal.proposed_role} if proposal.proposed_role else {}
    for entry in landing:
        entry.derived.update(mark)


def _proposal(batch: Batch, held: Sequence[Entry], name: str) -> Stored:
    if not held:
        return Stored((), ())
    events = [entry.body for entry in held]
    kept = [{key: entry.derived[key] for key in _FROM_FILES if key in entry.derived} for entry in held]
    twins = [
        own
        for own in proposals_in(batch.snapshot).values()
        if own.state == "open"
        and list(own.events) == events
        and batch.snapshot.find(own.seq).derived["held"] == kept
    ]
    if any(own.ref == name for own in twins):
        batch.skipped += len(held)
        batch.warnings.append(f"skipped: the proposal '{name}' already holds these events, and is open.")
        return Stored((), ())
    batch.warnings += (f"the open proposal '{own.ref}' holds the same events." for own in twins)
    if problems := [*_name_problems(batch.snapshot, held, name), *_numbered_targets(batch)]:
        raise InputError(*problems)
    body = {"type": "proposal", "ref": name, "decided_on": batch.today, "events": events}
    texts = sorted({digest for own in kept for digest in own.get("rulebook", ())})
    papers = (own for entry in held for own in documents_of(entry))
    entry, text = _entry(batch.first, body, papers, held=kept, rulebook=texts), canonical(body)
    if len(text.encode()) + len(canonical(entry.derived).encode()) > limits.PROPOSAL_BYTES:
        raise InputError(
            f"these {len(held):,} events are more than the {limits.PROPOSAL_BYTES // 2**20} MB that one "
            "proposal may hold. Split them, by operator say, among several."
        )
    batch.warnings += provisional_numbers(batch.warnings, batch.first)
    return Stored([entry], [text], held)


def provisional_numbers(warnings: Sequence[str], first: int) -> tuple[str, ...]:
    """A warning numbers held events as if they landed now, and may advise a command that names one."""
    numbers = (int(found) for text in warnings for found in re.findall(r"(?:#|resolve )([0-9]{1,9})", text))
    caution = (
        f"the numbers from #{first} in these warnings stand for proposed events, which get their own on "
        "approval. To change one before then, reject the proposal and propose again."
    )
    return (caution,) * any(number >= first for number in numbers)


def _name_problems(snapshot: Snapshot, held: Sequence[Entry], name: str) -> Iterator[str]:
    if taken := snapshot.by_ref([name]).get(name):
        yield f"the name '{name}' is taken by {taken.title}. Give the proposal a new name."
    elif any(entry.ref == name for entry in held):
        yield f"'{name}' is the ref of one of its events. Give the proposal its own, like {name}-draft."
    elif name.removeprefix("#").isdigit():
        yield f"'{name}' would be taken for an event's number. Give the proposal a name with a letter."


def _numbered_targets(batch: Batch) -> Iterator[str]:
    """By the time of approval such a number is another event's, which would be amended in its place."""
    for seq, target in batch.targets.items():
        entry = batch.entries[seq - batch.first]
        if target.seq >= batch.first and entry.body["target"] != target.ref:
            yield from (
                InputError(
                    f"target {entry.body['target']} is an event of this proposal, and those have no numbers "
                    "until they are approved. Give that event a ref, and name it by that."
                )
                .at(batch.draft_of(entry).place)
                .problems
            )
