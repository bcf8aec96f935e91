"""Many operators at once: one figure compared, every balance, and what needs attention."""

from collections.abc import Mapping, Sequence
from copy import copy
from itertools import groupby

from cli.output import Output
from cli.tables import Row, across, table
from cli.views.wording import counted
from projections.accounts.balances import Balance
from projections.statements.attention import KINDS, SOON_DAYS, Attention
from projections.statements.comparing import ROLES, SectorComparison, SectorFigure, opposed_signs

_MARKS = {"determined": "*", "estimate": "e ", "forecast": "f ", "assumed": "a "}
_OWED_TO = {"operator": "the operator", "customers": "customers", "nobody": "nobody"}


def show_comparison(out: Output, symbol: str, compared: SectorComparison) -> None:
    out.emit(compared.figures, lambda: _comparison(out, symbol, compared), columns=SectorFigure._fields)


def _comparison(out: Output, symbol: str, compared: SectorComparison) -> None:
    if not compared.figures:
        out.say(f"No operator has {symbol} in those years.")
        return
    meanings = dict.fromkeys(f"{own.label} ({own.symbol})" for own in compared.figures)
    out.say("; ".join(meanings), "bold")
    if len(meanings) > 1 and symbol not in ROLES:
        out.say("The rulebooks give this symbol different labels. --rulebook keeps to one.", "yellow")
    out.say()
    for currency, grouped in groupby(sorted(compared.figures, key=_currency), _currency):
        figures = list(grouped)
        years = sorted({own.year for own in figures})
        rows = []
        for operator, own in groupby(figures, lambda figure: figure.operator):
            cells = {f.year: _MARKS.get(f.status, "") + out.number(f.value, f.unit) for f in own}
            rows.append(Row([operator, *(cells.get(year, "") for year in years)]))
        totals = {own.year: own for own in compared.totals if own.currency == currency}
        if totals and rows[1:]:
            rows.append(Row(["Total", *(out.number(totals[year].value) for year in years)], "bold"))
            if any(own.operators != len(rows) - 1 for own in totals.values()):
                rows.append(Row(["Operators in it", *(f"{totals[y].operators:,}" for y in years)], "dim"))
        across(out, currency and out.money_in(currency), list(map(str, years)), rows)
        if currency in opposed_signs(figures):
            owing = dict.fromkeys(own.operator for own in figures if own.positive_owed_to == "customers")
            out.say(
                f"No total: a positive amount is owed to customers at {', '.join(owing)}, and to the "
                "operator at the rest. --rulebook keeps to one sign, and `balance --all` says who is owed.",
                "yellow",
            )
            out.say()
    statuses = {own.status for own in compared.figures}
    if key := [f"{mark.strip()} {status}" for status, mark in _MARKS.items() if status in statuses]:
        out.say("; ".join(key), "dim")


def _currency(figure: SectorFigure) -> str:
    return figure.currency if figure.unit in ("money", "price") else ""


def show_all_balances(out: Output, balances: Mapping[str, Sequence[Balance]]) -> None:
    records = [{"operator": name, **own._asdict()} for name, accounts in balances.items() for own in accounts]
    out.emit(records, lambda: _balances(out, balances), records, ("operator", *Balance._fields[:-1]))


def _balances(out: Output, balances: Mapping[str, Sequence[Balance]]) -> None:
    rows = []
    for name, accounts in balances.items():
        for own in accounts:
            known = own.last_known or own
            # A sign means opposite things under different rulebooks, so the words alone say who owes.
            size = None if known.balance is None else known.balance.copy_abs()
            mark = _MARKS.get(known.status, "")
            day = "" if size is None else f"{known.on}{'~' * (own.indicative and not own.last_known)}"
            amount = f"{mark}{out.number(size)} {own.currency}" if size is not None else "missing"
            rows.append([name, own.account, amount, _OWED_TO.get(known.owed_to or "", ""), day])
    if not rows:
        out.say("There is no account to show for that date.")
        return
    table(
        out, ["Operator", "Account", f">Balance {out.scale or ''}".strip(), "Owed to", "At the end of"], rows
    )
    out.say()
    every = [own for accounts in balances.values() for own in accounts]
    if earlier := sum(bool(own.last_known) for own in every):
        out.say(f"Missing on {every[0].on}, so the last known is shown: {counted(earlier, 'balance')}.")
    out.say("e estimate; f forecast; a assumed; ~ indicative within the year", "dim")


def show_attention(out: Output, operators: Sequence[Attention]) -> None:
    found = dict.fromkeys(kind for own in operators for kind in own.counts)
    kinds = [kind for kind in dict.fromkeys(KINDS) | found if kind in found]
    dated = any(own.next_due for own in operators)
    rows = [
        [
            own.operator,
            *(f"{own.counts[kind]:,}" if kind in own.counts else "" for kind in kinds),
            *[str(own.next_due.due) if own.next_due else ""] * dated,
        ]
        for own in operators
    ]
    if not kinds and not dated:
        out.say("Nothing is missing, estimated, drifted or due.")
        return
    headings = [f">{kind.capitalize()}" for kind in kinds]
    unfolded = copy(out)
    unfolded.width = 1_000  # one line each, however long a name is
    table(unfolded, ["Operator", *headings, *["Deadline"] * dated], rows)
    out.say()
    soon = f" Due means within {SOON_DAYS} days." * ("due" in kinds)
    out.say(f"The most urgent come first.{soon} For details: revledger status {operators[0].operator}", "dim")
