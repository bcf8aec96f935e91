"""Rows that share an envelope make one event."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from events.dates import parse_period
from events.errors import InputError, quoted
from events.kinds import ADDITIVE
from events.spelling import parse_content
from ledger.readers.drafts import Draft, Origin
from ledger.readers.files.cells import Cell

_LACKING = re.compile(r"(decided_on|basis|year|operator|type)\b.* is missing")


@dataclass
class Group:
    record: dict[str, Any]
    place: str
    is_wide: bool = False
    values: dict[str, Decimal] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)

    def put(self, name: str, number: Decimal, cell: Cell, may_repeat: bool = False) -> None:
        kind = self.record["type"]
        # A printed table often repeats a figure from one block in the next.
        if name in self.values and not (
            (may_repeat or kind == "publication") and self.values[name] == number
        ):
            fix = "Give each its own ref, or an item." if kind in ADDITIVE else "Keep one."
            raise InputError(f"{name} is given twice for one event (also at {self.places[name]}). {fix}")
        self.values[name] = number
        self.places[name] = cell.place
        self.cells[name] = cell
        self.places.setdefault(name.partition("/")[0], cell.place)

    def draft(self, path: Path) -> Draft:
        record = self.record | {"values": self.values or None, "note": "; ".join(self.notes) or None}
        try:
            body, values = parse_content(record)
            spelled = parse_period if body["type"] == "index" else _as_stored
            origins = {spelled(name): Origin(path, c.tab, c.address) for name, c in self.cells.items()}
            return Draft(body, values, self.place, path.parent, self.places, origins)
        except InputError as error:
            raise InputError(*(self._placed(problem, path) for problem in error.problems)) from None

    def _placed(self, problem: str, path: Path) -> str:
        if lacking := _LACKING.match(problem):
            option = lacking[1].replace("_", "-")
            return (
                f"{path if self.is_wide else self.place}: {problem} Give it in a column, or with --{option}."
            )
        return f"{self.place}: {problem}"


def _as_stored(name: str) -> str:
    return "/".join(part.strip() for part in name.split("/")) if " " in name else name


class Groups:
    def __init__(self) -> None:
        self.by_envelope: dict[frozenset[tuple[str, str]], Group] = {}
        self._by_ref: dict[str, Group] = {}

    def of(self, record: dict[str, Any], place: str, is_wide: bool) -> Group:
        note = record.pop("note", None)
        key = frozenset((name, str(value)) for name, value in record.items())
        if key not in self.by_envelope:
            group = Group(record, place, is_wide)
            first = self._by_ref.setdefault(record["ref"], group) if "ref" in record else group
            if first is not group:
                differing = sorted(n for n in record | first.record if record.get(n) != first.record.get(n))
                raise InputError(
                    f"has the ref {quoted(record['ref'])} of {first.place}, but another {differing[0]}. "
                    "Make the rows agree, or give each event its own ref."
                )
            self.by_envelope[key] = group
        if note:
            self.by_envelope[key].notes[note] = None
        return self.by_envelope[key]
