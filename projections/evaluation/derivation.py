"""Decides where a value that is not recorded comes from: a default, a determination or a formula."""

from projections.evaluation.approvals import as_determined
from projections.evaluation.defaults import default_of, has_default
from projections.evaluation.operator_year import ITEMS, OperatorYear
from projections.evaluation.running import by_formula, exclusion, run_formula
from projections.formulas.values import ZERO, Inapplicable, Listing, Value
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol


def derive(here: OperatorYear, symbol: Symbol, item: str) -> Outcome:
    """Called by the evaluator, which watches for circles and for depth."""
    if item == ITEMS:
        return _list_items(here, symbol), ACTUAL
    if symbol.set_by:
        return default_of(here, symbol, item)
    if here.period is None:
        account, _, line = symbol.name.rpartition("_")
        if here.is_closed and account in here.rulebook.accounts and line in ("OPENING", "CLOSING"):
            return ZERO, ACTUAL
        return by_formula(here, symbol, item) if symbol.any_year else (here.outside_periods(), ACTUAL)
    if symbol.name in here.determined and item in here.determined[symbol.name]:
        return as_determined(here, symbol, item)
    if symbol.when or symbol.itemised or symbol.formula is None:
        return by_formula(here, symbol, item)
    return run_formula(here, symbol.formula, symbol.name, item)


def _list_items(here: OperatorYear, symbol: Symbol) -> Value:
    if symbol.set_by:
        if symbol.name in here.facts or has_default(here, symbol, ""):
            return Listing(sorted(here.facts.get(symbol.name, ())))
        return here.value(symbol.name)
    if symbol.items is None:
        return Listing([""])
    if here.period is None and not symbol.any_year:
        return here.outside_periods()
    fixed = here.determined.get(symbol.name, {})
    excluded = symbol.when and exclusion(here, symbol, symbol.when)
    listed = excluded or run_formula(here, symbol.items, symbol.name)[0]
    if isinstance(listed, Listing):
        return Listing(sorted({*map(str, listed.members), *fixed}))
    return Listing(sorted(fixed)) if fixed and type(listed) is Inapplicable else listed
