"""Which cells a workbook needs, and which each reads, counting both branches of every conditional."""

from collections.abc import Callable, Iterable, Iterator

from events import limits
from ledger.documents.workbook.formulas import Part
from projections.evaluation.approvals import approval, on_todays_facts, restating
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.running import evaluate
from projections.evaluation.tracing import Working, working, year_at
from projections.formulas.terms import Address, Leaf, Observation, Term, leaves
from projections.formulas.values import Missing, number


class Graph:
    def __init__(self, evaluator: Evaluator, operator: str, roots: Iterable[Address]) -> None:
        self.evaluator, self.operator = evaluator, operator
        self._workings: dict[Address, Working | None] = {}
        self._sources: dict[Leaf, list[Leaf]] = {}
        # A determined cell reads nothing, but its formula is shown beside it, and needs its cells too.
        self.cells = _reached(roots, lambda cell: [*self._shown_reads(cell), *self._standing(cell)])
        self._circle = _circles(
            {
                cell: self._standing(cell) + ([] if self._is_fixed(cell) else self._shown_reads(cell))
                for cell in self.cells
            }
        )

    def working(self, cell: Address) -> Working | None:
        """None if no formula gives the cell, as with a recorded input or an amount that stands as given."""
        if cell not in self._workings:
            self._workings[cell] = self._trace(cell, both_branches=True)
        return self._workings[cell]

    def to_cut(self, cell: Address) -> set[Leaf]:
        """The reads that would make a circular reference, which Excel finds even in a branch not taken.

        Those that give the cell its value are kept: the evaluator has shown that they make no circle.
        """
        circle = self._circle[cell]
        inside = {read for read in self._shown_reads(cell) if self._circle[read] == circle}
        if inside and number(year_at(self.evaluator, cell).value(cell.symbol, cell.item)) is not None:
            taken = self._trace(cell, both_branches=False)
            inside -= set(taken.reads if taken else ())
        return inside

    def behind(self, cells: Iterable[Leaf]) -> list[Leaf]:
        """These cells and all that can move them, whichever operator's they are."""
        return _reached(cells, self._all_reads)

    def _trace(self, cell: Address, both_branches: bool) -> Working | None:
        here = year_at(self.evaluator, cell)
        symbol = here.licensee.symbol(cell.symbol, cell.year)
        # A branch not taken may look back a year at a time, for ever.
        if not (symbol and symbol.formula and limits.FIRST_YEAR <= cell.year <= limits.LAST_YEAR):
            return None
        when = symbol.when
        if symbol.is_input:
            if cell.item in here.facts.get(cell.symbol, ()):
                return None
            if when and isinstance(evaluate(here, when, item=cell.item), Missing):
                when = None  # as in the evaluator, a default applies unless it is known not to
        elif not (here.period or symbol.any_year) or (symbol.itemised and not cell.item):
            return None
        elif here.determination(cell.symbol, cell.item):
            formula = restating(here, symbol, cell.item).formula
            if cell.restated and formula is not symbol.formula:
                return formula and working(here, formula, cell.item, both_branches)
            if number(approval(here, symbol, cell.item).computed_then) is None:
                return None
            here = here if cell.restated else on_todays_facts(here, symbol, cell.item)
        return working(here, symbol.formula, cell.item, both_branches, when)

    def _is_fixed(self, cell: Leaf) -> bool:
        if isinstance(cell, Observation) or cell.restated:
            return False
        return year_at(self.evaluator, cell).determination(cell.symbol, cell.item) is not None

    def _standing(self, cell: Leaf) -> list[Leaf]:
        """A restated input or determined amount builds on the cell as it stands."""
        if isinstance(cell, Observation) or not cell.restated:
            return []
        here = year_at(self.evaluator, cell)
        builds = not here.is_figure(cell.symbol) or here.determination(cell.symbol, cell.item)
        return [cell._replace(restated=False)] if builds else []

    def _shown_reads(self, cell: Leaf) -> list[Leaf]:
        traced = self.working(cell) if isinstance(cell, Address) and cell.operator == self.operator else None
        terms = (traced.term, *self.shaping(traced)) if traced else ()
        return [leaf for term in terms for leaf in self.shown_leaves(term)]

    def _all_reads(self, cell: Leaf) -> list[Leaf]:
        if cell not in self._sources:
            traced = self.working(cell) if isinstance(cell, Address) and not self._is_fixed(cell) else None
            self._sources[cell] = self._standing(cell) + (traced.reads if traced else [])
        return self._sources[cell]

    def shaping(self, traced: Working) -> list[Term]:
        """Less those that shape a peer's part of a sum over the group."""
        return [
            term
            for term in traced.shaping
            if any(not isinstance(leaf, Address) or leaf.operator == self.operator for leaf in leaves(term))
        ]

    def shown_leaves(self, term: Part) -> Iterator[Leaf]:
        """What peers bring to a sum over the group is not shown."""
        if isinstance(term, Term):
            if term.leaf:
                yield term.leaf
            for index, arg in enumerate(term.args):
                if not term.members or term.members[index] == self.operator:
                    yield from self.shown_leaves(arg)


def _reached(roots: Iterable[Leaf], reads: Callable[[Leaf], list[Leaf]]) -> list[Leaf]:
    found = list(dict.fromkeys(roots))
    seen = set(found)
    for cell in found:
        fresh = [read for read in dict.fromkeys(reads(cell)) if read not in seen]
        seen.update(fresh)
        found += fresh
    return found


def _circles(reads: dict[Leaf, list[Leaf]]) -> dict[Leaf, Leaf]:
    """Cells that can reach one another get the same leader (Kosaraju's method, without recursion)."""
    finished: list[Leaf] = []
    readers: dict[Leaf, list[Leaf]] = {cell: [] for cell in reads}
    seen: set[Leaf] = set()
    waiting = [(cell, False) for cell in reads]
    while waiting:
        cell, is_done = waiting.pop()
        if is_done:
            finished.append(cell)
        elif cell not in seen:
            seen.add(cell)
            waiting.append((cell, True))
            for read in reads[cell]:
                readers[read].append(cell)
                waiting.append((read, False))
    leaders: dict[Leaf, Leaf] = {}
    for leader in reversed(finished):
        if leader not in leaders:
            members = _reached([leader], lambda cell: [r for r in readers[cell] if r not in leaders])
            leaders.update(dict.fromkeys(members, leader))
    return leaders
