"""What a formula can ask about a determination: how it differs, and how much settlement it holds."""

from events.values import each_value, path
from projections.evaluation.determined import Determined
from projections.evaluation.operator_year import OperatorYear
from projections.formulas.functions import AGGREGATES, net
from projections.formulas.values import ONE, ZERO, Value, apply, settled
from projections.formulas.world import World
from projections.timeline.facts import as_value


def discretion(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    """The part of a determined figure that is meant, and so is due."""
    decision = here.decision(symbol, item)
    if decision is None:
        return ZERO
    if decision.stands and symbol in here.rulebook.holders and not symbol.endswith("_OPENING"):
        return ZERO if decision.held is None else decision.approved - decision.held
    if decision.stands or (decision.is_final and not decision.made_now):
        kept = (
            decision.computed_then
            if decision.is_timing and decision.computed_then is not None
            else decision.approved
        )
        return kept - _formula_now(world, here, symbol, item)
    return ZERO if decision.is_timing else _difference(world, here, symbol, item, decision)


def timing(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    """The part that is only put off or brought forward. A restated figure has none."""
    decision = None if here.calculation.is_restated else here.decision(symbol, item)
    if decision is None or decision.stands or not decision.is_timing:
        return ZERO
    return _difference(world, here, symbol, item, decision)


def computed(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    """The figure without either."""
    value = world.read(here, symbol, item)
    if symbol not in here.determined:
        return value
    return value - (discretion(world, here, symbol, item) + timing(world, here, symbol, item))


def approved_share(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    """How much of a balance is left after a write-off: from 0 to 1."""
    if here.decision(symbol, item) is None:
        return ONE
    value = world.read(here, symbol, item)
    whole = value - discretion(world, here, symbol, item)
    if not settled(whole):
        return ONE
    return apply("min", AGGREGATES["min"], (ONE, apply("max", AGGREGATES["max"], (ZERO, value / whole))))


def unheld(world: World, here: OperatorYear, cap: str, _: str) -> Value:
    """The settlement that a cap should return on today's facts, less what it was fixed with."""
    planned = here.rulebook.holders.get(cap)
    if planned is None or not here.period or not here.licensee.determined:
        return ZERO
    decision = here.decision(cap)
    if decision and not decision.made_now and decision.held is None:
        return ZERO
    held = decision.held if decision and decision.held is not None else world.at(here.standing(), planned.run)
    return apply("net", net, (world.at(here.restated(), planned.run), held))


def billed(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    """The figure as it was while its year could still be billed: a later appeal changes no invoice."""
    here = here.standing()
    made = [
        (entry, amount)
        for entry in here.licensee.by_year.get(here.year, ())
        if entry.type == "determination"
        for name, own, amount in each_value(entry.values)
        if (name, own) == (symbol, item)
    ]
    over = here.rulebook.first_day(here.year + 1).isoformat()
    in_time = [one for one in made if one[0].decided_on < over] or made[:1]
    if len(in_time) == len(made):
        return world.read(here, symbol, item)
    entry, amount = in_time[-1]
    return here.evaluator.determinations.determined(entry, path(symbol, item), as_value(amount)).approved


def _difference(world: World, here: OperatorYear, symbol: str, item: str, decision: Determined) -> Value:
    if decision.floating is not None:
        return decision.floating
    then = decision.computed_then
    if then is None:
        then = _formula_now(world, here, symbol, item)
    return decision.approved - then


def _formula_now(world: World, here: OperatorYear, symbol: str, item: str) -> Value:
    definition = here.rulebook.symbols.get(symbol)
    if definition is None or definition.formula is None:
        return world.read(here, symbol, item)
    names, world.names = world.names, {"i": item}
    try:
        return world.at(here.standing(), definition.formula.run)
    finally:
        world.names = names


TERMS = {
    "discretion": discretion,
    "timing": timing,
    "computed": computed,
    "unheld": unheld,
    "billed": billed,
    "approved_share": approved_share,
}
