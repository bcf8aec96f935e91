"""Turns a quick question such as `X@2022=1%` into the events that would have made it so."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from events.dates import parse_period, parse_years
from events.entry import Entry
from events.errors import InputError, quoted
from events.kinds import ADDITIVE, WHOLE
from events.names import parse_item
from events.values import path
from projections.accounts.balances import last_day
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.formulas.values import number
from projections.rulebook.model import Symbol
from projections.timeline.facts import events_of_year


class Lever(NamedTuple):
    """Event records that set one input. `VALUE` stands where its value goes."""

    text: str
    symbol: Symbol
    current: Decimal | None
    records: tuple[dict[str, Any], ...]
    notes: tuple[str, ...]

    def set_to(self, value: object) -> list[dict[str, Any]]:
        return [
            r | {"values": {k: value if v is VALUE else v for k, v in r["values"].items()}}
            for r in self.records
        ]


VALUE = object()


def lever(evaluator: Evaluator, operator: str | None, text: str) -> Lever:
    """`text` is `[OPERATOR:]SYMBOL[/ITEM]@YEAR[..YEAR]`, or `SERIES@PERIOD`."""
    name, at, when = text.rpartition("@")
    if not at or not name:
        raise InputError(f"{quoted(text)} names no year. Write SYMBOL@YEAR, like X@2022 or X@2022..2023.")
    if evaluator.timeline.series(name):
        return _series_lever(evaluator, text, name, parse_period(when))
    head, slash, item = name.partition("/")
    named, colon, head = head.rpartition(":")
    operator = named if colon else operator
    if operator is None:
        raise InputError(f"{quoted(text)} names no operator or recorded series. Write OPERATOR:SYMBOL@YEAR.")
    item = parse_item(item) if slash else ""
    operator_years = [evaluator.in_year(operator, year) for year in parse_years(when)]
    symbol, notes = _meant(operator_years[0], head)
    records = [
        record for here in operator_years for record in _setting(here, symbol, item, f"Suppose {text}")
    ]
    unique = tuple(record for index, record in enumerate(records) if record not in records[:index])
    notes += [f"{symbol.name} is set for a whole period, so every year of the period changes."] * (
        symbol.set_by == ("period",)
    )
    return Lever(text, symbol, number(operator_years[0].value(symbol.name, item)), unique, tuple(notes))


def _meant(here: OperatorYear, name: str) -> tuple[Symbol, list[str]]:
    """An audit may record its value under the name of a yearly one, as with a base year's CPI."""
    symbol = here.licensee.require_symbol(name, here.year)
    audited = here.rulebook.recordable.get(("base-year-audit", name), symbol)
    is_base_year = any(own.body.get("base_year") == here.year for own in here.licensee.periods.values())
    if audited.name == name or not is_base_year:
        return symbol, []
    if here.period is None:
        return audited, []
    return symbol, [
        f"{name}@{here.year} is that year's own. For the audit's, set {audited.name}@{here.year}."
    ]


def _series_lever(evaluator: Evaluator, text: str, series: str, period: str) -> Lever:
    release = evaluator.timeline.series(series).get(period)
    if release is None:
        raise InputError(f"{series} has no value for {period} to change. Add one with a scenario file.")
    record = _correction(release, period, VALUE, f"Suppose {text}")
    return Lever(
        text, Symbol(series, "Index series", "factor"), Decimal(release.values[period]), (record,), ()
    )


def _correction(target: Entry, name: str, value: object, reason: str) -> dict[str, Any]:
    return {
        "type": "correction",
        "target": target.ref or str(target.seq),
        "reason": reason,
        "values": {name: value},
    }


def _setting(here: OperatorYear, symbol: Symbol, item: str, reason: str) -> Iterator[dict[str, Any]]:
    name = symbol.name_in_events
    key = path(name, item)
    kinds = symbol.set_by or ("determination",)
    holders = [e for e in events_of_year(here.licensee, here.year) if e.type in kinds and name in e.values]
    givers = [
        entry
        for entry in holders
        if entry.type != "period"
        and (not item or (isinstance(entry.values[name], dict) and item in entry.values[name]))
    ]
    if item and holders and symbol.itemised:
        _check_item(here, symbol, item, holders[-1])
        if holders[-1].type in WHOLE and item not in here.facts.get(symbol.name, ()):
            givers = holders[-1:]  # a new event would replace its other items, or be beaten by it
    if givers and kinds[0] in ADDITIVE:
        yield from (
            _correction(entry, key, 0 if index else VALUE, reason) for index, entry in enumerate(givers)
        )
    elif givers:
        # An earlier estimate was what people knew at the time; an earlier update was the same decision.
        chosen = givers[-1:] if givers[-1].type in ("revenue-report", "determination") else givers
        yield from (_correction(entry, key, VALUE, reason) for entry in chosen)
    elif kinds == ("period",):
        if here.period is None:
            raise InputError(
                f"no period of {here.operator} covers {here.year}. Add one with a scenario file."
            )
        yield _correction(here.period, key, VALUE, reason)
    else:
        kind = next(kind for kind in kinds if kind != "period")
        if kind == "extraordinary-event":
            raise InputError(f"{name} needs the date it occurred on. Add the event with a scenario file.")
        yield _new_event(here, kind) | {"note": reason, "values": {key: VALUE}}


def _check_item(here: OperatorYear, symbol: Symbol, item: str, last: Entry) -> None:
    name, standing = symbol.name_in_events, here.facts.get(symbol.name, {})
    if "" in standing and last.type not in ADDITIVE:
        raise InputError(
            f"{name} for {here.year} is one amount in {last.title}, which an item would replace. "
            f"Set {name}@{here.year} itself."
        )
    meant = next((known for known in standing if known.casefold() == item.casefold()), item)
    if item not in standing and meant != item:
        raise InputError(f"{name} has no item {quoted(item)} in {here.year}. Write {path(name, meant)}.")


def merged(records: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """Levers that each add a report or an audit of one year add one, or the last would replace the rest."""
    events: list[dict[str, Any]] = []
    wholes: dict[tuple[object, ...], dict[str, Any]] = {}
    for record in map(dict, records):
        key = (record["type"], record.get("operator"), record.get("year"))
        has_item = any("/" in name for name in record.get("values", ()))
        first = wholes.setdefault(key, record) if record["type"] in WHOLE and has_item else record
        if first is record:
            events.append(record)
        else:
            first.update(values=first["values"] | record["values"], note=f"{first['note']}; {record['note']}")
    return events


def _new_event(here: OperatorYear, kind: str) -> dict[str, Any]:
    """Dated so that the year's determinations knew it; a report, when its year ended."""
    record: dict[str, Any] = {"type": kind, "operator": here.operator, "year": here.year}
    known = (
        here.period.decided_on if here.period else min(entry.decided_on for entry in here.licensee.entries)
    )
    if kind == "revenue-report":
        return record | {
            "basis": "actual",
            "decided_on": min(last_day(here).isoformat(), here.evaluator.timeline.as_of),
        }
    return record | {"decided_on": known}
