"""Compliance tests, and printed figures against derived ones."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from events.values import path
from projections.audit.reconciliation import Reconciled
from projections.statements.compliance import CheckResult

_STYLES = {"breach": "red", "gap": "red", "notice": "yellow", "untested": "yellow", "missing": "yellow"}


def _tally(outcomes: Iterable[str]) -> str:
    return ", ".join(f"{outcome}: {count}" for outcome, count in sorted(Counter(outcomes).items()))


def show_checks(out: Output, results: Sequence[CheckResult]) -> None:
    out.emit(results, lambda: _checks(out, results), columns=CheckResult._fields)


def _checks(out: Output, results: Sequence[CheckResult]) -> None:
    for operator, grouped in groupby(results, lambda result: result.operator):
        own = list(grouped)
        rows = [
            Row(
                [
                    f"{r.outcome.upper() if r.outcome == 'breach' else r.outcome}: "
                    f"{r.label}, {' '.join(filter(None, (r.item, str(r.year))))}",
                    *_amounts(out, r),
                ],
                _STYLES.get(r.outcome, ""),
            )
            for r in own
        ]
        table(out, [operator, ">Actual", ">Limit", ">Headroom"], rows)
        for reason in dict.fromkeys(reason for result in own for reason in result.missing[:2]):
            out.say(reason, first="  untested: ")
        for (note, year), noted in groupby(own, lambda result: (result.note, result.year)):
            if note:
                out.say(note, first=f"  {next(noted).label}, {year}: ", rest="    ")
        out.say()
    out.say(
        _tally(result.outcome for result in results) or "No compliance test applies to what is recorded.",
        "bold",
    )


def _amounts(out: Output, result: CheckResult) -> list[str]:
    if result.unit == "flag":
        return [
            *(
                "missing" if side is None else "yes" if side else "no"
                for side in (result.value, result.limit)
            ),
            "",
        ]
    return [
        out.number(result.value, result.unit),
        out.number(result.limit, result.unit),
        out.number(result.headroom, result.unit, signed=True),
    ]


def show_reconciliation(out: Output, rows: Sequence[Reconciled]) -> None:
    flat = (row._asdict() | {"event": row.event.title, "source": row.event.source} for row in rows)
    out.emit(rows, lambda: _reconciliation(out, rows), flat, (*Reconciled._fields, "source"))


def _reconciliation(out: Output, rows: Sequence[Reconciled]) -> None:
    for (operator, source), grouped in groupby(rows, lambda row: (row.operator, row.event.source)):
        own = list(grouped)
        out.say(f"{operator}: {source or 'no source given'}", "bold")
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
            for r in own
        ]
        table(out, ["Figure", ">Printed", ">Derived", "Verdict"], lines)
        for row in own:
            if row.verdict == "gap":
                out.say(_gap(out, row), first="  ", rest="    ")
        out.say()
    out.say(_tally(row.verdict for row in rows) or "No publication events are recorded.", "bold")


def _gap(out: Output, row: Reconciled) -> str:
    name = f"{path(row.symbol, row.item)} {row.year}"
    where = "the gap starts here" if row.deepest == (name,) else f"it goes back to {', '.join(row.deepest)}"
    differs = row.from_printed is not None and row.from_printed != row.derived
    own = f" The printed lines give {out.number(row.from_printed, row.unit)}." if differs else ""
    return f"{name} is printed {out.number(row.difference, row.unit, signed=True)} off; {where}.{own}"
