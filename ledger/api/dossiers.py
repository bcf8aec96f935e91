"""All that there is to read about one operator, worked out once."""

from collections.abc import Iterable
from typing import NamedTuple

from ledger.api.reading import holiday_test
from ledger.api.view import Day, View
from projections.accounts.postings import Posting, account_postings
from projections.accounts.schedule import Return, schedule_of
from projections.audit.reconciliation import Reconciled, reconcile_publications
from projections.evaluation.at_the_time import AtTheTime
from projections.statements.compliance import CheckResult, check_compliance
from projections.statements.overview import YearInBrief, operator_overview
from projections.statements.statement import Statement, operator_statement
from projections.statements.status import Finding, findings


class Dossier(NamedTuple):
    """Each field is what the method of its name gives. `overview` is what the charts draw."""

    statement: Statement
    overview: list[YearInBrief]
    postings: list[Posting]
    schedule: list[Return]
    status: list[Finding]
    check: list[CheckResult]
    reconcile: list[Reconciled]


def dossier(view: View, operator: str, holidays: Iterable[Day] = ()) -> Dossier:
    """Quicker than asking for each in turn, since they share their figures."""
    evaluator, today = view.evaluator(), view.day
    past = AtTheTime(evaluator)
    return Dossier(
        operator_statement(evaluator, operator),
        operator_overview(evaluator, operator),
        account_postings(evaluator, operator, today, past),
        schedule_of(evaluator, operator),
        findings(evaluator, operator, today, holiday_test(holidays), past=past),
        check_compliance(evaluator, operator),
        reconcile_publications(evaluator, operator),
    )
