"""Checks the values of new events against the rulebook: in full, and by a quick pass for large imports."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from math import ceil, floor
from typing import Any

from events.entry import Entry
from events.errors import quoted, suggestion
from events.kinds import SETTING_INPUTS
from events.numbers import Percentage, Scaled, parse_number, plain
from events.values import path
from projections.evaluation.operator_year import Calculation
from projections.evaluation.running import evaluate
from projections.formulas.months import periods_of
from projections.formulas.units import UNITS, as_typed
from projections.formulas.values import Listing
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.licensee import Licensee, years_of

_LARGE = 10**15


def value_problems(calculation: Calculation, entry: Entry, values: Mapping[str, Any]) -> Iterator[str]:
    """`entry` is the event that will hold the values: for a correction, its target."""
    licensee, kind, year = calculation.licensee, entry.type, entry.body["year"]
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
            yield from _item_problems(calculation, entry, symbol, value)
        elif symbol.frequency:
            example = periods_of(year, licensee.first_rulebook.year_starts[0], symbol.frequency)[0]
            yield f"{name} is given by the {symbol.frequency[:-1]}. Write {name}/{example}=..."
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


def known_items(calculation: Calculation, symbol: Symbol, year: int) -> list[str] | None:
    listed = evaluate(calculation.in_year(year), symbol.items) if symbol.items else None
    return list(map(str, listed.members)) if isinstance(listed, Listing) else None


def _item_problems(
    calculation: Calculation, entry: Entry, symbol: Symbol, value: Mapping[str, Decimal]
) -> Iterator[str]:
    name = symbol.name_in_events
    if not symbol.itemised or entry.type == "extraordinary-event":
        yield f"{name} takes one number, not items."
        return
    known = None if entry.type == "publication" else known_items(calculation, symbol, entry.year)
    if symbol.frequency:
        years = years_of(entry) if entry.type == "period" else [entry.year]
        first = calculation.licensee.first_rulebook.year_starts[0]
        known = [period for year in years for period in periods_of(year, first, symbol.frequency)]
    for item, number in value.items():
        if known and symbol.frequency and item not in known:
            yield (
                f"{path(name, item)} is not a {symbol.frequency[:-1]} of {entry.year}, which has "
                f"{known[0]} to {known[-1]}. Write it so, or give the regulatory year that holds it."
            )
        elif known is not None and item not in known:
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


class QuickPass:
    """Passes values that are all known inputs, with no items and each in range."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._inputs = rulebook.recordable
        # For each type of event and input: the whole numbers it takes, and other values found sound.
        self._sound: dict[str, dict[str, tuple[range, set[str]]]] = {kind: {} for kind in SETTING_INPUTS}

    def passes(self, kind: str, typed: Mapping[str, Any]) -> bool:
        known = self._sound.get(kind)
        if known is None:
            return False
        for name, raw in typed.items():
            whole, texts = known.get(name) or known.setdefault(name, (self._whole(kind, name), set()))
            if not (raw in whole if type(raw) is int else type(raw) is str and raw in texts):
                symbol = self._inputs.get((kind, name))
                if symbol is None or type(raw) is dict or not symbol.total_allowed:
                    return False
                if number_problem(symbol, name, parse_number(raw), kind):
                    return False
                texts.add(raw)
        return True

    def _whole(self, kind: str, name: str) -> range:
        symbol = self._inputs.get((kind, name))
        if symbol is None or not symbol.total_allowed:
            return range(0)
        low = -_LARGE if symbol.low is None else ceil(symbol.low)
        return range(low, _LARGE if symbol.high is None else floor(symbol.high) + 1)
