"""What a determination says about one figure."""

from decimal import Decimal
from typing import NamedTuple

from events.entry import Entry
from events.values import path
from projections.formulas.values import Value


class Determined(NamedTuple):
    """`computed_then` is None if the formula lacked inputs: the amount simply stands.

    The last two fields serve only while the determination is itself being made. `made_now` says that
    "then" is the present view. `floating` is the discretion that a scenario adds to the formula.
    """

    approved: Value
    computed_then: "Value | None"
    made_now: bool = False
    floating: "Value | None" = None


def stored_then(determination: Entry, symbol: str, item: str) -> Decimal | None:
    stored = determination.derived.get("computed", {}).get(path(symbol, item))
    return None if stored is None else Decimal(stored)


class Determinations:
    """Determinations as the ledger stores them. A batch or a scenario supplies its own."""

    def prepare(self, operator: str) -> None:
        """Called before the operator's first figure is worked out."""

    def determined(self, determination: Entry, symbol: str, item: str, approved: Value) -> Determined:
        return Determined(approved, stored_then(determination, symbol, item))
