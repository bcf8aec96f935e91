"""An operator's page, each of its figures, and its documents."""

from typing import Any

from flask import Blueprint, Response, current_app

from cli.web.breakdown_pages import check_link
from cli.web.visit import figure_link, in_panel, link, named_figure, render, scale, visit_operator, written
from events.dates import parse_year
from ledger.documents.pages.amounts import WHOLE_UNITS, fitting_statement, years_across
from ledger.documents.pages.charts import steps
from ledger.documents.pages.operator_charts import operator_charts
from ledger.documents.pages.subtotals import with_subtotals
from projections.formulas.units import UNITS
from projections.statements.attention import is_open

pages = Blueprint("operator", __name__, url_prefix="/operators/<operator>")


@pages.get("")
def statement(operator: str) -> Response:
    ledger = visit_operator(operator)
    dossier = ledger.dossier(operator, current_app.config["HOLIDAYS"])
    shown, subtotals = with_subtotals(dossier.statement)
    money = fitting_statement(shown, scale())

    def to_figure_or_items(own: Any) -> str:
        if own in subtotals:
            return link("operator.items", operator=operator, symbol=own.symbol, year=own.year)
        return figure_link(own)

    return render(
        "operator.html",
        operator=operator,
        statement=shown,
        closed_from=ledger.registered(operator).closed_from,
        rulebook=ledger.rulebook(operator),
        across=years_across(shown, money),
        money=money,
        figure_link=to_figure_or_items if subtotals else figure_link,
        scale=scale(),
        charts=operator_charts(dossier.overview, shown.currency),
        postings=dossier.postings,
        schedule=dossier.schedule,
        findings=[own for own in dossier.status if is_open(own, ledger.as_of) and own.kind != "missing"],
        checks=dossier.check,
        check_link=check_link,
        reconciled=dossier.reconcile,
    )


@pages.get("/figures/<symbol>/<year>")
def figure(operator: str, symbol: str, year: str) -> Response:
    ledger = visit_operator(operator, "item", "restated", "part")
    name, restated = named_figure(symbol)
    node = ledger.explain(operator, name, year, depth=1, restated=restated).tree
    registered = ledger.registered(operator)
    if in_panel():
        return render("panel.html", node=node, statement_of=operator, registered=registered)
    history = [] if restated else ledger.history(operator, name, year)
    title = "Its value after each event" + f", in {registered.currency}" * (node.unit in ("money", "price"))
    chart = steps(title, [step.value for step in history], UNITS[node.unit].shown_as_percent)
    return render(
        "figure.html",
        node=node,
        statement_of=operator,
        registered=registered,
        year_name=ledger.rulebook(operator, node.year).year_name(node.year),
        history=history,
        chart=None if node.unit == "date" else chart,
    )


@pages.get("/items/<symbol>/<year>")
def items(operator: str, symbol: str, year: str) -> Response:
    """What a subtotal of the statement adds up."""
    ledger = visit_operator(operator)
    figures = ledger.figures(operator, [symbol], parse_year(year))
    return render(
        "items.html", figures=figures, symbol=symbol, year=year, registered=ledger.registered(operator)
    )


def workbook_scale() -> str | None:
    return None if scale() == WHOLE_UNITS else scale()


@pages.get("/workbook")
def workbook(operator: str) -> Response:
    ledger = visit_operator(operator)
    return written(f"{operator}.xlsx", lambda file: ledger.export(operator, file, workbook_scale()))


@pages.get("/report")
def report(operator: str) -> Response:
    ledger = visit_operator(operator)
    return written(f"{operator}.html", lambda file: ledger.report(operator, file, scale=scale()))
