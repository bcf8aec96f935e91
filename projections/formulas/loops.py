"""Compiles sums, means and products, and the lists of years and items they run over."""

import ast
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from events import limits
from projections.formulas.closures import applying
from projections.formulas.compiler_state import Compiler
from projections.formulas.formula import Code
from projections.formulas.functions import AGGREGATES, counted, whole
from projections.formulas.items import items_under, prefix
from projections.formulas.references import parse_reference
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
from projections.formulas.world import CALENDAR_NAMES, Run, Where, World

Collect = Callable[[World, list[Value]], None]
_TOO_LONG = f"spans more than the limit of {limits.FORMULA_YEARS} years"
_NEUTRAL = {"sum": ZERO, "product": ONE}


def depth_of(compiler: Compiler, node: ast.expr) -> int:
    depth = compiler.expect(node).constant
    if depth not in range(1, 21):
        raise compiler.refuse(node, "must be a depth from 1 to 20.")
    return int(depth)


def aggregate(compiler: Compiler, node: ast.Call, name: str) -> Code:
    function, only = AGGREGATES[name], node.args[0]
    if len(node.args) > 1:
        return Code(applying(name, function, *map(compiler.expect, node.args)))
    if not isinstance(only, ast.GeneratorExp):
        return _over_items(compiler, only, name)
    outer = dict(compiler.names)
    collect = _loop(compiler, only.generators, only.elt, _NEUTRAL.get(name))
    compiler.names = outer

    def run(world: World) -> Value:
        values: list[Value] = []
        collect(world, values)
        return apply(name, function, values)

    return Code(run)


def _over_items(compiler: Compiler, node: ast.expr, name: str) -> Code:
    """`sum(COST)` over every item, `sum(COST[i])` over those under a prefix."""
    reference = parse_reference(compiler, node)
    symbol, function = reference.symbol, AGGREGATES[name]
    if reference.itemised is False:
        raise compiler.refuse(node, f"has no items for {name}() to run over.")

    def total(world: World, where: Where, parent: str) -> Value:
        listed = world.items(where, symbol)
        if isinstance(listed, Missing) or not (listed or parent or world.is_figure(where, symbol)):
            # Nothing is recorded: reading it gives the default, or says what is missing.
            return world.read(where, symbol)
        if not parent and listed == [""]:
            return world.read(where, symbol)
        listed = items_under(listed, parent)
        world.step(len(listed))
        return apply(name, function, [world.read(where, symbol, item) for item in listed])

    return Code(reference.using(total))


def _loop(
    compiler: Compiler, clauses: list[ast.comprehension], body: ast.expr, neutral: Decimal | None
) -> Collect:
    clause = clauses[0]
    source = compiler.compile(clause.iter)
    if source.kind not in ("items", "numbers") or clause.is_async or len(clauses) > 4:
        raise compiler.refuse(clause.iter, "cannot be looped over. Use years(...), items(...) or a list.")
    name = clause.target.id if isinstance(clause.target, ast.Name) else ""
    if not name.islower() or name in CALENDAR_NAMES or name in compiler.names:
        raise compiler.refuse(clause.target, "cannot name a loop's variable. Use a free lower-case name.")
    compiler.names[name] = "item" if source.kind == "items" else "number"
    tests = [compiler.expect(test).run for test in clause.ifs]
    if len(tests) > 1:
        raise compiler.refuse(clause.ifs[1], "is a second `if`. Join the conditions with `and`.")
    if clauses[1:]:
        inner = _loop(compiler, clauses[1:], body, neutral)
    else:
        value = compiler.expect(body).run
        inner = lambda world, values: values.append(value(world))  # noqa: E731
    step = _filtered(tests[0], inner, neutral) if tests else inner

    def collect(world: World, values: list[Value]) -> None:
        listing = source.run(world)
        if not isinstance(listing, Listing):
            values.append(listing)
            return
        world.step(len(listing.members))
        for world.names[name] in listing.members:
            step(world, values)
        world.names.pop(name, None)

    return collect


def _filtered(test: Run, inner: Collect, neutral: Decimal | None) -> Collect:
    def collect(world: World, values: list[Value]) -> None:
        keep = test(world)
        if type(keep) is Decimal:
            if keep:
                inner(world, values)
        elif isinstance(keep, Special) and neutral is not None:
            # Kept as a conditional, so that a workbook tests it afresh when an input changes.
            def kept() -> Value:
                found: list[Value] = []
                inner(world, found)
                name = "product" if neutral else "sum"
                return found[0] if len(found) == 1 else apply(name, AGGREGATES[name], found)

            values.append(keep.choose(kept, lambda: neutral))
        elif isinstance(keep := settled(keep), Missing):
            values.append(keep)
        elif keep:
            inner(world, values)

    return collect


def literal_list(compiler: Compiler, node: ast.List) -> Code:
    codes = [compiler.compile(member) for member in node.elts]
    if len({code.kind for code in codes}) != 1 or any(code.constant is None for code in codes):
        raise compiler.refuse(node, "must list either plain numbers or items in quotes.")
    listing = Listing([code.constant for code in codes])
    return Code(lambda _: listing, "items" if codes[0].kind == "item" else "numbers")


