"""What a formula uses, judged from its text. When in doubt, the answer is that it could be anything."""

import ast
from functools import lru_cache
from typing import Literal, NamedTuple

from projections.formulas.functions import AGGREGATES, FUNCTIONS
from projections.formulas.syntax import Source

# How a symbol is used: only for the formula's own item; for any item; for whether any year records it;
# or for which years and items do, later ones included.
Way = Literal["own item", "any item", "ever", "all years"]

_WAYS: dict[str, Way] = {"ever": "ever", "years_of": "all years", "items_ever": "all years"}
# These give a result that rests on their arguments alone, or on an index series.
_PLAIN = {*AGGREGATES, *FUNCTIONS, *_WAYS, "years", "years_so_far", "items", "items_so_far", "prefix", "day"}
_PLAIN |= {"recorded", "actual", "forecast", "linked", "series", "published", "assumed"}


class Use(NamedTuple):
    symbol: str
    way: Way


@lru_cache(maxsize=4096)
def uses(text: str) -> frozenset[Use] | None:
    """None if it looks beyond its operator's years as they stand: at a link, a group, or drift."""
    nodes = list(ast.walk(Source(text).tree))
    ways: dict[ast.expr, Way] = {}
    listed: set[ast.expr] = set()  # `sum(COST[i])` runs over the items under `i`
    for node in nodes:  # each comes before those within it
        match node:
            case ast.Attribute():
                return None
            case ast.Call(ast.Name(name), arguments):
                if name not in _PLAIN:
                    return None
                if name in _WAYS:
                    ways |= dict.fromkeys(arguments, _WAYS[name])
                elif name == "items" or (name in AGGREGATES and len(arguments) == 1):
                    listed.update(arguments)
            case ast.Subscript(head, ast.Name("i") | ast.Tuple([_, ast.Name("i")])) if node not in listed:
                ways[head] = "own item"
    # A formula with no item of its own is free to call a loop's variable `i`.
    looped = any(isinstance(node, ast.comprehension) and ast.unparse(node.target) == "i" for node in nodes)
    return frozenset(
        Use(node.id, "any item" if looped and way == "own item" else way)
        for node in nodes
        if isinstance(node, ast.Name) and not node.id.islower()
        for way in [ways.get(node, "any item")]
    )
