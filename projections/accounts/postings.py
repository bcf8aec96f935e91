"""An account laid out like a bank statement, each line tied to its events."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from events.numbers import EXACT, difference
from projections.accounts.balances import (
    accounts_in_use,
    balance_on,
    is_exact,
    last_day,
    month_end,
    months_of,
    owed_to,
)
from projections.accounts.bookings import (
    Booking,
    at_the_start,
    before_opening,
    during,
    handed_on,
    in_month,
    year_end_of_months,
)
from projections.evaluation.active_years import active_years
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate
from projections.evaluation.tracing import Provenance
from projections.formulas.terms import Address, Leaf
from projections.formulas.values import ZERO, number
from projections.rulebook.model import Account
from projections.timeline.citations import Citation, cite
from projections.timeline.timeline import amended_on, precedence


class Posting(NamedTuple):
    """`kind` is opening, brought-in, handed-on, due, collected, restated, written-off, interest, adjustment
    (set by a determination), accrual or closing. An account that serves no cap has flow and settlement in
    place of due and collected. `symbol` is the figure that explains the amount.
    """

    account: str
    year: int
    on: date
    kind: str
    label: str
    amount: Decimal | None
    balance: Decimal | None
    owed_to: str | None
    events: tuple[Citation, ...]
    symbol: str | None = None
    # The two parts of the balance, if the account is kept by the month
    principal: Decimal | None = None
    interest: Decimal | None = None
    item: str | None = None  # of `symbol`, if the amount is one item's


def account_postings(
    evaluator: Evaluator, operator: str, until: date, past: AtTheTime | None = None
) -> list[Posting]:
    calculation, provenance, past = (
        evaluator.calculation(operator),
        Provenance(evaluator),
        past or AtTheTime(evaluator),
    )
    statements: dict[str, _Statement] = {}
    for here in map(calculation.in_year, active_years(calculation)):
        for account in accounts_in_use(here) if here.rulebook.first_day(here.year) <= until else ():
            _post_year(
                statements.setdefault(account.name, _Statement(provenance)), past, here, account, until
            )
    return [row for statement in statements.values() for row in statement.rows]


class _Statement:
    """One account's rows, with the running balance."""

    def __init__(self, provenance: Provenance) -> None:
        self.provenance = provenance
        self.rows: list[Posting] = []
        self.balance: Decimal | None = None

    def show(
        self, here: OperatorYear, account: Account, on: date, booking: Booking, balance: Decimal | None
    ) -> None:
        own = [
            r
            for r in booking.reads
            if isinstance(r, Address) and (r.operator, r.year) == (here.operator, here.year)
        ]
        line = (booking.kind, booking.label, booking.amount, balance, owed_to(account, balance))
        events, symbol = _events(self.provenance, account, booking), next((read.symbol for read in own), None)
        items = {read.item or None for read in own if read.symbol == symbol}
        item = items.pop() if len(items) == 1 else None
        self.rows.append(Posting(account.name, here.year, on, *line, events, symbol, item=item))
        self.balance = balance

    def split_last(self, interest: Decimal | None) -> None:
        principal = difference(self.balance, interest)
        self.rows[-1] = self.rows[-1]._replace(
            principal=principal, interest=None if principal is None else interest
        )

    def add(self, here: OperatorYear, account: Account, on: date, bookings: Iterable[Booking]) -> None:
        for booking in bookings:
            is_known = self.balance is not None and booking.amount is not None
            balance = EXACT.add(self.balance or ZERO, booking.amount or ZERO) if is_known else None
            self.show(here, account, on, booking, balance)


