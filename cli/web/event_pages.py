"""Searching the events; one event; its documents."""

from flask import Blueprint, Response, abort

from cli.web.visit import counting_number, download, given, one_of, render, visit
from events.errors import InputError
from events.kinds import REVIEW_STREAMS, TYPES
from ledger.api import Ledger
from projections.audit.log import EventDetail

pages = Blueprint("events", __name__, url_prefix="/events")
SCREENFUL = 50
_TYPES = sorted({*TYPES, *REVIEW_STREAMS})


@pages.get("")
def search() -> Response:
    ledger = visit("words", "operator", "type", "before")
    if operator := given("operator"):
        ledger.rulebook(operator)  # a misspelt name is told, and does not just find nothing
    rows = ledger.search(
        given("words") or "",
        operator=operator,
        type=one_of("type", _TYPES),
        before=counting_number("before"),
        most=SCREENFUL + 1,
    )
    return render("search.html", rows=rows[:SCREENFUL], has_more=bool(rows[SCREENFUL:]), types=_TYPES)


def _found(ledger: Ledger, name: str) -> EventDetail:
    try:
        return ledger.event_record(name)
    except InputError as error:
        abort(404, str(error))


@pages.get("/<name>")
def event(name: str) -> Response:
    ledger = visit("figures")
    detail = _found(ledger, name)
    resting = ledger.event(name).figures if one_of("figures", ["yes"]) else None
    return render("event.html", detail=detail, documents=ledger.evidence(name), resting=resting)


@pages.get("/<name>/documents/<sha256>")
def document(name: str, sha256: str) -> Response:
    ledger = visit()
    seq = _found(ledger, name).event.entry.seq
    named = next((own for own in ledger.evidence(seq) if own.sha256 == sha256), None)
    if named is None:
        abort(404, f"Event #{seq} has no such document. Its page lists those that it has.")
    return download(named.name, ledger.document(seq, sha256))
