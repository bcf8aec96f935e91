"""Compiles what a formula refers to: `MAR`, `MAR[t-1]`, `PRICE[t-1, i]`, `pes.WHEA`, `first`."""

import ast
from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from events.errors import suggestion
from projections.formulas.compiler_state import Compiler
from projections.formulas.formula import Code
from projections.formulas.functions import whole
from projections.formulas.values import Missing, Value, settled
from projections.formulas.world import CALENDAR_NAMES, Where, World

Locate = Callable[[World], Where]


class Reference(NamedTuple):
    symbol: str
    locate: Locate
    item: Code | None
    itemised: bool | None  # unknown for a linked operator's symbol
    offset: int | None  # years from t, if that is all that varies

    def using(self, action: Callable[[World, Where, str], Value]) -> Callable[[World], Value]:
        """Code that finds the year and item, then acts on them."""
        locate, item = self.locate, self.item.run if self.item else None
        if self.offset == 0 and item is None:
            return lambda world: action(world, world.here, "")

        def run(world: World) -> Value:
            where = locate(world)
            return where if isinstance(where, Missing) else action(world, where, item(world) if item else "")

        return run


def compile_reference(compiler: Compiler, node: ast.expr) -> Code:
    head = node.value if isinstance(node, ast.Subscript) else node
    if isinstance(node, ast.Name) and node.id in compiler.names:
        name = node.id
        return Code(lambda world: world.names[name], compiler.names[name])
    if isinstance(head, ast.Name) and head.id in CALENDAR_NAMES:
        return _calendar_name(compiler, node, head.id)
    reference = one_value(compiler, node)
    symbol, offset = reference.symbol, reference.offset
    if reference.item is None and offset == 0:
        return Code(_this_year(symbol))
    is_own_year = reference.itemised is not None and symbol not in compiler.vocabulary.frequencies
    if is_own_year and (loop := _loop_year(compiler, node)):
        item_of = reference.item.run if reference.item else None
        return Code(lambda world: world.read_in(world.names[loop], symbol, item_of(world) if item_of else ""))
    if reference.item is None and offset is not None and offset < 0 and reference.itemised is False:
        return Code(lambda world: world.read(world.shifted(offset), symbol))
    if reference.item is None:
        return Code(_elsewhere(symbol, reference.locate))
    item = reference.item.run
    if offset == 0:
        return Code(lambda world: world.read(world.here, symbol, item(world)))
    return Code(reference.using(lambda world, where, item: world.read(where, symbol, item)))


def _loop_year(compiler: Compiler, node: ast.expr) -> str | None:
    index = node.slice if isinstance(node, ast.Subscript) else None
    index = index.elts[0] if isinstance(index, ast.Tuple) else index
    return index.id if isinstance(index, ast.Name) and compiler.names.get(index.id) == "number" else None


def _elsewhere(symbol: str, locate: Locate) -> Callable[[World], Value]:
    def run(world: World) -> Value:
        where = locate(world)
        return where if isinstance(where, Missing) else world.read(where, symbol)

    return run


def _this_year(symbol: str) -> Callable[[World], Value]:
    def run(world: World) -> Value:
        # Most reads are of a value that is known and no weaker, and then there is nothing to note.
        known = world.known.get(symbol)
        return world.read(world.here, symbol) if known is None or known[1] > world.status else known[0]

    return run


def one_value(compiler: Compiler, node: ast.expr) -> Reference:
    reference = parse_reference(compiler, node)
    if reference.itemised and reference.item is None:
        raise compiler.refuse(node, f"has items. Name one, or write sum({compiler.source.of(node)}).")
    return reference


def parse_reference(compiler: Compiler, node: ast.expr, reads: bool = True) -> Reference:
    head = node.value if isinstance(node, ast.Subscript) else node
    year, offset, item = _subscripts(compiler, node)
    locate = _in_year(year, offset)
    known, links, frequencies = compiler.vocabulary
    if isinstance(head, ast.Attribute) and isinstance(head.value, ast.Name):
        if (link := head.value.id) not in links:
            raise compiler.refuse(head.value, f"is not among the rulebook's links.{suggestion(link, links)}")
        compiler.calls.add("link")
        return Reference(head.attr, _through(link, locate), item, None, None)
    if not isinstance(head, ast.Name):
        raise compiler.refuse(node, "is not a symbol. Write SYMBOL, SYMBOL[year] or SYMBOL[year, item].")
    if head.id not in known:
        fix = suggestion(head.id, [*known, *compiler.names]) or " Declare it under inputs or figures."
        raise compiler.refuse(head, f"is not a symbol of this rulebook.{fix}")
    if item and not known[head.id]:
        raise compiler.refuse(node, f"names an item, but {head.id} has none.")
    if reads:
        compiler.symbols.add(head.id)
        # A figure may build one of its items on another; the evaluator catches a true circle there.
        if offset == 0 and (item is None or compiler.source.of(node).endswith(("[i]", ", i]", ",i]"))):
            compiler.same_year.add(head.id)
    if item and head.id in frequencies:
        (locate, item), offset = _by_period(locate, item, frequencies[head.id]), None
    return Reference(head.id, locate, item, known[head.id], offset)


def _by_period(locate: Locate, item: Code, frequency: str) -> tuple[Locate, Code]:
    """A month reads its quarter, and the month before the first lies in the year before."""

    def find(world: World) -> tuple[Where, str]:
        where = locate(world)
        return (where, "") if isinstance(where, Missing) else world.period(where, item.run(world), frequency)

    return (lambda world: find(world)[0]), Code(lambda world: find(world)[1], "item")


def _subscripts(compiler: Compiler, node: ast.expr) -> tuple[Code | None, int | None, Code | None]:
    """The year, its distance from t where that is fixed, and the item."""
    if not isinstance(node, ast.Subscript):
        return None, 0, None
    parts = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
    codes = [compiler.compile(part) for part in parts]
    match [code.kind for code in codes]:
        case ["item"]:
            return None, 0, codes[0]
        case ["number"]:
            return codes[0], _offset(parts[0]), None
        case ["number", "item"]:
            return codes[0], _offset(parts[0]), codes[1]
    raise compiler.refuse(node, "needs a year, an item, or a year and then an item, in its brackets.")


def _offset(node: ast.expr) -> int | None:
    match node:
        case ast.Name("t"):
            return 0
        case ast.BinOp(ast.Name("t"), ast.Sub() | ast.Add() as op, ast.Constant(int(years))):
            return -years if isinstance(op, ast.Sub) else years
    return None


def _in_year(year: Code | None, offset: int | None) -> Locate:
    if year is None or offset == 0:
        return lambda world: world.here
    if offset is not None:
        return lambda world: world.shifted(offset)
    run = year.run

    def locate(world: World) -> Where:
        found = settled(run(world))
        return found if isinstance(found, Missing) else world.in_year(whole(found, "a year"))

    return locate


def _through(link: str, locate: Locate) -> Locate:
    def linked(world: World) -> Where:
        where = locate(world)
        return where if isinstance(where, Missing) else world.linked(where, link)

    return linked


def _calendar_name(compiler: Compiler, node: ast.expr, name: str) -> Code:
    year, offset, item = _subscripts(compiler, node)
    if item:
        raise compiler.refuse(node, "has no items.")
    compiler.calls.add("t" if name == "t" else "calendar")
    if offset == 0 and name == "t":
        return Code(attrgetter("here.t"))
    if offset == 0:
        return Code(lambda world: world.calendar(world.here, name))
    reference = Reference(name, _in_year(year, offset), None, False, offset)
    return Code(reference.using(lambda world, where, _: world.calendar(where, name)))
