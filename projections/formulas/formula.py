"""A compiled formula."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from projections.formulas.values import Value
from projections.formulas.world import World

Kind = Literal["number", "item", "items", "numbers"]


class Code(NamedTuple):
    """One compiled expression. `run` gives text for an item, and a `Value` otherwise."""

    run: Callable[[World], Any]
    kind: Kind = "number"
    constant: Any = None


class Vocabulary(NamedTuple):
    """What a rulebook's formulas may name. `itemised` has every symbol."""

    itemised: Mapping[str, bool]
    links: Mapping[str, str]
    frequencies: Mapping[str, str] = MappingProxyType({})  # of the symbols kept by month or quarter


class Formula(NamedTuple):
    text: str
    run: Callable[[World], Value]
    depth: int
    symbols: frozenset[str]
    same_year: frozenset[str]
    series: frozenset[str]
    calls: frozenset[str]
    constant: Decimal | None

    @property
    def is_timeless(self) -> bool:
        """It gives the same in every year."""
        return not self.symbols and self.calls <= {"ever", "linked"}
