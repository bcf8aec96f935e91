"""One operator as a workbook: inputs with their events, and every figure as a live formula."""

from datetime import date
from pathlib import Path
from typing import Any

from events.entry import Entry
from events.values import each_value, path
from ledger.api.base import Basis
from ledger.documents.sheets import Book, new_book
from ledger.documents.workbook_plan import FIRST_YEAR_COLUMN, VALUE_COLUMN, Content, Plan
from projections.evaluator import Evaluator
from projections.formulas.terms import Address
from projections.journal import own_events
from projections.statement import Statement, statement

_LEGEND = (
    ("input", "An input. Change it, and the figures follow."),
    ("formula", "A formula, translated from the rulebook. #N/A means that an input it needs is missing."),
    ("determined", "A determined amount. It stays fixed; a change to its inputs is settled later, as drift."),
    ("external", "Another operator's figure, as a value. It does not follow changes made here."),
)


def write_workbook(evaluator: Evaluator, operator: str, basis: Basis, file: Path, scale: str | None) -> None:
    plan, shown = Plan(evaluator, operator), statement(evaluator, operator)
    with new_book(file, scale) as book:
        _statement(book, plan, shown)
        _inputs(book, plan)
        for name, grid in plan.grids.items():
            if grid or name == "Figures":
                _grid(book, plan, name)
        if plan.fixed:
            _determinations(book, plan)
        if plan.helpers:
            sheet = book.sheet("Workings", [60])
            book.line(sheet, 0, ["Pieces of formulas too long for one cell"], "heading")
            for row, content in enumerate(plan.helpers, 1):
                _put(book, sheet, row, 0, content)
        _events(book, plan)
        _about(book, plan, shown, basis)


def _put(book: Book, sheet: Any, row: int, column: int, content: Content) -> None:
    if content.formula is None:
        book.put(sheet, row, column, content.value, content.style, content.unit)
    else:
        own = content.formula.replace(f"{sheet.name}!", "")
        book.formula(sheet, row, column, own, content.value, content.style, content.unit)


def _statement(book: Book, plan: Plan, shown: Statement) -> None:
    sheet = book.sheet("Statement", [44, 26, *[18] * len(shown.columns)])
    book.put(
        sheet,
        0,
        0,
        f"{shown.name}, under {shown.rulebook}, in {' '.join(filter(None, (shown.currency, book.scale)))}",
        "title",
    )
    book.line(sheet, 1, ["", "Symbol"], "heading")
    for column, heading in enumerate(shown.columns, 2):
        book.put(
            sheet,
            1,
            column,
            f"{heading.name}\n{heading.basis.replace('missing', 'no report')}",
            "heading",
            "text",
        )
    sheet.set_row(1, 32)
    sheet.freeze_panes(2, 1)
    row = 2
    for block in shown.blocks:
        book.line(sheet, row, [block.title, block.note, *[""] * len(shown.columns)], "section")
        for line in block.lines:
            row += 1
            style = "total" if line.is_total else "plain"
            book.line(
                sheet, row, [f"{line.label}: {line.item}" if line.item else line.label, line.symbol], style
            )
            for column, figure in enumerate(line.figures, 2):
                if figure:
                    reference = plan.references[Address(*figure.key[:3], figure.item or "")]
                    book.formula(
                        sheet,
                        row,
                        column,
                        reference,
                        figure.value,
                        "determined" if figure.status == "determined" else style,
                        line.unit,
                    )
        row += 2


def _cited(event: Entry | None) -> list[object]:
    if event is None:
        return ["", "", ""]
    title = "; corrected by ".join(own.title for own in (event, *event.corrections))
    return [title, date.fromisoformat(event.decided_on), event.body.get("source", "")]


def _inputs(book: Book, plan: Plan) -> None:
    sheet = book.sheet("Inputs", [24, 20, 38, 11, 20, 10, 36, 11, 36, 50])
    book.line(
        sheet,
        0,
        ["Symbol", "Item", "Label", "Year", "Value", "Status", "Event", "Decided", "Source", "Note"],
        "heading",
    )
    sheet.freeze_panes(1, 1)
    for row, given in enumerate(plan.inputs, 1):
        book.line(
            sheet,
            row,
            [
                given.symbol,
                given.item,
                given.label,
                given.year,
                "",
                given.status,
                *_cited(given.event),
                given.note,
            ],
        )
        # Inputs are shown in whole units even when the rest is scaled, since that is how they are typed.
        unit = "quantity" if book.scale and given.content.unit == "money" else given.content.unit
        _put(book, sheet, row, VALUE_COLUMN, given.content._replace(unit=unit))


