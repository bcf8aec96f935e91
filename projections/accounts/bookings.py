"""What an account books in a year, line by line, each with the figures or events behind it."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT, EXACT, difference
from projections.accounts.balances import HALF_A_CENT
from projections.evaluation.at_the_time import AtTheTime
from projections.evaluation.opening import is_brought_in
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate, evaluate_term, formula_now
from projections.evaluation.scope import Scope
from projections.evaluation.tracing import working
from projections.evaluation.transfers import received
from projections.formulas.functions import net
from projections.formulas.terms import Address, Leaf, Term, leaves, value_of
from projections.formulas.values import ZERO, Missing, Value, number
from projections.formulas.world import ACTUAL, STATUSES
from projections.rulebook.model import Account, Settling
from projections.timeline.licensee import share_of
from projections.timeline.timeline import precedence


class Booking(NamedTuple):
    kind: str
    label: str
    amount: Decimal | None
    reads: list[Leaf]
    since: Entry | None = None  # only what came to light after this determination caused it
    cause: Entry | None = None


def _line(here: OperatorYear, kind: str, name: str, label: str = "") -> Booking:
    address = Address(here.operator, name, here.year)
    return Booking(kind, label or here.rulebook.symbols[name].label, number(here.value(name)), [address])


def _signed(booking: Booking, sign: int) -> Booking:
    return booking._replace(amount=booking.amount and EXACT.multiply(booking.amount, sign))


def handed_on(here: OperatorYear, account: Account) -> Iterator[Booking]:
    """`here` is the last year before the transfers."""
    transfers = [entry for entry in here.licensee.handed_on if entry.year == here.year + 1]
    formula, closing = (
        account.carried_forward.get("CLOSING"),
        Address(here.operator, f"{account.name}_CLOSING", here.year),
    )
    if not transfers or formula is None:
        return
    carried, shown = number(evaluate(here, formula)), number(here.value(closing.symbol))
    with localcontext(CONTEXT):
        moved = ZERO if carried is None or shown is None else net(carried, shown)
        moved *= 1 - here.licensee.share_kept(here.year + 1)
        amounts = [carried and -carried * share_of(entry) for entry in transfers]
    if moved:
        yield Booking("restated", "Restated from earlier years", moved, [closing])
    for entry, amount in zip(transfers, amounts, strict=True):
        yield Booking("handed-on", f"Handed on to {entry.body['to']}", amount, [], cause=entry)


def before_opening(here: OperatorYear, account: Account) -> Iterator[Booking]:
    """Between last year's closing balance and this year's opening."""
    name, before = f"{account.name}_OPENING", here.calculation.in_year(here.year - 1)
    moves = list(handed_on(before, before.rulebook.accounts.get(account.name, account)))
    for entry in (entry for entry in here.licensee.received if entry.year == here.year):
        with localcontext(CONTEXT):
            amount = number(received(Scope(here, {}), here, entry, f"{account.name}_CLOSING"))
        moves.append(Booking("brought-in", f"Brought in from {entry.stream}", amount, [], cause=entry))
    yield from moves
    # An account that serves no cap shows a determined opening balance on that line alone.
    if not here.determination(name) or not account.settling:
        return
    opening = _line(here, "adjustment", name, "Opening balance set by determination")
    if is_brought_in(here, name):
        yield opening._replace(kind="brought-in", label="Brought in")
    elif (computed := number(formula_now(here, here.rulebook.symbols[name], "")[0])) is not None:
        yield opening._replace(amount=difference(opening.amount, computed))


def at_the_start(here: OperatorYear, account: Account) -> Iterator[Booking]:
    if not (account.settling or account.is_monthly):
        return
    name, before = account.name, here.calculation.in_year(here.year - 1)
    adjustment = _line(
        here, "written-off", f"{name}_ADJUSTMENT", f"Not approved of the balance of {before.year}"
    )
    if adjustment.amount == 0:
        return
    with localcontext(CONTEXT):
        opening = Address(here.operator, f"{name}_OPENING", here.year, restated=True)
        drift = number(Scope(here, {}).drift(here, opening.symbol, ""))
        rest = None if drift is None or adjustment.amount is None else net(adjustment.amount, drift)
    fixed = (f.events[0] for y in (before, here) for items in y.determined.values() for f in items.values())
    yield Booking(
        "restated", "Restated from earlier years", drift, [opening], min(fixed, key=precedence, default=None)
    )
    if rest:
        label = adjustment.label if rest * (1 if account.positive_owed_to == "operator" else -1) < 0 else ""
        approved = [
            a
            for a in (Address(here.operator, s, before.year) for s in before.determined)
            if a.symbol != here.rulebook.cap
        ]
        yield Booking(
            "written-off" if label else "adjustment",
            label or f"Added to the balance of {before.year}",
            rest,
            [*approved],
        )


def during(past: AtTheTime, here: OperatorYear, account: Account) -> Iterator[Booking]:
    if account.settling:
        yield from _by_the_law(past, here, account, account.settling)
        return
    for part in ("OPENING_INTEREST", "FLOW", "FLOW_INTEREST", "SETTLEMENT", "SETTLEMENT_INTEREST"):
        symbol = here.rulebook.symbols.get(f"{account.name}_{part}")
        if symbol is None or symbol.formula is None or symbol.formula.text == "0":
            continue
        whole = _line(here, "interest" if part.endswith("INTEREST") else part.lower(), symbol.name)
        if part == "FLOW" and whole.amount is not None and not here.determination(symbol.name):
            yield from (
                addend for addend in _addends(here, working(here, symbol.formula).term, 1) if addend.amount
            )
        else:
            yield whole


def in_month(here: OperatorYear, account: Account, month: str) -> Iterator[Booking]:
    def line(kind: str, part: str, label: str) -> Booking:
        address = Address(here.operator, f"{account.name}_MONTH_{part}", here.year, month)
        return Booking(kind, f"{month}: {label}", number(here.value(address.symbol, month)), [address])

    def approved(part: str) -> Iterator[Booking]:
        if here.determination(name := f"{account.name}_MONTH_{part}", month):
            booking, (computed, _) = (
                line("adjustment", part, "set by determination"),
                formula_now(here, here.rulebook.symbols[name], month),
            )
            yield booking._replace(amount=difference(booking.amount, number(computed)))

    yield from approved("OPENING")
    yield line(
        "flow", "FLOW", here.rulebook.symbols[f"{account.name}_MONTH_FLOW"].label.removesuffix(", by month")
    )
    yield line("interest", "INTEREST", "Interest")
    yield from approved("CLOSING")


def year_end_of_months(here: OperatorYear, account: Account) -> Iterator[Booking]:
    for name in (f"{account.name}_FLOW", f"{account.name}_FLOW_INTEREST"):
        if amount := number(evaluate_term(here, "discretion", name)):
            yield _line(here, "adjustment", name, "Set by determination")._replace(amount=amount)


def _by_the_law(past: AtTheTime, here: OperatorYear, account: Account, own: Settling) -> Iterator[Booking]:
    name, sign = account.name, 1 if account.positive_owed_to == "operator" else -1
    booked = [f"{name}_FLOW", *[f"{name}_SETTLEMENT"] * account.settles]
    if (on_opening := _line(here, "interest", f"{name}_OPENING_INTEREST")).amount != 0:
        yield on_opening
    _, basis = here.outcome(own.collected)
    collected = "Collected" + f" ({STATUSES[basis]})" * (basis != ACTUAL)
    lines = [*_due(past, here, own), _signed(_line(here, "collected", own.collected, collected), -1)]
    for kind, formula, side in (("due", own.also_due, 1), ("written-off", own.written_off, -1)):
        addends = (
            _addends(here, working(here.restated(), formula).term, side, split_zero=False) if formula else ()
        )
        lines += (addend._replace(kind=kind) for addend in addends if addend.amount != 0)
    with localcontext(CONTEXT):
        total = number(sum((here.value(line) for line in booked), ZERO))
        amounts = [line.amount for line in lines]
        if total is not None and None in amounts:
            # A year that is not reported books nothing of its own, and a cap that stands needs no history.
            yield from (_line(here, line.removeprefix(f"{name}_").lower(), line) for line in booked)
        else:
            yield from (_signed(line, sign) for line in lines)
            if total is not None and (rest := net(total, sign * sum(filter(None, amounts), ZERO))):
                yield Booking(
                    "adjustment", "Set by determination", rest, [*_determined(here, [*booked, own.due])]
                )
        earned = [
            _line(here, "interest", f"{line}_INTEREST", "Interest on the year's amounts") for line in booked
        ]
        interest = number(sum((here.value(f"{line}_INTEREST") for line in booked), ZERO))
    if interest != 0:
        yield earned[0]._replace(amount=interest)
    if (
        here.is_figure(f"{name}_FORFEITED")
        and (forfeited := _line(here, "written-off", f"{name}_FORFEITED")).amount != 0
    ):
        yield forfeited


def _determined(here: OperatorYear, names: list[str]) -> list[Address]:
    return [Address(here.operator, name, here.year) for name in names if here.determination(name)]


def _due(past: AtTheTime, here: OperatorYear, own: Settling) -> Iterator[Booking]:
    """As it was when the cap was determined, then the discretion in that, then all restated since."""
    due, fixed = _line(here, "due", own.due, "Due for the year"), here.determination(own.cap)
    then = past.year(here, fixed, own.cap) if fixed else None
    due_then = number(then.value(own.due)) if then and then.period and then.is_figure(own.due) else None
    decision = here.decision(own.cap)
    if due.amount is None or due_then is None or decision is None:
        yield due
        return
    cap: list[Leaf] = [Address(here.operator, own.cap, here.year)]
    meant = (
        ZERO
        if decision.stands or decision.is_timing
        else number(decision.approved - (decision.computed_then or ZERO))
    )
    meant = meant if meant and abs(meant) >= HALF_A_CENT else ZERO
    with localcontext(CONTEXT):
        restated = net(due.amount, due_then)
        yield Booking("due", due.label, due.amount - restated - meant, cap)
    if meant:
        yield Booking(
            "due" if meant > 0 else "written-off",
            "Approved beyond the formula" if meant > 0 else "Not approved",
            meant,
            cap,
        )
    if restated:
        yield Booking(
            "restated", "Restated since the cap was determined", restated, due.reads, decision.event
        )


def _addends(
    here: OperatorYear, term: "Value | None", sign: int, split_zero: bool = True
) -> Iterator[Booking]:
    """A formula, taken apart at its plus and minus signs."""
    if not isinstance(term, Term):
        yield Booking(
            "flow",
            "Other",
            None if isinstance(term, Missing) else EXACT.multiply(number(term) or ZERO, sign),
            [],
        )
    elif term.op == "if":
        yield from _addends(
            here, next((arg for arg in term.args[1:] if arg is not None), None), sign, split_zero
        )
    elif term.op in ("+", "-") and (split_zero or term.value != 0):
        yield from _addends(here, term.args[0], sign, split_zero)
        yield from _addends(here, term.args[1], sign if term.op == "+" else -sign, split_zero)
    else:
        reads = list(leaves(term))
        named = [here.licensee.symbol(c.symbol, c.year) for c in reads if isinstance(c, Address)]
        label = next((symbol.label for symbol in named if symbol), "Other")
        booking = Booking(
            "flow", f"Drift: {label}" if term.op == "drift" else label, number(value_of(term)), reads
        )
        yield _signed(booking, sign)
