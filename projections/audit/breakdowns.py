"""How the amounts arose that are not figures: a check's two sides, a posting, a balance, a return."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from events.numbers import difference
from projections.accounts.balances import HALF_A_CENT
from projections.accounts.postings import Posting
from projections.accounts.schedule import Return, projected
from projections.audit.explanation import Explanation, describe
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.tracing import working, year_at
from projections.evaluation.workings import with_numbers
from projections.formulas.terms import Address, Leaf
from projections.formulas.units import display
from projections.statements.compliance import CheckResult
from projections.timeline.without_hindsight import WithoutHindsight


class Worked(NamedTuple):
    """A formula, the same with its numbers put in, and the figures that it reads."""

    formula: str | None = None
    working: str | None = None
    figures: tuple[Explanation, ...] = ()


class CheckBreakdown(NamedTuple):
    """The figures are as they stood on the day on which the `result` was judged."""

    result: CheckResult
    value: Worked
    limit: Worked


class PostingBreakdown(NamedTuple):
    """`brought_forward` and the amounts `since` add up to the posting's balance.

    `brought_by` is the opening or closing line that shows what was brought forward, if one does.
    `figure` is what the amount comes from, and may differ from it: in sign, or by other postings.
    """

    posting: Posting
    figure: Explanation | None
    brought_forward: Decimal | None
    brought_by: Posting | None
    since: tuple[Posting, ...]


class ReturnBreakdown(NamedTuple):
    """`figure` is the ledger's own figure of that amount, if it has one yet.

    `worked` holds projected figures. `assumed` are those of them that the ledger lacks, or has otherwise.
    """

    row: Return
    figure: Explanation | None
    worked: Worked
    assumed: tuple[str, ...]


def without_hindsight(today: Evaluator, day: str | None) -> Evaluator:
    return Evaluator(WithoutHindsight(today.timeline, day), today.determinations) if day else today


def _same(one: Decimal | None, other: Decimal | None) -> bool:
    return one is not None and other is not None and display(one, "money") == display(other, "money")


def check_breakdown(today: Evaluator, result: CheckResult) -> CheckBreakdown:
    evaluator = without_hindsight(today, result.judged_as_of)
    here = evaluator.in_year(result.operator, result.year)
    test = here.rulebook.checks.get(result.check)
    if test is None:  # a notice of unexplained or stranded money, which names its figure or its account
        name, _, item = (result.item or "").partition("/")
        symbol = f"{name}_CLOSING" if result.check == "STRANDED" else name
        named = Worked(figures=(describe(evaluator, Address(result.operator, symbol, result.year, item))[0],))
        return CheckBreakdown(result, named, named)

    def show(read: Leaf, value: Decimal | None) -> str:
        known = isinstance(read, Address) and year_at(evaluator, read).licensee.symbol(read.symbol, read.year)
        return display(value, known.unit if known else "factor")

    sides = []
    for formula in (test.value, test.limit):
        traced = working(here, formula, result.item or "")
        figures = tuple(describe(evaluator, read)[0] for read in traced.reads)
        sides.append(Worked(formula.text, with_numbers(traced.term, show), figures))
    return CheckBreakdown(result, *sides)


def posting_breakdown(evaluator: Evaluator, operator: str, rows: Sequence[Posting]) -> PostingBreakdown:
    """Of the last of these rows, which are one account's from its first."""
    posting, figure = rows[-1], None
    if posting.symbol:
        known = evaluator.calculation(operator).licensee.symbol(posting.symbol, posting.year)
        if known and (posting.item or not known.itemised):
            cell = Address(operator, posting.symbol, posting.year, posting.item or "")
            figure = describe(evaluator, cell)[0]
    ends = [place for place, row in enumerate(rows[:-1]) if row.kind in ("opening", "closing")]
    since = tuple(
        row for row in rows[ends[-1] + 1 if ends else 0 :] if row.kind not in ("opening", "closing")
    )
    brought = posting.balance
    for row in since:
        brought = difference(brought, row.amount)
    left = difference(brought, rows[ends[-1]].balance) if ends else None
    if left is not None and abs(left) < HALF_A_CENT:
        return PostingBreakdown(posting, figure, rows[ends[-1]].balance, rows[ends[-1]], since)
    return PostingBreakdown(posting, figure, brought, None, since)


def return_breakdown(evaluator: Evaluator, operator: str, row: Return) -> ReturnBreakdown:
    projection, account, reported = projected(evaluator, operator, row.account)

    def node(source: Evaluator, symbol: str) -> Explanation:
        return describe(source, Address(operator, symbol, row.year or reported))[0]

    booked = [f"{account.name}_FLOW", *[f"{account.name}_SETTLEMENT"] * account.settles]
    if row.year is None:
        names, pattern, alike = [f"{account.name}_CLOSING"], None, [f"{account.name}_CLOSING"]
    elif own := account.settling:
        names, pattern, alike = [own.cap, own.due], "{} - {}", [*own.lines, own.planned]
    else:
        added = " + ".join("{}" for _ in booked)
        names, alike = booked, booked[::-1]
        pattern = f"-({added})" if account.positive_owed_to == "operator" else added
    figures = tuple(node(projection, name) for name in names)
    worked = Worked(figures=figures)
    if pattern:
        amounts = (display(own.value, "money") for own in figures)
        numbers = (f"({text})" if text.startswith("-") else text for text in amounts)
        worked = Worked(pattern.format(*names), pattern.format(*numbers), figures)
    recorded = (node(evaluator, name) for name in alike)
    figure = next((own for own in recorded if _same(own.value, row.amount)), None)
    assumed = tuple(own.symbol for own in figures if not _same(own.value, node(evaluator, own.symbol).value))
    return ReturnBreakdown(row, figure, worked, assumed)
