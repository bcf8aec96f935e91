"""The `values` of an event: for each symbol a number, or a map from item to number."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from events import limits
from events.dates import parse_period
from events.errors import InputError, quoted
from events.names import parse_item, parse_line
from events.numbers import parse_number, plain

Values = dict[str, Decimal | dict[str, Decimal]]


def parse_values(raw: object) -> Values:
    """Items may be nested maps, paths, or written after the symbol (`COST/staff`)."""
    if type(raw) is dict and len(raw) < limits.VALUES_PER_EVENT:
        try:
            if all(map(str.isidentifier, raw)) and dict not in map(type, raw.values()):
                return {symbol: parse_number(given) for symbol, given in raw.items()}
        except (InputError, TypeError):
            pass  # the longer way below names every fault
    values: Values = {}
    problems: list[str] = []
    for name, given in _leaves(_mapping(raw), "", 0):
        try:
            _put(values, name, parse_number(given))
        except InputError as error:
            problems += error.at(name[: limits.ITEM_LENGTH]).problems
    if problems:
        raise InputError(*problems)
    return values


def parse_observations(raw: object) -> dict[str, Decimal]:
    observations: dict[str, Decimal] = {}
    for key, given in _mapping(raw).items():
        period = parse_period(key)
        if period in observations:
            raise InputError(f"{period} is given twice. Keep one.")
        try:
            observations[period] = parse_number(given)
        except InputError as error:
            raise error.at(period) from None
    return observations


def each_value(values: Mapping[str, Any]) -> Iterator[tuple[str, str, Any]]:
    """(symbol, item, number) for every number; the item of a plain number is empty."""
    for symbol, value in values.items():
        if isinstance(value, dict):
            for item, number in value.items():
                yield symbol, item, number
        else:
            yield symbol, "", value


def path(symbol: str, item: str | None) -> str:
    return f"{symbol}/{item}" if item else symbol


def _mapping(raw: object) -> Mapping[Any, object]:
    if not isinstance(raw, dict | Mapping):
        raise InputError(f"{quoted(raw)} is not a set of named values. Write lines like `WACC: 5.5%`.")
    if len(raw) > limits.VALUES_PER_EVENT:
        raise InputError(f"holds more than {limits.VALUES_PER_EVENT:,} values. Split the event.")
    return raw


def _leaves(raw: Mapping[Any, object], prefix: str, depth: int) -> list[tuple[str, object]]:
    leaves: list[tuple[str, object]] = []
    for key, value in raw.items():
        if isinstance(value, dict) and value and depth < limits.NESTING:
            leaves += _leaves(_mapping(value), f"{prefix}{key}/", depth + 1)
        else:
            leaves.append((f"{prefix}{key}", value))
        if len(leaves) > limits.VALUES_PER_EVENT:
            raise InputError(f"holds more than {limits.VALUES_PER_EVENT:,} values. Split the event.")
    return leaves


def _put(values: Values, name: str, number: Decimal) -> None:
    symbol, slash, item = name.partition("/")
    if not symbol.isidentifier():
        symbol = parse_line(symbol)
    if not slash and symbol not in values:
        values[symbol] = number
        return
    items = values.setdefault(symbol, {})
    if not slash or not isinstance(items, dict) or (item := parse_item(item)) in items:
        raise InputError("is given twice, or both as a number and by item. Keep one.")
    items[item] = number


def spelled(values: Mapping[str, Any], as_printed: bool = False) -> dict[str, Any]:
    """Printed figures keep their precision, because `reconcile` judges rounding by it."""
    spell = Decimal.__str__ if as_printed else plain
    return {
        symbol: {item: spell(n) for item, n in value.items()} if isinstance(value, dict) else spell(value)
        for symbol, value in values.items()
    }
