"""Events from a long or wide table."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from events.dates import parse_year
from events.errors import InputError, quoted, suggestion
from events.kinds import ADDITIVE, ADOPTIONS, TYPES
from events.parsing import parse_event
from events.values import path as value_path
from ledger.drafts import Draft
from ledger.readers.amounts import Amounts, is_sign_of
from ledger.readers.days import Days, read_year
from ledger.readers.directory import Directory, named_symbol
from ledger.readers.grid import Cell, Grid, read_grid
from ledger.readers.layouts import Layout, Line, find_layout
from ledger.readers.measures import measured, scale_named
from ledger.readers.reading import Reading, TableOptions
from projections.licensee import Licensee
from projections.rulebook.model import Symbol

_DATES = ("decided_on", "occurred_on")
_NEEDING_NO_VALUES = (*ADOPTIONS, "period", "retraction")


@dataclass
class _Pending:
    """The rows that share an envelope."""

    record: dict[str, Any]
    place: str
    values: dict[str, Decimal] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)


def read_table(path: Path, options: TableOptions, directory: Directory) -> Reading:
    grid = read_grid(path)
    layout = _only_layout(path, grid, options.sheet)
    table = _Table(path, layout, options, directory)
    table.read()
    form = "wide form (years across)" if layout.is_wide else "long form (one value a row)"
    scale = [f"money in {options.scale}"] if options.scale else []
    notes = [", ".join([grid.note, form, table.amounts.note, table.days.note, *scale])]
    warnings = tuple(f"{path}: {what} was not read." for what in dict.fromkeys(layout.ignored))
    return Reading(path, table.drafts, notes, list(dict.fromkeys(layout.problems)), warnings)


def _only_layout(path: Path, grid: Grid, wanted: str | None) -> Layout:
    sheets = [
        sheet for sheet in grid.sheets if wanted is None or sheet.name.casefold() in ("", wanted.casefold())
    ]
    if not sheets and wanted:
        raise InputError(
            f"{path} has no sheet {quoted(wanted)}. Its sheets: {', '.join(s.name for s in grid.sheets)}."
        )
    found = {sheet.name: layout for sheet in sheets if (layout := find_layout(sheet))}
    if len(found) > 1:
        raise InputError(
            f"{path} has a table on each of the sheets {', '.join(found)}. Choose one with --sheet."
        )
    if not found:
        raise InputError(
            f"{path} has no header row. Head the columns `symbol` and `value` (with `type`, `year` and "
            "so on), "
            "or put symbols down the side and years across. "
            "For an index series, use `revledger series import`."
        )
    return next(iter(found.values()))


class _Table:
    def __init__(self, path: Path, layout: Layout, options: TableOptions, directory: Directory) -> None:
        self.path, self.layout, self.options, self.directory = path, layout, options, directory
        self.amounts = Amounts((line.value for line in layout.lines if line.value), options.decimal_mark)
        dated = (line.envelope[name] for line in layout.lines for name in _DATES if name in line.envelope)
        self.days = Days(dated, options.date_order)
        self.drafts: list[Draft] = []
        self._pending: dict[tuple[object, ...], _Pending] = {}
        self._symbols: dict[tuple[object, ...], tuple[Symbol, str] | None] = {}

    def read(self) -> None:
        lines = [(line, self._envelope(line)) for line in self.layout.lines]
        # Operators first: the rows after them need their rulebooks.
        for line, record in lines:
            if record and record.get("type") in ADOPTIONS:
                self.directory.learn(self._drafted(_Pending(record, line.place)))
        for line, record in lines:
            if record is not None:
                if "ref" in record:
                    self.directory.remember(record["ref"], record)
                self._attempt(line.value.place if line.value else line.place, self._take, line, record)
        events = list(self._pending.values())
        for pending in events:
            if self.layout.is_wide and "ref" in pending.record and events[1:]:
                pending.record["ref"] += f"-{pending.record['type']}-{pending.record['year']}"
            self.drafts += self._drafted(pending)
        if not events and not self.layout.problems:
            self.layout.problems.append(f"{self.path} holds no values. Fill some in.")

    def _attempt(self, place: str, work: Callable[..., Any], *args: object) -> Any:
        try:
            return work(*args)
        except InputError as error:
            placed = all(problem.startswith(str(self.path)) for problem in error.problems)
            self.layout.problems.extend(error.problems if placed else error.at(place).problems)
            return None

    def _envelope(self, line: Line) -> dict[str, Any] | None:
        own = {
            name: self._attempt(cell.place, self._field, name, cell) for name, cell in line.envelope.items()
        }
        if None not in own.values():
            return {name: value for name, value in self.options.envelope.items() if value is not None} | own
        if line.value:
            self._attempt(line.value.place, self.amounts.read, line.value)
        return None

    def _field(self, name: str, cell: Cell) -> object:
        if name in _DATES:
            return self.days.read(cell)
        if name in ("year", "base_year"):
            return read_year(cell)
        if cell.fault:
            raise InputError(cell.fault)
        if name == "links":
            return dict(pair.partition("=")[::2] for pair in re.split(r"[\s,;]+", cell.text))
        if name == "type" and (kind := re.sub(r"[\s_]+", "-", cell.text.lower())):
            if kind not in TYPES:
                raise InputError(f"{quoted(cell.value)} is not a type of event.{suggestion(kind, TYPES)}")
            return kind
        return cell.text.lower() if name == "basis" else cell.text

    def _take(self, line: Line, record: dict[str, Any]) -> None:
        if line.value is None:
            if record.get("type") in _NEEDING_NO_VALUES:
                self._event_for(record, line)
            return
        amount = self.amounts.read(line.value)
        about = self.directory.fields_of(record["target"]) if "target" in record else record
        if "series" in about:
            name = line.names[0].text if line.names else line.item
            self._put(self._event_for({"type": "index"} | record, line), name, amount.number, line.value)
            return
        if not line.names:
            raise InputError("has a value but its row names no symbol. Add one, or remove the row.")
        for needed in ("operator", "year"):
            if needed not in about:
                raise InputError(
                    f"{line.place}: no {needed} is given. Add a column for it, or give --{needed}."
                )
        licensee = self._attempt(str(self.path), self.directory.licensee, str(about["operator"]))
        found = licensee and self._symbol(line, licensee, about)
        if not found:
            return
        symbol, item = found
        if (
            not symbol.is_input
            and self.layout.is_wide
            and about.get("type") not in ("determination", "publication")
        ):
            self.layout.ignored.append(
                f"row {line.value.row} ({symbol.name}, which is worked out by formula)"
            )
            return
        self._check_titles(symbol, licensee, line)
        number = measured(amount, symbol, licensee.currency, self.options.scale, line.unit)
        record.setdefault("type", next((kind for kind in symbol.set_by if kind != "period"), "period"))
        if not symbol.is_input and "type" not in line.envelope and not self.options.envelope.get("type"):
            raise InputError(
                f"{symbol.name} is worked out by formula. "
                "To fix or print it, give a type of determination or publication."
            )
        name = symbol.recorded_as if about.get("type", record["type"]) in symbol.set_by else symbol.name
        self._put(
            self._event_for(record, line),
            value_path(name, "/".join(filter(None, (item, line.item)))),
            number,
            line.value,
        )

    def _symbol(self, line: Line, licensee: Licensee, about: dict[str, Any]) -> tuple[Symbol, str] | None:
        year, kind = parse_year(about["year"]), about.get("type")
        for cell in line.names:
            key = (licensee.operator, year if licensee.rule_changes else 0, kind, cell.text)
            if key not in self._symbols:
                self._symbols[key] = named_symbol(licensee, year, kind, cell.text)
            if found := self._symbols[key]:
                return found
        cell, rulebook = line.names[0], licensee.rulebook(year)
        fix = suggestion(
            cell.text, [*rulebook.symbols, *(symbol.label for symbol in rulebook.symbols.values())]
        )
        fix = fix or f" `revledger rulebook show {licensee.operator}` lists them."
        raise InputError(f"{cell.place}: {quoted(cell.value)} is no symbol or label of {rulebook.name}.{fix}")

    def _check_titles(self, symbol: Symbol, licensee: Licensee, line: Line) -> None:
        """A title that says $'000 must not be read past: the amounts would be a thousandth of the truth."""
        if symbol.unit != "money" or scale_named(line.unit):
            return
        for cell in self.layout.titles:
            scale = scale_named(cell.text)
            if scale and self.options.scale is None:
                raise InputError(
                    f"{cell.place}: {quoted(cell.value)} says that amounts are in {scale}. "
                    f"Give --in {scale}, or --in units if they are not."
                )
            if scale and any(
                not is_sign_of(sign, licensee.currency) for sign in re.findall("[€£$]", cell.text)
            ):
                raise InputError(
                    f"{cell.place}: {quoted(cell.value)} is not in the operator's currency, "
                    f"{licensee.currency}."
                )

    def _event_for(self, record: dict[str, Any], line: Line) -> _Pending:
        note = record.pop("note", None)
        if record["type"] != "revenue-report" and (self.layout.is_wide or "basis" not in line.envelope):
            record.pop("basis", None)
        key = tuple(sorted((name, str(value)) for name, value in record.items()))
        pending = self._pending.setdefault(key, _Pending(record, line.place))
        if note:
            pending.notes[note] = None
        return pending

    def _put(self, pending: _Pending, name: str, number: Decimal, cell: Cell) -> None:
        if name in pending.values:
            fix = "Give each its own ref, or an item." if pending.record["type"] in ADDITIVE else "Keep one."
            raise InputError(f"{name} is given twice for one event (also at {pending.places[name]}). {fix}")
        pending.values[name] = number
        pending.places[name] = cell.place
        pending.places.setdefault(name.partition("/")[0], cell.place)

    def _drafted(self, pending: _Pending) -> list[Draft]:
        record = pending.record | {"values": pending.values or None, "note": "; ".join(pending.notes) or None}
        try:
            draft = Draft(parse_event(record), pending.place, self.path.parent, pending.places)
        except InputError as error:
            for problem in error.problems:
                lacking = re.match(r"(decided_on|basis|type)\b.* is missing", problem)
                fix = f" Add a column for it, or give --{lacking[1].replace('_', '-')}." if lacking else ""
                self.layout.problems.append(
                    f"{self.path if lacking and self.layout.is_wide else pending.place}: {problem}{fix}"
                )
            return []
        return [draft]
