"""One operator as a workbook: inputs with their events, and every figure as a live formula.

`graph` finds the cells, `inputs` and `plan` place them, `formulas` translates them.
The other modules write the sheets.
"""

from pathlib import Path

from ledger.documents.sheets import new_book
from ledger.documents.workbook.figure_sheets import write_determinations, write_grid, write_workings
from ledger.documents.workbook.input_sheet import write_inputs
from ledger.documents.workbook.plan import Plan
from ledger.documents.workbook.record_sheets import write_about, write_events
from ledger.documents.workbook.statement_sheet import write_statement
from projections.audit.basis import Basis
from projections.evaluation.evaluator import Evaluator
from projections.statements.statement import operator_statement


def write_workbook(evaluator: Evaluator, operator: str, basis: Basis, file: Path, scale: str | None) -> None:
    plan, shown = Plan(evaluator, operator), operator_statement(evaluator, operator)
    money = " ".join(filter(None, (shown.currency, scale)))
    with new_book(file, scale) as book:
        write_statement(book, plan, shown, basis, money)
        write_inputs(book, plan.inputs.rows, shown.currency)
        for name, grid in plan.grids.items():
            if grid or name == "Figures":
                write_grid(book, plan, name, money)
        if plan.fixed:
            write_determinations(book, plan, money)
        if plan.pieces:
            write_workings(book, plan, shown.currency)
        releases = [row.event for row in plan.inputs.rows if row.event and row.event.type == "index"]
        write_events(book, evaluator, operator, releases)
        write_about(book, evaluator.calculation(operator).licensee, basis)
