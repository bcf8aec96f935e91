"""The audit report: one page that needs no network and no script."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ledger.documents.pages.amounts import fitting_statement, years_across
from ledger.documents.pages.operator_charts import operator_charts
from ledger.documents.pages.rendering import environment
from ledger.documents.pages.report_panels import leaf_of, link_to, panels_behind
from ledger.documents.pages.subtotals import with_subtotals
from ledger.documents.saving import replacing
from projections.audit.basis import Basis
from projections.audit.log import own_events
from projections.audit.reconciliation import reconcile_publications
from projections.evaluation.evaluator import Evaluator
from projections.formulas.terms import Observation
from projections.statements.compliance import check_compliance
from projections.statements.overview import operator_overview
from projections.statements.statement import operator_statement
from projections.what_if.supposed import Supposed

_TEMPLATES = environment()


def write_report(
    evaluator: Evaluator,
    operator: str,
    basis: Basis,
    supposed: Sequence[Supposed],
    file: Path,
    scale: str | None,
) -> None:
    shown, subtotals = with_subtotals(operator_statement(evaluator, operator))
    reconciled = reconcile_publications(evaluator, operator)
    figures = [figure for block in shown.blocks for line in block.lines for figure in line.figures if figure]
    roots = [*map(leaf_of, figures), *(row.address for row in reconciled)]
    panels = panels_behind(evaluator, operator, roots, subtotals)
    observed = [leaf for leaf in panels if isinstance(leaf, Observation)]
    releases = [evaluator.timeline.series(leaf.series).get(leaf.period) for leaf in observed]
    money = fitting_statement(shown, scale)
    page = _TEMPLATES.get_template("report.html").render(
        statement=shown,
        across=years_across(shown, money),
        rulebook=evaluator.calculation(operator).licensee.rulebook(),
        basis=basis,
        money=money,
        scale=scale,
        charts=operator_charts(operator_overview(evaluator, operator), shown.currency),
        scenarios=supposed,
        checks=check_compliance(evaluator, operator),
        reconciled=reconciled,
        events=own_events(evaluator, operator, [release for release in releases if release]),
        panels=panels,
        figure_link=partial(link_to, panels),
        statement_of=operator,
        event_link=lambda seq: f"#e{seq}",
    )
    with replacing(file, ".html", ".htm") as out:
        out.write(page.encode())
