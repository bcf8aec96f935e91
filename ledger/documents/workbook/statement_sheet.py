"""The Statement sheet: the regulator's layout, each amount a reference."""

from ledger.documents.sheets import Book
from ledger.documents.workbook.columns import number_width, text_width
from ledger.documents.workbook.plan import Plan
from projections.audit.basis import Basis
from projections.formulas.terms import Address
from projections.statements.statement import Statement

_MOST_GAPS = 8


def write_statement(book: Book, plan: Plan, shown: Statement, basis: Basis, money: str) -> None:
    lines = [line for block in shown.blocks for line in block.lines]
    labels = {line: f"{line.label}: {line.item}" if line.item else line.label for line in lines}
    amounts = number_width(((f.value, f.unit) for line in lines for f in line.figures if f), book.scale)
    widths = [text_width(labels.values(), 30), text_width(line.symbol for line in lines)]
    sheet = book.sheet("Statement", [*widths, *[amounts] * len(shown.columns)])
    book.put(sheet, 0, 0, f"{shown.name}, under {shown.rulebook}, in {money}", "title")
    fixed = " Orange amounts are determined, and stay fixed." * bool(plan.fixed)
    if basis.scenario:
        book.put(sheet, 1, 0, f"A scenario: these are not the ledger's figures.{fixed}", "warning")
    else:
        book.put(
            sheet,
            1,
            0,
            f"Decided by {basis.as_of}, recorded through #{basis.through}.{fixed}",
        )
    book.line(sheet, 2, ["", "Symbol"], "heading")
    for column, heading in enumerate(shown.columns, 2):
        text = f"{heading.name}\n{heading.basis.replace('missing', 'no report')}"
        book.put(sheet, 2, column, text, "heading", "text")
    sheet.set_row(2, 32)
    sheet.freeze_panes(3, 1)
    sheet.repeat_rows(2)
    row = 3
    for block in shown.blocks:
        book.line(sheet, row, [block.title, block.note, *[""] * len(shown.columns)], "section")
        for line in block.lines:
            row += 1
            style = "total" if line.is_total else "plain"
            book.line(sheet, row, [labels[line], line.symbol], style)
            for column, figure in enumerate(line.figures, 2):
                if figure:
                    reference = plan.references[Address(*figure.key[:3], figure.item or "")]
                    own = "determined" if figure.status == "determined" else style
                    book.formula(sheet, row, column, reference, figure.value, own, line.unit)
        row += 2
    for offset, text in enumerate(_footnotes(shown)):
        book.put(sheet, row + offset, 0, text)


def _footnotes(shown: Statement) -> list[str]:
    if not shown.columns:
        return ["No period is recorded, so there are no figures yet."]
    gaps = [gap.message for gap in shown.gaps[:_MOST_GAPS]]
    more = [f"... and {len(shown.gaps) - len(gaps)} more: see `revledger status`."] * (
        len(shown.gaps) > len(gaps)
    )
    return ["#N/A marks a figure that lacks something. At export:", *gaps, *more] if gaps else []
