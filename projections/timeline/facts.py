"""Folds one year's events into the value that stands for each input, and each determination."""

from decimal import Decimal
from typing import Any, NamedTuple

from events.entry import Entry
from events.kinds import ADDITIVE, WHOLE
from events.numbers import CONTEXT
from projections.formulas.months import periods_of
from projections.formulas.values import Value, apply
from projections.formulas.world import ACTUAL, ESTIMATE, FORECAST
from projections.timeline.licensee import Licensee

_BASES = {"actual": ACTUAL, "estimate": ESTIMATE, "forecast": FORECAST}


class Fact(NamedTuple):
    value: Value
    status: int
    events: tuple[Entry, ...]


_new = tuple.__new__  # skips a named tuple's keyword handling, which a large ledger would feel
Facts = dict[str, dict[str, Fact]]


def as_value(stored: Any) -> Value:
    """Stored numbers are text; a sweep puts its own value in their place."""
    value: Value = Decimal(stored) if type(stored) is str else stored
    return value


def _weaker_reports_first(entry: Entry) -> int:
    return -_BASES[entry.body.get("basis", "actual")]


def events_of_year(licensee: Licensee, year: int) -> list[Entry]:
    """Each overrides those before it."""
    entries = sorted(licensee.by_year.get(year, ()), key=_weaker_reports_first)
    period = licensee.periods.get(year)
    return [period, *entries] if period else entries


def fold_year(licensee: Licensee, year: int) -> tuple[Facts, Facts]:
    """The inputs and the determined figures, each by symbol and then by item."""
    inputs: Facts = {}
    determined: Facts = {}
    recordable = licensee.recordable(year)
    for entry in events_of_year(licensee, year):
        kind, body = entry.type, entry.body
        if kind == "publication" or "values" not in body:
            continue
        status = _BASES[body["basis"]] if "basis" in body else FORECAST if kind == "tariff" else ACTUAL
        source = (entry,)
        only = f"{entry.decided_on}/{body['occurred_on']}" if kind == "extraordinary-event" else ""
        for name, stored in body["values"].items():
            given: dict[str, Fact]
            if type(stored) is str:
                given = {only: _new(Fact, (Decimal(stored), status, source))}
            else:
                numbers = stored if type(stored) is dict else {only: stored}
                given = {
                    item: _new(Fact, (as_value(number), status, source)) for item, number in numbers.items()
                }
            if kind == "determination":
                determined.setdefault(name, {}).update(given)
            elif symbol := recordable.get((kind, name)):
                name = symbol.name
                if symbol.frequency:  # a period's values can hold those of all its years
                    own = periods_of(year, licensee.first_rulebook.year_starts[0], symbol.frequency)
                    given = {item: fact for item, fact in given.items() if item in own}
                replaces = name not in inputs or (kind in WHOLE and not symbol.frequency)
                if given:
                    inputs[name] = given if replaces else _combined(kind, inputs[name], given)
    return inputs, determined


def _combined(kind: str, earlier: dict[str, Fact], given: dict[str, Fact]) -> dict[str, Fact]:
    if kind in ADDITIVE:
        for item, (value, status, source) in given.items():
            if item in earlier:
                given[item] = Fact(
                    apply("+", CONTEXT.add, (earlier[item].value, value)),
                    status,
                    earlier[item].events + source,
                )
    elif "" in earlier or "" in given:
        return given
    return earlier | given
