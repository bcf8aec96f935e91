"""Why a figure is what it is: its formula, the numbers put in, and the events at the leaves."""

from collections import deque
from dataclasses import dataclass, field
from decimal import Decimal

from events.entry import series_stream
from events.evidence import cell_of
from events.kinds import ADDITIVE
from events.values import path
from projections.accounts.drift import treatment_of
from projections.audit.rebasing import Rebased, rebased
from projections.evaluation.approvals import Approval, Treatment, approval, on_todays_facts
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figure_on
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import formula_now, holds
from projections.evaluation.tracing import working, year_at
from projections.evaluation.transfers import transfers_at
from projections.evaluation.workings import with_numbers
from projections.formulas.terms import Address, Leaf, Observation
from projections.formulas.units import display
from projections.formulas.values import number
from projections.rulebook.model import Symbol
from projections.timeline.citations import Citation, cite
from projections.timeline.facts import events_of_year


@dataclass
class Explanation:
    """`kind` is figure, input, default or series. A `repeated` node is opened elsewhere in the tree."""

    operator: str | None
    symbol: str
    year: int
    item: str | None
    label: str
    unit: str
    value: Decimal | None
    status: str
    kind: str
    restated: bool = False
    formula: str | None = None
    working: str | None = None
    source: str | None = None
    ours: str | None = None
    determination: Approval | None = None
    events: tuple[Citation, ...] = ()
    overridden: tuple[Citation, ...] = ()
    missing: tuple[str, ...] = ()
    repeated: bool = False
    truncated: bool = False
    children: list["Explanation"] = field(default_factory=list)
    rebased: Rebased | None = None
    treatment: Treatment | None = None


def explain_figure(evaluator: Evaluator, root: Address, depth: int, scale: str | None = None) -> Explanation:
    """Breadth first, so a shared subtree opens where it is nearest the top."""
    tree, reads = describe(evaluator, root, scale)
    opened: set[Leaf] = {root}
    waiting = deque([(tree, reads, 0)])
    while waiting:
        parent, reads, level = waiting.popleft()
        if level >= depth:
            parent.truncated = bool(reads)
            continue
        for leaf in reads:
            node, beneath = describe(evaluator, leaf, scale)
            parent.children.append(node)
            if leaf in opened:
                node.repeated = True
            else:
                opened.add(leaf)
                waiting.append((node, beneath, level + 1))
    return tree


def describe(evaluator: Evaluator, leaf: Leaf, scale: str | None = None) -> tuple[Explanation, list[Leaf]]:
    """One node, and what lies beneath it."""
    if isinstance(leaf, Observation):
        return _observation(evaluator, leaf), []
    here = year_at(evaluator, leaf)
    symbol = here.licensee.symbol(leaf.symbol, leaf.year) or Symbol(
        leaf.symbol, "Not in the rulebook", "factor"
    )
    figure = figure_on(here, symbol, leaf.item)
    fact = (here.facts if symbol.is_input else here.determined).get(symbol.name, {}).get(leaf.item)
    node = Explanation(
        *figure.key,
        label=symbol.label,
        unit=symbol.unit,
        value=figure.value,
        status=figure.status,
        kind="figure" if not symbol.is_input else "default" if symbol.formula and not fact else "input",
        restated=leaf.restated,
        source=symbol.source or None,
        ours=symbol.ours or None,
        missing=figure.missing,
    )
    if fact:
        name = symbol.name_in_events
        node.events = tuple(
            cite(e).about(leaf.item)._replace(cell=cell_of(e, name, leaf.item)) for e in fact.events
        )
        node.overridden = _overridden(here, symbol, leaf.item, {entry.seq for entry in fact.events})
    node.events += tuple(map(cite, transfers_at(here, symbol.name)))
    if (
        node.kind == "input"
        or symbol.formula is None
        or not (here.period or symbol.is_input or symbol.any_year)
    ):
        return node, []
    if fact:
        node.determination = approval(here.standing(), symbol, leaf.item)
        node.treatment = treatment_of(
            AtTheTime(evaluator), here.standing(), symbol, leaf.item, node.determination
        )
        if node.determination.computed_then is None and node.determination.computed_now is None:
            return node, []
    if (
        figure.gaps
        and ((symbol.itemised and not leaf.item) or not holds(here, symbol.when))
        and not symbol.is_input
    ):
        return node, []

    def show(read: Leaf, value: Decimal | None) -> str:
        known = isinstance(read, Address) and year_at(evaluator, read).licensee.symbol(read.symbol, read.year)
        return display(value, known.unit if known else "factor", scale)

    if (
        node.determination
        and number(formula_now(here, symbol, leaf.item)[0]) != node.determination.computed_now
    ):
        here = on_todays_facts(here, symbol, leaf.item)  # its parts have drifted
    traced = working(here, symbol.formula, leaf.item)
    node.formula, node.working = symbol.formula.text, with_numbers(traced.term, show)
    return node, traced.reads


def _overridden(here: OperatorYear, symbol: Symbol, item: str, standing: set[int]) -> tuple[Citation, ...]:
    name, kinds = symbol.name_in_events, symbol.set_by or ("determination",)
    beaten = []
    for entry in events_of_year(here.licensee, here.year):
        given = entry.values.get(name) if entry.type in kinds and entry.seq not in standing else None
        if given is not None and (
            item in given if isinstance(given, dict) else entry.type not in ADDITIVE or not item
        ):
            beaten.append(
                cite(entry)._replace(
                    values={path(name, item): given[item] if isinstance(given, dict) else given}
                )
            )
    return tuple(beaten)


def _observation(evaluator: Evaluator, leaf: Observation) -> Explanation:
    releases = [e for e in evaluator.timeline.in_force(series_stream(leaf.series)) if leaf.period in e.values]
    cited = [
        cite(e)._replace(values={leaf.period: e.values[leaf.period]}, cell=cell_of(e, leaf.period))
        for e in releases
    ]
    return Explanation(
        operator=None,
        symbol=leaf.series,
        year=int(leaf.period[:4]),
        item=leaf.period,
        label="Index series",
        unit="factor",
        value=Decimal(releases[-1].values[leaf.period]) if releases else None,
        status="actual" if releases else "missing",
        kind="series",
        events=tuple(cited[-1:]),
        overridden=tuple(cited[:-1]),
        rebased=rebased(releases[-1], leaf.period) if releases else None,
        missing=() if releases else (f"revledger record index {leaf.series} {leaf.period}=...",),
    )
