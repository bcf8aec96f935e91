"""An event's fields other than its values, from a line's cells and the options."""

import re
from collections.abc import Iterable
from typing import Any

from events.dates import parse_year
from events.errors import InputError, quoted, suggestion
from events.kinds import TYPES
from events.models import MODELS
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import RELATIVE_YEAR, Days, read_year
from ledger.readers.options import TableOptions
from ledger.readers.tables.lines import Line

_DATES = ("decided_on", "occurred_on")
_FREE_TEXT = ("note", "source", "reason", "name", "ref", "target")


class Envelopes:
    """`overruled` names the options that a cell of the table contradicts."""

    def __init__(self, lines: Iterable[Line], options: TableOptions) -> None:
        names = (*_DATES, "period")
        dated = (line.envelope[name] for line in lines for name in names if name in line.envelope)
        self.days = Days(dated, options.date_order)
        self.given = {name: value for name, value in options.envelope.items() if value is not None}
        self.overruled: dict[str, Cell] = {}
        self._known: dict[tuple[str, object], object] = {}

    def read(self, line: Line) -> dict[str, Any]:
        """Raises `InputError` with each faulty cell's place."""
        own: dict[str, Any] = {}
        problems: list[str] = []
        for name, cell in line.envelope.items():
            if name == "period":
                continue
            try:
                if cell.fault:
                    raise InputError(cell.fault)
                if (key := (name, cell.written or cell.value)) not in self._known:
                    self._known[key] = self._field(name, cell)
                own[name] = self._known[key]
            except InputError as error:
                problems += error.at(cell.place).problems
        if problems:
            raise InputError(*problems)
        for name in own.keys() & self.given.keys():
            if str(own[name]) != str(self.given[name]) and not RELATIVE_YEAR.fullmatch(
                line.envelope[name].text
            ):
                self.overruled.setdefault(name, line.envelope[name])
        model = MODELS.get(own.get("type", "index" if "series" in own else ""))
        return {name: v for name, v in self.given.items() if not model or name in model.model_fields} | own

    def _field(self, name: str, cell: Cell) -> object:
        if name in _DATES:
            return self.days.read(cell)
        if name == "year" and (relative := RELATIVE_YEAR.fullmatch(cell.text)):
            if "year" not in self.given:
                raise InputError(f"{quoted(cell.value)} counts from a year t. Say which with --year.")
            offset = int(relative[2] or 0)
            return parse_year(self.given["year"]) + (offset if relative[1] == "+" else -offset)
        if name in ("year", "base_year"):
            return read_year(cell)
        if name == "links":
            return dict(pair.partition("=")[::2] for pair in re.split(r"[\s,;]+", cell.text))
        if name == "type":
            return _type(cell)
        if name in _FREE_TEXT:
            return cell.written or cell.text
        if name == "years":
            return cell.text.removesuffix(".0")
        return cell.text.lower() if name == "basis" else cell.text


def _type(cell: Cell) -> str:
    kind = re.sub(r"[\s_]+", "-", cell.text.lower())
    if kind not in TYPES:
        fix = suggestion(kind, TYPES) or " Write one such as annual-update, or remove the row."
        raise InputError(f"{quoted(cell.value)} is not a type of event.{fix}")
    return kind
