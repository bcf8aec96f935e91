"""Reading many operators at once."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from events.dates import parse_date, parse_years
from events.entry import Entry
from events.errors import InputError, quoted, suggestion
from ledger.api.reading import each_operator, holiday_test
from ledger.api.view import Day, View, Year
from ledger.progress import counting
from ledger.store.schema import events
from ledger.store.snapshot import Snapshot
from projections.accounts.balances import Balance, account_balances
from projections.evaluation.evaluator import Evaluator
from projections.rulebook.model import Rulebook
from projections.statements.attention import Attention, attention
from projections.statements.comparing import ROLES, SectorComparison, SectorFigure, across_years, with_totals
from projections.statements.standing import Standing, operator_standing
from projections.statements.status import Finding, findings
from projections.timeline.licensee import Licensee
from projections.timeline.record import Overlay
from projections.timeline.timeline import Timeline


class Registered(NamedTuple):
    operator: str
    name: str
    rulebook: str
    currency: str
    group: str | None
    closed_from: int | None


class _Adoptions:
    """A record of only the events that say who is registered, under which rulebook, and until when."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._streams: dict[str, list[Entry]] = {}
        for entry in snapshot.entries(
            events.c.type.in_(("operator", "rule-change", "transfer", "retraction"))
        ):
            self._streams.setdefault(entry.stream, []).append(entry)

    def stream(self, name: str) -> Sequence[Entry]:
        return self._streams.get(name, ())

    def registrations(self) -> Sequence[Entry]:
        return self._snapshot.registrations()

    def transfers(self) -> Sequence[Entry]:
        return self._snapshot.transfers()

    def rulebook(self, adoption: Entry) -> Rulebook:
        return self._snapshot.rulebook(adoption)


def register(view: View, group: str | None = None, rulebook: str | None = None) -> list[Registered]:
    """Who is registered, by name. Unlike `operators`, it reads few events, however large the ledger."""
    view = view.at()
    whole = view.evaluator().timeline
    brief = Timeline(Overlay(_Adoptions(view.snapshot()), view.scenario), whole.as_of, whole.through)
    names = sorted({entry.stream for entry in brief.record.registrations()})
    # A registration counts from the operator's earliest event, which may be of any type.
    view.snapshot().load(name for name in names if not brief.registration(name))
    rows = []
    for name in names:
        if registration := brief.registration(name) or whole.registration(name):
            own = Licensee(brief.record, registration, brief.in_force(name))
            rows.append(_registered(own))
    _require("is in the group", group, {row.group for row in rows if row.group})
    _require("has the rulebook", rulebook, {row.rulebook for row in rows})
    return [row for row in rows if group in (None, row.group) and rulebook in (None, row.rulebook)]


def registered(view: View, operator: str) -> Registered:
    """One operator's line of the register."""
    return _registered(view.evaluator().calculation(operator).licensee)


def _registered(own: Licensee) -> Registered:
    return Registered(own.operator, own.name, own.rulebook().name, own.currency, own.group, own.closed_from)


def _require(trait: str, wanted: str | None, known: Collection[str]) -> None:
    if wanted is not None and wanted not in known:
        fix = suggestion(wanted, known) or f" In use: {', '.join(sorted(known)[:20]) or 'none'}."
        raise InputError(f"no operator {trait} {quoted(wanted)}.{fix}")


def compare(
    view: View,
    symbol: str,
    years: Year | range | None = None,
    group: str | None = None,
    rulebook: str | None = None,
) -> SectorComparison:
    """One figure for every operator that has it. `cap` and `revenue` mean each rulebook's own."""
    view = view.at()
    span = None if years is None else parse_years(years)
    chosen = [row.operator for row in register(view, group, rulebook)]
    if not chosen:
        raise InputError("no operator is registered at that date. `revledger operators` lists them.")
    known: set[str] = set()
    figures: list[SectorFigure] = []
    for evaluator, name in _each(view, counting(chosen, "Reading operator")):
        calculation = evaluator.calculation(name)
        known.update(*(book.symbols for book in calculation.licensee.rulebooks_from()))
        figures += across_years(calculation, symbol, span)
    if (head := symbol.partition("/")[0]) not in {*known, *ROLES}:
        fix = suggestion(head, [*ROLES, *known]) or " `revledger rulebook show OPERATOR` lists them."
        raise InputError(f"{quoted(head)} is not a symbol of any of these operators' rulebooks.{fix}")
    return with_totals(figures)


def all_balances(view: View, on: Day | None = None) -> dict[str, list[Balance]]:
    """Every operator's accounts at the end of a day: by default, the as-of date."""
    day = parse_date(on or view.day)
    return {name: account_balances(evaluator, name, day) for evaluator, name in each_operator(view, None)}


def by_urgency(view: View, found: Iterable[Finding]) -> list[Attention]:
    """What `status` found, counted for each operator, the most urgent first."""
    own: dict[str, list[Finding]] = {row.operator: [] for row in register(view)}
    for finding in found:
        own[finding.operator].append(finding)
    return sorted((attention(name, own[name], view.day) for name in own), key=lambda row: row.urgency)


def standings(view: View, operators: Sequence[str], holidays: Iterable[Day] = ()) -> Iterator[Standing]:
    """Each one's cap, balances and findings other than drift, worked out as it is asked for."""
    is_holiday, today = holiday_test(holidays), view.day
    for evaluator, name in _each(view.at(), operators):
        found = findings(evaluator, name, today, is_holiday, with_drift=False)
        yield operator_standing(evaluator, name, found, today)


def _each(view: View, names: Iterable[str]) -> Iterator[tuple[Evaluator, str]]:
    """What has been worked out is dropped as we go, unless peers share it."""
    viewpoint, snapshot = view.viewpoint(), view.snapshot()
    shared = viewpoint.evaluator()
    for name in names:
        registration = shared.timeline.registration(name)
        if registration and "group" in registration.body:
            yield shared, name
        else:
            own = viewpoint.evaluator()
            yield own, name
            own.forget()
            snapshot.forget([name])
