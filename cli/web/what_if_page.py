"""What-if as a form. The scenario is in the URL, and nothing is recorded."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from itertools import zip_longest
from typing import Any, NamedTuple

from flask import Blueprint, Response, request

from cli.web.operator_pages import workbook_scale
from cli.web.visit import (
    LAST_DAY,
    explanation_page,
    figure_at,
    figure_link,
    given,
    item_settings,
    link,
    named_figure,
    one_of,
    render,
    scale,
    visit_operator,
    written,
)
from events.errors import InputError
from events.values import path
from ledger.api import Ledger
from ledger.api.scenarios import Question
from projections.evaluation.figure import Figure
from projections.what_if.comparison import Attribution, Compared
from projections.what_if.supposed import Supposed

pages = Blueprint("what_if", __name__, url_prefix="/operators/<operator>")
MOST_CHANGES = 50
_NOTHING_SUPPOSED = "Nothing is supposed yet. Change an input, or leave out an event."
Values = dict[tuple[str, int], Decimal | None]


class Change(NamedTuple):
    input: str = ""
    year: str = ""
    value: str = ""


_SCENARIO = (*Change._fields, "without")


def _asked() -> tuple[list[Change], list[str]]:
    """The URL's changes, and the events that it leaves out."""
    rows = zip_longest(*map(request.args.getlist, Change._fields), fillvalue="")
    changes = [change for row in rows if any(change := Change(*map(str.strip, row)))]
    return changes, list(dict.fromkeys(filter(None, request.args.getlist("without"))))


def _supposing(endpoint: str, operator: str, **settings: Any) -> str:
    """A link that carries the URL's scenario."""
    scenario = {name: request.args.getlist(name) for name in _SCENARIO}
    return link(f"what_if.{endpoint}", operator=operator, **scenario, **settings)


def _supposed_link(operator: str, figure: Any) -> str:
    if figure.operator is None:
        cited = [own for event in figure.events for own in (event, *event.corrections)]
        return figure_link(figure) if all(own.seq for own in cited) else _supposing("form", operator)
    cell = {"whose": figure.operator, "symbol": figure.symbol, "of_year": figure.year}
    return _supposing("figure", operator, **cell, **item_settings(figure))


def _compared_link(operator: str, today: Values, row: Compared | Attribution, side: str) -> str | None:
    if (value := getattr(row, side)) is None:
        return None
    if side == "difference":
        return _supposing("difference", operator, symbol=row.symbol, of_year=row.year)
    if side == "scenario":
        return _supposing("figure", operator, whose=operator, symbol=row.symbol, of_year=row.year)
    # With no date given, the baseline also counts decisions dated in the future.
    if given("as_of") or today.get((row.symbol, row.year)) == value:
        return figure_at(operator, row.symbol, row.year)
    return figure_at(operator, row.symbol, row.year, as_of=LAST_DAY)


def _values(figures: Sequence[Figure]) -> Values:
    return {(own.symbol, own.year): own.value for own in figures if not own.item}


def _question(ledger: Ledger, operator: str, changes: Sequence[Change], without: Sequence[str]) -> Question:
    if len(changes) + len(without) > MOST_CHANGES:
        raise InputError(
            f"The form takes {MOST_CHANGES} changes. For more, use `revledger what-if --scenario`."
        )
    values: dict[str, str] = {}
    for number, change in enumerate(changes, 1):
        if lacking := [name for name, text in change._asdict().items() if not text]:
            raise InputError(f"Change {number} has no {' or '.join(lacking)}. Fill it in, or clear the row.")
        if (lever := f"{change.input}@{change.year}") in values:
            raise InputError(f"{change.input} {change.year} is changed twice. Keep one.")
        values[lever] = change.value
    return ledger.question(operator, values, without)


def _choices(ledger: Ledger, operator: str, figures: Sequence[Figure]) -> dict[str, dict[str, str]]:
    """What can be changed: heading -> name -> label."""
    rulebook = ledger.rulebook(operator)
    inputs = {name: own for name, own in rulebook.symbols.items() if own.is_input}
    used = _labelled([own for own in figures if own.symbol in inputs and own.value is not None])
    others = {
        n: own.label for n, own in inputs.items() if n not in used and (own.total_allowed or not own.itemised)
    }
    return {
        "Inputs in use": used,
        "Determined amounts": _labelled([own for own in figures if own.status == "determined"]),
        "Index series": dict.fromkeys(sorted(rulebook.series), "Index"),
        "Other inputs": others,
    }


