"""Reading figures, balances and what needs attention."""

from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from events.dates import parse_date, parse_year, parse_years
from events.entry import SERIES_PREFIX
from events.errors import InputError, quoted, suggestion
from ledger.api.rulebook_faults import fault_findings, fault_lines
from ledger.api.view import Day, View, Year
from ledger.progress import report
from ledger.readers.options import File
from ledger.readers.public_holidays import public_holidays
from ledger.readers.rulebook_files import adoptable_rulebooks, checked, rulebook_texts
from ledger.store.schema import events
from projections.accounts.balances import Balance, account_balances
from projections.accounts.schedule import Return, schedule_of
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure, find_figure
from projections.rulebook.model import Rulebook
from projections.statements.deadlines import IsHoliday
from projections.statements.figures import operator_figures
from projections.statements.statement import Statement, operator_statement
from projections.statements.status import Finding, findings

_EVERY = slice(None)
_OPERATORS_AT_ONCE = 5  # few enough that their events stay in the processor's cache


class Licence(NamedTuple):
    operator: str
    name: str
    rulebook: str
    currency: str
    group: str | None
    links: dict[str, str]
    first_year: int | None
    last_year: int | None


class Observed(NamedTuple):
    period: str
    value: Decimal
    decided_on: str
    seq: int | None


def _only(figures: list[Figure], symbols: Collection[str], years: Year | range | None) -> list[Figure]:
    if years is not None:
        span = parse_years(years)
        figures = [figure for figure in figures if figure.year in span]
    return [figure for figure in figures if figure.symbol in symbols] if symbols else figures


def holiday_test(holidays: Iterable[Day]) -> IsHoliday:
    extra = set(map(parse_date, holidays))
    return lambda country, day: day in extra or day in public_holidays(country)


def operators(view: View) -> list[Licence]:
    rows = []
    for evaluator, name in each_operator(view, None):
        own = evaluator.calculation(name).licensee
        first, last = (own.years[0], own.years[-1]) if own.years else (None, None)
        rows.append(
            Licence(name, own.name, own.rulebook().name, own.currency, own.group, own.links, first, last)
        )
    return rows


def has_operator(view: View, operator: str) -> bool:
    return view.evaluator().find_calculation(operator) is not None


def figures(
    view: View, operator: str, symbols: Collection[str] = (), years: Year | range | None = None
) -> list[Figure]:
    """Every input and figure of one operator, or only some symbols and years."""
    evaluator = view.evaluator()
    licensee = evaluator.calculation(operator).licensee
    for name in symbols:
        if not any(name in book.symbols for book in licensee.rulebooks_from()):
            licensee.require_symbol(name, 0)
    return _only(operator_figures(evaluator, operator), symbols, years)


def all_figures(
    view: View, symbols: Collection[str] = (), years: Year | range | None = None, *, share: slice = _EVERY
) -> Iterator[list[Figure]]:
    """Each operator's figures in turn, so that a national ledger need not fit in memory.

    `share` takes a slice of the operators in order of name, to divide the work among processes.
    """
    for evaluator, name in each_operator(view, None, share=share):
        yield _only(operator_figures(evaluator, name), symbols, years)


def figure(view: View, operator: str, symbol: str, year: Year) -> Figure:
    """One figure; write an item as `PRICE_CAP/lighting`."""
    return find_figure(view.evaluator(), operator, symbol, parse_year(year))


def statement(view: View, operator: str, years: Year | range | None = None) -> Statement:
    evaluator = view.evaluator()
    found = operator_statement(evaluator, operator, None if years is None else parse_years(years))
    return found._replace(notices=fault_lines(evaluator, operator))


def balances(view: View, operator: str, on: Day | None = None) -> list[Balance]:
    """Each account at the end of a day: by default, the as-of date."""

    return account_balances(view.evaluator(), operator, parse_date(on or view.day))


def schedule(view: View, operator: str) -> list[Return]:
    """The years in which each balance returns, if revenue equals the cap and the last known rate holds."""
    return schedule_of(view.evaluator(), operator)


def status(view: View, operator: str | None = None, holidays: Iterable[Day] = ()) -> list[Finding]:
    """What is missing, estimated, drifted or due. `holidays` add to the country's public ones."""

    is_holiday = holiday_test(holidays)
    return [
        row
        for own, name in each_operator(view, operator)
        for row in (*fault_findings(own, name), *findings(own, name, view.day, is_holiday))
    ]


def series(view: View, name: str) -> list[Observed]:
    releases = view.evaluator().timeline.series(name)
    if not releases and name not in (
        known := series_names(
            view,
        )
    ):
        raise InputError(
            "no series is called "
            f"{quoted(name)}.{suggestion(name, known) or ' Add one with `revledger series import`.'}"
        )
    return [
        Observed(p, Decimal(e.values[p]), e.decided_on, None if e.supposed else e.seq)
        for p, e in sorted(releases.items())
    ]


def series_names(view: View) -> list[str]:
    released = view.visible().entries(events.c.stream.startswith(SERIES_PREFIX))
    return sorted({entry.body["series"] for entry in (*released, *view.scenario) if entry.type == "index"})


def rulebook(view: View, operator: str, year: Year | None = None) -> Rulebook:
    """The rulebook that the ledger holds for an operator: by default, its latest."""
    return (
        view.evaluator().calculation(operator).licensee.rulebook(None if year is None else parse_year(year))
    )


def rulebook_text(view: View, operator: str, year: Year | None = None) -> tuple[str, ...]:
    """Its text as adopted, after the texts it builds on."""
    licensee = view.evaluator().calculation(operator).licensee
    return view.snapshot().rulebook_texts(licensee.adoption(9999 if year is None else parse_year(year)))


def built_in_rulebooks() -> list[Rulebook]:

    return adoptable_rulebooks()


def check_rulebook(name_or_file: File) -> Rulebook:
    """Compile a built-in rulebook or a file. Raises `InputError` with each problem and its line."""

    return checked(rulebook_texts(str(name_or_file), Path()))


def each_operator(
    view: View, operator: str | None, open_ended: bool = False, share: slice = _EVERY
) -> Iterator[tuple[Evaluator, str]]:
    """One operator, or all. What has been worked out is dropped as we go, unless peers share it."""
    view = view.at()
    viewpoint = view.viewpoint(open_ended)
    if operator is not None:
        yield viewpoint.evaluator(), operator
        return
    snapshot, shared = view.snapshot(), viewpoint.evaluator()
    registrations = shared.timeline.record.registrations()
    grouped = {entry.stream for entry in registrations if "group" in entry.body}
    names = sorted({entry.stream for entry in registrations})[share]
    for start in range(0, len(names), _OPERATORS_AT_ONCE):
        batch = names[start : start + _OPERATORS_AT_ONCE]
        snapshot.load(batch)
        for number, name in enumerate(batch, start + 1):
            report(f"Operator {number:,} of {len(names):,}")
            evaluator = shared if name in grouped else viewpoint.evaluator()
            if evaluator.find_calculation(name):
                yield evaluator, name
            if evaluator is not shared:
                evaluator.forget()
        snapshot.forget(batch)
