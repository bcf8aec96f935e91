"""Which years of a symbol an operator's formulas can read, judged from their text alone.

Where the text leaves it open, as in `COST[t - LAG]`, every earlier year counts as read.
"""

import ast
from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import inf
from typing import NamedTuple

from projections.formulas.formula import Formula
from projections.formulas.syntax import Source
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.licensee import Licensee, years_of

Span = tuple[float, float]
Loops = Mapping[str, ast.expr]  # what each loop's variable runs over
_ANY: Span = (-inf, inf)
_EVERY_YEAR = ("years_of", "items_ever")


class _Mention(NamedTuple):
    """`bracket` is what follows the name in brackets; `every_year` is for `years_of(X)`."""

    bracket: ast.expr | None
    loops: Loops
    every_year: bool = False


def is_read(licensee: Licensee, name: str, year: int) -> bool:
    waiting, asked = [(name, year)], set()
    while waiting:
        if (value := waiting.pop()) not in asked:
            asked.add(value)
            if _is_read_in_a_period(licensee, *value, waiting):
                return True
    return False


def _is_read_in_a_period(licensee: Licensee, name: str, year: int, waiting: list[tuple[str, int]]) -> bool:
    """Adds to `waiting` what reads it outside the periods, and may in turn be read within them."""
    for rulebook in licensee.rulebooks_from():
        for owner, formula in formulas_of(rulebook):
            for mention in _mentions(formula.text).get(name, ()):
                if any(_covers(licensee, mention, t, year) for t in licensee.years):
                    return True
                # A default, or a figure of any year, is also worked out outside the periods.
                if owner and (owner.is_input or owner.any_year):
                    for t in range(year, max(year, licensee.years[-1]) + 1):
                        if t not in licensee.periods and _covers(licensee, mention, t, year):
                            waiting.append((owner.name, t))
    return False


def formulas_of(rulebook: Rulebook) -> Iterator[tuple[Symbol | None, Formula]]:
    parts = (rulebook.symbols, rulebook.accounts, rulebook.checks, rulebook.deadlines)
    for part in (rulebook, *(one for named in parts for one in named.values())):
        owner = part if isinstance(part, Symbol) else None
        yield from ((owner, field) for field in part if isinstance(field, Formula))


@lru_cache(maxsize=4096)
def _mentions(text: str) -> dict[str, list[_Mention]]:
    found: dict[str, list[_Mention]] = {}
    waiting: list[tuple[ast.AST, Loops]] = [(Source(text).tree, {})]
    while waiting:
        node, loops = waiting.pop()
        match node:
            case ast.Call(ast.Name(function), [ast.Name(name)]) if function in _EVERY_YEAR:
                found.setdefault(name, []).append(_Mention(None, loops, every_year=True))
            case ast.Subscript(ast.Name(name), index):
                first = index.elts[0] if isinstance(index, ast.Tuple) else index
                found.setdefault(name, []).append(_Mention(first, loops))
                waiting.append((index, loops))
            case ast.Name(name):
                found.setdefault(name, []).append(_Mention(None, loops))
            case _:
                for loop in getattr(node, "generators", ()):
                    loops = {**loops, getattr(loop.target, "id", ""): loop.iter}
                waiting += [(child, loops) for child in ast.iter_child_nodes(node)]
    return found


def _covers(licensee: Licensee, mention: _Mention, t: int, year: int) -> bool:
    if mention.every_year:
        return year <= t
    if mention.bracket is None or _is_item(mention.bracket, mention.loops):
        return year == t
    calendar: dict[str, int | None] = {"t": t, "start": licensee.years[0]}
    if period := licensee.periods.get(t):
        calendar |= {"first": period.year, "last": years_of(period)[-1], "n": len(years_of(period))}
        calendar |= {"k": t - period.year + 1, "base": period.body.get("base_year")}
    low, high = _span(mention.bracket, calendar, mention.loops)
    return low <= year <= (max(t, licensee.years[-1]) if high == inf else high)


def _is_item(node: ast.expr, loops: Loops) -> bool:
    match node:
        case ast.Name("i") | ast.Constant(str()) | ast.Call(ast.Name("prefix")):
            return True
        case ast.Name(name) if name in loops:
            match loops[name]:
                case ast.List() | ast.Call(ast.Name("items" | "items_ever")):
                    return True
                case ast.ListComp(member, [loop]) | ast.GeneratorExp(member, [loop]):
                    return _is_item(member, {getattr(loop.target, "id", ""): loop.iter})
                case ast.IfExp(_, either, _):
                    return _is_item(node, {name: either})
    return False


def _span(node: ast.expr, calendar: Mapping[str, int | None], loops: Loops) -> Span:
    match node:
        case ast.Constant(int(value)):
            return value, value
        case ast.Name(name) if name in loops:
            outer = {other: over for other, over in loops.items() if other != name}
            match loops[name]:
                case ast.Call(ast.Name("years"), [start, end]):
                    return _span(start, calendar, outer)[0], _span(end, calendar, outer)[1]
        case ast.Name(name) if (known := calendar.get(name)) is not None:
            return known, known
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            (a, b), (c, d) = _span(left, calendar, loops), _span(right, calendar, loops)
            return (a + c, b + d) if isinstance(sign, ast.Add) else (a - d, b - c)
        case ast.Call(ast.Name("max" | "min" as name), [_, _, *_] as arguments):
            lows, highs = zip(*(_span(one, calendar, loops) for one in arguments), strict=True)
            return (max(lows), max(highs)) if name == "max" else (min(lows), min(highs))
    return _ANY
