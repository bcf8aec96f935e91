"""The audit report: one page that needs no network and no script."""

from collections import deque
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from events.numbers import EXACT, difference
from events.values import each_value, path
from ledger.api.base import Basis
from ledger.documents import charts
from ledger.files import replacing
from projections.balances import accounts_in_use
from projections.comparison import Attribution, Comparison
from projections.compliance import check
from projections.evaluator import Evaluator
from projections.explanation import Explanation, describe
from projections.figures import Figure, figures_of
from projections.formulas.terms import Address, Leaf, Observation
from projections.journal import own_events
from projections.page import Page
from projections.reconciliation import reconcile
from projections.statement import Statement, statement
from projections.units import display


class Supposed(NamedTuple):
    comparison: Comparison
    causes: Attribution | None


class Panel(NamedTuple):
    """One figure's explanation, and the cells that it links to."""

    node: Explanation
    reads: list[Leaf]


def write_report(
    evaluator: Evaluator,
    operator: str,
    basis: Basis,
    supposed: Sequence[Supposed],
    file: Path,
    scale: str | None,
) -> None:
    shown = statement(evaluator, operator)
    reconciled = reconcile(evaluator, operator)
    figures = [figure for block in shown.blocks for line in block.lines for figure in line.figures if figure]
    panels = _panels(
        evaluator, operator, [*map(_address, figures), *(row.address for row in reconciled)], scale
    )
    anchors = {leaf: f"f{index}" for index, leaf in enumerate(panels)}
    observed = (
        evaluator.timeline.series(leaf.series).get(leaf.period)
        for leaf in panels
        if isinstance(leaf, Observation)
    )

    def number(value: Decimal | None, unit: str = "money", signed: bool = False) -> str:
        return ("+" if signed and value and value > 0 else "") + display(value, unit, scale)

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "report_page"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        number=number, path=path, each_value=each_value, address=_address, anchors=anchors, panels=panels
    )
    page = environment.get_template("report.html").render(
        statement=shown,
        rulebook=evaluator.sheet(operator).licensee.rulebook(),
        basis=basis,
        money=" ".join(filter(None, (shown.currency, scale))),
        charts=_charts(evaluator, shown),
        checks=check(evaluator, operator),
        reconciled=reconciled,
        events=own_events(evaluator, operator, [release for release in observed if release]),
        scenarios=[
            (
                own,
                own.causes and charts.waterfall(f"Causes of the difference, in {shown.currency}", own.causes),
            )
            for own in supposed
        ],
    )
    with replacing(file, ".html", ".htm") as out:
        out.write(page.encode())


def _address(figure: Figure) -> Address:
    return Address(figure.operator, figure.symbol, figure.year, figure.item or "")


def _panels(evaluator: Evaluator, operator: str, roots: list[Leaf], scale: str | None) -> dict[Leaf, Panel]:
    """Each cell is explained once, however many figures use it. Another operator's shows its value only."""
    panels: dict[Leaf, Panel] = {}
    waiting = deque(roots)
    while waiting:
        if (leaf := waiting.popleft()) not in panels:
            node, reads = describe(evaluator, leaf, scale)
            if node.operator not in (None, operator):
                node = Explanation(
                    node.operator,
                    node.symbol,
                    node.year,
                    node.item,
                    node.label,
                    node.unit,
                    node.value,
                    node.status,
                    "linked",
                )
                reads = []
            panels[leaf] = Panel(node, reads)
            waiting += reads
    return panels


def _total(page: Page, name: str) -> Decimal | None:
    symbol = page.rulebook.symbols.get(name.removeprefix("-"))
    total: Decimal | None = Decimal(0) if symbol else None
    for figure in figures_of(page, symbol) if symbol else ():
        total = None if total is None or figure.value is None else EXACT.add(total, figure.value)
    return total.copy_negate() if total and name.startswith("-") else total


def _beyond_parts(page: Page) -> Decimal | None:
    rest = _total(page, page.rulebook.cap) if page.rulebook.cap_parts else None
    for name in page.rulebook.cap_parts:
        rest = difference(rest, _total(page, name))
    return rest


def _charts(evaluator: Evaluator, shown: Statement) -> list[charts.Chart]:
    pages = [evaluator.page(shown.operator, column.year) for column in shown.columns]
    years = [column.name for column in shown.columns]
    caps = [_total(page, page.rulebook.cap) for page in pages]
    reported = [
        _total(p, p.rulebook.revenue) if c.basis != "assumed" else None
        for p, c in zip(pages, shown.columns, strict=True)
    ]
    accounts = {account.name: account for page in pages for account in accounts_in_use(page)}
    balances = {
        (
            f"{a.label} (positive: owed to "
            f"{'customers' if a.positive_owed_to == 'customers' else 'the operator'})"
        ): [_total(page, f"{name}_CLOSING") for page in pages]
        for name, a in accounts.items()
    }
    labels = {
        name: page.rulebook.symbols[name.removeprefix("-")].label
        for page in pages
        for name in page.rulebook.cap_parts
    }
    parts = {
        label: [_total(page, name) if name in page.rulebook.cap_parts else None for page in pages]
        for name, label in labels.items()
    }
    # The stack adds up to the cap, or is not drawn: with a part missing it would look whole and not be.
    rest = [_beyond_parts(page) for page in pages]
    parts["Set by determination"] = [
        None if amount is None else amount.quantize(Decimal("0.01"), context=EXACT) for amount in rest
    ]
    parts = {
        label: [None if extra is None else value for value, extra in zip(values, rest, strict=True)]
        for label, values in parts.items()
    }
    drawn = (
        charts.bars(
            f"Cap and revenue, in {shown.currency}",
            years,
            {"Cap": caps, "Revenue, as reported or forecast": reported},
        ),
        charts.lines(f"Closing balances, in {shown.currency}", years, balances),
        charts.bars(f"What makes up the cap, in {shown.currency}", years, parts, stacked=True),
    )
    return [chart for chart in drawn if chart]
