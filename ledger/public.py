"""Every name that users may import from `ledger`."""

from events.entry import Entry
from events.errors import InputError, LedgerError, StoreError
from events.evidence import Evidence
from events.models import (
    AnnualUpdate,
    Attachment,
    BaseYearAudit,
    ClockReset,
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
    Resolution,
    Retraction,
    RevenueReport,
    RuleChange,
    Tariff,
    Transfer,
)
from ledger.api import Ledger
from ledger.api.auditing import Trace
from ledger.api.dossiers import Dossier
from ledger.api.reading import Licence, Observed
from ledger.api.reviewing import Review
from ledger.api.rulebook_faults import RulebookFault
from ledger.api.rulebook_tests import Tested
from ledger.api.scenarios import Question, Solution, Swept
from ledger.api.sector import Registered
from ledger.api.storage import Migration
from ledger.readers.options import TableOptions
from ledger.recording.approving import Shift
from ledger.recording.receipts import Receipt
from ledger.store.verification import Verification
from projections.accounts.balances import Balance
from projections.accounts.postings import Posting
from projections.accounts.schedule import Return
from projections.audit.basis import Basis
from projections.audit.breakdowns import CheckBreakdown, PostingBreakdown, ReturnBreakdown
from projections.audit.explanation import Explanation
from projections.audit.history import Moved, Step
from projections.audit.log import EventDetail, Logged
from projections.audit.reconciliation import Reconciled
from projections.evaluation.figure import Figure
from projections.rulebook.differences import RulebookChange
from projections.rulebook.model import Rulebook
from projections.rulebook.outline import Outline
from projections.statements.attention import Attention
from projections.statements.comparing import SectorComparison
from projections.statements.compliance import CheckResult
from projections.statements.figures import Move
from projections.statements.overview import YearInBrief
from projections.statements.standing import Standing
from projections.statements.statement import Statement
from projections.statements.status import Finding
from projections.timeline.citations import Citation
from projections.timeline.proposals import Policy, Proposal
from projections.what_if.comparison import Attribution, Comparison
from projections.what_if.supposed import Supposed

__all__ = [
    "AnnualUpdate",
    "Attachment",
    "Attention",
    "Attribution",
    "Balance",
    "BaseYearAudit",
    "Basis",
    "CheckBreakdown",
    "CheckResult",
    "Citation",
    "ClockReset",
    "Comparison",
    "Correction",
    "Determination",
    "Dossier",
    "Entry",
    "Event",
    "EventDetail",
    "Evidence",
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
    "Migration",
    "Move",
    "Moved",
    "Observed",
    "Operator",
    "Outline",
    "PassThrough",
    "Period",
    "Policy",
    "Posting",
    "PostingBreakdown",
    "Proposal",
    "Publication",
    "Question",
    "Receipt",
    "Reconciled",
    "Registered",
    "Resolution",
    "Retraction",
    "Return",
    "ReturnBreakdown",
    "RevenueReport",
    "Review",
    "RuleChange",
    "Rulebook",
    "RulebookChange",
    "RulebookFault",
    "SectorComparison",
    "Shift",
    "Solution",
    "Standing",
    "Statement",
    "Step",
    "StoreError",
    "Supposed",
    "Swept",
    "TableOptions",
    "Tariff",
    "Tested",
    "Trace",
    "Transfer",
    "Verification",
    "YearInBrief",
]
