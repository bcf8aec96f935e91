"""Which of an operator's values can differ between two views of the ledger. The rest can be reused.

A change runs from a symbol to those whose formulas use it, and from a year to the later ones. Where
formulas keep to their own item, as an asset's do, it stays within the items that changed.
"""

import sys
from collections.abc import Iterator
from typing import NamedTuple

from events.entry import Entry
from events.kinds import ADDITIVE, SETTING_INPUTS
from projections.evaluation.operator_year import Calculation
from projections.formulas.items import prefixes
from projections.formulas.uses import Use, uses
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee

_EVERY_YEAR = -sys.maxsize
_OF_ONE_YEAR = {*SETTING_INPUTS, "determination", "publication"}


class Stale(NamedTuple):
    """From this year on: the symbol's list of items, and the values of `items`, or of all if that is None."""

    year: int
    items: frozenset[str] | None = None

    def joined(self, other: "Stale") -> "Stale":
        items = None if self.items is None or other.items is None else self.items | other.items
        return Stale(min(self.year, other.year), items)


class Changes(NamedTuple):
    """`years` are those whose own events differ."""

    stale: dict[str, Stale]
    years: set[int]

    def reach(self, symbol: str, year: int) -> bool:
        return symbol in self.stale and self.stale[symbol].year <= year


def changes_between(earlier: Calculation, later: Calculation) -> Changes | None:
    """None if anything may differ."""
    old, new = earlier.licensee, later.licensee
    changed = _differing(old.entries, new.entries)
    if (
        old.registration != new.registration
        or old.received != new.received
        or old.years[:1] != new.years[:1]
        or any(entry.type not in _OF_ONE_YEAR for entry in changed)
    ):
        return None
    symbols = [symbol for book in new.rulebooks_from() for symbol in book.symbols.values()]
    waiting = [*_not_by_formula(old, new, symbols), *_revised_series(earlier, later, symbols)]
    for entry in changed:
        waiting += _given_by(entry, symbols, old, new)
    # A year that looked at a later one is as stale as that one.
    waiting = [(use, stale._replace(year=_first_reader(earlier, stale.year))) for use, stale in waiting]
    years = {year for year in {*old.periods, *new.periods} if old.periods.get(year) != new.periods.get(year)}
    return Changes(_spread(waiting, symbols), years | {entry.year for entry in changed})


def _differing(old: list[Entry], new: list[Entry]) -> list[Entry]:
    before, after = ({entry.seq: entry for entry in side} for side in (old, new))
    return [e for e in old if after.get(e.seq) != e] + [e for e in new if before.get(e.seq) != e]


def _value(symbol: str) -> Use:
    return Use(symbol, "any item")


def _not_by_formula(old: Licensee, new: Licensee, symbols: list[Symbol]) -> Iterator[tuple[Use, Stale]]:
    """These rest on more than a formula's text shows, and are always worked out again."""
    books = list(new.rulebooks_from())
    names = old.determined | new.determined | {book.cap for book in books}
    accounts = tuple(f"{name}_" for book in books for name in book.accounts)
    for symbol in symbols:
        formulas = filter(None, (symbol.formula, symbol.when, symbol.items))
        if (
            symbol.name in names
            or (symbol.name.startswith(accounts) and not symbol.is_input)
            or any(uses(formula.text) is None for formula in formulas)
        ):
            yield _value(symbol.name), Stale(_EVERY_YEAR)


def _revised_series(
    earlier: Calculation, later: Calculation, symbols: list[Symbol]
) -> Iterator[tuple[Use, Stale]]:
    for (series, period), (year, seen) in earlier.observed.items():
        release = later.evaluator.timeline.series(series).get(period)
        if (release and release.values[period]) != seen:
            for symbol in symbols:
                if any(f and series in f.series for f in (symbol.formula, symbol.when, symbol.items)):
                    yield _value(symbol.name), Stale(year)


def _given_by(
    entry: Entry, symbols: list[Symbol], old: Licensee, new: Licensee
) -> Iterator[tuple[Use, Stale]]:
    for symbol in symbols:
        name, given = symbol.name, entry.values.get(symbol.name_in_events)
        if entry.type == "period":  # any formula may ask where in its period it is
            yield _value(name), Stale(entry.year)
        # A period that gives no values may lengthen one that does.
        if (given is None and entry.type != "period") or entry.type not in (
            symbol.set_by or ("determination",)
        ):
            continue
        # Other events can replace items that they do not name, and a quarter is read by its months.
        named = given if entry.type in ADDITIVE and isinstance(given, dict) and not symbol.frequency else ()
        items = frozenset(parent for item in named for parent in prefixes(item)) or None
        yield _value(name), Stale(entry.year, items)
        yield Use(name, "all years"), Stale(_EVERY_YEAR)
        if bool(old.years_recorded(name)) != bool(new.years_recorded(name)):
            yield Use(name, "ever"), Stale(_EVERY_YEAR)


def _first_reader(calculation: Calculation, year: int) -> int:
    for reader, furthest in sorted(calculation.looked_ahead.items(), reverse=True):
        if furthest >= year:
            year = min(year, reader)
    return year


def _spread(waiting: list[tuple[Use, Stale]], symbols: list[Symbol]) -> dict[str, Stale]:
    users: dict[Use, list[tuple[str, str]]] = {}
    for symbol in symbols:
        listing = None if symbol.is_input else symbol.items  # an input's only says what may be recorded
        for formula, lists in ((symbol.formula, False), (symbol.when, False), (listing, True)):
            for name, way in (uses(formula.text) or ()) if formula else ():
                used = _value(name) if way == "own item" else Use(name, way)
                users.setdefault(used, []).append((symbol.name, "list" if lists else way))
    found: dict[Use, Stale] = {}
    while waiting:
        used, stale = waiting.pop()
        stale = found.get(used, stale).joined(stale)
        if stale != found.get(used):
            found[used] = stale
            passed_on = {"own item": stale.items, "list": frozenset[str]()}
            waiting += [
                (_value(user), Stale(stale.year, passed_on.get(how))) for user, how in users.get(used, ())
            ]
    return {used.symbol: stale for used, stale in found.items() if used.way == "any item"}