def _grid(book: Book, plan: Plan, name: str) -> None:
    sheet = book.sheet(name, [30, 20, 38, *[18] * len(plan.years), 36, 90])
    book.line(
        sheet, 0, ["Symbol", "Item", "Label", *plan.years, "Clause", "Formula in the rulebook"], "heading"
    )
    sheet.freeze_panes(1, 1)
    for row, ((symbol, item), by_year) in enumerate(plan.grids[name].items(), 1):
        known = plan.symbols[symbol]
        book.line(
            sheet,
            row,
            [
                symbol,
                item,
                known.label,
                *[""] * len(plan.years),
                known.source,
                known.formula and known.formula.text,
            ],
        )
        for year, content in by_year.items():
            _put(book, sheet, row, FIRST_YEAR_COLUMN + plan.years.index(year), content)


def _determinations(book: Book, plan: Plan) -> None:
    sheet = book.sheet("Determinations", [26, 8, 19, 19, 19, 16, 16, 36, 11, 36])
    book.line(
        sheet,
        0,
        [
            "Figure",
            "Year",
            "Approved",
            "Computed then",
            "Computed now",
            "Discretion",
            "Drift",
            "Event",
            "Decided",
            "Source",
        ],
        "heading",
    )
    sheet.freeze_panes(1, 1)
    for row, (cell, unit, approval, formula_now, event) in enumerate(plan.fixed, 1):
        book.line(
            sheet,
            row,
            [
                path(cell.symbol, cell.item),
                cell.year,
                "",
                "" if formula_now else "stands as given",
                "",
                "",
                "",
                *_cited(event),
            ],
        )
        book.formula(sheet, row, 2, plan.references[cell], approval.approved, "determined", unit)
        if formula_now:
            book.put(sheet, row, 3, approval.computed_then, "determined", unit)
            book.formula(sheet, row, 4, formula_now, approval.computed_now, "formula", unit)
            book.formula(sheet, row, 5, f"C{row + 1}-D{row + 1}", approval.discretion, "formula", unit)
            book.formula(sheet, row, 6, f"E{row + 1}-D{row + 1}", approval.drift, "formula", unit)


def _events(book: Book, plan: Plan) -> None:
    sheet = book.sheet("Events", [9, 20, 18, 7, 11, 60, 32, 32, 22, 27, 14, 66])
    book.line(
        sheet,
        0,
        [
            "Seq",
            "Type",
            "Ref",
            "Year",
            "Decided",
            "Values",
            "Source",
            "Note or reason",
            "Amended",
            "Recorded at",
            "Recorded by",
            "Hash",
        ],
        "heading",
    )
    sheet.freeze_panes(1, 1)
    for row, event in enumerate(
        own_events(plan.evaluator, plan.operator, list(plan.series_events.values())), 1
    ):
        entry, body = event.entry, event.entry.body
        kind = " ".join(
            filter(
                None,
                (
                    body.get("basis"),
                    entry.type,
                    body.get("series"),
                    f"of #{entry.derived['target']}" if "target" in body else None,
                ),
            )
        )
        values = ", ".join(
            f"{path(symbol, item)}={value}" for symbol, item, value in each_value(entry.values)
        )
        named = [
            "scenario" if entry.supposed else entry.seq,
            kind,
            entry.ref,
            body.get("year"),
            date.fromisoformat(entry.decided_on),
        ]
        book.line(
            sheet,
            row,
            [
                *named,
                values,
                body.get("source"),
                body.get("reason") or body.get("note"),
                event.fate,
                entry.recorded_at,
                entry.recorded_by,
                entry.hash,
            ],
        )


def _about(book: Book, plan: Plan, shown: Statement, basis: Basis) -> None:
    sheet = book.sheet("About", [26, 100])
    rulebook = plan.evaluator.sheet(plan.operator).licensee.rulebook()
    facts = {
        "Operator": f"{shown.name} ({shown.operator})",
        "Rulebook": f"{rulebook.name}: {rulebook.title}",
        "Rulebook hash": rulebook.hash,
        "Decided by (as of)": basis.as_of or "any date",
        "Recorded through": f"#{basis.through}"
        + (f", as known at {basis.known_at}" if basis.known_at else ""),
        "Head hash": basis.head,
        "Scenario": f"{len(basis.scenario)} supposed events; these are not the ledger's figures"
        if basis.scenario
        else "none",
        "Restated sheet": (
            "Where present, it holds figures as they would be had each determination been made on today's "
            "facts. Drift is the difference."
        ),
    }
    for row, fact in enumerate(facts.items()):
        book.put(sheet, row, 0, fact[0], "section")
        book.put(sheet, row, 1, fact[1], "wrapped")
    for row, (style, meaning) in enumerate(_LEGEND, len(facts) + 1):
        book.put(sheet, row, 0, style.capitalize(), style)
        book.put(sheet, row, 1, meaning)
