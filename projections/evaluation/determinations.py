"""Works out what each determination's formula gave on its date."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal, localcontext
from itertools import groupby
from typing import Any, NamedTuple

from events.entry import Entry
from events.kinds import ADOPTIONS
from events.numbers import CONTEXT, plain
from events.values import each_value, path
from projections.evaluation.determined import Determinations, Determined, as_stored
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.opening import is_brought_in
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.reuse import Succession, is_worth_reusing
from projections.evaluation.running import evaluate, formula_now
from projections.formulas.values import Missing, Value
from projections.formulas.world import ASSUMED
from projections.timeline.computations import Computation, computations, later_computations
from projections.timeline.facts import as_value
from projections.timeline.neighbours import events_bearing_on
from projections.timeline.record import Record
from projections.timeline.timeline import EVERYTHING, Timeline


class Occasion(NamedTuple):
    """One working out of some of a determination's figures, on what was decided by `day` and recorded by
    `through`. Sorted, each can see those before it."""

    day: str
    through: int
    is_first: bool  # False when it is worked out again, after a late entry
    seq: int
    event: Entry
    figures: tuple[str, ...]

    @property
    def key(self) -> tuple[int, int]:
        return self.seq, self.through

    @property
    def heeds_dates(self) -> bool:
        """One stored with no `held` took every correction as known, whatever date that bore."""
        derived = self.event.derived
        return not self.is_first or "held" in derived or "computed" not in derived


class Result(NamedTuple):
    """A formula is None where there is none to follow, and `Missing` where it lacks inputs."""

    formulas: dict[str, "Value | None"]
    held: dict[str, Value]
    held_later: set[str]  # those for which that was first known after the determination's date

    def then(self, name: str) -> "Value | None":
        return None if isinstance(value := self.formulas[name], Missing) else value

    def as_stored(self) -> dict[str, dict[str, Any]]:
        return {"computed": _spelled(self.formulas), "held": _spelled(self.held)}


def _spelled(values: Mapping[str, "Value | None"]) -> dict[str, str | None]:
    return {name: plain(value) if isinstance(value, Decimal) else None for name, value in values.items()}


def figures_fixed(determination: Entry) -> tuple[str, ...]:
    return tuple(path(name, item) for name, item, _ in each_value(determination.values))


def occasions_of(determination: Entry, later: Iterable[Computation] = ()) -> list[Occasion]:
    day, seq = determination.decided_on, determination.seq
    through = determination.derived.get("through", EVERYTHING)
    return [
        Occasion(day, through, True, seq, determination, figures_fixed(determination)),
        *(Occasion(day, own.through, False, seq, determination, tuple(own.computed)) for own in later),
    ]


def stored_occasions(record: Record, operator: str) -> Iterator[tuple[Occasion, Computation]]:
    """Every working out that the ledger holds for an operator, with what it gave."""
    determinations = [entry for entry in record.stream(operator) if entry.type == "determination"]
    later = later_computations(events_bearing_on(record, operator)) if determinations else {}
    for entry in determinations:
        own = later.get(entry.seq, [])
        yield from zip(occasions_of(entry, own), [*computations(entry), *own], strict=True)


def _stands_alone(record: Record, operator: str) -> bool:
    if any(operator in (entry.stream, entry.body["to"]) for entry in record.transfers()):
        return False
    return not any(
        "links" in e.body or "group" in e.body for e in record.stream(operator) if e.type == "operator"
    )


def _together(occasion: Occasion) -> tuple[object, ...]:
    """A batch's determinations of one day see one another. Those worked out again go one by one."""
    return occasion.day, occasion.through, occasion.heeds_dates, occasion.is_first or -occasion.seq


