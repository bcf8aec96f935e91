"""The events in force under the two clocks, with corrections and retractions applied."""

import sys
from bisect import bisect_right
from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from events.entry import Entry, series_stream
from events.evidence import with_attachment
from events.kinds import AMENDMENTS
from projections.timeline.computations import RECOMPUTED, later_computations, may_be_recomputed
from projections.timeline.neighbours import events_bearing_on
from projections.timeline.record import Record

ALWAYS = "9999-12-31"
EVERYTHING = sys.maxsize
precedence = attrgetter("decided_on", "seq")


class Timeline:
    """`as_of` cuts by the date of decision and `through` by the order of recording.

    A scenario's events are supposed to have been known all along, so `through` never hides them.
    `last_seq` splits the `as_of` day itself, for stepping through a day's events one at a time.
    `known_on` leaves out each correction or retraction that bears a later date of its own.
    """

    def __init__(
        self, record: Record, as_of: str = ALWAYS, through: int = EVERYTHING, last_seq: int = EVERYTHING
    ) -> None:
        self.record = record
        self.as_of = as_of
        self.through = through
        self.last_seq = last_seq
        self.known_on = ALWAYS
        self._standing: dict[str, list[Entry]] = {}
        # Each view of a stream, by how many of its dated amendments are known; and those dates.
        self._views: dict[tuple[str, int], list[Entry]] = {}
        self._amended_on: dict[str, list[str]] = {}
        self._series: dict[str, dict[str, Entry]] = {}
        self._published: dict[tuple[int, int], dict[str, Entry]] = {}

    def at(self, as_of: str, last_seq: int = EVERYTHING) -> "Timeline":
        other = Timeline(self.record, as_of, self.through, last_seq)
        other._views, other._amended_on, other._published = self._views, self._amended_on, self._published
        other.known_on = self.known_on
        return other

    def knowing(self, day: str) -> "Timeline":
        """What someone deciding on that day could know."""
        other = self.at(day)
        other.known_on = day
        return other

    def recorded(self, stream: str) -> Sequence[Entry]:
        recorded = self.record.stream(stream)
        return recorded if self.through == EVERYTHING else list(filter(self._is_recorded, recorded))

    def _is_recorded(self, entry: Entry) -> bool:
        return entry.seq <= self.through or entry.supposed

    def standing(self, stream: str) -> list[Entry]:
        """The stream's events whatever their date, corrected, in order of precedence."""
        if stream not in self._standing:
            if stream not in self._amended_on:
                amendments = [entry for entry in self.recorded(stream) if entry.type in AMENDMENTS]
                self._amended_on[stream] = sorted(filter(None, map(amended_on, amendments)))
            days = self._amended_on[stream]
            key = (stream, bisect_right(days, self.known_on))
            if key not in self._views:
                recorded = self.recorded(stream)
                if days and days[-1] > self.known_on:
                    recorded = [entry for entry in recorded if amended_on(entry) <= self.known_on]
                self._views[key] = sorted(self.recomputed(stream, amended(recorded)), key=precedence)
            self._standing[stream] = self._views[key]
        return self._standing[stream]

    def recomputed(self, stream: str, entries: list[Entry]) -> list[Entry]:
        """The entry that explains a determination may be a peer's, or a release of a series."""
        if not any(may_be_recomputed(entry) for entry in entries if entry.type == "determination"):
            return entries
        bearing = events_bearing_on(self.record, stream)
        hosts = [entry for entry in bearing if RECOMPUTED in entry.derived and self._is_recorded(entry)]
        if not hosts:
            return entries
        later = later_computations(hosts, retractions(self.recorded(stream)))
        return [
            entry._replace(derived=entry.derived | {"later": later[entry.seq]})
            if entry.seq in later
            else entry
            for entry in entries
        ]

    def in_force(self, stream: str) -> list[Entry]:
        standing = self.standing(stream)
        return standing[: bisect_right(standing, (self.as_of, self.last_seq), key=precedence)]

    def registration(self, operator: str) -> Entry | None:
        """It counts from the operator's earliest event, so history can be entered after registering."""
        standing = self.standing(operator)
        if standing and precedence(standing[0]) <= (self.as_of, self.last_seq):
            return next((entry for entry in standing if entry.type == "operator"), None)
        return None

    def transfers_to(self, operator: str) -> list[Entry]:
        givers = dict.fromkeys(
            entry.stream for entry in self.record.transfers() if entry.body["to"] == operator
        )
        in_force = (entry for giver in givers for entry in self.in_force(giver))
        return [entry for entry in in_force if entry.type == "transfer" and entry.body["to"] == operator]

    def operators(self) -> list[str]:
        return [
            name
            for name in sorted({e.stream for e in self.record.registrations()})
            if self.registration(name)
        ]

    def members(self, group: str) -> list[str]:
        named = sorted({e.stream for e in self.record.registrations() if e.body.get("group") == group})
        return [name for name in named if (now := self.registration(name)) and now.body.get("group") == group]

    def series(self, name: str) -> dict[str, Entry]:
        """For each period, the event that published its latest value."""
        if name not in self._series:
            releases = self.in_force(series_stream(name))
            if (key := (id(self.standing(series_stream(name))), len(releases))) not in self._published:
                self._published[key] = {period: entry for entry in releases for period in entry.values}
            self._series[name] = self._published[key]
        return self._series[name]


