"""An account laid out like a bank statement, each line tied to its events."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import EXACT, difference
from projections.accounts.balances import accounts_in_use, balance_on, last_day, owed_to
from projections.accounts.bookings import Booking, at_the_start, brought_forward, during
from projections.evaluation.active_years import active_years
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.tracing import Provenance
from projections.formulas.terms import Address
from projections.formulas.values import number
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


def account_postings(evaluator: Evaluator, operator: str, until: date) -> list[Posting]:
    calculation, provenance = evaluator.calculation(operator), Provenance(evaluator)
    past = AtTheTime(evaluator)
    operator_years = [
        here
        for here in map(calculation.in_year, active_years(calculation))
        if here.rulebook.first_day(here.year) <= until
    ]
    rows = [
        row
        for here in operator_years
        for account in accounts_in_use(here)
        for row in _year(provenance, past, here, account, until)
    ]
    order = list(dict.fromkeys(row.account for row in rows))
    return sorted(rows, key=lambda row: order.index(row.account))


def _year(
    provenance: Provenance, past: AtTheTime, here: OperatorYear, account: Account, until: date
) -> Iterator[Posting]:
    running: Decimal | None

    def posted(on: date, booking: Booking, balance: Decimal | None) -> Posting:
        kind, label, amount, reads, _ = booking
        symbol = next(
            (
                r.symbol
                for r in reads
                if isinstance(r, Address) and (r.operator, r.year) == (here.operator, here.year)
            ),
            None,
        )
        events = _events(provenance, account, booking)
        return Posting(
            account.name,
            here.year,
            on,
            kind,
            label,
            amount,
            balance,
            owed_to(account, balance),
            events,
            symbol,
        )

    def added(on: date, bookings: Iterable[Booking]) -> Iterator[Posting]:
        nonlocal running
        for booking in bookings:
            running = (
                None if running is None or booking.amount is None else EXACT.add(running, booking.amount)
            )
            yield posted(on, booking, running)

    opening, closing = (
        Address(here.operator, f"{account.name}_{end}", here.year) for end in ("OPENING", "CLOSING")
    )
    start, end = here.rulebook.first_day(here.year), min(until, last_day(here))
    running = balance = number(here.value(opening.symbol))
    # An account that serves no cap shows a determined opening balance on that line alone.
    before = [b for b in brought_forward(here, account) if b.amount != 0 and account.settling]
    for booking in before:
        running = difference(running, booking.amount)
    yield from added(start, before)
    running = balance
    yield posted(
        start,
        Booking("opening", "Opening balance", None, [opening] if here.determination(opening.symbol) else []),
        running,
    )
    yield from added(start, (booking for booking in at_the_start(here, account) if booking.amount != 0))
    final = number(balance_on(here, account, end)[0])
    if end < last_day(here):
        flow = opening._replace(symbol=f"{account.name}_FLOW")
        yield posted(
            end, Booking("accrual", "Accrued so far (indicative)", difference(final, running), [flow]), final
        )
        return
    yield from added(end, during(past, here, account))
    if here.determination(closing.symbol):
        yield posted(
            end, Booking("adjustment", "Set by determination", difference(final, running), [closing]), final
        )
    yield posted(end, Booking("closing", "Closing balance", None, []), final)


def _events(provenance: Provenance, account: Account, booking: Booking) -> tuple[Citation, ...]:
    """The events behind a line, stopping at the balance brought forward, which has its own lines."""
    closing = f"{account.name}_CLOSING"
    stops = {closing, *((account.settling.planned, *account.settling.lines) if account.settling else ())}
    if any(isinstance(read, Address) and read.restated for read in booking.reads) and booking.since:
        stops = set()  # what was restated lies in the earlier years
    seen, waiting, events = set(booking.reads), list(booking.reads), {}
    while waiting:
        reads, own = provenance.direct(waiting.pop())
        events.update({entry.seq: entry for entry in own})
        fresh = [r for r in reads if r not in seen and not (isinstance(r, Address) and r.symbol in stops)]
        seen.update(fresh)
        waiting += fresh
    found = sorted(events.values(), key=precedence)
    if since := booking.since:
        through = since.derived.get("through", since.seq)
        late = (e for own in found for e in (own, *own.corrections) if e.type != "determination")
        found = [e for e in late if e.seq > through or max(e.decided_on, amended_on(e)) > since.decided_on]
    return tuple(map(cite, found))
