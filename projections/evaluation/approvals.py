"""The value of a determined figure, as it stands and restated, and how it compares with its formula."""

from collections.abc import Callable
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.numbers import CONTEXT, difference
from projections.evaluation.determined import Determined
from projections.evaluation.opening import is_brought_in
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import by_formula, formula_now, run_formula
from projections.formulas.formula import Formula
from projections.formulas.functions import net
from projections.formulas.values import ZERO, Missing, Value, number
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol
from projections.timeline.computations import agrees


class Restating(NamedTuple):
    """Restated, a determined figure is `amount`, plus what `formula` now gives beyond `then`."""

    amount: Value
    formula: Formula | None = None
    then: Value = ZERO


class Approval(NamedTuple):
    """`discretion` is approved less computed then, whatever reason is given for it.

    `drift` is computed now less computed then, where now means on today's facts.
    """

    approved: Decimal | None
    computed_then: Decimal | None
    computed_now: Decimal | None
    discretion: Decimal | None
    drift: Decimal | None


class Treatment(NamedTuple):
    """What becomes of a determined figure's difference, and of its drift."""

    difference: str | None  # discretion, timing or unexplained; None if the amount agrees
    final: bool
    settled_in: int | None = None  # the year of the determined cap that settled the drift
    settles_in: int | None = None  # or of the open cap that will


def restating(here: OperatorYear, symbol: Symbol, item: str) -> Restating:
    decision = here.decision(symbol.name, item)
    assert decision
    then, held, holder = decision.computed_then, decision.held, here.rulebook.holders.get(symbol.name)
    if decision.made_now:
        then, _ = by_formula(here.standing(), symbol, item)
    if then is None or isinstance(then, Missing) or symbol.hard_value:
        amount = decision.approved
    else:
        amount = then if decision.is_timing else decision.approved
        if not decision.is_final:
            return Restating(amount, symbol.formula, then)
    # It follows no formula of its own, but what other years leave to be settled still passes through it.
    is_line = any(symbol.name in a.settling.lines for a in here.rulebook.accounts.values() if a.settling)
    if holder and decision.made_now:
        held, _ = run_formula(here.standing(), holder, symbol.name)
    if held is None and symbol.name.removesuffix("_OPENING") in here.rulebook.accounts:
        held = ZERO  # nothing had been transferred
    if holder is None or is_line or held is None or isinstance(held, Missing):
        return Restating(amount)
    return Restating(amount, holder, held)


def as_determined(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    decision, is_restated = here.decision(symbol.name, item), here.calculation.is_restated
    assert decision
    if decision.floating is not None:
        now, _ = by_formula(here, symbol, item)
        return (now if is_restated and decision.is_timing else now + decision.floating), ACTUAL
    if not is_restated:
        return decision.approved, ACTUAL
    amount, formula, then = restating(here, symbol, item)
    if formula is None:
        return amount, ACTUAL
    now, status = (
        by_formula(here, symbol, item)
        if formula is symbol.formula
        else run_formula(here, formula, symbol.name)
    )
    return amount + (now - then), status


def kind_of_difference(here: OperatorYear, symbol: Symbol, decision: Determined) -> str | None:
    approved, then = number(decision.approved), number(decision.computed_then)
    if approved is None or then is None or approved == then or symbol.hard_value:
        return None
    declared: str | None = decision.event.body.get("difference")
    if declared or agrees(approved, then, symbol.unit) or is_brought_in(here, symbol.name):
        return declared
    return "unexplained"


def on_todays_facts(here: OperatorYear, symbol: Symbol, item: str) -> OperatorYear:
    """Where a determined figure's formula is worked out: restated, so that its drift is what is settled."""
    now, _ = formula_now(here.restated(), symbol, item)
    return here.standing() if isinstance(now, Missing) else here.restated()


def approval(here: OperatorYear, symbol: Symbol, item: str) -> Approval:
    decision = here.decision(symbol.name, item)
    assert decision
    approved, then = number(decision.approved), number(decision.computed_then)
    now, _ = formula_now(on_todays_facts(here, symbol, item), symbol, item)
    with localcontext(CONTEXT):
        drift = net(now, then) if isinstance(now, Decimal) and then is not None else None
    return Approval(
        approved,
        then,
        number(now),
        difference(approved, then),
        ZERO if drift and decision.is_final else drift,
    )


def approval_lines(
    approval: Approval, treatment: Treatment, show: Callable[[Decimal | None], str]
) -> list[str]:
    """In words, for the terminal and the report alike."""
    approved, then, now, differs, drift = map(show, approval)
    if approval.computed_then is None:
        today = [] if approval.computed_now is None else [f"computed now {now}"]
        return [f"approved {approved}; it stands as given, with no drift", *today]
    kind = {"timing": "timing", "unexplained": "unexplained difference"}.get(
        treatment.difference or "", "discretion"
    )
    if treatment.final:
        fate = "final, so nothing restated reopens it"
    elif treatment.settled_in:
        fate = f"drift {drift}, settled in the cap of {treatment.settled_in}"
    else:
        fate = f"drift {drift}" + (
            f", which the cap of {treatment.settles_in} settles" if treatment.settles_in else ""
        )
    return [f"approved {approved}; {kind} {differs}", f"computed then {then}; computed now {now}", fate]