def amended_on(entry: Entry) -> str:
    day: str = entry.body.get("decided_on", "") if entry.type in ("correction", "retraction") else ""
    return day


def retractions(recorded: Sequence[Entry]) -> dict[int, Entry]:
    """The retraction of each retracted event. Read backwards, as a retraction can itself be retracted."""
    retracted: dict[int, Entry] = {}
    for entry in reversed(recorded):
        if entry.type == "retraction" and entry.seq not in retracted:
            retracted[entry.derived["target"]] = entry
    return retracted


def amended(recorded: Sequence[Entry]) -> list[Entry]:
    events = [entry for entry in recorded if entry.type not in AMENDMENTS]
    if len(events) == len(recorded):
        return events
    retracted = retractions(recorded)
    recorded = with_attachments(recorded, retracted)
    standing = {e.seq: e for e in recorded if e.type not in AMENDMENTS and e.seq not in retracted}
    for entry in recorded:
        if entry.type in ("correction", "resolution") and entry.seq not in retracted:
            target = standing.get(entry.derived["target"])
            if target:
                standing[target.seq] = (corrected if entry.type == "correction" else resolved)(target, entry)
    return list(standing.values())


def with_attachments(recorded: Sequence[Entry], retracted: dict[int, Entry]) -> Sequence[Entry]:
    """Each event also names the documents that were attached to it later."""
    attachments = [entry for entry in recorded if entry.type == "attachment" and entry.seq not in retracted]
    if not attachments:
        return recorded
    by_seq = {entry.seq: entry for entry in recorded}
    for attachment in attachments:
        if target := by_seq.get(attachment.derived["target"]):
            by_seq[target.seq] = with_attachment(target, attachment)
    return list(by_seq.values())


def corrected(target: Entry, correction: Entry) -> Entry:
    values: dict[str, Any] = dict(target.values)
    for symbol, value in correction.values.items():
        old = values.get(symbol)
        values[symbol] = old | value if isinstance(old, dict) and isinstance(value, dict) else value
    return target._replace(
        body=target.body | {"values": values}, corrections=(*target.corrections, correction)
    )


def resolved(determination: Entry, resolution: Entry) -> Entry:
    said = {"difference": resolution.body["difference"]} if "difference" in resolution.body else {}
    return determination._replace(
        body=determination.body | said, corrections=(*determination.corrections, resolution)
    )
