"""Explanations of an operator's amounts that are not figures: postings, balances, returns and checks."""

from collections.abc import Callable
from typing import Any

from flask import Blueprint, Response

from cli.web.visit import (
    explanation_page,
    figure_link,
    given,
    item_settings,
    link,
    named_figure,
    visit_operator,
)
from events.values import path
from ledger.api import Ledger
from projections.audit.explanation import Explanation
from projections.statements.compliance import CheckResult

pages = Blueprint("breakdown", __name__, url_prefix="/operators/<operator>")


def check_link(row: CheckResult, side: str) -> str:
    named = {"operator": row.operator, "name": row.check, "year": row.year, "item": row.item}
    return link("breakdown.check", side=side, **named)


def _links_as_judged(day: str | None) -> Callable[[Any], str]:
    def to(figure: Any) -> str:
        if day is None or figure.operator is None:
            return figure_link(figure)
        cell = {"operator": figure.operator, "symbol": figure.symbol, "year": figure.year}
        return link("breakdown.judged", day=day, **cell, **item_settings(figure))

    return to


def _shown(template: str, ledger: Ledger, operator: str, **context: object) -> Response:
    registered = ledger.registered(operator)
    return explanation_page(
        template, operator=operator, statement_of=operator, registered=registered, **context
    )


def _in_full(ledger: Ledger, operator: str, figure: Explanation) -> Explanation:
    return ledger.explain(operator, path(figure.symbol, figure.item), figure.year, depth=1).tree


@pages.get("/postings/<account>/<int:line>")
def posting(operator: str, account: str, line: int) -> Response:
    ledger = visit_operator(operator, "part")
    found = ledger.explain_posting(operator, account, line)
    own, figure = found.posting, found.figure
    if figure and figure.value == own.amount:
        return _shown("panel.html", ledger, operator, node=_in_full(ledger, operator, figure))
    return _shown("posting.html", ledger, operator, own=own, figure=figure)


@pages.get("/balances/<account>/<int:line>")
def balance(operator: str, account: str, line: int) -> Response:
    ledger = visit_operator(operator, "part")
    found = ledger.explain_posting(operator, account, line)
    return _shown("balance.html", ledger, operator, found=found, line=line)


@pages.get("/schedule/<account>/<year>")
def returning(operator: str, account: str, year: str) -> Response:
    ledger = visit_operator(operator, "part")
    found = ledger.explain_return(operator, account, None if year == "stranded" else year)
    if found.figure:
        return _shown("panel.html", ledger, operator, node=_in_full(ledger, operator, found.figure))
    return _shown("returning.html", ledger, operator, found=found)


@pages.get("/checks/<name>/<year>/<any(value, limit, headroom):side>")
def check(operator: str, name: str, year: str, side: str) -> Response:
    ledger = visit_operator(operator, "item", "part")
    found = ledger.explain_check(operator, name, year, given("item"))
    links = {"check_link": check_link, "figure_link": _links_as_judged(found.result.judged_as_of)}
    return _shown("check.html", ledger, operator, found=found, side=side, **links)


@pages.get("/judged/<day>/<symbol>/<year>")
def judged(operator: str, day: str, symbol: str, year: str) -> Response:
    ledger = visit_operator(operator, "item", "restated", "part")
    name, restated = named_figure(symbol)
    node = ledger.explain_as_judged(operator, name, year, day, restated)
    return _shown("judged.html", ledger, operator, node=node, day=day, figure_link=_links_as_judged(day))
