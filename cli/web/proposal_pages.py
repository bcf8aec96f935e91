"""Proposals, and what approving each would do."""

from flask import Blueprint, Response, abort

from cli.web.visit import render, visit

pages = Blueprint("proposals", __name__, url_prefix="/proposals")


@pages.get("")
def listed() -> Response:
    ledger = visit()
    return render("proposals.html", proposals=ledger.proposals()[::-1], policy=ledger.policy())


@pages.get("/<int:seq>")
def proposal(seq: int) -> Response:
    """By number, since a proposal's name may hold any character."""
    ledger = visit()
    found = next((own for own in ledger.proposals() if own.seq == seq), None)
    if found is None:
        abort(404, f"Event #{seq} is no proposal, or had not been recorded by the time of this view.")
    review = ledger.review(found.ref)
    register = {own.operator: own for own in ledger.register()}
    return render("proposal.html", review=review, register=register)
