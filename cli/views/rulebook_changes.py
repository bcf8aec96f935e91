"""What differs between two rulebooks, and what an upgrade did."""

from collections.abc import Sequence
from itertools import groupby

from cli.output import Output
from cli.tables import table
from cli.views.receipts import show_receipt
from ledger.recording.receipts import Receipt
from projections.rulebook.differences import RulebookChange

_DEFINING = ("formula", "default", "value")


def show_changes(out: Output, changes: Sequence[RulebookChange]) -> None:
    out.emit(changes, lambda: _changes(out, changes), columns=RulebookChange._fields)


def _changes(out: Output, changes: Sequence[RulebookChange]) -> None:
    entries = [list(own) for _, own in groupby(changes, lambda change: (change.kind, change.name))]
    for own in entries:
        kind, name, change = own[0][:3]
        if change == "changed":
            out.say(f"changed {kind} {name}", "bold")
            for field in own:
                out.say(f"{field.field}:", first="  ")
                out.say(field.before or "(none)", "red", "    - ")
                out.say(field.after or "(none)", first="    + ")
        else:
            fields = {field.field: field.before or field.after or "" for field in own}
            out.say(
                ": ".join(filter(None, (f"{change} {kind} {name}", fields.get("label")))), "bold", rest="  "
            )
            for defining in filter(None, map(fields.get, _DEFINING)):
                out.say(defining, first="    = ")
    worded = sum(all(field.wording for field in own) for own in entries)
    if entries:
        out.say()
        out.say(
            f"Entries that differ: {len(entries)}" + f", {worded} only in wording" * bool(worded) + ".",
            "bold",
        )
    else:
        out.say("The rules are the same.")


def show_upgrade(out: Output, receipt: Receipt) -> None:
    if out.form != "table" or receipt.held:
        show_receipt(out, receipt)
    elif not receipt.recorded:
        out.warn_of(receipt.warnings)
        out.say("Nothing to upgrade: the ledger holds today's text of its built-in rulebooks.")
    else:
        if not receipt.dry_run:  # which lists its events itself
            rows = [[f"#{e.seq}", e.stream, e.body["rulebook"], str(e.year)] for e in receipt.recorded]
            table(out, ["Event", "Operator", "Adopts today's text of", ">From"], rows)
        out.say(
            "Approved amounts stay. What the new text would have changed in them is settled as drift. "
            "Balances also follow approved amounts that are unexplained: `status` lists those, for `resolve`."
        )
        show_receipt(out, receipt, lists_moves=False)
