"""Compiles what a formula refers to: `MAR`, `MAR[t-1]`, `PRICE[t-1, i]`, `pes.WHEA`, `first`."""

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from events.errors import suggestion
from projections.formulas.calendar_names import CALENDAR_NAMES
from projections.formulas.formula import Code
from projections.formulas.functions import whole
from projections.formulas.values import Missing, Value, settled

if TYPE_CHECKING:
    from projections.evaluation.operator_year import Page
    from projections.formulas.compiler import Compiler
    from projections.formulas.scope import Scope

Locate = Callable[["Scope"], "Page | Missing"]


class Reference(NamedTuple):
    symbol: str
    locate: Locate
    item: Code | None
    itemised: bool | None  # unknown for a linked operator's symbol
    offset: int | None  # years from t, if that is all that varies

    def using(self, action: Callable[["Scope", "Page", str], Value]) -> Callable[["Scope"], Value]:
        """Code that finds the page and item, then acts on them."""
        locate, item = self.locate, self.item.run if self.item else None

        def run(scope: "Scope") -> Value:
            page = locate(scope)
            return page if isinstance(page, Missing) else action(scope, page, item(scope) if item else "")

        return run


def compile_reference(compiler: "Compiler", node: ast.expr) -> Code:
    head = node.value if isinstance(node, ast.Subscript) else node
    if isinstance(node, ast.Name) and node.id in compiler.names:
        name = node.id
        return Code(lambda scope: scope.names[name], compiler.names[name])
    if isinstance(head, ast.Name) and head.id in CALENDAR_NAMES:
        return _calendar_name(compiler, node, head.id)
    reference = one_value(compiler, node)
    symbol, offset = reference.symbol, reference.offset
    if reference.item is None and offset == 0:
        return Code(_this_year(symbol))
    if reference.item is None and reference.itemised is False and (loop := _loop_year(compiler, node)):
        return Code(_year_of_loop(symbol, loop, _other_page(symbol, reference.locate)))
    if reference.item is None and offset is not None and offset < 0 and reference.itemised is False:
        return Code(_earlier_year(symbol, offset))
    if reference.item is None:
        return Code(_other_page(symbol, reference.locate))
    return Code(reference.using(lambda scope, page, item: scope.read(page, symbol, item)))


def _loop_year(compiler: "Compiler", node: ast.expr) -> str | None:
    index = node.slice if isinstance(node, ast.Subscript) else None
    return index.id if isinstance(index, ast.Name) and index.id in compiler.names else None


def _year_of_loop(symbol: str, name: str, slow: Callable[["Scope"], Value]) -> Callable[["Scope"], Value]:
    def run(scope: "Scope") -> Value:
        page = scope.page
        there = page.sheet.pages.get(scope.names[name])
        if there is None or there.year > page.year:
            return slow(scope)
        cell = there.cells.get(symbol) if scope.known else None
        return scope.read(there, symbol) if cell is None or cell[1] > scope.status else cell[0]

    return run


def _earlier_year(symbol: str, offset: int) -> Callable[["Scope"], Value]:
    return lambda scope: scope.read(scope.page.sheet.page(scope.page.year + offset), symbol)


def _other_page(symbol: str, locate: Locate) -> Callable[["Scope"], Value]:
    def run(scope: "Scope") -> Value:
        page = locate(scope)
        return page if isinstance(page, Missing) else scope.read(page, symbol)

    return run


def _this_year(symbol: str) -> Callable[["Scope"], Value]:
    def run(scope: "Scope") -> Value:
        # Most reads are of a cell that is known and no weaker, and then there is nothing to note.
        cell = scope.known.get(symbol)
        return scope.read(scope.page, symbol) if cell is None or cell[1] > scope.status else cell[0]

    return run


def one_value(compiler: "Compiler", node: ast.expr) -> Reference:
    reference = parse_reference(compiler, node)
    if reference.itemised and reference.item is None:
        raise compiler.refuse(node, f"has items. Name one, or write sum({compiler.source.of(node)}).")
    return reference


def parse_reference(compiler: "Compiler", node: ast.expr, reads: bool = True) -> Reference:
    head = node.value if isinstance(node, ast.Subscript) else node
    year, offset, item = _subscripts(compiler, node)
    locate = _in_year(year, offset)
    known, links = compiler.vocabulary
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
    return Reference(head.id, locate, item, known[head.id], offset)


def _subscripts(compiler: "Compiler", node: ast.expr) -> tuple[Code | None, int | None, Code | None]:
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
        return lambda scope: scope.page
    if offset is not None:
        return lambda scope: scope.page.in_year(scope.page.year + offset)
    run = year.run

    def locate(scope: "Scope") -> "Page | Missing":
        found = settled(run(scope))
        return found if isinstance(found, Missing) else scope.page.in_year(whole(found, "a year"))

    return locate


def _through(link: str, locate: Locate) -> Locate:
    def linked(scope: "Scope") -> "Page | Missing":
        page = locate(scope)
        return page if isinstance(page, Missing) else page.linked(link)

    return linked


def _calendar_name(compiler: "Compiler", node: ast.expr, name: str) -> Code:
    year, offset, item = _subscripts(compiler, node)
    if item:
        raise compiler.refuse(node, "has no items.")
    value_on = CALENDAR_NAMES[name]
    compiler.calls.add("t" if name == "t" else "calendar")
    if offset == 0 and name == "t":
        return Code(lambda scope: scope.page.t)
    if offset == 0:
        return Code(lambda scope: value_on(scope.page))
    reference = Reference(name, _in_year(year, offset), None, False, offset)
    return Code(reference.using(lambda _scope, page, _item: value_on(page)))