def chosen_items(compiler: Compiler, name: str, source: ast.expr, test: ast.expr) -> Code:
    """`[j for j in items(X) if ...]`. An item whose test lacks inputs stays, so nothing hides in silence."""
    listed = compiler.expect(source, "items").run
    if not name.islower() or name in CALENDAR_NAMES or name in compiler.names:
        raise compiler.refuse(source, f"cannot be looped over as {name}. Use a free lower-case name.")
    compiler.names[name] = "item"
    keeps = compiler.expect(test).run
    del compiler.names[name]

    def run(world: World) -> Value:
        listing: Value = listed(world)
        if not isinstance(listing, Listing):
            return listing
        world.step(len(listing.members))
        kept = []
        for member in listing.members:
            world.names[name] = member
            if settled(keeps(world)) != 0:
                kept.append(str(member))
        world.names.pop(name, None)
        return Listing(kept)

    return Code(run, "items")


def periods(_: Compiler, __: ast.Call, ___: str) -> Code:
    return Code(lambda world: Listing(list(map(counted, world.period_starts()))), "numbers")


def years(compiler: Compiler, node: ast.Call, _: str) -> Code:
    """Both ends count. If the first is later than the last there are none."""
    before = len(compiler.constants)
    first, last = (compiler.expect(arg) for arg in node.args)
    first_of, last_of = first.run, last.run
    fixed = first.constant is not None and last.constant is not None
    span = last.constant - first.constant if fixed else 0
    if span >= limits.FORMULA_YEARS or any(abs(n) > limits.LAST_YEAR for n in compiler.constants[before:]):
        raise compiler.refuse(node, f"{_TOO_LONG}.")

    def run(world: World) -> Value:
        low, high = first_of(world), last_of(world)
        if not type(low) is type(high) is Decimal:
            low, high = settled(low), settled(high)
            if isinstance(low, Missing) or isinstance(high, Missing):
                return low + high
        return _span(low, high)

    return Code(run, "numbers")


@lru_cache(maxsize=1024)
def _span(first: Decimal, last: Decimal) -> Listing:
    if last - first >= limits.FORMULA_YEARS:
        raise FormulaError(f"years() {_TOO_LONG}")
    return Listing(list(map(counted, range(whole(first, "a year"), whole(last, "a year") + 1))))


def years_of(compiler: Compiler, node: ast.Call, _: str) -> Code:
    symbols = [_own_symbol(compiler, arg) for arg in node.args]

    def run(world: World) -> Value:
        found = {year for symbol in symbols for year in world.years_recorded(world.here, symbol)}
        return Listing(list(map(counted, sorted(found))))

    return Code(run, "numbers")


def years_so_far(compiler: Compiler, node: ast.Call, _: str) -> Code:
    reference = parse_reference(compiler, node.args[0], reads=False)
    if reference.offset != 0:
        raise compiler.refuse(node.args[0], "must be a symbol or one of its items, with no year.")
    symbol, item = reference.symbol, reference.item.run if reference.item else lambda _: ""
    return Code(lambda world: Listing(world.years_so_far(symbol, item(world))), "numbers")


def _own_symbol(compiler: Compiler, node: ast.expr) -> str:
    if not isinstance(node, ast.Name):
        raise compiler.refuse(node, "must be a plain symbol, with no year or item.")
    return parse_reference(compiler, node, reads=False).symbol


def items(compiler: Compiler, node: ast.Call, name: str) -> Code:
    """The items of one or more symbols; `items(PRICE[i])` keeps those under a prefix."""
    depth = 0
    for keyword in node.keywords:
        if keyword.arg != "depth":
            raise compiler.refuse(node, "takes only one named argument, depth.")
        depth = depth_of(compiler, keyword.value)
    lister_of = {"items": _listed, "items_ever": _listed_ever, "items_so_far": _listed_so_far}[name]
    listers = [lister_of(compiler, arg) for arg in node.args]

    def run(world: World) -> Value:
        found: set[str] = set()
        lacking = []
        for lister in listers:
            listing = lister(world)
            if isinstance(listing, Listing):
                found.update(map(str, listing.members))
            else:
                lacking.append(listing)
        if lacking:
            return apply("sum", AGGREGATES["sum"], lacking)
        return Listing(sorted({prefix(item, depth) for item in found} if depth else found))

    return Code(run, "items")


def _listed(compiler: Compiler, node: ast.expr) -> Run:
    reference = parse_reference(compiler, node, reads=False)
    if reference.itemised is False:
        raise compiler.refuse(node, "has no items.")

    def listing(world: World, where: Where, parent: str) -> Value:
        listed = world.items(where, reference.symbol)
        return listed if isinstance(listed, Missing) else Listing(items_under(listed, parent))

    return reference.using(listing)


def _listed_ever(compiler: Compiler, node: ast.expr) -> Run:
    symbol = _own_symbol(compiler, node)
    return lambda world: Listing(world.items_recorded(symbol))


def _listed_so_far(compiler: Compiler, node: ast.expr) -> Run:
    symbol = _own_symbol(compiler, node)
    return lambda world: Listing(world.items_so_far(symbol))