class ComputedDeterminations(Determinations):
    def __init__(self, record: Record) -> None:
        self.record = record
        self.results: dict[tuple[int, int], Result] = {}
        self._timeline = Timeline(record)
        self._waiting: set[tuple[int, int]] = set()
        self._in_hand: dict[tuple[int, int], tuple[str, ...]] = {}
        self._succession = Succession()
        self._undetermined = Succession()  # views that lack one determined figure
        self._carries_over = False
        self._stale_from = 0

    def work_through(self, occasions: Iterable[Occasion]) -> None:
        ordered = sorted(occasions, key=lambda occasion: occasion[:4])
        self._waiting.update(occasion.key for occasion in ordered)
        alone = {name: _stands_alone(self.record, name) for name in {o.event.stream for o in ordered}}
        queues: dict[str | None, list[Occasion]] = {name: [] for name in alone if alone[name]} | {None: []}
        for occasion in ordered:
            queues[occasion.event.stream if alone[occasion.event.stream] else None].append(occasion)
        # Those with links or peers come last: they may read an operator that has none.
        for name, queue in queues.items():
            self._carries_over = name is not None
            for _, grouped in groupby(queue, _together):
                together = list(grouped)
                self.take(together)
                self._waiting.difference_update(occasion.key for occasion in together)
            self._forget()

    def take(self, together: list[Occasion]) -> None:
        self.results |= self.work_out(together)

    def work_out(self, together: list[Occasion]) -> dict[tuple[int, int], Result]:
        self._in_hand = {occasion.key: occasion.figures for occasion in together}
        evaluator = self.view(together)
        results = {
            o.key: Result(dict(_formulas(evaluator, o, self._undetermined)), {}, set()) for o in together
        }
        self._in_hand, before = {}, self.results
        if any(results[o.key].then(name) is None for o in together for name in o.figures):
            # An amount that stands can be a fresh start, which changes the settlement that was due.
            self.results = before | results
            evaluator = self.view(together)
        else:
            self._in_hand = {occasion.key: occasion.figures for occasion in together}
        for occasion in together:
            results[occasion.key].held.update(self._held(evaluator, occasion, results[occasion.key]))
        self._in_hand, self.results = {}, before
        return results

    def view(self, together: list[Occasion]) -> Evaluator:
        first, earliest = together[0], min(occasion.event.year for occasion in together)
        if self._timeline.through != first.through:
            self._timeline = Timeline(self.record, through=first.through)
        timeline = (self._timeline.knowing if first.heeds_dates else self._timeline.at)(first.day)
        evaluator = self._succession.last
        # A few values are carried over by whole years, which takes no working out. Many are worth sifting.
        if (
            evaluator
            and self._carries_over
            and not any(map(is_worth_reusing, evaluator.calculations.values()))
        ):
            # Whatever read a determination while it was in hand is worked out again.
            evaluator.move_on(timeline, min(self._stale_from, earliest))
        else:
            evaluator = self._succession.turn_to(Evaluator(timeline, self))
        self._stale_from = earliest
        return evaluator

    def _forget(self) -> None:
        for succession in (self._succession, self._undetermined):
            if succession.last:
                succession.last.forget()
            succession.last = None

    def _held(self, evaluator: Evaluator, occasion: Occasion, result: Result) -> Iterator[tuple[str, Value]]:
        if not occasion.heeds_dates:
            return
        for name in occasion.figures:
            stands = result.then(name) is None
            held = _settlement_due(evaluator, occasion.event, name, stands)
            if held is None and stands and holds_settlement(self._timeline, occasion.event, name):
                # What was due could not be known by its date, so it holds what is first known to be.
                ever = Evaluator(Timeline(self.record, through=occasion.through), self)
                held = _settlement_due(ever, occasion.event, name, stands)
                result.held_later.add(name)
            if held is not None:
                yield name, held

    def computations(self, determination: Entry) -> list[Computation]:
        return computations(determination)

    def determined(self, determination: Entry, name: str, approved: Value) -> Determined:
        decision, _ = self.worked_out(determination, name, approved)
        return decision

    def worked_out(self, determination: Entry, name: str, approved: Value) -> tuple[Determined, Computation]:
        """With the stored computation that it stands for."""
        first, *later = self.computations(determination)
        for computation in (*(own for own in reversed(later) if name in own.computed), first):
            key = (determination.seq, computation.through)
            result = self.results.get(key)
            if name in self._in_hand.get(key, ()):
                break
            if result and name in result.formulas:
                return Determined(
                    determination, approved, result.then(name), result.held.get(name)
                ), computation
            is_stored = name in computation.computed and computation.through != self._timeline.through
            if key not in self._waiting or is_stored:
                return as_stored(determination, computation, name, approved), computation
        return Determined(determination, approved, None, made_now=True), computation


def _formulas(
    evaluator: Evaluator, occasion: Occasion, undetermined: Succession
) -> Iterator[tuple[str, "Value | None"]]:
    determination = occasion.event
    calculation = evaluator.find_calculation(determination.stream)
    for figure in occasion.figures:
        name, _, item = figure.partition("/")
        here = calculation.in_year(determination.year) if calculation else None
        symbol = here.rulebook.symbols.get(name) if here and here.period else None
        if here is None or symbol is None or symbol.is_input or symbol.hard_value:
            yield figure, None
            continue
        opening = _opening_that_may_stand(here, occasion, name)
        is_first_year = opening is not None and is_brought_in(here, name)
        if here.licensee.links:
            # Without its own amount the formula may be a circle, which makes the amount a hard value.
            without = undetermined.turn_to(Evaluator(evaluator.timeline, evaluator.determinations))
            here = without.in_year(here.operator, here.year)
            here.undetermine(name, item)
        value, status = formula_now(here, symbol, item)
        lacks_history = is_first_year or (not occasion.is_first and status == ASSUMED)
        yield figure, None if opening is not None and lacks_history and value != opening else value


def _opening_that_may_stand(here: OperatorYear, occasion: Occasion, name: str) -> "Value | None":
    """A balance that is brought in stands until the years before it are reported, lest they add to it."""
    account = here.rulebook.accounts.get(name.removesuffix("_OPENING"))
    if not (account and (account.settling or account.is_monthly)):
        return None
    event = next((entry for entry in here.licensee.entries if entry.seq == occasion.seq), occasion.event)
    had_formula = event.derived.get("computed", {}).get(name) is not None
    return None if had_formula or "difference" in event.body else as_value(event.values[name])


def holds_settlement(timeline: Timeline, determination: Entry, name: str) -> bool:
    adoptions = (entry for entry in timeline.standing(determination.stream) if entry.type in ADOPTIONS)
    return any(name in timeline.record.rulebook(adoption).holders for adoption in adoptions)


def _settlement_due(evaluator: Evaluator, determination: Entry, name: str, stands: bool) -> "Value | None":
    """None unless the figure holds a settlement, and the account will need to know how much."""
    calculation = evaluator.find_calculation(determination.stream)
    here = calculation.in_year(determination.year) if calculation else None
    holder = here.rulebook.holders.get(name) if here and here.period else None
    if here is None or holder is None:
        return None
    has_lag = any(
        a.settling and a.settling.lag and a.settling.cap == name for a in here.rulebook.accounts.values()
    )
    if not (stands or has_lag or "final" in determination.body):
        return None
    if any(name in a.settling.lines for a in here.rulebook.accounts.values() if a.settling) and not stands:
        return None
    value = evaluate(here, holder)
    if "final" in determination.body and not stands:
        # What its parts had already put off, or drifted by, stays owed: only later restatements are barred.
        now, fixed = (formula_now(own, here.rulebook.symbols[name], "")[0] for own in (here.restated(), here))
        with localcontext(CONTEXT):
            value = evaluate(here.restated(), holder) - (now - fixed)
    return None if isinstance(value, Missing) else value
