"""One figure across operators and years."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from events.errors import InputError
from projections.evaluation.active_years import active_years
from projections.evaluation.figure import Figure, figures_of
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.formulas.world import STATUSES
from projections.rulebook.model import Symbol
from projections.statements.overview import total

# Each rulebook has its own symbol for these.
ROLES = ("cap", "revenue")
_ADDING_UP = ("money", "MWh", "kW")


class SectorFigure(NamedTuple):
    operator: str
    year: int
    value: Decimal | None
    status: str
    currency: str
    symbol: str
    unit: str
    label: str
    positive_owed_to: str | None = None  # for a line of an account


class SectorTotal(NamedTuple):
    """`value` is None if any operator's figure is missing. `operators` counts those that have the year."""

    currency: str
    year: int
    value: Decimal | None
    operators: int


class SectorComparison(NamedTuple):
    figures: tuple[SectorFigure, ...]
    totals: tuple[SectorTotal, ...]


def across_years(calculation: Calculation, name: str, years: Sequence[int] | None) -> Iterator[SectorFigure]:
    """Nothing for a year in which the figure does not apply. Outside the periods, only recorded inputs."""
    name, _, item = name.partition("/")
    licensee, active = calculation.licensee, active_years(calculation)
    for year in sorted({*active, *licensee.by_year}):
        if years is not None and year not in years:
            continue
        here = calculation.in_year(year)
        symbol = _meant(here, name)
        if symbol and (year in active or symbol.name in here.facts) and (own := _one(here, symbol, item)):
            named = (symbol.name, symbol.unit, symbol.label, _sign(here, symbol))
            yield SectorFigure(here.operator, year, own.value, own.status, licensee.currency, *named)


def _meant(here: OperatorYear, name: str) -> Symbol | None:
    symbol = here.licensee.symbol(name, here.year)
    if symbol is None and name in ROLES:
        return here.rulebook.symbols.get(getattr(here.rulebook, name))
    return symbol


def _sign(here: OperatorYear, symbol: Symbol) -> str | None:
    accounts = [own for own in here.rulebook.accounts.values() if symbol.name.startswith(f"{own.name}_")]
    return max(accounts, key=lambda own: len(own.name)).positive_owed_to if accounts else None


def _one(here: OperatorYear, symbol: Symbol, item: str) -> Figure | None:
    """The item that is named, or else the total of all."""
    figures = figures_of(here, symbol)
    if item:
        return next(
            (own for own in figures if own.item == item or not (own.item or own.value is not None)), None
        )
    if not figures or not figures[0].item:
        return figures[0] if figures else None
    if symbol.unit not in _ADDING_UP:
        raise InputError(
            f"{symbol.name} has items that do not add up. Name one, like {symbol.name}/{figures[0].item}."
        )
    firmest_first = ("determined", *STATUSES, "missing")
    weakest = max((own.status for own in figures), key=firmest_first.index)
    return figures[0]._replace(value=total(own.value for own in figures), status=weakest)


def opposed_signs(figures: Sequence[SectorFigure]) -> set[str]:
    """The currencies in which some accounts are positive when the operator is owed, and some when it owes."""
    owed = {own.currency for own in figures if own.positive_owed_to == "operator"}
    return owed & {own.currency for own in figures if own.positive_owed_to == "customers"}


def with_totals(figures: Iterable[SectorFigure]) -> SectorComparison:
    """Only money has totals, and not where a plus sign means opposite things."""
    figures = tuple(figures)
    opposed = opposed_signs(figures)
    amounts: dict[tuple[str, int], list[Decimal | None]] = {}
    for figure in figures:
        if figure.unit == "money" and figure.currency not in opposed:
            amounts.setdefault((figure.currency, figure.year), []).append(figure.value)
    totals = (SectorTotal(*key, total(amounts[key]), len(amounts[key])) for key in sorted(amounts))
    return SectorComparison(figures, tuple(totals))
