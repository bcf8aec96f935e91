"""An account laid out like a bank statement, each line tied to its events."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import EXACT
from projections.accounts.balances import accounts_in_use, balance_on, last_day, owed_to
from projections.evaluation.active_years import active_years
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.tracing import Provenance, working
from projections.formulas.terms import Address, Leaf, Term, leaves, value_of
from projections.formulas.values import ZERO, Value, number
from projections.rulebook.model import Account
from projections.timeline.citations import Citation, cite
from projections.timeline.timeline import precedence


class Posting(NamedTuple):
    """`kind` is opening, flow, interest, settlement, adjustment, accrual or closing."""

    account: str
    year: int
    on: date
    kind: str
    label: str
    amount: Decimal | None
    balance: Decimal | None
    owed_to: str | None
    events: tuple[Citation, ...]


_Part = tuple[str, str, Decimal | None, list[Leaf]]


def account_postings(evaluator: Evaluator, operator: str, until: date) -> list[Posting]:
    calculation, provenance = evaluator.calculation(operator), Provenance(evaluator)
    operator_years = [
        here
        for here in map(calculation.in_year, active_years(calculation))
        if here.rulebook.first_day(here.year) <= until
    ]
    rows = [
        row
        for here in operator_years
        for account in accounts_in_use(here)
        for row in _year(provenance, here, account, until)
    ]
    order = list(dict.fromkeys(row.account for row in rows))
    return sorted(rows, key=lambda row: order.index(row.account))


def _year(provenance: Provenance, here: OperatorYear, account: Account, until: date) -> Iterator[Posting]:
    def posting(on: date, kind: str, label: str, amount: Decimal | None, addresses: list[Leaf]) -> Posting:
        events = _events(provenance, account, addresses)
        return Posting(
            account.name, here.year, on, kind, label, amount, running, owed_to(account, running), events
        )

    opening, closing = (
        Address(here.operator, f"{account.name}_{end}", here.year) for end in ("OPENING", "CLOSING")
    )
    running = number(here.value(opening.symbol))
    yield posting(
        here.rulebook.first_day(here.year), "opening", "Opening balance", None, _if_determined(here, opening)
    )
    end = min(until, last_day(here))
    final = number(balance_on(here, account, end)[0])
    if end < last_day(here):
        accrued, running = _less(final, running), final
        flow = opening._replace(symbol=f"{account.name}_FLOW")
        yield posting(end, "accrual", "Accrued so far (indicative)", accrued, [flow])
        return
    for kind, label, amount, addresses in _parts(here, account):
        running = None if running is None or amount is None else EXACT.add(running, amount)
        yield posting(end, kind, label, amount, addresses)
    if here.determination(closing.symbol):
        adjustment, running = _less(final, running), final
        yield posting(end, "adjustment", "Set by determination", adjustment, [closing])
    running = final
    yield posting(end, "closing", "Closing balance", None, [])


def _less(a: Decimal | None, b: Decimal | None) -> Decimal | None:
    return None if a is None or b is None else EXACT.subtract(a, b)


def _if_determined(here: OperatorYear, address: Address) -> list[Leaf]:
    return [address] if here.determination(address.symbol) else []


def _parts(here: OperatorYear, account: Account) -> Iterator[_Part]:
    for part in ("OPENING_INTEREST", "FLOW", "FLOW_INTEREST", "SETTLEMENT", "SETTLEMENT_INTEREST"):
        symbol = here.rulebook.symbols.get(f"{account.name}_{part}")
        if symbol is None or symbol.formula is None or symbol.formula.text == "0":
            continue
        amount = number(here.value(symbol.name))
        kind = "interest" if part.endswith("INTEREST") else part.lower()
        split = list(_addends(here, working(here, symbol.formula).term, 1)) if part == "FLOW" else []
        if amount is not None and split and not here.determination(symbol.name):
            yield from (addend for addend in split if addend[2])
        else:
            yield kind, symbol.label, amount, [Address(here.operator, symbol.name, here.year)]


def _addends(here: OperatorYear, term: "Value | None", sign: int) -> Iterator[_Part]:
    """The flow's formula, taken apart at its plus and minus signs."""
    if not isinstance(term, Term):
        yield "flow", "Other", EXACT.multiply(number(term) or ZERO, sign), []
    elif term.op == "if":
        yield from _addends(here, next((arg for arg in term.args[1:] if arg is not None), None), sign)
    elif term.op in ("+", "-"):
        yield from _addends(here, term.args[0], sign)
        yield from _addends(here, term.args[1], sign if term.op == "+" else -sign)
    else:
        addresses = list(leaves(term))
        named = [here.licensee.symbol(c.symbol, c.year) for c in addresses if isinstance(c, Address)]
        label = next((symbol.label for symbol in named if symbol), "Other")
        amount = number(value_of(term))
        yield (
            "flow",
            f"Drift: {label}" if term.op == "drift" else label,
            amount and EXACT.multiply(amount, sign),
            addresses,
        )


def _events(provenance: Provenance, account: Account, addresses: list[Leaf]) -> tuple[Citation, ...]:
    """The events behind a line, stopping at the balance brought forward, which has its own lines."""
    seen, waiting, events = set(addresses), list(addresses), {}
    while waiting:
        reads, own = provenance.direct(waiting.pop())
        events.update({entry.seq: entry for entry in own})
        fresh = [
            c
            for c in reads
            if c not in seen and not (isinstance(c, Address) and c.symbol == f"{account.name}_CLOSING")
        ]
        seen.update(fresh)
        waiting += fresh
    return tuple(cite(entry) for entry in sorted(events.values(), key=precedence))
