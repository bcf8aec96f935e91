"""All of one operator's years."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from events.entry import Entry
from events.kinds import ADOPTIONS
from projections.evaluation.operator_year import Page
from projections.formulas.values import Value
from projections.rulebook.model import Rulebook
from projections.timeline.licensee import Licensee

if TYPE_CHECKING:
    from projections.evaluation.evaluator import Evaluator


class Sheet:
    """The years either as they stand or restated.

    Restated, each determined figure follows its formula again, keeping its discretion. The gap between
    the two is what `drift()` gives, so the drift of a determined part reaches the cap it belongs to.
    """

    def __init__(self, evaluator: "Evaluator", licensee: Licensee, standing: "Sheet | None" = None) -> None:
        self.evaluator = evaluator
        self.licensee = licensee
        self.is_restated = standing is not None
        self.standing: Sheet = standing or self
        self.pages: dict[int, Page] = {}
        self.drifting: frozenset[str] = standing.drifting if standing else _drifting(licensee)
        self._restated: Sheet | None = None
        # What pages have looked at beyond their own and earlier years, so that `move_on` knows what to drop.
        self.looked_ahead: dict[int, int] = standing.looked_ahead if standing else {}
        self.observed: dict[tuple[str, str], tuple[int, object]] = standing.observed if standing else {}
        self._recorded: dict[str, list[int]] = standing._recorded if standing else {}
        # Conditions that are the same in every year, by their text.
        self.timeless: dict[str, Value] = standing.timeless if standing else {}

    def page(self, year: int) -> Page:
        page = self.pages.get(year)
        if page is None:
            page = self.pages[year] = Page(self, year, self.standing.page(year) if self.is_restated else None)
        return page

    def restated(self) -> "Sheet":
        if self._restated is None:
            self._restated = self if self.is_restated else Sheet(self.evaluator, self.licensee, self)
        return self._restated

    def years_recorded(self, symbol: str) -> list[int]:
        if symbol not in self._recorded:
            self._recorded[symbol] = self.licensee.years_recorded(symbol)
        return self._recorded[symbol]

    def move_on(self, entries: Sequence[Entry], stale_from: int) -> bool:
        """Follow the evaluator to a view with these events, keeping the years that they cannot touch.

        Making twenty determinations afresh would work out twenty years twenty times.
        Returns False if too much has changed, and the sheet must be thrown away.
        """
        licensee, known = self.licensee, self.licensee.entries
        start, determined = licensee.years[:1], len(licensee.determined)
        if entries[: len(known)] == known:
            changed = list(entries[len(known) :])
            licensee.take(changed)
        else:
            old, new = (
                {(e.seq, *(c.seq for c in e.corrections)): e for e in side} for side in (known, entries)
            )
            changed = [entry for key, entry in (old | new).items() if key not in old or key not in new]
            licensee.clear()
            licensee.take(entries)
        if start != licensee.years[:1] or any(entry.type in ADOPTIONS for entry in changed):
            return False
        if len(licensee.determined) != determined or not licensee.determined <= self.drifting:
            return False
        if any(years != licensee.years_recorded(symbol) for symbol, years in self._recorded.items()):
            return False
        series = self.evaluator.timeline.series
        for (name, period), (year, seen) in list(self.observed.items()):
            if ((release := series(name).get(period)) and release.body["values"][period]) != seen:
                stale_from = min(stale_from, year)
                del self.observed[name, period]
        self._drop_from(min([stale_from, *(entry.body["year"] for entry in changed)]))
        return True

    def release(self) -> None:
        self._drop_from(-sys.maxsize)
        self._restated = None
        del self.standing  # it refers to itself, which would keep its events in memory

    def _drop_from(self, year: int) -> None:
        for reader in sorted(self.looked_ahead, reverse=True):
            if self.looked_ahead[reader] >= year:
                year = min(year, reader)
        for sheet in filter(None, (self, self._restated)):
            for stale in [held for held in sheet.pages if held >= year]:
                del sheet.pages[stale]


_DRIFTING: dict[tuple[object, ...], frozenset[str]] = {}


def _drifting(licensee: Licensee) -> frozenset[str]:
    """The symbols whose formulas can reach a determined one. No other differs when restated."""
    rulebooks = list(licensee.rulebooks_from())
    key = (frozenset(licensee.determined), *(book.hash for book in rulebooks))
    if key not in _DRIFTING:
        _DRIFTING[key] = _downstream(rulebooks, licensee.determined)
    return _DRIFTING[key]


def _downstream(rulebooks: list[Rulebook], start: set[str]) -> frozenset[str]:
    users: dict[str, list[str]] = {}
    for symbol in (symbol for book in rulebooks for symbol in book.symbols.values()):
        for used in symbol.formula.symbols if symbol.formula and start else ():
            users.setdefault(used, []).append(symbol.name)
    found, waiting = set(start), list(start)
    while waiting:
        fresh = set(users.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return frozenset(found)
