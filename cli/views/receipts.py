"""What a write did."""

from collections.abc import Sequence
from decimal import Decimal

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
_TABLED_OPERATORS = 3
_LARGEST = 12


def show_receipt(out: Output, receipt: Receipt, lists_moves: bool = True, noun: str = "event") -> None:
    if receipt.held:
        show_proposed(out, receipt)
        return
    out.warn_of(receipt.warnings)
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
        rows = [_cells(out, move) for move in own[:_LISTED_MOVES]]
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
    if receipt.recorded:
        _headlines(out, receipt)
    count = len(receipt.recorded) if noun == "event" else sum(len(entry.values) for entry in receipt.recorded)
    out.say(
        f"{'Would record' if receipt.dry_run else 'Recorded'} {counted(count, noun)}; "
        f"skipped {receipt.skipped:,} already there.",
        "bold",
    )
    _closing(out, receipt)


def _headlines(out: Output, receipt: Receipt) -> None:
    news = [move for move in receipt.moves if move.before is not None or move.after]
    operators = {move.operator for move in news}
    if not news:
        out.say("No cap or balance moved" + " among the operators worked out" * bool(receipt.unlisted) + ".")
    elif len(operators) <= _TABLED_OPERATORS and len(news) <= _LISTED_MOVES:
        show_moves(out, news)
        out.say()
    else:
        _largest(out, news, len(operators))
    if receipt.unlisted:
        out.say(
            f"To keep it quick, {counted(receipt.unlisted, 'more operator')} went unchecked for moves: "
            "those whose inputs changed least. `revledger diff` shows any one's."
        )


def _largest(out: Output, news: list[Move], operators: int) -> None:
    """Each operator's largest comes first, so that one operator's years do not fill the table."""
    ranked = sorted(news, key=_size, reverse=True)
    each = list({move.operator: move for move in reversed(ranked)}.values())
    shown = (
        sorted(each, key=_size, reverse=True)[:_LARGEST]
        if operators > _TABLED_OPERATORS
        else ranked[:_LARGEST]
    )
    out.say()
    table(
        out,
        ["Largest moves", "", ">Year", ">From", ">To", ">Change"],
        [[m.operator, *_cells(out, m)] for m in shown],
    )
    out.say(
        f"{len(news):,} caps and balances of {counted(operators, 'operator')} moved; "
        "--format json lists them."
    )
    out.say()


def _size(move: Move) -> tuple[bool, Decimal]:
    """A figure that changes or goes missing is more news than one that appears."""
    return move.before is not None, abs((move.after or Decimal(0)) - (move.before or 0))


def _cells(out: Output, move: Move) -> list[str]:
    return [
        path(move.symbol, move.item),
        str(move.year),
        out.number(move.before, move.unit),
        out.number(move.after, move.unit),
        out.number(move.change, move.unit, signed=True),
    ]


def _closing(out: Output, receipt: Receipt) -> None:
    out.say("Dry run: nothing was recorded." if receipt.dry_run else f"Head: {receipt.head}", "dim")
