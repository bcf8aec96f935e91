"""The statement, and what needs attention."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby

from cli.output import Output
from cli.tables import Row, across
from cli.views.figures import figure_record
from cli.views.wording import counted
from events.values import path
from projections.evaluation.figure import Figure
from projections.statements.statement import Line, Statement
from projections.statements.status import Finding

_LISTED_GAPS = 6
_DEADLINE_DAYS = 366


def show_statement(out: Output, statement: Statement) -> None:
    years = [column.name for column in statement.columns]
    lines = [(block, line) for block in statement.blocks for line in block.lines]
    blocks = [
        block._asdict()
        | {
            "lines": [
                line._asdict() | {"figures": [f and figure_record(f) for f in line.figures]}
                for line in block.lines
            ]
        }
        for block in statement.blocks
        if out.form == "json"
    ]
    result = statement._asdict() | {"blocks": blocks, "gaps": [gap.message for gap in statement.gaps]}
    rows = (
        {
            "section": block.title,
            **line._asdict(),
            **{year: f and f.value for year, f in zip(years, line.figures, strict=True)},
        }
        for block, line in lines
    )
    for notice in statement.notices if out.form == "csv" else ():
        out.warn(notice)
    out.emit(
        result,
        lambda: _statement(out, statement),
        rows,
        ["section", "symbol", "item", "label", "unit", *years],
    )


def _statement(out: Output, statement: Statement) -> None:
    named = (
        statement.operator
        if statement.name == statement.operator
        else f"{statement.name} ({statement.operator})"
    )
    out.say(f"{named}, under {statement.rulebook}, in {out.money_in(statement.currency)}", "bold")
    for notice in statement.notices:
        out.say(notice, "yellow", rest="  ")
    out.say()
    if not statement.columns:
        out.say(f"It has no figures yet: revledger record period {statement.operator} --year YEAR --years N")
    headings = [
        f"{c.name}\n{'no report' if c.basis == 'missing' else c.basis}".strip() for c in statement.columns
    ]
    for block in statement.blocks:
        rows = [
            Row([_label(line), *(_cell(out, f) for f in line.figures)], "bold" * line.is_total)
            for line in block.lines
        ]
        out.say(block.title, "bold")
        if block.note:
            out.say(block.note, "dim")
        across(out, "", headings, rows, beside=30)
    if any(
        f and f.status == "determined"
        for block in statement.blocks
        for line in block.lines
        for f in line.figures
    ):
        out.say("* Fixed by a determination.", "dim")
    if any(column.basis == "assumed" for column in statement.columns):
        out.say("The word under a year says how firm its revenue is, not its cap.", "dim")
    if statement.gaps:
        out.say("Missing figures need:", "yellow")
        for gap in statement.gaps[:_LISTED_GAPS]:
            out.say(gap.message, first="  - ")
        if statement.gaps[_LISTED_GAPS:]:
            out.say(
                f"and {len(statement.gaps) - _LISTED_GAPS} more: revledger status {statement.operator}",
                first="  ",
            )


def _label(line: Line) -> str:
    if line.item:
        return f"{line.label}: {line.item}"
    return (
        f"{line.label} ({line.symbol})"
        if "_" not in line.symbol and line.symbol not in line.label.upper().split()
        else line.label
    )


def _cell(out: Output, figure: Figure | None) -> str:
    return (
        ""
        if figure is None
        else "*" * (figure.status == "determined") + out.number(figure.value, figure.unit)
    )


def show_status(out: Output, findings: Sequence[Finding], today: date) -> None:
    out.emit(findings, lambda: _status(out, findings, today), columns=Finding._fields)


def _status(out: Output, findings: Sequence[Finding], today: date) -> None:
    findings = [finding for finding in findings if not finding.settled_in]
    shown = [
        f
        for f in findings
        if f.due is None or (f.kind != "met" and abs((f.due - today).days) <= _DEADLINE_DAYS)
    ]
    if not shown:
        out.say("Nothing is missing, estimated, drifted or due.")
    for operator, own in groupby(shown, lambda finding: finding.operator):
        out.say(operator, "bold")
        for finding in own:
            if finding.due:
                text = f"{finding.due}: {finding.detail}, for {finding.year}"
            elif finding.kind == "circle":
                text = finding.detail
            else:
                signed = finding.kind in ("drift", "unexplained", "stranded")
                amount = f" {out.number(finding.value, finding.unit, signed)}" if finding.unit else ""
                text = f"{path(finding.symbol, finding.item)} {finding.year}{amount}: {finding.detail}"
            out.say(
                text,
                "yellow" * (finding.kind in ("overdue", "circle", "unexplained", "stranded")),
                first=f"  {finding.kind:9} ",
            )
        out.say()
    if hidden := sum(f.kind != "met" for f in findings) - len(shown):
        out.say(
            f"Not shown: {counted(hidden, 'open deadline')} more than a year from {today}. "
            "--format csv lists all.",
            "dim",
        )
