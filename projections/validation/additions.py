"""What one batch adds to one operator, beside what was there."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property, reduce
from operator import attrgetter

from events.entry import Entry
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import corrected

# The new event that it is about, and the warning. One about a value starts with its symbol.
Caution = tuple[Entry, str]
_NAMED = 5


class Additions:
    """`first` is the batch's first seq. `calculation` includes the batch, and `before` does not."""

    def __init__(self, calculation: Calculation, before: Evaluator, first: int) -> None:
        self.calculation = calculation
        self.licensee = calculation.licensee
        self.before = before
        self.first = first
        self.events = [entry for entry in self.licensee.entries if entry.seq >= first]

    @cached_property
    def corrections(self) -> list[tuple[Entry, Entry]]:
        """Each new correction, and its target as it stood just before."""
        new = [c for entry in self.licensee.entries for c in entry.corrections if c.seq >= self.first]
        return [(correction, as_before(self.licensee, correction)) for correction in new]

    def written(self) -> Iterator[tuple[Entry, Entry]]:
        """Each new event or correction, and the event that holds its values."""
        yield from zip(self.events, self.events, strict=True)
        yield from self.corrections

    @cached_property
    def itemised(self) -> list[tuple[Entry, Entry, str]]:
        """Likewise, in recorded order, with each symbol in it that can have items."""
        books = self.licensee.rulebooks_from()
        names = {s.recorded_as or s.name for book in books for s in book.symbols.values() if s.itemised}
        found = [
            (entry, event, name)
            for entry, event in self.written()
            for name in entry.body.get("values", ())
            if name in names
        ]
        return sorted(found, key=lambda one: one[0].seq)

    def symbol(self, entry: Entry, name: str) -> Symbol | None:
        if entry.type in ("determination", "publication"):
            return self.licensee.symbol(name, entry.year)
        return self.licensee.input_set_by(entry.type, name, entry.year)


def as_before(licensee: Licensee, correction: Entry) -> Entry:
    """A correction's target, with the corrections that came before it."""
    seq, recorded = correction.derived["target"], licensee.record.stream(licensee.operator)
    original: Entry = recorded[bisect_left(recorded, seq, key=attrgetter("seq"))]
    standing = next((entry for entry in licensee.entries if entry.seq == seq), original)
    earlier = [c for c in standing.corrections if c.seq < correction.seq]
    before: Entry = reduce(corrected, earlier, original)
    return before


def giver(entry: Entry, name: str, item: str = "") -> Entry:
    """The event, or the last of its corrections to give this value."""
    for correction in reversed(entry.corrections):
        given = correction.values.get(name)
        if given is not None and (not item or item in given):
            return correction
    return entry


def listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED:,} more" if names[_NAMED:] else "")
