"""What an input is in a year that does not record it."""

from decimal import Decimal

from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import condition, run_formula
from projections.formulas.gaps import Gap, in_order
from projections.formulas.units import display
from projections.formulas.values import Missing, apply, number, settled
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol


def default_of(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    supplier = next((kind for kind in symbol.set_by if kind != "period"), "period")
    seq = here.period.seq if here.period and not here.period.supposed else None
    gap = Gap("input", here.operator, symbol.recorded_as, here.year, item, supplier, "", seq)
    if symbol.formula is None or not has_default(here, symbol, item):
        return Missing.of(gap), ACTUAL
    value, status = run_formula(here, symbol.formula, symbol.name, item)
    if isinstance(value, Missing):
        behind = in_order(value.gaps)
        if "assumed" in symbol.formula.calls or behind[0].kind in ("circle", "error"):
            return value, status
        if "link" in symbol.formula.calls and behind[0].kind != "link":
            return value, status
        return Missing.of(gap._replace(instead=_alternative(behind))), status
    checked = symbol.formula.series  # no other default can bring in a number that was never checked
    if checked and not settled(apply("allows", lambda v: Decimal(symbol.allows(v)), (value,))):
        cause = (
            f"its default gives {display(number(value), symbol.unit)}, not {symbol.plausible}: "
            f"{symbol.formula.text}"
        )
        return here.lacks("error", symbol.name, item, cause), status
    return value, status


def has_default(here: OperatorYear, symbol: Symbol, item: str) -> bool:
    if symbol.when is None:
        return symbol.formula is not None
    if not item:
        return condition(here, symbol.when, symbol.name) != 0
    applies, _ = run_formula(here, symbol.when, symbol.name, item)
    return settled(applies) != 0


def _alternative(gaps: tuple[Gap, ...]) -> str:
    named = [f"a link {gap.symbol}" if gap.kind == "link" else gap.what for gap in gaps if gap.symbol]
    return ", ".join(named[:4]) + (", ..." if named[4:] else "")
