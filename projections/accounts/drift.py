"""Which year's cap settles a determined figure's drift."""

from events.numbers import difference
from projections.accounts.balances import HALF_A_CENT
from projections.evaluation.approvals import Approval, Treatment, approval, kind_of_difference
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.dependencies import reached_from
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate, evaluate_term
from projections.evaluation.tracing import Provenance, working
from projections.formulas.terms import Address
from projections.formulas.values import ZERO, number
from projections.rulebook.accounts.law import LONGEST_LAG
from projections.rulebook.model import Symbol


def treatment_of(
    past: AtTheTime, here: OperatorYear, symbol: Symbol, item: str, found: Approval
) -> Treatment:
    decision = here.decision(symbol.name, item)
    assert decision
    treatment = Treatment(kind_of_difference(here, symbol, decision), decision.is_final)
    route = _route(past.evaluator, here, symbol, found) if found.drift else None
    if route is None:
        return treatment
    cap, year = route
    while fixed := here.calculation.in_year(year).determination(cap):
        # A cap settles the drift that was known when it was determined.
        then = past.year(here, fixed, cap)
        known = approval(then, symbol, item).drift if then and then.determination(symbol.name, item) else None
        if known is not None and abs(difference(known, found.drift) or ZERO) < HALF_A_CENT:
            return treatment._replace(settled_in=year)
        year += 1
    return treatment._replace(settles_in=year)


def _route(
    evaluator: Evaluator, here: OperatorYear, symbol: Symbol, found: Approval
) -> tuple[str, int] | None:
    """The cap that settles it, and the first year in which that can be done."""
    rulebook, name = here.rulebook, symbol.name
    for account in rulebook.accounts.values():
        if (own := account.settling) and name in reached_from(rulebook, f"{account.name}_CLOSING"):
            if name in (*own.lines, f"{account.name}_OPENING") and not own.lag:
                return own.cap, here.year  # the remainder takes it up
            missed = number(evaluate_term(here, "unheld", own.cap)) if own.lag else None
            if own.lag is None or abs((missed or ZERO) - (found.drift or ZERO)) < HALF_A_CENT:
                return own.cap, here.year + 1
            lag = number(evaluate(here, own.lag))
            return None if lag is None else (own.cap, here.year + int(lag) + own.instalments - 1)
    return _by_drift_function(evaluator, here, name)


def _by_drift_function(evaluator: Evaluator, here: OperatorYear, name: str) -> tuple[str, int] | None:
    """A rulebook that keeps its own account settles it in the first cap that reads the restated figure."""
    provenance, cap = Provenance(evaluator), here.rulebook.cap
    wanted = Address(here.operator, name, here.year, restated=True)
    for year in (year for year in here.licensee.years if here.year < year <= here.year + LONGEST_LAG):
        there = here.calculation.in_year(year)
        formula = there.rulebook.symbols[cap].formula if there.is_figure(cap) else None
        if formula and wanted in provenance.behind(*working(there, formula).reads):
            return cap, year
    return None
