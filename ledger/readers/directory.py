"""What a table needs to know of an operator, whether it is in the ledger or earlier in the batch."""

import re
from collections.abc import Iterable

from events.errors import InputError
from events.kinds import ADOPTIONS
from ledger.drafts import Draft
from ledger.staging import Batch
from ledger.store.snapshot import Snapshot
from projections.evaluator import Evaluator
from projections.licensee import Licensee
from projections.record import Overlay
from projections.rulebook.model import Symbol
from projections.timeline import Timeline


class Directory:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self._adoptions: list[Draft] = []
        self._by_ref: dict[str, dict[str, object]] = {}
        self._evaluator: Evaluator | None = None

    def learn(self, drafts: Iterable[Draft]) -> None:
        for draft in drafts:
            if draft.event.type in ADOPTIONS:
                self._adoptions.append(draft)
                self._evaluator = None
            if draft.event.ref:
                self.remember(draft.event.ref, draft.event.__dict__)

    def remember(self, ref: str, fields: dict[str, object]) -> None:
        self._by_ref[ref] = fields

    def licensee(self, operator: str) -> Licensee:
        if self._evaluator is None:
            entries = Batch(self.snapshot, self._adoptions, None).entries
            self._evaluator = Evaluator(Timeline(Overlay(self.snapshot, entries)))
        return self._evaluator.sheet(operator).licensee

    def fields_of(self, target: str) -> dict[str, object]:
        """The fields of the event that a correction names."""
        return self._by_ref.get(target) or self.snapshot.find(target).body


def _words(label: str) -> str:
    """A label without what regulators put around it: line letters, signs, units and footnote marks."""
    bare = re.sub(r"\([^()]*\)|\^\w+|[¹²³⁴⁵⁶⁷⁸⁹⁰*]+", " ", label.casefold())
    return re.sub(r"^(?:[0-9]+ )?(?:less |plus )?", "", " ".join(re.findall(r"[^\W_]+", bare)))


def named_symbol(licensee: Licensee, year: int, kind: str | None, text: str) -> tuple[Symbol, str] | None:
    """The symbol, and the item, that a cell names by symbol or by label."""
    symbols = [symbol for book in licensee.rulebooks_from(year) for symbol in book.symbols.values()]
    name, _, item = text.partition("/")
    label, colon, labelled_item = text.partition(":")
    wanted = name.strip().upper()
    readings = [
        ([s for s in symbols if wanted in (s.name, s.recorded_as)], item),
        ([s for s in symbols if _words(s.label) == _words(text)], ""),
        ([s for s in symbols if colon and s.itemised and _words(s.label) == _words(label)], labelled_item),
        ([s for s in symbols if f"({s.name})" in text], ""),
    ]
    for found, part in readings:
        fitting = [s for s in found if kind in s.set_by] or [s for s in found if s.name == wanted] or found
        inputs = [s for s in fitting if s.is_input != (kind == "determination")] or fitting
        if len({symbol.name for symbol in inputs}) > 1:
            raise InputError(
                f"{text!r} could be {' or '.join(sorted({s.name for s in inputs}))}. "
                "Write the symbol instead."
            )
        if inputs:
            return inputs[0], part.strip()
    return None
