"""Works out a batch's determinations, and the earlier ones that its late entries may explain."""

from collections.abc import Iterator, Mapping
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.kinds import ADOPTIONS
from events.numbers import CONTEXT
from events.values import each_value, path
from projections.evaluation.determinations import (
    ComputedDeterminations,
    Occasion,
    Result,
    figures_fixed,
    holds_settlement,
)
from projections.evaluation.determined import latest_computation
from projections.formulas.functions import net
from projections.timeline.computations import (
    Computation,
    agrees,
    computations,
    computed_then,
    may_be_recomputed,
)
from projections.timeline.neighbours import events_bearing_on
from projections.timeline.record import Record
from projections.timeline.timeline import ALWAYS, Timeline, amended_on


class LateEffect(NamedTuple):
    """`kind` is resolved, explained or supplied (it stood until now). Two more only warn: moved (it is still
    unexplained), and doubled (the entry is the very difference that it declared).
    """

    kind: str
    occasion: Occasion
    before: dict[str, str | None]
    result: Result

    @property
    def is_kept(self) -> bool:
        return self.kind not in ("moved", "doubled")


class BatchDeterminations(ComputedDeterminations):
    """`record` holds the batch, whose events are `first` to `through`."""

    def __init__(self, record: Record, first: int, through: int) -> None:
        super().__init__(record)
        self.first, self.through = first, through
        self.effects: list[LateEffect] = []
        self.everything = Timeline(record)
        self._known: set[int] = set()
        self._added: dict[int, Computation] = {}

    def reopened(self, operator: str) -> Iterator[Occasion]:
        """Its earlier determinations that were left open, and that the batch could bear on."""
        stored = [
            e for e in self.everything.standing(operator) if e.type == "determination" and e.seq < self.first
        ]
        self._known |= {
            e.seq for e in stored if any(c.seq >= self.first and "knew" in c.body for c in e.corrections)
        }
        left_open = [entry for entry in stored if may_be_recomputed(entry)]
        late = (
            [e for e in events_bearing_on(self.record, operator) if e.seq >= self.first] if left_open else []
        )
        known_from = min((max(e.decided_on, amended_on(e)) for e in late), default=ALWAYS)
        for entry in left_open:
            if (
                entry.seq in self._known
                or known_from <= entry.decided_on
                or (late and self._lacks_held(entry))
            ):
                yield Occasion(entry.decided_on, self.through, False, entry.seq, entry, figures_fixed(entry))

    def _lacks_held(self, determination: Entry) -> bool:
        held = {name for own in computations(determination) for name in own.held}
        standing = (name for name, then in computed_then(determination).items() if then is None)
        return any(
            name not in held and holds_settlement(self.everything, determination, name) for name in standing
        )

    def computations(self, determination: Entry) -> list[Computation]:
        added = self._added.get(determination.seq)
        return [*computations(determination), added] if added else computations(determination)

    def take(self, together: list[Occasion]) -> None:
        occasion = together[0]
        if occasion.is_first:
            super().take(together)
            return
        before = computed_then(occasion.event)
        if occasion.seq in self._known:
            self._accept("resolved", occasion, before, self.trial(occasion))
            return
        if self.unexplained(occasion.event, before):
            result = self.trial(occasion)
            now = result.as_stored()["computed"]
            if not self.unexplained(occasion.event, now) and all(
                now[name] for name in before if before[name]
            ):
                self._accept("explained", occasion, before, result)
                return
            if _differ(now, before) and _differ(now, self._without_batch(occasion)):
                self.effects.append(LateEffect("moved", occasion, before, result))
        elif _declared_difference(self, occasion.event, before):
            result = self.trial(occasion)
            now = result.as_stored()["computed"]
            if _differ(now, before) and not _declared_difference(self, occasion.event, now):
                self.effects.append(LateEffect("doubled", occasion, before, result))
        if standing := tuple(name for name in occasion.figures if before.get(name) is None):
            occasion = occasion._replace(figures=standing)
            result = self.trial(occasion)
            if any(_is_news(occasion.event, name, result) for name in standing):
                self._accept("supplied", occasion, before, result)

    def trial(self, occasion: Occasion) -> Result:
        self._added[occasion.seq] = Computation(occasion.through, dict.fromkeys(occasion.figures), {})
        try:
            return self.work_out([occasion])[occasion.key]
        finally:
            del self._added[occasion.seq]

    def _accept(self, kind: str, occasion: Occasion, before: dict[str, str | None], result: Result) -> None:
        self._added[occasion.seq] = Computation(occasion.through, dict.fromkeys(occasion.figures), {})
        self.results[occasion.key] = result
        self.effects.append(LateEffect(kind, occasion, before, result))

    def _without_batch(self, occasion: Occasion) -> dict[str, str | None]:
        earlier = BatchDeterminations(self.record, self.first, self.first - 1)
        return earlier.trial(occasion._replace(through=earlier.through)).as_stored()["computed"]

    def unexplained(self, determination: Entry, computed: Mapping[str, str | None]) -> list[str]:
        """The figures that differ from these amounts, with no reason given."""
        differing = [
            (name, path(name, item), Decimal(approved), Decimal(then))
            for name, item, approved in each_value(determination.values)
            if (then := computed.get(path(name, item))) and then != approved
        ]
        if "difference" in determination.body:
            return []
        return [
            figure
            for name, figure, approved, then in differing
            if not agrees(approved, then) and not agrees(approved, then, self.unit(determination, name))
        ]

    def unit(self, determination: Entry, figure: str) -> str:
        adoptions = (
            e for e in reversed(self.everything.standing(determination.stream)) if e.type in ADOPTIONS
        )
        symbols = (
            self.record.rulebook(adoption).symbols.get(figure.partition("/")[0]) for adoption in adoptions
        )
        return next((symbol.unit for symbol in symbols if symbol), "factor")


def _declared_difference(
    worked: BatchDeterminations, event: Entry, computed: Mapping[str, str | None]
) -> bool:
    undeclared = {field: value for field, value in event.body.items() if field != "difference"}
    return "difference" in event.body and bool(worked.unexplained(event._replace(body=undeclared), computed))


def _differ(one: Mapping[str, str | None], other: Mapping[str, str | None]) -> bool:
    pairs = ((Decimal(a), Decimal(b)) for name, a in one.items() if a and (b := other.get(name)))
    with localcontext(CONTEXT):
        return any(net(*pair) for pair in pairs)


def _is_news(determination: Entry, name: str, result: Result) -> bool:
    was, now = latest_computation(determination, name).held.get(name), result.as_stored()["held"].get(name)
    if result.then(name) is not None or (now is not None and was is None):
        return True
    return name not in result.held_later and _differ({name: now}, {name: was})