def _post_year(
    statement: _Statement, past: AtTheTime, here: OperatorYear, account: Account, until: date
) -> None:
    show, add = partial(statement.show, here, account), partial(statement.add, here, account)
    opening, closing = (
        Address(here.operator, f"{account.name}_{end}", here.year) for end in ("OPENING", "CLOSING")
    )
    start, end = here.rulebook.first_day(here.year), min(until, last_day(here))
    statement.balance = balance = number(here.value(opening.symbol))
    before = [booking for booking in before_opening(here, account) if booking.amount != 0]
    for booking in before:
        statement.balance = difference(statement.balance, booking.amount)
    add(start, before)
    fixed: list[Leaf] = [opening] if here.determination(opening.symbol) else []
    show(start, Booking("opening", "Opening balance", None, fixed), balance)
    add(start, (booking for booking in at_the_start(here, account) if booking.amount != 0))
    final = number(balance_on(here, account, end)[0])
    if account.is_monthly:
        _post_months(statement, here, account, end)
        if end < last_day(here) and (is_exact(here, account, end) or statement.balance is None):
            return
    if end < last_day(here):
        flow = opening._replace(symbol=f"{account.name}_FLOW")
        show(
            end,
            Booking("accrual", "Accrued so far (indicative)", difference(final, statement.balance), [flow]),
            final,
        )
        return
    add(end, year_end_of_months(here, account) if account.is_monthly else during(past, here, account))
    if here.determination(closing.symbol):
        show(
            end,
            Booking("adjustment", "Set by determination", difference(final, statement.balance), [closing]),
            final,
        )
    show(end, Booking("closing", "Closing balance", None, []), final)
    if account.is_monthly:
        statement.split_last(number(evaluate(here, account.carried_forward["ACCRUED"])))
    after = here.calculation.in_year(here.year + 1)
    if after.is_closed and until > end:
        day = after.rulebook.first_day(after.year)
        statement.add(after, account, day, handed_on(here, account))
        statement.show(after, account, day, Booking("closing", "Closed", None, []), ZERO)


def _post_months(statement: _Statement, here: OperatorYear, account: Account, until: date) -> None:
    """Up to the first month that is missing."""
    accrued = number(here.value(f"{account.name}_ACCRUED"))
    statement.split_last(accrued)
    for month in takewhile(lambda month: month_end(month) <= until, months_of(here)):
        for booking in in_month(here, account, month):
            statement.add(here, account, month_end(month), [booking])
            if booking.kind == "interest":
                accrued = (
                    None if accrued is None or booking.amount is None else EXACT.add(accrued, booking.amount)
                )
            elif booking.kind == "adjustment" and here.determination(f"{account.name}_MONTH_CLOSING", month):
                accrued = number(here.value(f"{account.name}_MONTH_ACCRUED", month))
            statement.split_last(accrued)
            if statement.balance is None:
                return


def _events(provenance: Provenance, account: Account, booking: Booking) -> tuple[Citation, ...]:
    """The events behind a line, stopping at the balance brought forward, which has its own lines."""
    closing = f"{account.name}_CLOSING"
    stops = {
        closing,
        f"{account.name}_MONTH_OPENING",
        f"{account.name}_MONTH_ACCRUED",
        *((account.settling.planned, *account.settling.lines) if account.settling else ()),
    }
    if any(isinstance(read, Address) and read.restated for read in booking.reads) and booking.since:
        stops = set()  # what was restated lies in the earlier years
    seen, waiting, events = set(booking.reads), list(booking.reads), {}
    while waiting:
        reads, own = provenance.direct(waiting.pop())
        events.update({entry.seq: entry for entry in own})
        fresh = [r for r in reads if r not in seen and not (isinstance(r, Address) and r.symbol in stops)]
        seen.update(fresh)
        waiting += fresh
    found = [booking.cause] if booking.cause else sorted(events.values(), key=precedence)
    if since := booking.since:
        through = since.derived.get("through", since.seq)
        late = (e for own in found for e in (own, *own.corrections) if e.type != "determination")
        found = [e for e in late if e.seq > through or max(e.decided_on, amended_on(e)) > since.decided_on]
    return tuple(map(cite, found))
