"""Proposals, their review, and the policy."""

import shlex
from collections.abc import Sequence

from cli.output import Output
from cli.tables import Row, table
from cli.views.held import show_held, show_proposed, show_worded_receipt
from cli.views.receipts import show_moves
from cli.views.wording import counted, values_text
from events.values import path
from ledger.api.reviewing import Review
from ledger.recording.approving import Shift
from ledger.recording.receipts import Receipt
from projections.statements.figures import Move
from projections.timeline.citations import Citation, person
from projections.timeline.proposals import Policy, Proposal

_LISTED = 60
_COLUMNS = tuple(name for name in Proposal._fields if name != "landed")
_POLICIES = {
    "required": "every write must be proposed, and approved by someone else",
    "optional": "anyone may record directly, or propose",
}


def show_proposals(out: Output, proposals: Sequence[Proposal]) -> None:
    def text() -> None:
        if not proposals:
            out.say("No proposals.")
            return
        rows = [
            Row(
                [
                    own.ref,
                    own.state + (f" by {own.decided_by}" if own.decided_by else ""),
                    f"{own.proposed_at[:10]} by {own.proposed_by}",
                    _contents(own),
                ],
                "dim" * (own.state != "open"),
            )
            for own in proposals
        ]
        table(out, ["Proposal", "State", "Proposed", "Holds"], rows)

    out.emit(proposals, text, (own._asdict() | {"events": len(own.events)} for own in proposals), _COLUMNS)


def _contents(proposal: Proposal) -> str:
    events, named = proposal.events, proposal.subjects
    what = counted(len(events), "event") if events[1:] else events[0]["type"]
    whose = ", ".join(named[:3]) + f" and {len(named) - 3:,} more" * bool(named[3:])
    return f"{what} for {whose}" if whose else what


def show_review(out: Output, review: Review) -> None:
    result = review.proposal._asdict() | review._asdict()
    del result["proposal"]
    if out.form == "csv":
        for text in (*review.problems, *review.warnings, *review.changes):
            out.warn(text)
    out.emit(result, lambda: _review(out, review), (move._asdict() for move in review.moves), Move._fields)


def _review(out: Output, review: Review) -> None:
    proposal = review.proposal
    is_open = proposal.state == "open"
    out.say(f"#{proposal.seq} proposal '{proposal.ref}': {proposal.state}", "bold")
    out.say(
        f"Proposed by {person(proposal.proposed_by, proposal.proposed_role)} on {proposal.proposed_at[:10]}."
    )
    if proposal.decided_by and proposal.decided_at:
        out.say(
            f"{proposal.state.capitalize()} by {person(proposal.decided_by, proposal.decided_role)} on "
            f"{proposal.decided_at[:10]} (#{proposal.decision})."
        )
    if proposal.note:
        out.say(proposal.note, first="  ")
    out.say()
    show_held(out, proposal.events)
    _listed(out, "It amends:", [_target(own) for own in review.targets[:_LISTED]], "bold")
    if adopting := next((body["operator"] for body in proposal.events if "rulebook" in body), None):
        out.say()
        out.say("Its rulebooks are kept as they were when it was proposed. To read one:")
        out.say(
            f"revledger rulebook show {adopting} --text --scenario {shlex.quote(proposal.ref)}"
            + f" --through {proposal.seq}" * (not is_open),
            first="  ",
        )
    _listed(
        out,
        f"Evidence (`revledger evidence {proposal.seq} --save FOLDER` gives it):",
        [f"{own.name} ({own.size:,} bytes)" for own in review.evidence],
        "bold",
    )
    _listed(out, "Warnings:", review.warnings)
    _listed(out, "Its effect has changed since it was proposed:", review.changes)
    if review.shifts:
        _shifts(out, review.shifts)
    if review.problems:
        _listed(out, f"It {'can' if is_open else 'could'} no longer be approved:", review.problems, "red")
        return
    out.say()
    out.say(
        {"open": "If approved today:", "approved": "When approved:"}.get(
            proposal.state, "Had it been approved:"
        ),
        "bold",
    )
    for note in review.notes:
        out.say(note)
    _moves(out, review.moves, review.unlisted)
    if is_open:
        out.say()
        out.say("To approve exactly what you see:", "dim")
        out.say(f"revledger approve {shlex.quote(proposal.ref)} --expect-head {review.head[:12]}", first="  ")


def _target(event: Citation) -> str:
    whose = f" of {event.operator}" if event.operator else ""
    return ": ".join(
        filter(None, (f"{event.title}{whose}, decided {event.decided_on}", values_text(event.values, 20)))
    )


def _listed(out: Output, heading: str, lines: Sequence[str], style: str = "yellow") -> None:
    if lines:
        out.say()
        out.say(heading, style)
    for line in lines:
        out.say(line, first="  - ")


def _shifts(out: Output, shifts: Sequence[Shift]) -> None:
    def moved(move: Move | None) -> str:
        if move is None:
            return "not moved"
        return f"{out.number(move.before, move.unit)}\nto {out.number(move.after, move.unit)}"

    rows = [
        [f"{move.operator} {path(move.symbol, move.item)} {move.year}", moved(then), moved(now)]
        for then, now in shifts[:_LISTED]
        if (move := now or then)
    ]
    out.say()
    table(out, ["Figure", ">When proposed", ">Now"], rows)
    if shifts[_LISTED:]:
        out.say(f"... and {len(shifts) - _LISTED:,} more; --format json lists them all.")


def show_decision(out: Output, receipt: Receipt) -> None:
    *landed, decision = receipt.recorded
    name = decision.body["proposal"]
    if decision.type == "rejection":
        headline = f"{'Would reject' if receipt.dry_run else 'Rejected'} '{name}' (#{decision.seq})."
    else:
        seqs = " to ".join(dict.fromkeys(f"#{entry.seq}" for entry in (*landed[:1], *landed[-1:])))
        what = f"{counted(len(landed), 'event')}, {seqs}" if landed else "nothing new"
        headline = f"{'Would approve' if receipt.dry_run else 'Approved'} '{name}' (#{decision.seq}): {what}."

    def text() -> None:
        out.say(headline, "bold")
        for note in receipt.notes:
            out.say(note)
        if landed:
            _moves(out, receipt.moves, receipt.unlisted)

    show_worded_receipt(out, receipt, text)


def _moves(out: Output, moves: Sequence[Move], unlisted: int) -> None:
    show_moves(out, moves)
    if unlisted:
        out.say(f"Figures of {counted(unlisted, 'more operator')} may move too, and are not compared here.")


def show_policy(out: Output, policy: Policy) -> None:
    since = f" Set by #{policy.seq}, on {policy.set_at[:10]}." if policy.set_at else ""
    text = f"Approval is {policy.approval}: {_POLICIES[policy.approval]}.{since}"
    out.emit(policy, lambda: out.say(text), [policy._asdict()], Policy._fields)


def show_policy_set(out: Output, receipt: Receipt, approval: str) -> None:
    if receipt.held:
        show_proposed(out, receipt)
        return
    verb = "would be" if receipt.dry_run else "is now"
    changed = f"Approval {verb} {approval}: {_POLICIES[approval]}."
    unchanged = (
        "Nothing recorded." if receipt.warnings else f"Nothing recorded: approval is already {approval}."
    )
    show_worded_receipt(out, receipt, lambda: out.say(changed if receipt.recorded else unchanged, "bold"))
