"""An event's documents."""

from collections.abc import Sequence
from pathlib import Path

from cli.output import Output
from cli.views.held import show_proposed
from cli.views.wording import counted
from events.evidence import Evidence
from ledger.recording.receipts import Receipt


def show_evidence(out: Output, documents: Sequence[Evidence], saved: Sequence[Path]) -> None:
    def text() -> None:
        if not documents:
            out.say("It has no documents. `revledger attach` keeps one with it.")
        for index, document in enumerate(documents):
            out.say(f"{document.name}, {counted(document.size, 'byte')}", "bold")
            out.say(document.sha256, first="  SHA-256  ")
            if saved:
                out.say(str(saved[index]), first="  saved as ")

    out.emit(documents, text, columns=Evidence._fields)


def show_attached(out: Output, receipt: Receipt) -> None:
    if receipt.held:
        show_proposed(out, receipt)
        return

    def text() -> None:
        for entry in receipt.recorded:
            verb = "Would record" if receipt.dry_run else "Recorded"
            about = (
                f" of {entry.body['name']} to #{entry.derived['target']}" if "sha256" in entry.body else ""
            )
            out.say(f"{verb} {entry.title}{about}.", "bold")
        if receipt.skipped:
            out.say(f"Skipped {counted(receipt.skipped, 'document')} already there.")
        out.say("Dry run: nothing was recorded." if receipt.dry_run else f"Head: {receipt.head}", "dim")

    for warning in receipt.warnings:
        out.warn(warning)
    recorded = [{"seq": entry.seq, **entry.body} for entry in receipt.recorded]
    out.emit(receipt._asdict() | {"recorded": recorded}, text, recorded, ("seq", "target", "name", "sha256"))
