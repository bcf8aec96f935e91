"""What a determination says about one figure."""

from decimal import Decimal
from typing import NamedTuple

from events.entry import Entry
from events.values import path
from projections.formulas.values import Value
from projections.timeline.computations import Computation, computations


class Determined(NamedTuple):
    """`computed_then` is None if the formula lacked inputs: the amount simply stands.

    `held` is the settlement that was due then, if the figure holds one. The last two fields serve only
    while the determination is itself being worked out. `made_now` says that "then" is the present view.
    `floating` is the difference that a scenario adds to the formula.
    """

    event: Entry
    approved: Value
    computed_then: "Value | None"
    held: "Value | None" = None
    made_now: bool = False
    floating: "Value | None" = None

    @property
    def is_timing(self) -> bool:
        return self.event.body.get("difference") == "timing"

    @property
    def is_final(self) -> bool:
        return "final" in self.event.body

    @property
    def stands(self) -> bool:
        return self.computed_then is None and not self.made_now


def as_stored(determination: Entry, computation: Computation, name: str, approved: Value) -> Determined:
    then, held = computation.computed.get(name), computation.held.get(name)
    return Determined(
        determination, approved, Decimal(then) if then else None, Decimal(held) if held else None
    )


def latest_computation(determination: Entry, name: str) -> Computation:
    first, *later = computations(determination)
    return next((own for own in reversed(later) if name in own.computed), first)


def stored_then(determination: Entry, symbol: str, item: str) -> Decimal | None:
    stored = latest_computation(determination, path(symbol, item)).computed.get(path(symbol, item))
    return None if stored is None else Decimal(stored)


class Determinations:
    """Determinations as the ledger stores them. A batch or a scenario supplies its own."""

    def prepare(self, operator: str) -> None:
        """Called before the operator's first figure is worked out."""

    def determined(self, determination: Entry, name: str, approved: Value) -> Determined:
        return as_stored(determination, latest_computation(determination, name), name, approved)
