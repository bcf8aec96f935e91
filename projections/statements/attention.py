"""An operator's findings, counted, so that many operators can be put in order of urgency."""

from collections import Counter
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from projections.statements.status import Finding

DEADLINE_DAYS = 366
SOON_DAYS = 60
# Money that is lost or cannot be worked out, then what is late, then what can wait.
KINDS = ("breach", "stranded", "circle", "overdue", "unexplained", "due", "missing", "drift", "not final")
_NOT_FINAL = ("estimate", "forecast", "assumed")


class Attention(NamedTuple):
    """`counts` go by kind, the most urgent first; `due` counts only what falls due soon."""

    operator: str
    counts: dict[str, int]
    next_due: Finding | None

    @property
    def urgency(self) -> tuple[object, ...]:
        """Sorts the most urgent first."""
        counted = (-self.counts.get(kind, 0) for kind in KINDS)
        return (*counted, (self.next_due and self.next_due.due) or date.max, self.operator)


def is_open(finding: Finding, today: date) -> bool:
    """Not a deadline that is met or more than a year away, nor drift that a cap has settled."""
    if finding.due is None:
        return finding.settled_in is None
    return finding.kind != "met" and abs((finding.due - today).days) <= DEADLINE_DAYS


def attention(operator: str, findings: Iterable[Finding], today: date, breaches: int = 0) -> Attention:
    found = [finding for finding in findings if is_open(finding, today)]
    counts = Counter(
        "not final" if own.kind in _NOT_FINAL else own.kind
        for own in found
        if not own.due or (own.due - today).days <= SOON_DAYS
    )
    counts["breach"] = breaches
    ordered = {kind: counts[kind] for kind in (*KINDS, *counts) if counts[kind]}
    first = min((own for own in found if own.due), key=lambda own: own.due or today, default=None)
    return Attention(operator, ordered, first)
