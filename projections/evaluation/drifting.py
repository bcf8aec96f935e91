"""Which symbols can differ between an operator's years as they stand and restated."""

from projections.rulebook.model import Rulebook
from projections.timeline.licensee import Licensee

_DRIFTING: dict[tuple[object, ...], frozenset[str]] = {}


def drifting_symbols(licensee: Licensee) -> frozenset[str]:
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
