"""What needs attention: missing inputs, figures that are not final, drift, and deadlines."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import difference
from events.values import path
from projections.accounts.drift import treatment_of
from projections.accounts.schedule import stranded
from projections.evaluation.active_years import active_years
from projections.evaluation.approvals import approval, kind_of_difference
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation
from projections.formulas.values import number
from projections.formulas.world import ACTUAL, ASSUMED, STATUSES
from projections.statements.deadlines import IsHoliday, deadlines
from projections.statements.money_notices import decisions, how_to_resolve, why_stranded
from projections.statements.statement import operator_statement


class Finding(NamedTuple):
    """`kind` is missing, circle, estimate, forecast, assumed, drift, unexplained, stranded, due, overdue
    or met. `settled_in` is the year of the determined cap that has settled a drift.
    """

    operator: str
    kind: str
    symbol: str
    year: int
    item: str | None
    value: Decimal | None
    unit: str | None
    due: date | None
    detail: str
    settled_in: int | None = None


def findings(
    evaluator: Evaluator,
    operator: str,
    today: date,
    is_holiday: IsHoliday,
    with_drift: bool = True,
    past: AtTheTime | None = None,
) -> list[Finding]:
    """Drift takes the longest by far, since it restates every year."""
    calculation = evaluator.calculation(operator)
    found = [
        *_missing(evaluator, calculation),
        *_not_final(calculation, today),
        *_of_determinations(past or AtTheTime(evaluator), calculation, with_drift),
    ]
    found += _stranded(evaluator, operator)
    for due in sorted(deadlines(calculation, is_holiday), key=lambda due: due.on):
        kind = "met" if due.met else "overdue" if due.on < today else "due"
        detail = (
            f"{due.deadline.label} ({due.deadline.source})" if due.deadline.source else due.deadline.label
        )
        named = (due.deadline.name, due.year, due.item)
        found.append(Finding(operator, kind, *named, None, None, due.on, detail))
    return found


def _missing(evaluator: Evaluator, calculation: Calculation) -> Iterator[Finding]:
    operator = calculation.licensee.operator
    if not calculation.licensee.years:
        detail = f"no period is recorded: revledger record period {operator} --year YEAR --years N"
        yield Finding(
            operator,
            "missing",
            "period",
            int(calculation.licensee.registration.decided_on[:4]),
            None,
            None,
            None,
            None,
            detail,
        )
    for gap in operator_statement(evaluator, operator).gaps:
        kind = "circle" if gap.kind == "circle" else "missing"
        detail = gap.advice if gap.kind in ("input", "series") else gap.message
        yield Finding(
            operator, kind, gap.symbol or "period", gap.year, gap.item or None, None, None, None, detail
        )


def _not_final(calculation: Calculation, today: date) -> Iterator[Finding]:
    licensee = calculation.licensee
    for year in sorted({*licensee.by_year, *active_years(calculation)}):
        here = calculation.in_year(year)
        for name, items in here.facts.items():
            for item, (value, rank, events) in items.items():
                if rank != ACTUAL and events[0].type == "revenue-report":
                    unit = licensee.require_symbol(name, year).unit
                    detail = f"from {events[0].title}; no actual yet"
                    yield Finding(
                        here.operator,
                        STATUSES[rank],
                        name,
                        year,
                        item or None,
                        number(value),
                        unit,
                        None,
                        detail,
                    )
        revenue = here.rulebook.revenue
        if revenue and here.period and here.rulebook.first_day(year) <= today:
            value, rank = here.outcome(revenue)
            if rank == ASSUMED and number(value) is not None:
                yield Finding(
                    here.operator,
                    "assumed",
                    revenue,
                    year,
                    None,
                    number(value),
                    "money",
                    None,
                    "not reported yet",
                )


def _of_determinations(past: AtTheTime, calculation: Calculation, with_drift: bool) -> Iterator[Finding]:
    for here, symbol, item, decision in decisions(calculation):
        event = decision.event
        finding = Finding(
            here.operator, "", symbol.name, here.year, item or None, None, symbol.unit, None, ""
        )
        if kind_of_difference(here, symbol, decision) == "unexplained":
            differs = difference(number(decision.approved), number(decision.computed_then))
            yield finding._replace(kind="unexplained", value=differs, detail=how_to_resolve(event))
        if with_drift and (found := approval(here, symbol, item)).drift:
            treatment = treatment_of(past, here, symbol, item, found)
            detail = f"the formula has moved since {event.title} fixed {path(symbol.name, item)}"
            if year := treatment.settled_in or treatment.settles_in:
                detail += f"; the cap of {year} {'settled' if treatment.settled_in else 'settles'} it"
            yield finding._replace(
                kind="drift", value=found.drift, detail=detail, settled_in=treatment.settled_in
            )


def _stranded(evaluator: Evaluator, operator: str) -> Iterator[Finding]:
    for here, account, amount in stranded(evaluator, operator):
        closing = f"{account.name}_CLOSING"
        yield Finding(
            operator, "stranded", closing, here.year, None, amount, "money", None, why_stranded(operator)
        )
