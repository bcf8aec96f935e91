"""The events inside a proposal, in full: a reviewer must see all that would be recorded."""

import shlex
from collections.abc import Callable, Sequence
from typing import Any

from cli.output import Output
from cli.tables import table
from cli.views.wording import counted, values_text
from ledger.recording.receipts import Receipt

_LISTED = 200
_IN_TITLE = ("type", "basis", "ref", "operator", "series", "year", "target", "decided_on", "values")


def show_held(out: Output, events: Sequence[dict[str, Any]], most: int = _LISTED) -> None:
    rows = [[_title(body), body.get("decided_on", ""), _says(body)] for body in events[:most]]
    table(out, ["Event", "Decided", "Says"], rows)
    if events[most:]:
        out.say(f"... and {len(events) - most:,} more; `revledger review --format json` lists them all.")


def show_worded_receipt(out: Output, receipt: Receipt, text: Callable[[], None]) -> None:
    """The JSON and CSV of any other write, with words of the caller's own."""

    def worded() -> None:
        text()
        out.say("Dry run: nothing was recorded." if receipt.dry_run else f"Head: {receipt.head}", "dim")

    for warning in receipt.warnings:
        out.warn(warning)
    recorded = [{"seq": entry.seq, **entry.body} for entry in receipt.recorded]
    result = receipt._asdict() | {"recorded": recorded, "held": [entry.body for entry in receipt.held]}
    rows = (row | {"values": values_text(row.get("values", {}))} for row in recorded)
    out.emit(result, worded, rows, ("seq", "type", "operator", "year", "decided_on", "ref", "values"))


def show_proposed(out: Output, receipt: Receipt) -> None:
    proposal = receipt.recorded[0]

    def text() -> None:
        for note in receipt.notes:
            out.say(note)
        show_held(out, proposal.body["events"], _LISTED if receipt.dry_run else 10)
        verb, count = "Would propose" if receipt.dry_run else "Proposed", counted(len(receipt.held), "event")
        skipped = f"; skipped {receipt.skipped:,} already there" * bool(receipt.skipped)
        out.say(f"{verb} {count} as '{proposal.ref}' (#{proposal.seq}){skipped}.", "bold")
        if not receipt.dry_run:
            name = shlex.quote(proposal.body["ref"])
            out.say(f"No figure moves until it is approved. See `revledger review {name}`.")

    show_worded_receipt(out, receipt, text)


def _title(body: dict[str, Any]) -> str:
    target, subject = body.get("target", ""), body.get("operator") or body.get("series")
    parts = (
        body.get("basis"),
        body["type"],
        "ref" in body and f"'{body['ref']}'",
        target and f"of {'#' * target.isdigit()}{target}",
        subject and f"for {subject}",
        body.get("year"),
    )
    return " ".join(str(part) for part in parts if part)


def _says(body: dict[str, Any]) -> str:
    values = body.get("values", {})
    fields = (
        f"{name}: {values_text(value) if isinstance(value, dict) else value}"
        for name, value in sorted(body.items())
        if name not in _IN_TITLE
    )
    return "\n".join(filter(None, (values_text(values), *fields)))
