"""A second pair of eyes: proposals, their approval or rejection, and the policy that requires them."""

from contextlib import nullcontext
from typing import Any, NamedTuple, Unpack

from events.errors import InputError, quoted
from events.evidence import Evidence
from events.names import parse_text
from ledger import clock
from ledger.api.evidence import evidence
from ledger.api.recording import WriteOptions, author, import_files, write_lock
from ledger.api.view import View
from ledger.readers.options import File, Progress, TableOptions
from ledger.recording.approving import Shift, amended_by, land
from ledger.recording.evidence import Attach
from ledger.recording.held_events import find_proposal, open_proposal
from ledger.recording.proposing import Person, provisional_numbers, refuse_own_approval
from ledger.recording.receipts import Receipt
from ledger.recording.writing import append_batch
from ledger.store.postgresql import database_role
from ledger.store.snapshot import Snapshot
from projections.statements.figures import Move
from projections.timeline.citations import Citation
from projections.timeline.proposals import Policy, Proposal, policy_of, proposals_in


class Review(NamedTuple):
    """What approving a proposal would do at `head`. For one that is decided, `head` is just before that.

    `problems` bar its approval. `changes` and `shifts` say how its effect differs from when it was proposed.
    `targets` are the stored events that it amends. `unlisted` counts further operators that it reaches.
    """

    proposal: Proposal
    head: str
    evidence: tuple[Evidence, ...] = ()
    targets: tuple[Citation, ...] = ()
    problems: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    moves: tuple[Move, ...] = ()
    unlisted: int = 0
    changes: tuple[str, ...] = ()
    shifts: tuple[Shift, ...] = ()
    notes: tuple[str, ...] = ()


def _seen(view: View) -> Snapshot:
    """Proposals and policies are dated when they are recorded, so for them the two clocks are one."""
    return view.at(known_at=view.as_of).visible()


def _review_event(kind: str, **fields: str | None) -> dict[str, Any]:
    body = {"type": kind, "decided_on": clock.today().isoformat()}
    for name, text in fields.items():
        try:
            body |= {} if text is None else {name: parse_text(text)}
        except InputError as error:
            raise error.at(name) from None
    return body


def propose(
    view: View,
    *files: File,
    ref: str,
    table: TableOptions | None = None,
    progress: Progress | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Hold files for review as one batch, named `ref`. Every other write takes `propose=NAME`."""
    options["propose"] = ref
    return import_files(view, *files, table=table, progress=progress, **options)


def proposals(view: View, state: str | None = None) -> list[Proposal]:
    """Every proposal, oldest first; or those that are `open`, `approved` or `rejected`."""
    if state not in (None, "open", "approved", "rejected"):
        raise InputError(f"{quoted(state)} is not a state. Use open, approved or rejected.")
    return [own for own in proposals_in(_seen(view)).values() if state in (None, own.state)]


def review(view: View, name: int | str) -> Review:
    """A proposal's events and evidence, and the warnings and moves that approving it would give."""
    snapshot = _seen(view)
    proposal = find_proposal(snapshot, name)
    if proposal.decision:
        snapshot = snapshot.up_to(proposal.decision - len(proposal.landed) - 1)
    documents = tuple(evidence(view, proposal.seq))
    found = Review(proposal, snapshot.head.hash, documents, amended_by(snapshot, proposal))
    approval = _review_event("approval", proposal=proposal.ref)
    try:
        with view.database.reading() as connection:
            receipt, changes, shifts = land(
                connection, proposal, "", approval, dry_run=True, through=snapshot.head.seq
            )
    except InputError as error:
        return found._replace(problems=error.problems)
    aside = ("the scenario is left out: a proposal is approved into the ledger as it is.",)
    unnumbered = provisional_numbers(receipt.warnings, snapshot.head.seq + 1) * (proposal.state == "open")
    return found._replace(
        warnings=receipt.warnings + unnumbered + aside * bool(view.scenario),
        moves=receipt.moves,
        unlisted=receipt.unlisted,
        changes=changes,
        shifts=shifts,
        notes=receipt.notes,
    )


def approve(
    view: View,
    name: int | str,
    *,
    note: str | None = None,
    attach: Attach = (),
    dry_run: bool = False,
    expect_head: str | None = None,
) -> Receipt:
    """Check a proposal again and land it whole. A warning says if its effect has changed."""
    with write_lock(view, dry_run) as connection:
        snapshot, by = Snapshot(lambda: nullcontext(connection)), author(view.recorded_by)
        proposal = open_proposal(snapshot, name)
        refuse_own_approval(snapshot, proposal, Person(by, database_role(connection)))
        approval = _review_event("approval", proposal=proposal.ref, note=note)
        receipt, changes, _ = land(
            connection, proposal, by, approval, attach=attach, dry_run=dry_run, expect_head=expect_head
        )
    changed = (f"its effect has changed since it was proposed: {change}" for change in changes)
    return receipt._replace(warnings=(*receipt.warnings, *changed))


def reject(
    view: View,
    name: int | str,
    reason: str,
    *,
    attach: Attach = (),
    dry_run: bool = False,
    expect_head: str | None = None,
) -> Receipt:
    """Close a proposal without landing it. Its proposer may, to withdraw it."""
    with write_lock(view, dry_run) as connection:
        proposal = open_proposal(Snapshot(lambda: nullcontext(connection)), name)
        return append_batch(
            connection,
            lambda _: (),
            author(view.recorded_by),
            dry_run=dry_run,
            expect_head=expect_head,
            attach=attach,
            review_events=[_review_event("rejection", proposal=proposal.ref, reason=reason or "")],
        )


def policy(view: View) -> Policy:
    """Whether every write needs a second person."""
    return policy_of(_seen(view))


def set_policy(
    view: View,
    approval: str,
    *,
    source: str | None = None,
    note: str | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Make approval `required` or `optional`. While it is required, lifting it must be proposed too."""
    if approval not in ("required", "optional"):
        raise InputError(f"{quoted(approval)} is not a policy. Approval is required or optional.")
    policy = _review_event("policy", approval=approval, source=source, note=note)
    with write_lock(view, options.get("dry_run", False)) as connection:
        return append_batch(
            connection, lambda _: (), author(view.recorded_by), review_events=[policy], **options
        )
