"""Compiles function calls."""

import ast
from collections.abc import Callable
from datetime import date
from decimal import Decimal

from events.errors import suggestion
from projections.formulas import loops
from projections.formulas.closures import applying
from projections.formulas.compiler_state import Compiler
from projections.formulas.formula import Code
from projections.formulas.functions import AGGREGATES, COMPARISONS, FUNCTIONS, day_number, whole
from projections.formulas.items import prefix
from projections.formulas.months import FREQUENCIES, periods_of, position, previous
from projections.formulas.references import Reference, one_value, parse_reference
from projections.formulas.values import (
    ONE,
    ZERO,
    FormulaError,
    Listing,
    Missing,
    Special,
    Value,
    apply,
    settled,
)
from projections.formulas.world import ACCOUNT_TERMS, DETERMINATION_TERMS, STATUSES, World


def compile_call(compiler: Compiler, node: ast.Call | ast.List) -> Code:
    if isinstance(node, ast.List):
        return loops.literal_list(compiler, node)
    name = node.func.id if isinstance(node.func, ast.Name) else ""
    if name not in _CALLS:
        fix = suggestion(name, _CALLS) or f" The functions are {', '.join(sorted(_CALLS))}."
        raise compiler.refuse(node.func, f"is not a function of the formula language.{fix}")
    build, fewest, most = _CALLS[name]
    if not fewest <= len(node.args) <= most or (node.keywords and build is not loops.items):
        count = str(fewest) if fewest == most else f"{fewest} to {most}"
        raise compiler.refuse(node, f"has the wrong arguments: {name}() takes {count}, unnamed.")
    compiler.calls.add(name)
    return build(compiler, node, name)


def _truth(holds: object) -> Decimal:
    return ONE if holds else ZERO


def _function(compiler: Compiler, node: ast.Call, name: str) -> Code:
    return Code(applying(name, FUNCTIONS[name][0], *map(compiler.expect, node.args)))


def _group(compiler: Compiler, node: ast.Call, name: str) -> Code:
    run, aggregate = compiler.expect(node.args[0]).run, name.removeprefix("group_")
    return Code(lambda world: world.over_group(aggregate, run))


def _drift(compiler: Compiler, node: ast.Call, _: str) -> Code:
    reference = one_value(compiler, node.args[0])
    if reference.itemised is None:
        raise compiler.refuse(node, "asks for a linked operator's drift, which that operator settles itself.")
    return Code(reference.using(lambda world, where, item: world.drift(where, reference.symbol, item)))


def _own_value(compiler: Compiler, node: ast.Call, name: str) -> Reference:
    reference = one_value(compiler, node.args[0])
    if reference.itemised is None:
        raise compiler.refuse(node, f"names a linked operator's figure. {name}() takes the operator's own.")
    return reference


def _of_determination(compiler: Compiler, node: ast.Call, name: str) -> Code:
    reference = _own_value(compiler, node, name)
    symbol = reference.symbol
    return Code(reference.using(lambda world, where, item: world.of_determination(name, where, symbol, item)))


def _known(compiler: Compiler, node: ast.Call, name: str) -> Code:
    reference = _own_value(compiler, node, name)
    symbol = reference.symbol
    return Code(reference.using(lambda world, where, item: _truth(world.is_known(where, symbol, item))))


def _of_account(compiler: Compiler, node: ast.Call, name: str) -> Code:
    reference = parse_reference(compiler, node.args[0], reads=False)
    if not reference.symbol.endswith("_CLOSING"):
        raise compiler.refuse(node.args[0], "must be an account's closing balance.")
    compiler.calls.add("calendar")
    account = reference.symbol.removesuffix("_CLOSING")
    return Code(reference.using(lambda world, where, _: world.of_account(name, where, account)))


def _transferred(compiler: Compiler, node: ast.Call, _: str) -> Code:
    line = parse_reference(compiler, node.args[0], reads=False).symbol
    return Code(lambda world: world.transferred(line))


def _version(compiler: Compiler, node: ast.Call, name: str) -> Code:
    run, restated = compiler.expect(node.args[0]).run, name == "restated"
    return Code(lambda world: world.in_version(restated, run))


def _times(compiler: Compiler, node: ast.Call, _: str) -> Code:
    """Nothing needs no rate, so the factor is worked out only for an amount that is not zero."""
    amount_of, factor_of = (compiler.expect(arg).run for arg in node.args)

    def run(world: World) -> Value:
        amount: Value = amount_of(world)
        is_some = amount if type(amount) is Decimal else apply("!=", COMPARISONS["!="], (amount, ZERO))
        if isinstance(is_some, Special):
            return is_some.choose(lambda: amount * factor_of(world), lambda: ZERO)
        return amount * factor_of(world) if is_some else ZERO

    return Code(run)


def _assumed(compiler: Compiler, node: ast.Call, _: str) -> Code:
    run = compiler.expect(node.args[0]).run
    return Code(lambda world: world.assume(run))


