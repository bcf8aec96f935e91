"""Runs a rulebook's formulas in one operator's year."""

from decimal import Decimal, localcontext
from functools import partial
from typing import Any

from events.numbers import CONTEXT
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.scope import Scope
from projections.formulas.formula import Formula
from projections.formulas.functions import cause_of
from projections.formulas.values import Inapplicable, Missing, Value, settled
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol


def run_formula(here: OperatorYear, formula: Formula, symbol: str, item: str = "") -> Outcome:
    """For use within the evaluator, which has set the decimal context."""
    scope = Scope(here, {"i": item})
    try:
        value = formula.run(scope)
    except ArithmeticError as error:
        return here.lacks("error", symbol, item, f"{cause_of(error)} in {formula.text}"), ACTUAL
    return (Missing(value.gaps) if type(value) is Inapplicable else value), scope.status


def evaluate(here: OperatorYear, formula: Formula, name: str = "", item: str = "") -> Value:
    """A formula that is no figure: a check's limit, say."""
    with localcontext(CONTEXT):
        value, _ = run_formula(here, formula, name, item)
    return value


def evaluate_with(here: OperatorYear, formula: Formula, **names: Any) -> Outcome:
    scope = Scope(here, names)
    with localcontext(CONTEXT):
        return formula.run(scope), scope.status


def holds(here: OperatorYear, when: Formula | None) -> bool:
    """An absent condition holds, and so does one that cannot be decided: nothing hides in silence."""
    return when is None or settled(evaluate(here, when)) != 0


def condition(here: OperatorYear, when: Formula, symbol: str) -> Decimal | Missing:
    """Many figures share one condition, so each is worked out once."""
    value = here.conditions.get(when.text)
    if value is None:
        value = here.calculation.timeless.get(when.text)
        if value is None:
            value, _ = run_formula(here, when, symbol)
            if when.is_timeless:
                here.calculation.timeless[when.text] = value
        here.conditions[when.text] = value
    return value if type(value) is Decimal else settled(value)


def exclusion(here: OperatorYear, symbol: Symbol, when: Formula) -> Missing | None:
    applies = condition(here, when, symbol.name)
    if isinstance(applies, Missing):
        return applies
    if applies:
        return None
    return Inapplicable(here.lacks("rule", symbol.name, "", f"applies only when {when.text}").gaps)


def by_formula(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    """What the figure's formula gives, whether or not the figure is determined."""
    assert symbol.formula
    if symbol.when and (excluded := exclusion(here, symbol, symbol.when)):
        return excluded, ACTUAL
    if symbol.itemised and not item:
        listed = here.items(symbol.name)
        lacking = (
            listed if isinstance(listed, Missing) else here.lacks("rule", symbol.name, "", "name an item.")
        )
        return lacking, ACTUAL
    return run_formula(here, symbol.formula, symbol.name, item)


def formula_now(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    """`by_formula`, for callers outside the evaluator."""
    return here.evaluator.drive(partial(by_formula, here, symbol, item))


def evaluate_term(here: OperatorYear, term: str, symbol: str) -> Value:
    """What `discretion(SYMBOL)`, or one of its kin, would give in a formula."""
    with localcontext(CONTEXT):
        return Scope(here, {}).of_determination(term, here, symbol, "")
