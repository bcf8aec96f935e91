"""Balances, and accounts as bank statements."""

from collections.abc import Sequence
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from cli.views.wording import seqs, who_owes
from projections.accounts.balances import Balance
from projections.accounts.postings import Posting
from projections.accounts.schedule import Return

_NO_ACCOUNT = "There is no account to show for that date."


def show_balances(out: Output, operator: str, balances: Sequence[Balance]) -> None:
    out.emit(balances, lambda: _balances(out, operator, balances), columns=Balance._fields[:-1])


def _balances(out: Output, operator: str, balances: Sequence[Balance]) -> None:
    if not balances:
        out.say(_NO_ACCOUNT)
    for row in balances:
        unit = out.money_in(row.currency)
        out.say(f"{row.label} ({row.account}), at the end of {row.on}", "bold")
        if row.balance is not None:
            notes = [row.status, *["indicative within the year"] * row.indicative]
            out.say(
                f"{out.number(row.balance)} {unit}: {who_owes(row.owed_to, operator)} ({'; '.join(notes)})",
                first="  ",
            )
        for reason in row.missing[:4]:
            out.say(reason, first="  missing: ")
        if last := row.last_known:
            out.say(
                f"Last known, on {last.on}: {out.number(last.balance)} {unit}: "
                f"{who_owes(last.owed_to, operator)} ({last.status})",
                first="  ",
            )


def show_postings(out: Output, operator: str, postings: Sequence[Posting]) -> None:
    out.emit(postings, lambda: _postings(out, operator, postings), columns=Posting._fields)


def _postings(out: Output, operator: str, postings: Sequence[Posting]) -> None:
    if not postings:
        out.say(_NO_ACCOUNT)
    for account, grouped in groupby(postings, lambda posting: posting.account):
        own = list(grouped)
        out.say(f"{account} account of {operator}{f', in {out.scale}' if out.scale else ''}", "bold")
        apart = any(posting.principal is not None for posting in own)
        rows = [
            Row(
                [
                    f"{p.label}, {p.on}" if ends else p.label,
                    "" if p.kind in ("opening", "closing") else out.number(p.amount),
                    *(
                        [out.number(p.principal), out.number(p.interest)]
                        if p.principal is not None
                        else [""] * 2 * apart
                    ),
                    out.number(p.balance),
                    seqs(p.events, 3),
                ],
                "bold" * ends,
            )
            for p in own
            for ends in [p.kind in ("opening", "closing", "accrual")]
        ]
        table(out, ["", ">Amount", *[">Principal", ">Interest"] * apart, ">Balance", "Events"], rows)
        if known := [
            posting
            for posting in own
            if posting.balance is not None and (posting.kind in ("closing", "accrual") or apart)
        ]:
            out.say(f"On {known[-1].on}, {who_owes(known[-1].owed_to, operator)}.")
        out.say()
    if any(len(posting.events) > 3 for posting in postings):
        out.say("Each line shows its latest events; --format csv lists them all.", "dim")


def show_schedule(out: Output, operator: str, schedule: Sequence[Return]) -> None:
    out.emit(schedule, lambda: _schedule(out, operator, schedule), columns=Return._fields)


def _schedule(out: Output, operator: str, schedule: Sequence[Return]) -> None:
    if not schedule:
        out.say("Nothing is left to return.")
        return
    rows = [
        Row([row.account, str(row.year or "stranded"), out.number(row.amount)], "" if row.year else "yellow")
        for row in schedule
    ]
    table(out, ["Account", "Cap of", f">Amount{f', in {out.scale}' if out.scale else ''}"], rows)
    out.say("A positive amount raises the cap. This holds if revenue equals the cap, at the last known rate.")
    if any(row.year is None for row in schedule):
        out.say("No cap will ever return a stranded amount.", "yellow")
    if any(row.amount is None for row in schedule):
        out.say(f"`revledger status {operator}` says what is missing.", "yellow")
