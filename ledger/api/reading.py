"""Reading figures, balances and what needs attention."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from events.dates import parse_date, parse_year, parse_years
from events.entry import SERIES_PREFIX
from events.errors import InputError, quoted, suggestion
from ledger.api.view import Base, Day, File, Year
from ledger.store.schema import events
from projections.evaluation.figure import Figure, all_figures, find_figure
from projections.rulebook.model import Rulebook

if TYPE_CHECKING:
    from collections.abc import Container

    from projections.accounts.balances import Balance
    from projections.evaluation.evaluator import Evaluator
    from projections.statements.statement import Statement
    from projections.statements.status import Finding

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


class Reading(Base):
    def operators(self) -> list[Licence]:
        rows = []
        for evaluator, name in self._each_operator(None):
            own = evaluator.sheet(name).licensee
            first, last = (own.years[0], own.years[-1]) if own.years else (None, None)
            rows.append(
                Licence(name, own.name, own.rulebook().name, own.currency, own.group, own.links, first, last)
            )
        return rows

    def has_operator(self, operator: str) -> bool:
        return self._evaluator().find_sheet(operator) is not None

    def figures(
        self, operator: str, symbols: Collection[str] = (), years: Year | range | None = None
    ) -> list[Figure]:
        """Every input and figure of one operator, or only some symbols and years."""
        evaluator = self._evaluator()
        licensee = evaluator.sheet(operator).licensee
        for name in symbols:
            if not any(name in book.symbols for book in licensee.rulebooks_from()):
                licensee.require_symbol(name, 0)
        return _only(all_figures(evaluator, operator), symbols, years)

    def all_figures(
        self, symbols: Collection[str] = (), years: Year | range | None = None, *, share: slice = _EVERY
    ) -> Iterator[list[Figure]]:
        """Each operator's figures in turn, so that a national ledger need not fit in memory.

        `share` takes a slice of the operators in order of name, to divide the work among processes.
        """
        for evaluator, name in self._each_operator(None, share=share):
            yield _only(all_figures(evaluator, name), symbols, years)

    def figure(self, operator: str, symbol: str, year: Year) -> Figure:
        """One figure; write an item as `PRICE_CAP/lighting`."""
        return find_figure(self._evaluator(), operator, symbol, parse_year(year))

    def statement(self, operator: str, years: Year | range | None = None) -> "Statement":
        from projections.statements.statement import statement

        return statement(self._evaluator(), operator, None if years is None else parse_years(years))

    def balances(self, operator: str, on: Day | None = None) -> list["Balance"]:
        """Each account at the end of a day: by default, the as-of date."""
        from projections.accounts.balances import balances

        return balances(self._evaluator(), operator, parse_date(on or self.as_of))

    def status(self, operator: str | None = None, holidays: Iterable[Day] = ()) -> list["Finding"]:
        """What is missing, estimated, drifted or due. `holidays` add to the country's public ones."""
        from projections.statements.status import findings

        extra = set(map(parse_date, holidays))

        def is_holiday(country: str, day: date) -> bool:
            return day in extra or day in _public_holidays(country)

        return [
            row
            for own, name in self._each_operator(operator)
            for row in findings(own, name, self.as_of, is_holiday)
        ]

    def series(self, name: str) -> list[Observed]:
        releases = self._evaluator().timeline.series(name)
        if not releases and name not in (known := self.series_names()):
            raise InputError(
                "no series is called "
                f"{quoted(name)}.{suggestion(name, known) or ' Add one with `revledger series import`.'}"
            )
        return [
            Observed(p, Decimal(e.values[p]), e.decided_on, None if e.supposed else e.seq)
            for p, e in sorted(releases.items())
        ]

    def series_names(self) -> list[str]:
        released = self._visible().entries(events.c.stream.startswith(SERIES_PREFIX))
        return sorted(
            {entry.body["series"] for entry in (*released, *self._scenario) if entry.type == "index"}
        )

    def rulebook(self, operator: str, year: Year | None = None) -> Rulebook:
        """The rulebook that the ledger holds for an operator: by default, its latest."""
        return self._evaluator().sheet(operator).licensee.rulebook(None if year is None else parse_year(year))

    def rulebook_text(self, operator: str, year: Year | None = None) -> tuple[str, ...]:
        """Its text as adopted, after the texts it builds on."""
        licensee = self._evaluator().sheet(operator).licensee
        return self._read().rulebook_texts(licensee.adoption(9999 if year is None else parse_year(year)))

    @staticmethod
    def built_in_rulebooks() -> list[Rulebook]:
        from ledger.readers.rulebook_files import built_in_rulebooks

        return built_in_rulebooks()

    @staticmethod
    def check_rulebook(name_or_file: File) -> Rulebook:
        """Compile a built-in rulebook or a file. Raises `InputError` with each problem and its line."""
        from ledger.readers.rulebook_files import checked, rulebook_texts

        return checked(rulebook_texts(str(name_or_file), Path()))

    def _each_operator(
        self, operator: str | None, supposing: bool = False, share: slice = _EVERY
    ) -> Iterator[tuple["Evaluator", str]]:
        """One operator, or all. What has been worked out is dropped as we go, unless peers share it."""
        view = self.at()
        viewpoint = view._viewpoint(supposing)
        if operator is not None:
            yield viewpoint.evaluator(), operator
            return
        snapshot, shared = view._read(), viewpoint.evaluator()
        registrations = shared.timeline.record.registrations()
        grouped = {entry.stream for entry in registrations if "group" in entry.body}
        names = sorted({entry.stream for entry in registrations})[share]
        for start in range(0, len(names), _OPERATORS_AT_ONCE):
            batch = names[start : start + _OPERATORS_AT_ONCE]
            snapshot.load(batch)
            for name in batch:
                evaluator = shared if name in grouped else viewpoint.evaluator()
                if evaluator.find_sheet(name):
                    yield evaluator, name
                if evaluator is not shared:
                    evaluator.forget()
            snapshot.forget(batch)


def _only(figures: list[Figure], symbols: Collection[str], years: Year | range | None) -> list[Figure]:
    if years is not None:
        span = parse_years(years)
        figures = [figure for figure in figures if figure.year in span]
    return [figure for figure in figures if figure.symbol in symbols] if symbols else figures


@cache
def _public_holidays(country: str) -> "Container[date]":
    if not country:
        return ()
    import holidays

    try:
        return holidays.country_holidays(country)
    except NotImplementedError:
        return ()
