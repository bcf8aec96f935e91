"""The audit report: one page that needs no network and no script."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from events.values import each_value, path
from ledger.documents.pages.charts import waterfall
from ledger.documents.pages.report_charts import statement_charts
from ledger.documents.pages.report_panels import panels_behind
from ledger.documents.saving import replacing
from projections.audit.basis import Basis
from projections.audit.log import own_events
from projections.audit.reconciliation import reconcile_publications
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure
from projections.formulas.terms import Address, Observation
from projections.formulas.units import display
from projections.statements.compliance import check_compliance
from projections.statements.statement import operator_statement
from projections.what_if.comparison import Attribution, Comparison

_MOST_YEARS_ACROSS = 7
_CHARACTERS_ACROSS = 105
_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


class Supposed(NamedTuple):
    comparison: Comparison
    causes: Attribution | None


def write_report(
    evaluator: Evaluator,
    operator: str,
    basis: Basis,
    supposed: Sequence[Supposed],
    file: Path,
    scale: str | None,
) -> None:
    shown, reconciled = operator_statement(evaluator, operator), reconcile_publications(evaluator, operator)
    figures = [figure for block in shown.blocks for line in block.lines for figure in line.figures if figure]
    roots = [*map(_address, figures), *(row.address for row in reconciled)]
    panels = panels_behind(evaluator, operator, roots, scale)
    observed = [leaf for leaf in panels if isinstance(leaf, Observation)]
    releases = [evaluator.timeline.series(leaf.series).get(leaf.period) for leaf in observed]
    page = _TEMPLATES.get_template("report.html").render(
        statement=shown,
        across=_years_across(figures, scale),
        rulebook=evaluator.calculation(operator).licensee.rulebook(),
        basis=basis,
        money=" ".join(filter(None, (shown.currency, scale))),
        charts=statement_charts(evaluator, shown),
        scenarios=supposed,
        checks=check_compliance(evaluator, operator),
        reconciled=reconciled,
        events=own_events(evaluator, operator, [release for release in releases if release]),
        panels=panels,
        number=partial(_number, scale),
        address=_address,
        path=path,
        each_value=each_value,
        waterfall=waterfall,
    )
    with replacing(file, ".html", ".htm") as out:
        out.write(page.encode())


def _years_across(figures: Sequence[Figure], scale: str | None) -> int:
    """As many as fit a printed page, which would cut off the rest without a sign."""
    widest = max((len(display(figure.value, figure.unit, scale)) for figure in figures), default=0)
    return max(1, min(_MOST_YEARS_ACROSS, _CHARACTERS_ACROSS // (widest + 3)))


def _number(scale: str | None, value: Decimal | None, unit: str = "money", signed: bool = False) -> str:
    return ("+" if signed and value and value > 0 else "") + display(value, unit, scale)


def _address(figure: Figure) -> Address:
    return Address(figure.operator, figure.symbol, figure.year, figure.item or "")
