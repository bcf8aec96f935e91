"""Checks new events against the rulebook and against the ledger they would join."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Any

from events.entry import Entry
from events.errors import quoted, suggestion
from events.numbers import Percentage, Scaled, plain
from events.values import path
from projections.evaluation.calculation import Sheet
from projections.evaluation.evaluator import Evaluator
from projections.formulas.units import UNITS, as_typed
from projections.formulas.values import Listing
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee, years_of


def value_problems(sheet: Sheet, entry: Entry, values: Mapping[str, Any]) -> Iterator[str]:
    """`entry` is the event that will hold the values: for a correction, its target."""
    licensee, kind, year = sheet.licensee, entry.type, entry.body["year"]
    if kind == "determination" and year not in licensee.periods:
        yield (
            f"no period of {licensee.operator} covers {year}, so it has no figures. Record the period first."
        )
        return
    for name, value in values.items():
        if kind in ("determination", "publication"):
            symbol = licensee.symbol(name, year)
            symbol = None if symbol and symbol.is_input and kind == "determination" else symbol
        else:
            symbol = licensee.input_set_by(kind, name, year)
        if symbol is None:
            yield _not_taken(licensee, kind, name, year)
        elif isinstance(value, dict):
            yield from _item_problems(sheet, entry, symbol, value)
        elif not symbol.total_allowed:
            yield f"{name} is given by item. Write {name}/ITEM=..., or a map of items in a file."
        elif problem := number_problem(symbol, name, value, kind):
            yield problem


def _not_taken(licensee: Licensee, kind: str, name: str, year: int) -> str:
    rulebook = licensee.rulebook(year)
    if kinds := [other for other, known in rulebook.recordable if known == name]:
        return f"{name} cannot be given in a {kind} event. Record it with: {' or '.join(kinds)}."
    if symbol := rulebook.symbols.get(name):
        if symbol.is_input:
            return f"{name} is recorded as {symbol.recorded_as}, with: {' or '.join(symbol.set_by)}."
        return f"{name} is worked out by formula. To fix it at an approved amount, use `revledger determine`."
    taken = [known for other, known in rulebook.recordable if other == kind]
    fix = suggestion(name, taken) or suggestion(name, rulebook.symbols)
    fix = fix or f" `revledger rulebook show {licensee.operator}` lists them."
    return f"{quoted(name)} is not a symbol of {rulebook.name}.{fix}"


def known_items(sheet: Sheet, symbol: Symbol, year: int) -> list[str] | None:
    listed = sheet.evaluator.evaluate(sheet.page(year), symbol.items)[0] if symbol.items else None
    return list(map(str, listed.members)) if isinstance(listed, Listing) else None


def _item_problems(sheet: Sheet, entry: Entry, symbol: Symbol, value: Mapping[str, Decimal]) -> Iterator[str]:
    name = symbol.recorded_as or symbol.name
    if not symbol.itemised or entry.type == "extraordinary-event":
        yield f"{name} takes one number, not items."
        return
    known = None if entry.type == "publication" else known_items(sheet, symbol, entry.year)
    for item, number in value.items():
        if known is not None and item not in known:
            fix = suggestion(item, known) or f" Its items are those of {symbol.items and symbol.items.text}."
            yield f"{name} has no item {quoted(item)} in {entry.year}.{fix}"
        elif problem := number_problem(symbol, path(name, item), number, entry.type):
            yield problem


def number_problem(symbol: Symbol, name: str, value: Decimal, kind: str) -> str | None:
    unit = UNITS[symbol.unit]
    if type(value) is Percentage and not unit.takes_percent:
        return f"{name} is not a percentage: its unit is {symbol.unit}. Remove the % sign."
    if type(value) is Scaled and not unit.takes_thousands:
        return f"{name} cannot be in thousands or millions: its unit is {symbol.unit}. Remove the letter."
    if kind == "publication":
        return None
    if not symbol.set_by and unit.shown_as_percent:
        symbol = symbol._replace(low=Decimal(-1), high=Decimal(1))
    if symbol.whole and value != value.to_integral_value():
        return f"{name}={plain(value)} must be a whole number."
    if symbol.allows(value):
        return None
    typed = as_typed(value, "rate") if type(value) is Percentage else plain(value)
    cause = f"{name}={typed} is outside its plausible range, {symbol.plausible}"
    if unit.shown_as_percent and type(value) is not Percentage and symbol.allows(value / 100):
        return f"{cause}; did you mean {typed}%?"
    return f"{cause}. Check its sign and unit."


def event_problems(licensee: Licensee, entry: Entry) -> Iterator[str]:
    """What can be wrong with an event apart from its values."""
    body = entry.body
    if entry.type == "period" and body.get("base_year", 0) >= entry.year:
        yield f"base_year {body['base_year']} is not before the period, which starts in {entry.year}."
    elif entry.type == "extraordinary-event":
        occurred = date.fromisoformat(body["occurred_on"])
        if (year := licensee.first_rulebook.year_of(occurred)) != entry.year:
            yield f"occurred_on {occurred} falls in the regulatory year {year}, not {entry.year}. Change one."
        if body["occurred_on"] > entry.decided_on:
            yield f"occurred_on {occurred} is after decided_on. An event is reviewed once it has happened."
    elif entry.type == "rule-change":
        if licensee.record.rulebook(entry).year_starts != licensee.first_rulebook.year_starts:
            yield "the new rulebook's year starts on another day. Register a new operator for it instead."
    elif entry.type == "operator":
        known = licensee.record.rulebook(entry).vocabulary.links
        for link, other in body.get("links", {}).items():
            if link not in known:
                fix = suggestion(link, known) or f" Its links are: {', '.join(known) or 'none'}."
                yield f"{quoted(link)} is not a link of the rulebook.{fix}"
            elif other == entry.stream:
                yield f"the link {link} names the operator itself. Name another operator."


def standing_problems(evaluator: Evaluator, operator: str) -> Iterator[tuple[Entry, str]]:
    """What must hold of an operator's events as a whole, each with the later event concerned."""
    standing = evaluator.timeline.standing(operator)
    registrations = sorted((entry for entry in standing if entry.type == "operator"), key=lambda e: e.seq)
    if registrations[1:]:
        fix = "Use rule-change for a new rulebook, or retract and register it again in one file."
        yield registrations[1], f"{operator} is already registered by {registrations[0].title}. {fix}"
    periods = sorted((entry for entry in standing if entry.type == "period"), key=lambda e: e.year)
    for pair in pairwise(periods):
        if pair[1].year in years_of(pair[0]):
            old, new = sorted(pair, key=lambda e: e.seq)
            yield (
                new,
                f"the period {_span(new)} overlaps {_span(old)} ({old.title}). "
                "Change its years, or retract that one.",
            )


def _span(period: Entry) -> str:
    return f"{period.year}..{years_of(period)[-1]}"


def currency_problems(evaluator: Evaluator, registration: Entry, related: list[Entry]) -> Iterator[str]:
    for other in related:
        now = evaluator.timeline.registration(other.stream)
        if now and now.seq == other.seq and other.body["currency"] != registration.body["currency"]:
            yield (
                f"{other.stream} reports in {other.body['currency']}. "
                "Linked and grouped operators share a currency."
            )
            return
