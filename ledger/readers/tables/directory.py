"""What a table needs to know of an operator, whether it is in the ledger or earlier in the batch."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from events.entry import Entry
from events.kinds import ADDITIVE, ADOPTIONS
from events.values import each_value, path
from ledger.readers.drafts import Draft
from ledger.readers.tables.labels import Labels
from ledger.store.snapshot import Snapshot
from projections.evaluation.evaluator import Evaluator
from projections.timeline.licensee import Licensee
from projections.timeline.record import Overlay
from projections.timeline.timeline import Timeline


class Directory:
    def __init__(self, snapshot: Snapshot, stage: Callable[[list[Draft]], list[Entry]]) -> None:
        """`stage` gives drafts their places after the snapshot."""
        self.snapshot = snapshot
        self._stage = stage
        self._adoptions: list[Draft] = []
        self._by_ref: dict[str, dict[str, Any]] = {}
        self._labels: dict[tuple[str | None, ...], Labels] = {}
        self._evaluator: Evaluator | None = None

    def learn(self, drafts: Iterable[Draft]) -> None:
        for draft in drafts:
            if draft.body["type"] in ADOPTIONS:
                self._adoptions.append(draft)
                self._evaluator = None
            if "ref" in draft.body:
                self.remember(draft.body["ref"], draft.body)

    def remember(self, ref: str, fields: dict[str, Any]) -> None:
        self._by_ref[ref] = fields

    def licensee(self, operator: str) -> Licensee:
        return self._staged().calculation(operator).licensee

    def is_operator(self, name: str) -> bool:
        return name.isprintable() and self._staged().timeline.registration(name) is not None

    def operator_called(self, title: str) -> str | None:
        """By its short name or its full one, in any case."""
        if self.is_operator(title):
            return title
        found = {
            entry.stream
            for entry in self._staged().timeline.record.registrations()
            if title.strip().casefold() in (entry.stream.casefold(), entry.body.get("name", "").casefold())
        }
        return found.pop() if len(found) == 1 else None

    def _staged(self) -> Evaluator:
        if self._evaluator is None:
            entries = self._stage(self._adoptions)
            self._evaluator = Evaluator(Timeline(Overlay(self.snapshot, entries)))
        return self._evaluator

    def fields_of(self, target: str) -> dict[str, Any]:
        """The fields of the event that a correction names."""
        return self._by_ref.get(target) or self.snapshot.find(target).body

    def labels(self, licensee: Licensee, year: int, kind: str | None) -> Labels:
        books = list(licensee.rulebooks_from(year))
        key = (licensee.operator, kind, *(book.hash for book in books))
        if key not in self._labels:
            self._labels[key] = Labels(books, licensee.operator, kind)
        return self._labels[key]

    def additions(self, draft: Draft) -> Iterator[str]:
        """An edited table looks as if it replaced the first, but amounts of some types add up."""
        if draft.body["type"] not in ADDITIVE:
            return
        body = draft.body
        recorded = self.licensee(body["operator"]).by_year.get(body["year"], [])
        earlier = [entry for entry in recorded if entry.type == body["type"]]
        if any(entry.body == body for entry in self.snapshot.stream(body["operator"]) if earlier):
            return  # it will be skipped
        given = {found[:2] for found in each_value(body["values"])}
        for entry in earlier:
            if again := [path(*found[:2]) for found in each_value(entry.values) if found[:2] in given]:
                yield (
                    f"{(draft.places or {}).get(again[0], draft.place)}: {', '.join(again)} adds to "
                    f"{entry.title}. To replace that amount, use `revledger correct`."
                )
