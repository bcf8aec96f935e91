"""Folds one year's events into the value that stands for each input, and each determination."""

from decimal import Decimal
from typing import Any

from events.entry import Entry
from events.kinds import ADDITIVE, WHOLE
from events.numbers import CONTEXT
from projections.formulas.values import Value, apply
from projections.licensee import Licensee

# A figure is as weak as the weakest thing it rests on.
ACTUAL, ESTIMATE, FORECAST, ASSUMED = range(4)
STATUSES = ("actual", "estimate", "forecast", "assumed")
_BASES = {"actual": ACTUAL, "estimate": ESTIMATE, "forecast": FORECAST}

# (value, status, the events that supply it). Plain tuples, because a large ledger makes millions.
Fact = tuple[Value, int, tuple[Entry, ...]]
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
    for entry in events_of_year(licensee, year):
        kind, body = entry.type, entry.body
        if kind == "publication":
            continue
        status = FORECAST if kind == "tariff" else _BASES[body.get("basis", "actual")]
        source = (entry,)
        for name, stored in body.get("values", {}).items():
            given: dict[str, Fact]
            if type(stored) is dict:
                given = {item: (as_value(number), status, source) for item, number in stored.items()}
            else:
                item = f"{entry.decided_on}/{body['occurred_on']}" if kind == "extraordinary-event" else ""
                given = {item: (as_value(stored), status, source)}
            if kind == "determination":
                determined.setdefault(name, {}).update(given)
            elif symbol := licensee.input_set_by(kind, name, year):
                earlier = inputs.get(symbol.name)
                inputs[symbol.name] = given if earlier is None else _combined(kind, earlier, given)
    return inputs, determined


def _combined(kind: str, earlier: dict[str, Fact], given: dict[str, Fact]) -> dict[str, Fact]:
    if kind in ADDITIVE:
        for item, (value, status, source) in given.items():
            if item in earlier:
                given[item] = (
                    apply("+", CONTEXT.add, (earlier[item][0], value)),
                    status,
                    earlier[item][2] + source,
                )
    elif kind in WHOLE or "" in earlier or "" in given:
        return given
    return earlier | given
