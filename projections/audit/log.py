"""The events themselves: what became of each, and what rests on it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from events.entry import Entry
from events.kinds import ADOPTIONS
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure
from projections.evaluation.tracing import Provenance
from projections.formulas.terms import Address, Leaf
from projections.statements.figures import figures_if_any
from projections.timeline.citations import reviewers
from projections.timeline.licensee import years_of
from projections.timeline.neighbours import downstream
from projections.timeline.timeline import retractions


class Logged(NamedTuple):
    """An event as it was recorded, with the seq of each later event that amends it."""

    entry: Entry
    corrected_by: tuple[int, ...]
    retracted_by: int | None

    @property
    def fate(self) -> str:
        corrected = (
            f"corrected by {', '.join(f'#{seq}' for seq in self.corrected_by)}" if self.corrected_by else ""
        )
        return "; ".join(
            filter(None, (corrected, f"retracted by #{self.retracted_by}" * bool(self.retracted_by)))
        )

    def as_record(self) -> dict[str, Any]:
        entry = self.entry
        return {
            "seq": None if entry.supposed else entry.seq,
            "type": entry.type,
            "operator": entry.operator,
            **reviewers(entry),
            **entry.body,
            "counts_from": entry.decided_on,
            "recorded_at": entry.recorded_at or None,
            "recorded_by": entry.recorded_by or None,
            "hash": entry.hash or None,
            "derived": entry.derived,
            "corrected_by": self.corrected_by,
            "retracted_by": self.retracted_by,
        }


class EventDetail(NamedTuple):
    event: Logged
    amendments: tuple[Logged, ...]
    figures: tuple[Figure, ...]


def logged(entries: Sequence[Entry]) -> list[Logged]:
    retracted = retractions(entries)
    corrected: dict[int, list[int]] = {}
    for entry in entries:
        if entry.type == "correction" and entry.seq not in retracted:
            corrected.setdefault(entry.derived["target"], []).append(entry.seq)
    return [
        Logged(e, tuple(corrected.get(e.seq, ())), retracted[e.seq].seq if e.seq in retracted else None)
        for e in entries
    ]


def own_events(evaluator: Evaluator, operator: str, releases: list[Entry]) -> list[Logged]:
    """The operator's events under both clocks, and the index releases that it uses."""
    timeline = evaluator.timeline
    own = [
        e
        for e in timeline.record.stream(operator)
        if (e.seq <= timeline.through or e.supposed) and e.decided_on <= timeline.as_of
    ]
    seqs = {e.seq for release in releases for e in (release, *release.corrections)}
    used = [
        e
        for stream in {release.stream for release in releases}
        for e in timeline.record.stream(stream)
        if e.seq in seqs
        or (e.type == "attachment" and e.derived["target"] in seqs and e.seq <= timeline.through)
    ]
    return logged(sorted([*own, *used], key=lambda entry: entry.seq))


def event_detail(evaluator: Evaluator, entry: Entry) -> EventDetail:
    timeline = evaluator.timeline
    stream = [e for e in timeline.record.stream(entry.stream) if e.seq <= timeline.through or e.supposed]
    rows = logged(stream)
    figures = [
        f for name in downstream(timeline.record, [entry.stream]) for f in resting_on(evaluator, name, entry)
    ]
    amendments = tuple(row for row in rows if row.entry.derived.get("target") == entry.seq)
    return EventDetail(next(row for row in rows if row.entry.seq == entry.seq), amendments, tuple(figures))


def resting_on(evaluator: Evaluator, operator: str, entry: Entry) -> list[Figure]:
    figures = [figure for figure in figures_if_any(evaluator, operator) if figure.value is not None]
    addresses = [Address(*figure.key[:3], figure.item or "") for figure in figures]
    provenance = Provenance(evaluator)
    readers: dict[Leaf, list[Leaf]] = {}
    waiting = []
    for address in provenance.behind(*addresses):
        reads, events = provenance.direct(address)
        for read in reads:
            readers.setdefault(read, []).append(address)
        if _frames(evaluator, address, entry) or any(
            e.seq == entry.seq for own in events for e in (own, *own.corrections)
        ):
            waiting.append(address)
    found = set(waiting)
    while waiting:
        fresh = set(readers.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return [figure for figure, address in zip(figures, addresses, strict=True) if address in found]


def _frames(evaluator: Evaluator, address: Leaf, entry: Entry) -> bool:
    """A figure also rests on the period it falls in and the rulebook that gives its formula."""
    if not isinstance(address, Address) or address.operator != entry.stream:
        return False
    here = evaluator.in_year(address.operator, address.year)
    if not here.is_figure(address.symbol):
        return False
    if entry.type in ADOPTIONS:
        return here.licensee.adoption(address.year).seq == entry.seq
    return (
        entry.type == "period"
        and address.year in years_of(entry)
        and bool(here.period and here.period.seq == entry.seq)
    )
