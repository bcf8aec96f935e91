"""How an observation on a new base year was linked to its series."""

from decimal import Decimal
from typing import NamedTuple

from events.entry import Entry
from events.rebasing import linked


class Rebased(NamedTuple):
    """`linked_at` is the period that gave the factor, or None if the user gave it."""

    published: Decimal
    base: str | None
    factor: Decimal
    linked_at: str | None


def rebased(release: Entry, period: str) -> Rebased | None:
    """None also if a correction has replaced the linked value."""
    body = release.body
    if period not in body.get("published", ()):
        return None
    published, factor = Decimal(body["published"][period]), Decimal(body["factor"])
    if linked(published, factor) != Decimal(release.values[period]):
        return None
    return Rebased(published, body.get("base"), factor, body.get("linked_at"))
