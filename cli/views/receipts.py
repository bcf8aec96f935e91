"""What a write did."""

from collections.abc import Sequence

from cli.output import Output
from cli.tables import table
from cli.views.held import show_proposed
from cli.views.wording import counted, values_text
from events.entry import Entry
from events.values import path
from ledger.recording.receipts import Receipt
from projections.statements.figures import Move

_LISTED_EVENTS = 200
_LISTED_MOVES = 60


def show_receipt(out: Output, receipt: Receipt, lists_moves: bool = True, noun: str = "event") -> None:
    if receipt.held:
        show_proposed(out, receipt)
        return
    for warning in receipt.warnings:
        out.warn(warning)
    recorded = [{"seq": entry.seq, **entry.body} for entry in receipt.recorded] if out.form != "table" else []
    result = receipt._asdict() | {"recorded": recorded}
    if lists_moves:
        out.emit(result, lambda: _one(out, receipt), (move._asdict() for move in receipt.moves), Move._fields)
    else:
        rows = (row | {"values": values_text(row.get("values", {}))} for row in recorded)
        out.emit(
            result,
            lambda: _many(out, receipt, noun),
            rows,
            ("seq", "type", "operator", "year", "decided_on", "ref", "values"),
        )


def _subject(entry: Entry) -> str:
    body = entry.body
    about = (
        f"of #{entry.derived['target']}" if "target" in body else f"for {body.get('series', entry.stream)}"
    )
    return " ".join(filter(None, (about, str(body.get("year", "")))))


def _one(out: Output, receipt: Receipt) -> None:
    if not receipt.recorded:
        out.say(
            "Nothing recorded: the ledger already holds this event. If it is a second one, give it a --ref."
        )
        return
    entry = receipt.recorded[0]
    dated = f"{'counting from' if 'target' in entry.body else 'decided'} {entry.decided_on}"
    out.say(
        f"{'Would record' if receipt.dry_run else 'Recorded'} {entry.title} {_subject(entry)}, {dated}.",
        "bold",
    )
    if entry.type == "determination":
        out.say(values_text(entry.values, 20))
    show_moves(out, receipt.moves)
    if receipt.unlisted:
        out.say(
            f"Figures of {counted(receipt.unlisted, 'more operator')} may have moved too; "
            "see `revledger diff`."
        )
    _closing(out, receipt)


def show_moves(out: Output, moves: Sequence[Move]) -> None:
    # A default that merely starts to exist is no news.
    news = [move for move in moves if move.before is not None or move.after]
    if not news:
        out.say("No figure moved.")
    for operator in dict.fromkeys(move.operator for move in news):
        own = [move for move in news if move.operator == operator]
        out.say()
        rows = [
            [
                path(m.symbol, m.item),
                str(m.year),
                out.number(m.before, m.unit),
                out.number(m.after, m.unit),
                out.number(m.change, m.unit, signed=True),
            ]
            for m in own[:_LISTED_MOVES]
        ]
        table(out, [f"Moved for {operator}", ">Year", ">From", ">To", ">Change"], rows)
        if own[_LISTED_MOVES:]:
            out.say(f"... and {len(own) - _LISTED_MOVES} more; --format csv lists them all.")


def _many(out: Output, receipt: Receipt, noun: str) -> None:
    for note in receipt.notes:
        out.say(note)
    if receipt.dry_run and receipt.recorded:
        listed = receipt.recorded[:_LISTED_EVENTS]
        table(
            out,
            ["Event", "Decided", "Values as read"],
            [[f"{e.title} {_subject(e)}", e.decided_on, values_text(e.values, 30)] for e in listed],
        )
        if len(receipt.recorded) > len(listed):
            out.say(f"... and {len(receipt.recorded) - len(listed):,} more; --format csv lists them all.")
    count = len(receipt.recorded) if noun == "event" else sum(len(entry.values) for entry in receipt.recorded)
    out.say(
        f"{'Would record' if receipt.dry_run else 'Recorded'} {counted(count, noun)}; "
        f"skipped {receipt.skipped:,} already there.",
        "bold",
    )
    _closing(out, receipt)


def _closing(out: Output, receipt: Receipt) -> None:
    out.say("Dry run: nothing was recorded." if receipt.dry_run else f"Head: {receipt.head}", "dim")
