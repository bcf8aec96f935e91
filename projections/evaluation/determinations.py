"""What each determination's formula gave when it was made, and how a scenario makes it again."""

from collections.abc import Iterable, Iterator
from decimal import localcontext
from itertools import groupby

from events.entry import SERIES_PREFIX, Entry
from events.numbers import CONTEXT, plain
from events.values import each_value, path
from projections.evaluation.determined import Determinations, Determined, stored_then
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.running import formula_now
from projections.formulas.values import Missing, Value, number
from projections.timeline.neighbours import upstream
from projections.timeline.record import Overlay, Record
from projections.timeline.timeline import EVERYTHING, Timeline

Computed = dict[str, "Value | None"]


def occasion(determination: Entry) -> tuple[str, int]:
    """What it could see: decided by its date, and recorded by the end of its batch."""
    return determination.decided_on, determination.derived.get("through", EVERYTHING)


def _stands_alone(record: Record, operator: str) -> bool:
    return not any(
        "links" in e.body or "group" in e.body for e in record.stream(operator) if e.type == "operator"
    )


class ComputedDeterminations(Determinations):
    """Works through determinations in the order in which each can see those before it."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.computed: dict[int, Computed] = {}
        self._timeline = Timeline(record)
        self._unmade: set[int] = set()

    def make(self, determinations: Iterable[Entry]) -> None:
        ordered = sorted(determinations, key=occasion)
        self._unmade.update(entry.seq for entry in ordered)
        alone = {name: _stands_alone(self.record, name) for name in {entry.stream for entry in ordered}}
        queues: dict[str | None, list[Entry]] = {name: [] for name in alone if alone[name]} | {None: []}
        for entry in ordered:
            queues[entry.stream if alone[entry.stream] else None].append(entry)
        # Those with links or peers come last: they may read an operator that has none.
        for name, queue in queues.items():
            self._make_in_turn(queue, carrying_over=name is not None)

    def _make_in_turn(self, determinations: list[Entry], carrying_over: bool) -> None:
        evaluator, stale_from = None, 0
        earliest = {
            day: min(e.year for e in own) for day, own in groupby(determinations, lambda e: e.decided_on)
        }
        for (day, through), together in groupby(determinations, occasion):
            if self._timeline.through != through:
                self._timeline = Timeline(self.record, through=through)
            if evaluator and carrying_over:
                evaluator.move_on(self._timeline.at(day), stale_from)
            else:
                evaluator = Evaluator(self._timeline.at(day), self)
            entries = list(together)
            made = {entry.seq: dict(self._formulas(evaluator, entry)) for entry in entries}
            self.computed |= made
            self._unmade -= made.keys()
            # Whatever read a determination that was not yet made is worked out again.
            stale_from = earliest[day]
            if not carrying_over:
                evaluator.forget()
        if evaluator:
            evaluator.forget()

    def _formulas(self, evaluator: Evaluator, determination: Entry) -> Iterator[tuple[str, "Value | None"]]:
        calculation = evaluator.find_calculation(determination.stream)
        for name, item, _ in each_value(determination.values):
            here = calculation.in_year(determination.year) if calculation else None
            symbol = here.rulebook.symbols.get(name) if here and here.period else None
            if here is None or symbol is None or symbol.is_input or symbol.hard_value:
                yield path(name, item), None
                continue
            if here.licensee.links:
                # Without its own amount the formula may be a circle, which makes the amount a hard value.
                here = Evaluator(evaluator.timeline, evaluator.determinations).in_year(
                    here.operator, here.year
                )
                here.determined.get(name, {}).pop(item, None)
            yield path(name, item), formula_now(here, symbol, item)[0]

    def determined(self, determination: Entry, symbol: str, item: str, approved: Value) -> Determined:
        if determination.seq in self._unmade:
            return Determined(approved, None, made_now=True)
        if determination.seq not in self.computed:
            return super().determined(determination, symbol, item, approved)
        then = self.computed[determination.seq].get(path(symbol, item))
        return Determined(approved, None if isinstance(then, Missing) else then)


def stored_amounts(made: ComputedDeterminations, determination: Entry) -> dict[str, str | None]:
    amounts = {name: number(value) for name, value in made.computed[determination.seq].items()}
    return {name: None if amount is None else plain(amount) for name, amount in amounts.items()}


class ScenarioDeterminations(ComputedDeterminations):
    """Under a scenario: the approved amount, plus what the scenario does to the formula as it was then."""

    def __init__(self, scenario: Overlay) -> None:
        super().__init__(scenario)
        self._everything = Timeline(scenario)
        self._changed = scenario.added.keys()
        self._changes_series = any(stream.startswith(SERIES_PREFIX) for stream in self._changed)
        self._earliest = min(entry.decided_on for entry in scenario.entries)
        self._prepared: set[str] = set()

    def prepare(self, operator: str) -> None:
        if operator in self._prepared:
            return
        related = upstream(self._everything, operator)
        fresh = related - self._prepared
        self._prepared |= related
        # A retracted peer is no longer upstream, yet its going changes the group.
        if self._changes_series or len(related) > 1 or self._changed & related or self._in_group(operator):
            self.make(
                entry
                for name in fresh
                for entry in self.record.stream(name)
                if entry.type == "determination" and entry.decided_on >= self._earliest
            )

    def _in_group(self, operator: str) -> bool:
        registration = self._everything.registration(operator)
        return bool(registration and "group" in registration.body)

    def determined(self, determination: Entry, symbol: str, item: str, approved: Value) -> Determined:
        determined = super().determined(determination, symbol, item, approved)
        then = stored_then(determination, symbol, item)
        if then is None or _set_by_scenario(determination, symbol, item):
            return determined
        with localcontext(CONTEXT):
            if determined.made_now:
                return determined._replace(floating=approved - then)
            if determination.seq not in self.computed:
                return determined
            remade = self.computed[determination.seq][path(symbol, item)]
            if remade is None:
                return determined
            return Determined(approved + (remade - then), determined.computed_then)


def _set_by_scenario(determination: Entry, symbol: str, item: str) -> bool:
    supposed = (correction for correction in determination.corrections if correction.supposed)
    return any(found[:2] == (symbol, item) for entry in supposed for found in each_value(entry.values))
