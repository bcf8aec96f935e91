"""One input or figure, as a row."""

from decimal import Decimal
from typing import NamedTuple

from events.errors import InputError, quoted, suggestion
from events.names import parse_item
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import condition
from projections.formulas.gaps import Gap, in_order
from projections.formulas.values import Inapplicable, Missing
from projections.formulas.world import STATUSES
from projections.rulebook.model import Symbol

NO_GAPS: frozenset[Gap] = frozenset()


class Figure(NamedTuple):
    """`status` is determined, missing, or the weakest of what it rests on. `gaps` say what is missing."""

    operator: str
    symbol: str
    year: int
    item: str | None
    value: Decimal | None
    status: str
    unit: str
    label: str
    gaps: frozenset[Gap] = NO_GAPS

    @property
    def key(self) -> tuple[str, str, int, str | None]:
        return self.operator, self.symbol, self.year, self.item

    @property
    def missing(self) -> tuple[str, ...]:
        """What to record, most pressing first."""
        return tuple(gap.message for gap in in_order(self.gaps))


def figure_on(here: OperatorYear, symbol: Symbol, item: str = "") -> Figure:
    name = symbol.name
    value, rank = here.outcome(name, item)
    if isinstance(value, Decimal):
        fixed = name in here.determined and here.determination(name, item)
        amount, status, gaps = value, "determined" if fixed else STATUSES[rank], NO_GAPS
    else:
        assert isinstance(value, Missing)
        amount, status, gaps = None, "missing", value.gaps
    row = (here.operator, name, here.year, item or None, amount, status, symbol.unit, symbol.label, gaps)
    return tuple.__new__(Figure, row)  # skips the keyword handling, which a large register would feel


def does_not_apply(here: OperatorYear, symbol: Symbol) -> bool:
    when = symbol.when
    return (
        when is not None
        and not symbol.set_by
        and symbol.name not in here.determined
        and condition(here, when, symbol.name) == 0
    )


def figures_of(here: OperatorYear, symbol: Symbol) -> list[Figure]:
    """One row for each item, and none if the figure does not apply that year."""
    if does_not_apply(here, symbol):
        return []
    if not symbol.itemised:
        return [] if type(here.value(symbol.name)) is Inapplicable else [figure_on(here, symbol)]
    listed = here.items(symbol.name)
    if isinstance(listed, Missing):
        items = [] if type(listed) is Inapplicable else sorted(here.determined.get(symbol.name, [""]))
    else:
        items = listed or ([""] if symbol.is_input and symbol.total_allowed else [])
    return [figure_on(here, symbol, item) for item in items]


def find_symbol(
    evaluator: Evaluator, operator: str, name: str, year: int
) -> tuple[OperatorYear, Symbol, str]:
    """What a user means by `PRICE_CAP/lighting`."""
    here = evaluator.in_year(operator, year)
    name, slash, item = name.partition("/")
    symbol = here.licensee.require_symbol(name, year)
    item = parse_item(item) if slash else ""
    listed = here.items(name) if symbol.itemised else [""]
    if isinstance(listed, Missing) or item in listed or (symbol.is_input and not listed):
        return here, symbol, item
    if _is_listed_later(here, symbol, item):
        return here, symbol, item
    if not symbol.itemised:
        raise InputError(f"{name} has no items. Write {name} alone.")
    cause = (
        f"{name} has no item {quoted(item)} in {year}."
        if item
        else f"{name} has items; name one as {name}/ITEM."
    )
    raise InputError(cause + (suggestion(item, listed) or f" Its items: {', '.join(listed[:20]) or 'none'}."))


def _is_listed_later(here: OperatorYear, symbol: Symbol, item: str) -> bool:
    """An asset is not listed before it enters service, but may be asked about: it is worth nothing."""
    if not (symbol.items and "items_so_far" in symbol.items.calls):
        return False
    listed = here.calculation.in_year(max(here.licensee.by_year, default=here.year)).items(symbol.name)
    return not isinstance(listed, Missing) and item in listed


def find_figure(evaluator: Evaluator, operator: str, name: str, year: int) -> Figure:
    return figure_on(*find_symbol(evaluator, operator, name, year))


def value_if_any(
    evaluator: Evaluator, operator: str, symbol: str, year: int, item: str = ""
) -> Decimal | None:
    """For views in which the operator may not exist yet."""
    calculation = evaluator.find_calculation(operator)
    value = calculation.in_year(year).value(symbol, item) if calculation else None
    return value if isinstance(value, Decimal) else None
