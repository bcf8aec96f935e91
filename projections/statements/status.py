"""What needs attention: missing inputs, figures that are not final, drift, and deadlines."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.values import path
from projections.audit.explanation import approval
from projections.evaluation.calculation import Sheet
from projections.evaluation.evaluator import Evaluator
from projections.formulas.values import number
from projections.statements.deadlines import IsHoliday, deadlines
from projections.statements.statement import active_years, statement
from projections.timeline.facts import ACTUAL, ASSUMED, STATUSES


class Finding(NamedTuple):
    """`kind` is missing, circle, estimate, forecast, assumed, drift, due, overdue or met."""

    operator: str
    kind: str
    symbol: str
    year: int
    item: str | None
    value: Decimal | None
    unit: str | None
    due: date | None
    detail: str


def findings(evaluator: Evaluator, operator: str, today: date, is_holiday: IsHoliday) -> list[Finding]:
    sheet = evaluator.sheet(operator)
    found = [*_missing(sheet), *_not_final(sheet, today), *_drifted(sheet)]
    for due in sorted(deadlines(sheet, is_holiday), key=lambda due: due.on):
        kind = "met" if due.met else "overdue" if due.on < today else "due"
        detail = (
            f"{due.deadline.label} ({due.deadline.source})" if due.deadline.source else due.deadline.label
        )
        found.append(Finding(operator, kind, due.deadline.name, due.year, None, None, None, due.on, detail))
    return found


def _missing(sheet: Sheet) -> Iterator[Finding]:
    operator = sheet.licensee.operator
    if not sheet.licensee.years:
        detail = f"no period is recorded: revledger record period {operator} --year YEAR --years N"
        yield Finding(
            operator,
            "missing",
            "period",
            int(sheet.licensee.registration.decided_on[:4]),
            None,
            None,
            None,
            None,
            detail,
        )
    for gap in statement(sheet.evaluator, operator).gaps:
        kind = "circle" if gap.kind == "circle" else "missing"
        detail = gap.advice if gap.kind in ("input", "series") else gap.message
        yield Finding(
            operator, kind, gap.symbol or "period", gap.year, gap.item or None, None, None, None, detail
        )


def _not_final(sheet: Sheet, today: date) -> Iterator[Finding]:
    licensee = sheet.licensee
    for year in sorted({*licensee.by_year, *active_years(sheet)}):
        page = sheet.page(year)
        for name, items in page.facts.items():
            for item, (value, rank, events) in items.items():
                if rank != ACTUAL and events[0].type == "revenue-report":
                    unit = licensee.require_symbol(name, year).unit
                    detail = f"from {events[0].title}; no actual yet"
                    yield Finding(
                        page.operator,
                        STATUSES[rank],
                        name,
                        year,
                        item or None,
                        number(value),
                        unit,
                        None,
                        detail,
                    )
        revenue = page.rulebook.revenue
        if revenue and page.period and page.rulebook.first_day(year) <= today:
            value, rank = page.cell(revenue)
            if rank == ASSUMED and number(value) is not None:
                yield Finding(
                    page.operator,
                    "assumed",
                    revenue,
                    year,
                    None,
                    number(value),
                    "money",
                    None,
                    "not reported yet",
                )


def _drifted(sheet: Sheet) -> Iterator[Finding]:
    for page in map(sheet.page, sheet.licensee.years):
        for name, items in page.determined.items():
            for item in items if page.is_figure(name) else ():
                symbol = page.rulebook.symbols[name]
                if drift := approval(page, symbol, item).drift:
                    detail = f"the formula has moved since {items[item][2][0].title} fixed {path(name, item)}"
                    yield Finding(
                        page.operator,
                        "drift",
                        name,
                        page.year,
                        item or None,
                        drift,
                        symbol.unit,
                        None,
                        detail,
                    )