def _on_record(compiler: Compiler, node: ast.Call, name: str) -> Code:
    reference = parse_reference(compiler, node.args[0], reads=False)
    symbol = reference.symbol
    if name == "ever":
        return Code(reference.using(lambda world, where, _: _truth(world.years_recorded(where, symbol))))
    if name == "recorded" and reference.offset == 0 and reference.item is None:
        return Code(lambda world: world.is_recorded(world.here, symbol, ""))
    if name == "recorded":
        return Code(reference.using(lambda world, where, item: world.is_recorded(where, symbol, item)))
    basis = STATUSES.index(name)
    return Code(
        reference.using(lambda world, where, item: _truth(world.has_basis(where, symbol, item, basis)))
    )


def _linked(compiler: Compiler, node: ast.Call, _: str) -> Code:
    link = compiler.source.of(node.args[0])
    if link not in compiler.vocabulary.links:
        raise compiler.refuse(node.args[0], "is not among the rulebook's links.")
    return Code(lambda world: _truth(world.has_link(link)))


def _series(compiler: Compiler, node: ast.Call, name: str) -> Code:
    series = compiler.expect(node.args[0], "item").constant
    if series is None:
        raise compiler.refuse(node.args[0], "must be the name of a series, in quotes.")
    compiler.series.add(series)
    year_of = compiler.expect(node.args[1]).run
    part_of = compiler.expect(node.args[2], "item").run if len(node.args) == 3 else None

    def run(world: World) -> Value:
        year = settled(year_of(world))
        if isinstance(year, Missing):
            return year
        period = f"{whole(year, 'a year')}-{part_of(world)}" if part_of else str(whole(year, "a year"))
        if name == "published":
            return _truth(world.is_published(series, period))
        return world.observe(series, period)

    return Code(run)


def _prefix(compiler: Compiler, node: ast.Call, _: str) -> Code:
    item, depth = compiler.expect(node.args[0], "item").run, loops.depth_of(compiler, node.args[1])
    return Code(lambda world: prefix(item(world), depth), "item")


def _periods(compiler: Compiler, _: ast.Call, frequency: str) -> Code:
    compiler.calls.add("calendar")

    def run(world: World) -> Value:
        year = settled(world.calendar(world.here, "t"))
        assert isinstance(year, Decimal)
        return Listing(periods_of(int(year), world.first_month(), frequency))

    return Code(run, "items")


def _previous(compiler: Compiler, node: ast.Call, _: str) -> Code:
    item = compiler.expect(node.args[0], "item").run
    return Code(lambda world: previous(item(world)), "item")


def _month(compiler: Compiler, node: ast.Call, _: str) -> Code:
    item = compiler.expect(node.args[0], "item").run
    return Code(lambda world: Decimal(position(item(world), world.first_month())))


def _day(compiler: Compiler, node: ast.Call, _: str) -> Code:
    item = compiler.expect(node.args[0], "item").run

    def run(world: World) -> Value:
        text = item(world).rpartition("/")[2]
        try:
            return day_number(date.fromisoformat(text))
        except ValueError:
            raise FormulaError(f"the item {text!r} is not a date") from None

    return Code(run)


_CALLS: dict[str, tuple[Callable[[Compiler, ast.Call, str], Code], int, int]] = {
    **{name: (_function, fewest, most) for name, (_, fewest, most) in FUNCTIONS.items()},
    **dict.fromkeys(AGGREGATES, (loops.aggregate, 1, 100)),
    **{f"group_{name}": (_group, 1, 1) for name in ("sum", "mean", "min", "max")},
    "years": (loops.years, 2, 2),
    "periods": (loops.periods, 0, 0),
    "years_of": (loops.years_of, 1, 20),
    "years_so_far": (loops.years_so_far, 1, 1),
    "items_so_far": (loops.items, 1, 20),
    "items": (loops.items, 1, 20),
    "items_ever": (loops.items, 1, 20),
    "prefix": (_prefix, 2, 2),
    **dict.fromkeys(FREQUENCIES, (_periods, 0, 0)),
    "previous": (_previous, 1, 1),
    "month": (_month, 1, 1),
    "day": (_day, 1, 1),
    "drift": (_drift, 1, 1),
    **dict.fromkeys(DETERMINATION_TERMS, (_of_determination, 1, 1)),
    "restated": (_version, 1, 1),
    "standing": (_version, 1, 1),
    "known": (_known, 1, 1),
    **dict.fromkeys(ACCOUNT_TERMS, (_of_account, 1, 1)),
    "transferred": (_transferred, 1, 1),
    "times": (_times, 2, 2),
    "assumed": (_assumed, 1, 1),
    "recorded": (_on_record, 1, 1),
    "actual": (_on_record, 1, 1),
    "forecast": (_on_record, 1, 1),
    "ever": (_on_record, 1, 1),
    "linked": (_linked, 1, 1),
    "series": (_series, 2, 3),
    "published": (_series, 2, 3),
}
FUNCTION_NAMES = tuple(_CALLS)
