"""An account laid out like a bank statement, each line tied to its events."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import EXACT
from projections.accounts.balances import accounts_in_use, balance_on, last_day, owed_to
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Page
from projections.evaluation.tracing import Provenance, working
from projections.formulas.terms import Address, Leaf, Term, leaves, value_of
from projections.formulas.values import ZERO, Value, number
from projections.rulebook.model import Account
from projections.statements.statement import active_years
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


def postings(evaluator: Evaluator, operator: str, until: date) -> list[Posting]:
    sheet, provenance = evaluator.sheet(operator), Provenance(evaluator)
    pages = [
        page for page in map(sheet.page, active_years(sheet)) if page.rulebook.first_day(page.year) <= until
    ]
    rows = [
        row
        for page in pages
        for account in accounts_in_use(page)
        for row in _year(provenance, page, account, until)
    ]
    order = list(dict.fromkeys(row.account for row in rows))
    return sorted(rows, key=lambda row: order.index(row.account))


def _year(provenance: Provenance, page: Page, account: Account, until: date) -> Iterator[Posting]:
    def posting(on: date, kind: str, label: str, amount: Decimal | None, cells: list[Leaf]) -> Posting:
        events = _events(provenance, account, cells)
        return Posting(
            account.name, page.year, on, kind, label, amount, running, owed_to(account, running), events
        )

    opening, closing = (
        Address(page.operator, f"{account.name}_{end}", page.year) for end in ("OPENING", "CLOSING")
    )
    running = number(page.cell(opening.symbol)[0])
    yield posting(
        page.rulebook.first_day(page.year), "opening", "Opening balance", None, _if_determined(page, opening)
    )
    end = min(until, last_day(page))
    final = number(balance_on(page, account, end)[0])
    if end < last_day(page):
        accrued, running = _less(final, running), final
        flow = opening._replace(symbol=f"{account.name}_FLOW")
        yield posting(end, "accrual", "Accrued so far (indicative)", accrued, [flow])
        return
    for kind, label, amount, cells in _parts(page, account):
        running = None if running is None or amount is None else EXACT.add(running, amount)
        yield posting(end, kind, label, amount, cells)
    if page.determination(closing.symbol):
        adjustment, running = _less(final, running), final
        yield posting(end, "adjustment", "Set by determination", adjustment, [closing])
    running = final
    yield posting(end, "closing", "Closing balance", None, [])


def _less(a: Decimal | None, b: Decimal | None) -> Decimal | None:
    return None if a is None or b is None else EXACT.subtract(a, b)


def _if_determined(page: Page, cell: Address) -> list[Leaf]:
    return [cell] if page.determination(cell.symbol) else []


def _parts(page: Page, account: Account) -> Iterator[_Part]:
    for part in ("OPENING_INTEREST", "FLOW", "FLOW_INTEREST", "SETTLEMENT", "SETTLEMENT_INTEREST"):
        symbol = page.rulebook.symbols.get(f"{account.name}_{part}")
        if symbol is None or symbol.formula is None or symbol.formula.text == "0":
            continue
        amount = number(page.cell(symbol.name)[0])
        kind = "interest" if part.endswith("INTEREST") else part.lower()
        split = list(_addends(page, working(page, symbol.formula).term, 1)) if part == "FLOW" else []
        if amount is not None and split and not page.determination(symbol.name):
            yield from (addend for addend in split if addend[2])
        else:
            yield kind, symbol.label, amount, [Address(page.operator, symbol.name, page.year)]


def _addends(page: Page, term: "Value | None", sign: int) -> Iterator[_Part]:
    """The flow's formula, taken apart at its plus and minus signs."""
    if not isinstance(term, Term):
        yield "flow", "Other", EXACT.multiply(number(term) or ZERO, sign), []
    elif term.op == "if":
        yield from _addends(page, next((arg for arg in term.args[1:] if arg is not None), None), sign)
    elif term.op in ("+", "-"):
        yield from _addends(page, term.args[0], sign)
        yield from _addends(page, term.args[1], sign if term.op == "+" else -sign)
    else:
        cells = list(leaves(term))
        named = [page.licensee.symbol(c.symbol, c.year) for c in cells if isinstance(c, Address)]
        label = next((symbol.label for symbol in named if symbol), "Other")
        amount = number(value_of(term))
        yield (
            "flow",
            f"Drift: {label}" if term.op == "drift" else label,
            amount and EXACT.multiply(amount, sign),
            cells,
        )


def _events(provenance: Provenance, account: Account, cells: list[Leaf]) -> tuple[Citation, ...]:
    """The events behind a line, stopping at the balance brought forward, which has its own lines."""
    seen, waiting, events = set(cells), list(cells), {}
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
