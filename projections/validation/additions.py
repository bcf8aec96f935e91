"""What one batch adds to one operator, beside what was there."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Any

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
        # Every value that stands, new or not, by its name in events.
        self.given: dict[str, list[Any]] = defaultdict(list)
        given = self.given
        for entry in self.licensee.entries:
            if "values" in (body := entry.body):
                for name, value in body["values"].items():
                    given[name].append(value)

    @cached_property
    def corrections(self) -> list[tuple[Entry, Entry]]:
        """Each new correction, and its target as it stood just before."""
        new = [c for entry in self.licensee.entries for c in entry.corrections if c.seq >= self.first]
        return [(correction, as_before(self.licensee, correction)) for correction in new]

    def written(self) -> Iterator[tuple[Entry, Entry]]:
        """Each new event or correction, and the event that holds its values."""
        return chain(zip(self.events, self.events, strict=True), self.corrections)

    @cached_property
    def itemised(self) -> list[tuple[Entry, Entry, str]]:
        """Likewise, in recorded order, with each symbol in it that has items in any event."""
        names = {name for name, values in self.given.items() if dict in map(type, values)}
        for correction, target in self.corrections:
            names.update(
                name for own in (correction, target) for name, v in own.values.items() if type(v) is dict
            )
        found = [
            (entry, event, name)
            for entry, event in (self.written() if names else ())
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
    original = recorded[int(bisect_left(recorded, seq, key=attrgetter("seq")))]
    standing = next((entry for entry in licensee.entries if entry.seq == seq), original)
    for earlier in standing.corrections:
        if earlier.seq < correction.seq:
            original = corrected(original, earlier)
    return original


def giver(entry: Entry, name: str, item: str = "") -> Entry:
    """The event, or the last of its corrections to give this value."""
    last = entry
    for correction in entry.corrections:
        given = correction.values.get(name)
        if given is not None and (not item or (type(given) is dict and item in given)):
            last = correction
    return last


def listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED:,} more" if names[_NAMED:] else "")
