"""What had been decided by the day of a proposal, read under today's rulebooks."""

from events.entry import Entry
from events.kinds import AMENDMENTS
from projections.timeline.timeline import Timeline, amended, precedence


class WithoutHindsight(Timeline):
    """A later amendment with a date of its own was not known, unless it mends a tariff itself.

    Later rule changes do count: an upgrade mends our text of the law, and the law was the same then.
    """

    def __init__(self, today: Timeline, day: str) -> None:
        super().__init__(today.record, today.as_of, today.through, today.last_seq)
        self._day = day
        self._known: dict[str, list[Entry]] = {}

    def in_force(self, stream: str) -> list[Entry]:
        if stream not in self._known:
            recorded = self.recorded(stream)
            tariffs = {entry.seq for entry in recorded if entry.type == "tariff"}
            known = amended([e for e in recorded if not self._is_hindsight(e, tariffs)])
            self._known[stream] = [
                entry
                for entry in sorted(self.recomputed(stream, known), key=precedence)
                if (entry.decided_on <= self._day or entry.type == "rule-change")
                and precedence(entry) <= (self.as_of, self.last_seq)
            ]
        return self._known[stream]

    def _is_hindsight(self, entry: Entry, tariffs: set[int]) -> bool:
        if entry.type not in AMENDMENTS or entry.derived["target"] in tariffs:
            return False
        return bool(entry.body.get("decided_on", "") > self._day)
