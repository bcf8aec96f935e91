"""Auditing how a figure or a balance arose."""

import re
from decimal import Decimal
from typing import Any, NamedTuple

from events import limits
from events.dates import parse_date, parse_year
from events.entry import series_stream
from events.errors import InputError, quoted, suggestion
from events.kinds import REVIEW_STREAMS, TYPES
from events.numbers import parse_number
from ledger.api.reading import each_operator, rulebook
from ledger.api.reading import series as series_observations
from ledger.api.rulebook_faults import fault_notices
from ledger.api.view import Day, View, Year
from projections.accounts.postings import Posting, account_postings
from projections.audit.basis import Basis
from projections.audit.explanation import Explanation, explain_figure
from projections.audit.history import Moved, Step, diff_between, figure_history
from projections.audit.log import EventDetail, Logged, event_detail, logged
from projections.audit.reconciliation import Reconciled, Reconciler
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import find_symbol
from projections.formulas.terms import Address
from projections.statements.compliance import CheckResult, check_compliance

TRACE_VERSION = 1


class Trace(NamedTuple):
    """An explanation with all that an auditor needs to reproduce it."""

    version: int
    basis: Basis
    rulebook: str
    rulebook_hash: str
    tree: Explanation


def address(evaluator: Evaluator, operator: str, symbol: str, year: Year) -> Address:
    here, found, item = find_symbol(evaluator, operator, symbol, parse_year(year))
    return Address(operator, found.name, here.year, item)


def _clock(position: Day | int) -> dict[str, str]:
    text = str(position)
    if re.fullmatch(r"\d{4}-\d\d-\d\d[T ].+", text):
        return {"known_at": text}
    return {"as_of": text} if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else {"through": text}


def explain(
    view: View,
    operator: str,
    symbol: str,
    year: Year,
    depth: int = 3,
    scale: str | None = None,
    restated: bool = False,
) -> Trace:
    """`scale` (thousands or millions) affects only the numbers put into formulas for display."""

    if not 0 <= depth <= limits.EXPLAIN_DEPTH:
        raise InputError(f"the depth must be from 0 to {limits.EXPLAIN_DEPTH}.")
    view = view.at()
    evaluator = view.evaluator()
    cell = address(evaluator, operator, symbol, year)._replace(restated=restated)
    rulebook = evaluator.in_year(operator, cell.year).rulebook
    return Trace(
        TRACE_VERSION, view.basis, rulebook.name, rulebook.hash, explain_figure(evaluator, cell, depth, scale)
    )


def history(view: View, operator: str, symbol: str, year: Year) -> list[Step]:
    """Each event that moved the figure, in recorded order."""

    viewpoint = view.viewpoint()
    return figure_history(viewpoint, address(viewpoint.evaluator(), operator, symbol, year))


def diff(view: View, operator: str, start: Day | int, end: Day | int | None = None) -> list[Moved]:
    """What moved between two dates of decision, or two recorded positions (seq, ref or time)."""

    view = view.at()
    clocks: list[dict[str, Any]] = [_clock(end) for end in (start, end) if end is not None]
    if len({"as_of" in chosen for chosen in clocks}) > 1:
        raise InputError("compare two dates, or two recorded positions (seq, ref or time), not one of each.")
    first, last = [*(view.at(**chosen) for chosen in clocks), view][:2]
    before, after = first.viewpoint(), last.viewpoint()
    if before.as_of > after.as_of or before.through > after.through:
        raise InputError("the comparison starts after it ends. Give the earlier one first.")
    return diff_between(before, after, operator)


def postings(view: View, operator: str, until: Day | None = None) -> list[Posting]:
    """Each account as a bank statement, up to a day: by default, the as-of date."""

    return account_postings(view.evaluator(), operator, parse_date(until or view.day))


def check(view: View, operator: str | None = None) -> list[CheckResult]:
    """The compliance tests of one operator, or of all."""

    return [
        row
        for evaluator, name in each_operator(view, operator)
        for row in (*check_compliance(evaluator, name), *fault_notices(evaluator, name))
    ]


def reconcile(
    view: View, operator: str | None = None, *, tolerance: Decimal | int | str = 0
) -> list[Reconciled]:
    """Printed figures against derived ones. `tolerance` is an amount of money, or a share like "0.1%"."""
    try:
        allowed = parse_number(tolerance)
    except InputError as error:
        raise error.at("the tolerance") from None
    if allowed < 0:
        raise InputError("the tolerance is negative. Give an amount like 100, or a share like 0.1%.")
    rows: list[Reconciled] = []
    reconciler = None
    for evaluator, name in each_operator(view, operator):
        if reconciler is None or reconciler.evaluator is not evaluator:
            reconciler = Reconciler(evaluator, allowed)
        rows += reconciler.reconcile(name)
    return rows


def log(
    view: View,
    *,
    operator: str | None = None,
    series: str | None = None,
    type: str | None = None,
    year: Year | None = None,
    symbol: str | None = None,
    since: Day | None = None,
    recorded_by: str | None = None,
) -> list[Logged]:
    """The events, in recorded order. A correction or retraction has its target's year and date."""

    if type is not None and type not in (known := (*TYPES, *REVIEW_STREAMS)):
        raise InputError(f"{quoted(type)} is not a type of event.{suggestion(type, known)}")
    view = view.at()
    snapshot, stream = view.visible(), operator or (series and series_stream(series))
    supposed = [entry for entry in view.scenario if not stream or entry.stream == stream]
    entries = [*(snapshot.stream(stream) if stream else snapshot.entries()), *supposed]
    if not entries and stream:
        _ = rulebook(view, operator) if operator else series_observations(view, series or "")
    years: dict[int, int | None] = {}
    for entry in entries:
        years[entry.seq] = entry.body.get("year") or years.get(entry.derived.get("target", 0))
    dates = (parse_date(since).isoformat() if since else "", view.viewpoint().as_of)
    wanted = None if year is None else parse_year(year)
    return [
        row
        for row in logged(entries)
        if dates[0] <= row.entry.decided_on <= dates[1]
        and type in (None, row.entry.type)
        and wanted in (None, years[row.entry.seq])
        and recorded_by in (None, row.entry.recorded_by, row.entry.derived.get("proposed_by"))
        and (symbol is None or symbol in row.entry.values)
    ]


def event(view: View, seq_or_ref: int | str) -> EventDetail:
    """One event in full, with its corrections and the figures that rest on it."""

    view = view.at()
    return event_detail(view.evaluator(), view.visible().find(seq_or_ref))
