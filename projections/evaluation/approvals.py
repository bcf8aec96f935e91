"""The value of a determined figure, and how it stands to its formula."""

from decimal import Decimal
from typing import NamedTuple

from events.numbers import difference
from projections.evaluation.determined import Determined
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import by_formula, formula_now
from projections.formulas.values import Missing, number
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol


def determined_in(here: OperatorYear, symbol: Symbol, item: str) -> Determined:
    fact = here.determined[symbol.name][item]
    return here.evaluator.determinations.determined(fact.events[0], symbol.name, item, fact.value)


def as_determined(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    determined = determined_in(here, symbol, item)
    if determined.floating is not None:
        now, _ = by_formula(here, symbol, item)
        return now + determined.floating, ACTUAL
    if not here.calculation.is_restated:
        return determined.approved, ACTUAL
    then = by_formula(here.standing(), symbol, item)[0] if determined.made_now else determined.computed_then
    if then is None or isinstance(then, Missing) or symbol.hard_value:
        return determined.approved, ACTUAL
    now, status = by_formula(here, symbol, item)
    return determined.approved + (now - then), status


class Approval(NamedTuple):
    """Discretion is approved less computed then; drift is computed now less computed then."""

    approved: Decimal | None
    computed_then: Decimal | None
    computed_now: Decimal | None
    discretion: Decimal | None
    drift: Decimal | None


def approval(here: OperatorYear, symbol: Symbol, item: str) -> Approval:
    determined = determined_in(here, symbol, item)
    approved, then = number(determined.approved), number(determined.computed_then)
    now = number(formula_now(here, symbol, item)[0])
    return Approval(approved, then, now, difference(approved, then), difference(now, then))
