"""What-if as a form. The scenario is in the URL, and nothing is recorded."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import NamedTuple

from flask import Blueprint, Response, request

from cli.web.operator_pages import workbook_scale
from cli.web.visit import one_of, render, scale, visit_operator, written
from events.errors import InputError
from events.values import path
from ledger.api import Ledger
from ledger.api.scenarios import Question
from projections.evaluation.figure import Figure
from projections.what_if.supposed import Supposed

pages = Blueprint("what_if", __name__, url_prefix="/operators/<operator>")
MOST_CHANGES = 50


class Change(NamedTuple):
    input: str = ""
    year: str = ""
    value: str = ""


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


def _choices(ledger: Ledger, operator: str) -> dict[str, dict[str, str]]:
    """What can be changed: heading -> name -> label."""
    rulebook, figures = ledger.rulebook(operator), ledger.figures(operator)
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
    ledger = visit_operator(operator, "figure", "download", repeated=(*Change._fields, "without"))
    rows = zip_longest(*map(request.args.getlist, Change._fields), fillvalue="")
    changes = [change for row in rows if any(change := Change(*map(str.strip, row)))]
    without = list(dict.fromkeys(filter(None, request.args.getlist("without"))))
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
    return render(
        "what_if.html",
        400 if problems else 200,
        registered=ledger.registered(operator),
        rulebook=ledger.rulebook(operator),
        choices=_choices(ledger, operator),
        changes=[(change, _now(ledger, operator, change)) for change in changes] + [(Change(), None)],
        without=[*without, ""],
        events=[row.entry for row in ledger.log(operator=operator) if not row.retracted_by],
        scenarios=scenarios,
        scale=scale(),
        notes=notes,
        problems=problems,
    )


def _download(ledger: Ledger, operator: str, events: list[dict[str, object]], wanted: str) -> Response:
    if not events:
        raise InputError("Nothing is supposed yet. Change an input, or leave out an event.")
    if wanted == "scenario":
        return written(f"{operator}-scenario.yaml", lambda file: ledger.save_scenario(events, file))
    supposing = ledger.at(scenario=events)
    return written(
        f"{operator}-scenario.xlsx", lambda file: supposing.export(operator, file, workbook_scale())
    )
