"""Whether a formula can fail, judged from its text and the plausible ranges of its inputs.

Every write must refuse events that make a formula divide by zero. Working out only the formulas that
could is what keeps a large import quick. When in doubt, the answer is that it can.
"""

import ast
from collections.abc import Collection
from decimal import Decimal
from functools import lru_cache

from events import limits
from projections.formulas.syntax import Source

_LOWEST = {"t": 1, "k": 1, "n": 1, "days": 365}
_SAFE_CALLS = frozenset(
    {
        "sum",
        "product",
        "abs",
        "drift",
        *("restated", "standing", "discretion", "timing", "computed", "unheld", "billed"),
        *("known", "opened", "net", "times", "kept", "planned_since", "approved_share", "transferred"),
        "assumed",
        "recorded",
        "actual",
        "forecast",
        "ever",
        "linked",
        "items",
        "items_ever",
        "items_so_far",
        "years_so_far",
        "prefix",
        "years_of",
        "published",
        "series",
    }
)
_NONE = Decimal("-Infinity")


@lru_cache(maxsize=4096)
def can_fail(text: str, least: frozenset[tuple[str, Decimal]]) -> bool:
    """`least` pairs inputs with the least value that each can take."""
    source, floors = Source(text), dict(least)

    def floor(node: ast.expr) -> Decimal:
        match node:
            case ast.Constant(value=int() | float() | complex()):
                return source.number(node)
            case ast.Name(name) | ast.Subscript(ast.Name(name)):
                return floors.get(name, Decimal(_LOWEST.get(name, _NONE)))
            case ast.BinOp(left, ast.Add(), right):
                return floor(left) + floor(right)
            case ast.BinOp(left, ast.Mult(), right) if min(floor(left), floor(right)) >= 0:
                return floor(left) * floor(right)
            case ast.BinOp(left, ast.Div(), ast.Constant() as right) if floor(right) > 0:
                return floor(left) / floor(right)
            case ast.BinOp(left, ast.Pow(), _) if floor(left) > 0:
                return Decimal(0)
        return _NONE

    def is_risky(node: ast.AST) -> bool:
        match node:
            case ast.BinOp(_, ast.Div(), divisor):
                return floor(divisor) <= 0
            case ast.BinOp(base, ast.Pow(), _):
                return floor(base) <= 0
            case ast.Subscript(_, index) | ast.Call(ast.Name("series"), [_, index, *_]):
                return not _is_plain(index)
            case ast.Call(ast.Name("years"), ends):
                return not all(map(_is_plain, ends))
            case ast.Call(ast.Name("min" | "max"), [_, _, *_]):
                return False
            case ast.Call(ast.Name(name)):
                return name not in _SAFE_CALLS
        return False

    return _steps(source.tree) > limits.FORMULA_STEPS or any(map(is_risky, ast.walk(source.tree)))


def _steps(node: ast.AST) -> int:
    """How often its loops turn, if each is as long as a loop over years can be."""
    inner = sum(map(_steps, ast.iter_child_nodes(node)))
    loops = len(getattr(node, "generators", ()))
    return int(limits.FORMULA_YEARS**loops) * (1 + inner) if loops else inner


def _is_plain(year: ast.expr) -> bool:
    """Made of calendar names and small whole numbers, so it is a year near at hand."""
    match year:
        case ast.Call(ast.Name("opened")):
            return True
        case ast.Constant(int(named)) if limits.FIRST_YEAR < named < limits.LAST_YEAR:
            return True
        case ast.Call(ast.Name("min" | "max"), [_, _, *_] as years):
            return all(map(_is_plain, years))
    return not any(
        isinstance(node, ast.Mult | ast.Div | ast.Pow)
        or (isinstance(node, ast.Name) and not node.id.islower())
        or (
            isinstance(node, ast.Constant) and not isinstance(node.value, str) and node.value not in range(50)
        )
        for node in ast.walk(year)
    )


@lru_cache(maxsize=1024)
def _parsed(condition: str) -> ast.expr:
    return Source(condition).tree


def required(condition: str, off_by_default: Collection[str]) -> list[set[str]]:
    """For the condition to hold, one symbol of each set must have been recorded in some year."""

    def needs(node: ast.expr) -> list[set[str]]:
        match node:
            case ast.Call(ast.Name("recorded" | "ever"), [ast.Name(name)]):
                return [{name}]
            case ast.Name(name) if name in off_by_default:
                return [{name}]
            case ast.BoolOp(ast.And(), parts):
                return [names for part in parts for names in needs(part)]
            case ast.BoolOp(ast.Or(), parts) if all(each := [needs(part) for part in parts]):
                return [{name for own in each for name in own[0]}]
        return []

    return needs(_parsed(condition))
