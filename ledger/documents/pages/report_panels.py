"""The explanations that the report's figures open into."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from projections.audit.explanation import Explanation, describe
from projections.evaluation.evaluator import Evaluator
from projections.formulas.terms import Leaf


class Panel(NamedTuple):
    """One figure's explanation, and the cells that it links to."""

    anchor: str
    node: Explanation
    reads: list[Leaf]


def panels_behind(
    evaluator: Evaluator, operator: str, roots: Iterable[Leaf], scale: str | None
) -> dict[Leaf, Panel]:
    """Each cell is explained once, however many figures use it."""
    panels: dict[Leaf, Panel] = {}
    waiting = deque(roots)
    while waiting:
        if (leaf := waiting.popleft()) not in panels:
            node, reads = describe(evaluator, leaf, scale)
            if node.operator not in (None, operator):
                node, reads = _value_only(node), []
            panels[leaf] = Panel(f"f{len(panels)}", node, reads)
            waiting += reads
    return panels


def _value_only(node: Explanation) -> Explanation:
    """Another operator's workings and events belong in its own report."""
    return replace(
        node, kind="linked", formula=None, working=None, determination=None, events=(), overridden=()
    )
