"""Explaining the amounts that are not figures, which `explain` cannot name."""

from events.dates import parse_date, parse_year
from events.errors import InputError, quoted
from ledger.api.auditing import address
from ledger.api.view import Day, View, Year
from projections.accounts.postings import account_postings
from projections.accounts.schedule import schedule_of
from projections.audit.breakdowns import (
    CheckBreakdown,
    PostingBreakdown,
    ReturnBreakdown,
    check_breakdown,
    posting_breakdown,
    return_breakdown,
    without_hindsight,
)
from projections.audit.explanation import Explanation, explain_figure
from projections.statements.compliance import check_compliance


def explain_check(
    view: View, operator: str, check: str, year: Year, item: str | None = None
) -> CheckBreakdown:
    """One row of `check`: the formulas of its value and its limit, with the numbers put in."""
    evaluator, wanted = view.evaluator(), (check, parse_year(year), item or None)
    for row in check_compliance(evaluator, operator):
        if (row.check, row.year, row.item) == wanted:
            return check_breakdown(evaluator, row)
    of_item = f" of {quoted(item)}" if item else ""
    raise InputError(f"{operator} has no check {quoted(check)}{of_item} in {year}. `check` lists them.")


def explain_as_judged(
    view: View, operator: str, symbol: str, year: Year, day: Day, restated: bool = False
) -> Explanation:
    """A figure as a check that was judged as of this day read it: without hindsight."""
    evaluator = without_hindsight(view.evaluator(), parse_date(day).isoformat())
    return explain_figure(
        evaluator, address(evaluator, operator, symbol, year)._replace(restated=restated), 1
    )


def explain_posting(view: View, operator: str, account: str, line: int) -> PostingBreakdown:
    """One of an account's `postings`, counted from 1: its figure, and what adds up to its balance."""
    evaluator = view.evaluator()
    rows = [row for row in account_postings(evaluator, operator, view.day) if row.account == account]
    if not 1 <= line <= len(rows):
        raise InputError(f"{operator}'s account {quoted(account)} has {len(rows)} lines, so no line {line}.")
    return posting_breakdown(evaluator, operator, rows[:line])


def explain_return(view: View, operator: str, account: str, year: Year | None) -> ReturnBreakdown:
    """One row of `schedule`. With no year, the amount that is stranded."""
    evaluator, wanted = view.evaluator(), (account, None if year is None else parse_year(year))
    for row in schedule_of(evaluator, operator):
        if (row.account, row.year) == wanted:
            return return_breakdown(evaluator, operator, row)
    when = "is stranded" if year is None else f"returns in {year}"
    raise InputError(f"Nothing of {operator}'s account {quoted(account)} {when}. `schedule` lists what does.")
