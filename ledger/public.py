"""Every name that users may import from `ledger`."""

from events.entry import Entry
from events.errors import InputError, LedgerError, StoreError
from events.models import (
    AnnualUpdate,
    BaseYearAudit,
    Correction,
    Determination,
    Event,
    ExtraordinaryEvent,
    Index,
    Investment,
    Operator,
    PassThrough,
    Period,
    Publication,
    Retraction,
    RevenueReport,
    RuleChange,
    Tariff,
)
from ledger.api import Ledger
from ledger.api.auditing import Trace
from ledger.api.base import Basis
from ledger.api.reading import Licence, Observed
from ledger.api.supposing import Question, Solution, Swept
from ledger.readers.reading import TableOptions
from ledger.receipts import Receipt
from ledger.verification import Verification
from projections.balances import Balance
from projections.citations import Citation
from projections.comparison import Attribution, Comparison
from projections.compliance import CheckResult
from projections.explanation import Explanation
from projections.figures import Figure, Move
from projections.history import Moved, Step
from projections.journal import EventDetail, Logged
from projections.postings import Posting
from projections.reconciliation import Reconciled
from projections.rulebook.model import Rulebook
from projections.statement import Statement
from projections.status import Finding

__all__ = [
    "AnnualUpdate",
    "Attribution",
    "Balance",
    "BaseYearAudit",
    "Basis",
    "CheckResult",
    "Citation",
    "Comparison",
    "Correction",
    "Determination",
    "Entry",
    "Event",
    "EventDetail",
    "Explanation",
    "ExtraordinaryEvent",
    "Figure",
    "Finding",
    "Index",
    "InputError",
    "Investment",
    "Ledger",
    "LedgerError",
    "Licence",
    "Logged",
    "Move",
    "Moved",
    "Observed",
    "Operator",
    "PassThrough",
    "Period",
    "Posting",
    "Publication",
    "Question",
    "Receipt",
    "Reconciled",
    "Retraction",
    "RevenueReport",
    "RuleChange",
    "Rulebook",
    "Solution",
    "Statement",
    "Step",
    "StoreError",
    "Swept",
    "TableOptions",
    "Tariff",
    "Trace",
    "Verification",
]
