"""Finds a table's events among those that an earlier release recorded from it.

That release kept footnote marks in items, and gave a merged field to its first row alone.
"""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from events.entry import Entry
from events.values import each_value
from ledger.readers.drafts import Draft
from ledger.readers.files.cells import Sheet
from ledger.readers.tables.meanings import Block
from ledger.store.snapshot import Snapshot

_MUST_AGREE = ("operator", "type", "year", "basis")


def _flat(text: object) -> str:
    return " ".join(str(text).replace("_x000D_", " ").split())


class EarlierImports:
    def __init__(self, sheets: list[Sheet], blocks: list[Block], given: Mapping[str, object]) -> None:
        self._given = given
        lines = (line for block in blocks for line in block.layout.lines)
        self._merged = {name for line in lines for name, cell in line.envelope.items() if cell.is_copy}
        self._unmarked: dict[str, str] = {}
        for cell in (c for sheet in sheets for row in sheet.rows for c in row.values() if c.written):
            texts = (_flat(cell.written), cell.text)
            for old, new in (texts, [re.split("[/:]", text, maxsplit=1)[-1].strip() for text in texts]):
                self._unmarked[old] = new

    def as_stored(self, drafts: list[Draft], snapshot: Snapshot) -> list[Draft]:
        """A draft that repeats stored events gives way to theirs, which are then skipped like any repeat."""
        if not (self._merged or self._unmarked):
            return drafts
        operators = {draft.body["operator"] for draft in drafts if "operator" in draft.body}
        snapshot.load(operators)
        stored: dict[tuple[object, ...], list[Entry]] = {}
        for entry in (entry for name in operators for entry in snapshot.stream(name)):
            stored.setdefault(tuple(map(entry.body.get, _MUST_AGREE)), []).append(entry)
        return [
            own
            for draft in drafts
            for own in self._repeated(draft, stored.get(tuple(map(draft.body.get, _MUST_AGREE)), []))
        ]

    def _repeated(self, draft: Draft, stored: list[Entry]) -> list[Draft]:
        if not stored or "values" not in draft.body or any(entry.body == draft.body for entry in stored):
            return [draft]
        wanted, parts = set(self._values(draft.body)), []
        for entry in stored:
            own = set(self._values(entry.body))
            if own and own <= wanted and self._has_fields_of(entry.body, draft.body):
                wanted -= own
                parts.append(draft._replace(body=entry.body))
        return [draft] if wanted else parts

    def _values(self, body: Mapping[str, Any]) -> Iterator[tuple[str, str, Decimal]]:
        for symbol, item, number in each_value(body.get("values", {})):
            yield symbol, self._bare(item), Decimal(number)

    def _bare(self, text: object) -> str:
        return self._unmarked.get(_flat(text), _flat(text))

    def _has_fields_of(self, old: Mapping[str, Any], new: Mapping[str, Any]) -> bool:
        def agrees(name: str) -> bool:
            was, now = old.get(name, ""), new.get(name, "")
            if name == "note" and self._merged:  # rows that now make one event join their notes
                return _flat(was) in _flat(now)
            is_unfilled = name in self._merged and str(was) == str(self._given.get(name, ""))
            return is_unfilled or self._bare(was) == self._bare(now)

        return all(map(agrees, (old.keys() | new.keys()) - {"values"}))
