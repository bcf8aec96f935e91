"""Printed figures against derived ones."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from cli.views.findings import tally
from cli.views.wording import counted
from events.values import path
from projections.audit.reconciliation import Reconciled
from projections.formulas.units import as_typed, display

_STYLES = {"gap": "red", "missing": "yellow"}
_NAMED_LINES = 6


def show_reconciliation(out: Output, rows: Sequence[Reconciled]) -> None:
    flat = (row._asdict() | {"event": row.event.title, "source": row.event.source} for row in rows)
    out.emit(rows, lambda: _reconciliation(out, rows), flat, (*Reconciled._fields, "source"))


def _reconciliation(out: Output, rows: Sequence[Reconciled]) -> None:
    several = len({row.operator for row in rows}) > 1
    sound: dict[str, list[Reconciled]] = {}
    for (operator, source), grouped in groupby(
        rows, lambda r: (r.operator, r.event.source or "no source given")
    ):
        own = list(grouped)
        if several and not any(row.verdict in _STYLES for row in own):
            sound.setdefault(source, []).extend(own)
        else:
            out.say(f"{operator}: {source}", "bold")
            _document(out, own)
    if sound:
        lines = [_summary(source, own) for source, own in sound.items()]
        table(out, ["Documents with no gap", "Of", ">Figures", ">Most money off"], lines)
        out.say()
    out.say(tally(row.verdict for row in rows) or "No publication events are recorded.", "bold")


def _summary(source: str, rows: list[Reconciled]) -> list[str]:
    operators = list(dict.fromkeys(row.operator for row in rows))
    off = [abs(row.difference) for row in rows if row.unit == "money" and row.difference is not None]
    whose = counted(len(operators), "operator") if operators[3:] else ", ".join(operators)
    return [source, whose, f"{len(rows):,}", display(max(off), "money") if off else ""]


def _document(out: Output, rows: list[Reconciled]) -> None:
    lines = [
        Row(
            [
                f"{path(r.symbol, r.item)} {r.year}",
                out.number(r.printed, r.unit),
                out.number(r.derived, r.unit),
                "GAP" if r.verdict == "gap" else r.verdict,
            ],
            _STYLES.get(r.verdict, ""),
        )
        for r in rows
    ]
    table(out, ["Figure", ">Printed", ">Derived", "Verdict"], lines)
    for row in rows:
        if row.verdict == "gap":
            out.say(_gap(out, row), first="  ", rest="    ")
    out.say()


def _gap(out: Output, row: Reconciled) -> str:
    name = f"{path(row.symbol, row.item)} {row.year}"
    more = f" and {len(row.deepest) - _NAMED_LINES} more" if row.deepest[_NAMED_LINES:] else ""
    beneath = f"it goes back to {', '.join(row.deepest[:_NAMED_LINES])}{more}"
    theirs = out.number(row.from_printed, row.unit)
    differs = row.from_printed is not None and theirs != out.number(row.derived, row.unit)
    own = f" The printed lines give {theirs}." if differs else ""
    where = "the gap starts here" if row.deepest == (name,) else beneath
    return f"{name} is printed {_off(out, row)} off; {where}.{own}"


def _off(out: Output, row: Reconciled) -> str:
    """A gap too small for the table's digits is spelled out, so that it never reads as zero."""
    assert row.difference
    shown = out.number(row.difference, row.unit, signed=True)
    if shown.strip("+-0.%"):
        return shown
    sign = "+" * (row.difference > 0)
    if row.unit == "money":
        return f"{sign}{display(row.difference, 'money')} (in whole units)"
    return sign + as_typed(Decimal(f"{row.difference:.2g}"), row.unit)
