"""The explanations that the report's figures open into.

Every figure without items has one. Those of items, which a register has by the ten thousand, are taken
nearest the statement first, up to a number that keeps the report small enough to mail.
"""

from collections import Counter, deque
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ledger.documents.pages.subtotals import Subtotals
from projections.audit.explanation import Explanation, describe
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure
from projections.formulas.terms import Address, Leaf, Observation
from projections.formulas.values import ZERO

MOST_ITEM_PANELS = 800
_LONG_LIST = 25  # items of one symbol and year, in one panel
_SAMPLE = 3  # of a longer list


class Panel(NamedTuple):
    """One figure's explanation, the figures that it lists, and how many more it rests on."""

    anchor: str
    node: Explanation
    children: list[Explanation]
    unlisted: int
    is_subtotal: bool


def leaf_of(figure: Figure | Explanation | Address) -> Leaf:
    if isinstance(figure, Address):
        return figure
    if figure.operator is None:
        return Observation(figure.symbol, figure.item or "")
    restated = isinstance(figure, Explanation) and figure.restated
    return Address(figure.operator, figure.symbol, figure.year, figure.item or "", restated)


def link_to(panels: dict[Leaf, Panel], figure: Figure | Explanation | Address) -> str:
    panel = panels.get(leaf_of(figure))
    return f"#{panel.anchor if panel else 'left-out'}"


def panels_behind(
    evaluator: Evaluator, operator: str, roots: Iterable[Leaf], subtotals: Subtotals
) -> dict[Leaf, Panel]:
    """Each cell is explained once, however many figures use it."""
    described = {leaf_of(total): _subtotal(total, parts) for total, parts in subtotals.items()}
    summed = set(described)

    def explained(leaf: Leaf) -> tuple[Explanation, list[Leaf]]:
        if leaf not in described:
            node, reads = describe(evaluator, leaf)
            described[leaf] = (node, reads) if node.operator in (None, operator) else (_value_only(node), [])
        return described[leaf]

    panels: dict[Leaf, Panel] = {}
    whole, items = deque[Leaf](), deque[Leaf]()

    def wait_for(leaves: Iterable[Leaf]) -> None:
        for leaf in leaves:
            (items if _list_of(leaf) and leaf not in summed else whole).append(leaf)

    wait_for(roots)
    room = MOST_ITEM_PANELS
    while queue := whole or (room and items):
        if (leaf := queue.popleft()) not in panels:
            room -= queue is items
            node, reads = explained(leaf)
            listed = _sampled(reads)
            children = [explained(read)[0] for read in listed]
            panels[leaf] = Panel(f"f{len(panels)}", node, children, len(reads) - len(listed), leaf in summed)
            wait_for(listed)
    return panels


def _list_of(leaf: Leaf) -> tuple[str, int] | None:
    return (leaf.symbol, leaf.year) if isinstance(leaf, Address) and leaf.item else None


def _sampled(reads: list[Leaf]) -> list[Leaf]:
    lengths, taken = Counter(filter(None, map(_list_of, reads))), Counter[tuple[str, int]]()
    listed = []
    for read in reads:
        if (own := _list_of(read)) and lengths[own] > _LONG_LIST:
            taken[own] += 1
            if taken[own] > _SAMPLE:
                continue
        listed.append(read)
    return listed


def _subtotal(total: Figure, parts: list[Figure]) -> tuple[Explanation, list[Leaf]]:
    node = Explanation(*total.key, total.label, total.unit, total.value, total.status, kind="figure")
    node.missing = total.missing
    return node, [
        leaf_of(part) for part in sorted(parts, key=lambda part: abs(part.value or ZERO), reverse=True)
    ]


def _value_only(node: Explanation) -> Explanation:
    """Another operator's workings and events belong in its own report."""
    return replace(
        node, kind="linked", formula=None, working=None, determination=None, events=(), overridden=()
    )