def _labelled(figures: Sequence[Figure]) -> dict[str, str]:
    return {path(own.symbol, own.item): own.label for own in figures}


def _now(ledger: Ledger, operator: str, change: Change) -> Figure | None:
    """None for an index value, or a span of years."""
    with suppress(InputError):
        return ledger.figure(operator, change.input, change.year)
    return None


@pages.get("/what-if")
def form(operator: str) -> Response:
    ledger = visit_operator(operator, "figure", "download", repeated=_SCENARIO)
    changes, without = _asked()
    scenarios: list[Supposed] = []
    notes: Sequence[str] = ()
    problems: Sequence[str] = ()
    try:
        question = _question(ledger, operator, changes, without)
        events, notes = question.events, question.notes
        if wanted := one_of("download", ("scenario", "workbook")):
            return _download(ledger, operator, events, wanted)
        if changes or without:
            supposed = ledger.supposed(operator, events)
            if chosen := one_of("figure", [f"{own.symbol}@{own.year}" for own in supposed.comparison.lines]):
                symbol, _, year = chosen.partition("@")
                supposed = supposed._replace(causes=ledger.causes(operator, events, symbol, year))
            scenarios, notes = [supposed], [*notes, *ledger.at(scenario=events).scenario_warnings]
    except InputError as error:
        problems = error.problems
    changes, without = changes[:MOST_CHANGES], without[:MOST_CHANGES]
    figures = ledger.figures(operator)
    return render(
        "what_if.html",
        400 if problems else 200,
        registered=ledger.registered(operator),
        rulebook=ledger.rulebook(operator),
        choices=_choices(ledger, operator, figures),
        compared_link=partial(_compared_link, operator, _values(figures)),
        changes=[(change, _now(ledger, operator, change)) for change in changes] + [(Change(), None)],
        without=[*without, ""],
        events=[row.entry for row in ledger.log(operator=operator) if not row.retracted_by],
        scenarios=scenarios,
        scale=scale(),
        notes=notes,
        problems=problems,
    )


@pages.get("/what-if/figures/<whose>/<symbol>/<of_year>")
def figure(operator: str, whose: str, symbol: str, of_year: str) -> Response:
    """`whose` may be another operator, whose figure one of this operator's reads."""
    ledger = visit_operator(operator, "item", "restated", "part", repeated=_SCENARIO)
    supposing, (name, restated) = ledger.at(scenario=_events(ledger, operator)), named_figure(symbol)
    return explanation_page(
        "supposed.html",
        node=supposing.explain(whose, name, of_year, depth=1, restated=restated).tree,
        figure_link=partial(_supposed_link, operator),
        registered=supposing.registered(whose),
        statement_of=operator,
        scenario=_supposing("form", operator),
    )


@pages.get("/what-if/differences/<symbol>/<of_year>")
def difference(operator: str, symbol: str, of_year: str) -> Response:
    ledger = visit_operator(operator, "part", repeated=_SCENARIO)
    causes = ledger.causes(operator, _events(ledger, operator), symbol, of_year)
    today = _values(ledger.figures(operator, years=causes.year))
    return explanation_page(
        "difference.html",
        causes=causes,
        compared_link=partial(_compared_link, operator, today),
        registered=ledger.registered(operator),
        scenario=_supposing("form", operator),
    )


def _events(ledger: Ledger, operator: str) -> list[dict[str, Any]]:
    if not (events := _question(ledger, operator, *_asked()).events):
        raise InputError(_NOTHING_SUPPOSED)
    return events


def _download(ledger: Ledger, operator: str, events: list[dict[str, object]], wanted: str) -> Response:
    if not events:
        raise InputError(_NOTHING_SUPPOSED)
    if wanted == "scenario":
        return written(f"{operator}-scenario.yaml", lambda file: ledger.save_scenario(events, file))
    supposing = ledger.at(scenario=events)
    return written(
        f"{operator}-scenario.xlsx", lambda file: supposing.export(operator, file, workbook_scale())
    )
