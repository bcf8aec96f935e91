"""What the ledger stored of a determination's formula: when it was recorded, and after late entries."""

import sys
from collections.abc import Container, Iterable, Mapping
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from events.entry import Entry
from events.numbers import EXACT
from events.values import each_value, path

RECOMPUTED = "recomputed"
_ONE_PART = Decimal("0.0001")


class Computation(NamedTuple):
    """The formula on what was decided by the determination's date, and recorded by event `through`.

    Both maps are by figure. `computed` is None where inputs were lacking. `held` is the settlement that
    was due then, for a figure that holds one.
    """

    through: int
    computed: Mapping[str, str | None]
    held: Mapping[str, str]


def computations(determination: Entry) -> list[Computation]:
    """The last that names a figure counts."""
    derived = determination.derived
    first = Computation(
        derived.get("through", sys.maxsize), derived.get("computed", {}), derived.get("held", {})
    )
    return [first, *derived.get("later", ())]


def computed_then(determination: Entry) -> dict[str, str | None]:
    return {name: then for own in computations(determination) for name, then in own.computed.items()}


def agrees(approved: Decimal, computed: Decimal, unit: str = "") -> bool:
    gap = abs(EXACT.subtract(approved, computed))
    return gap <= EXACT.multiply(abs(computed), _ONE_PART) or (unit == "money" and gap <= 1)


def may_be_recomputed(determination: Entry) -> bool:
    """Most determinations agreed with their formula from the start, and no late entry changes them."""
    computed = determination.derived.get("computed")
    if computed is None or (computed == determination.values and not determination.corrections):
        return False
    return bool(determination.corrections) or not all(
        (then := computed.get(path(name, item))) and agrees(Decimal(approved), Decimal(then))
        for name, item, approved in each_value(determination.values)
    )


def later_computations(
    hosts: Iterable[Entry], withdrawn: Container[int] = ()
) -> dict[int, list[Computation]]:
    """By determination. A late entry's own stay when it is retracted; a resolution's go with it."""
    found: dict[int, list[Computation]] = {}
    for host in sorted((host for host in hosts if RECOMPUTED in host.derived), key=attrgetter("seq")):
        for stored in host.derived[RECOMPUTED]:
            if not (stored.get("knew") and host.seq in withdrawn):
                computation = Computation(stored["through"], stored["computed"], stored["held"])
                found.setdefault(stored["target"], []).append(computation)
    return found
