"""What projections need of a ledger, and events laid over one in memory."""

from collections.abc import Sequence
from typing import Protocol

from events.entry import Entry
from projections.rulebook.model import Rulebook


class Record(Protocol):
    """The events up to one position. The same question always gets the same answer."""

    def stream(self, name: str) -> Sequence[Entry]:
        """One operator's or series' events, with their corrections and retractions, by seq."""

    def registrations(self) -> Sequence[Entry]:
        """Every `operator` event, by seq."""

    def transfers(self) -> Sequence[Entry]:
        """Every `transfer` event, by seq."""

    def rulebook(self, adoption: Entry) -> Rulebook:
        """The rulebook that an `operator` or `rule-change` event adopted."""


class Overlay:
    """A record with more events after its last: a batch being checked, or a scenario."""

    def __init__(self, base: Record, entries: Sequence[Entry]) -> None:
        self.base = base
        self.entries = entries
        self.added: dict[str, list[Entry]] = {}
        self._registrations: list[Entry] = []
        self._transfers: list[Entry] = []
        for entry in entries:
            self.added.setdefault(entry.stream, []).append(entry)
            if entry.type == "operator":
                self._registrations.append(entry)
            elif entry.type == "transfer":
                self._transfers.append(entry)

    def stream(self, name: str) -> Sequence[Entry]:
        stored = self.base.stream(name)
        return [*stored, *self.added[name]] if name in self.added else stored

    def registrations(self) -> Sequence[Entry]:
        return [*self.base.registrations(), *self._registrations]

    def transfers(self) -> Sequence[Entry]:
        stored = self.base.transfers()
        return [*stored, *self._transfers] if self._transfers else stored

    def rulebook(self, adoption: Entry) -> Rulebook:
        return self.base.rulebook(adoption)
