"""A scenario beside its baseline: caps and balances by year, present values, and causes."""

from collections.abc import Iterator, Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT, difference
from projections.accounts.balances import accounts_in_use
from projections.audit.history import as_supposed
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import value_if_any
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.reuse import Succession
from projections.evaluation.running import evaluate
from projections.evaluation.viewpoint import Viewpoint
from projections.formulas.gaps import in_order
from projections.formulas.terms import Address
from projections.formulas.values import ONE, ZERO, Missing, Special, number
from projections.timeline.citations import Citation, cite


class Compared(NamedTuple):
    symbol: str
    label: str
    year: int
    baseline: Decimal | None
    scenario: Decimal | None
    difference: Decimal | None


class PresentValue(NamedTuple):
    """Differences from the start of `first_year` to the end of `last_year`, at the baseline's rates.

    `caps` discounts the differences in the cap. Reported revenue stays as reported, so one change can
    roll through several caps; `entitlement` counts it once: revenue, plus the last balance owed.
    """

    first_year: int
    last_year: int
    caps: Decimal
    entitlement: Decimal | None


class Comparison(NamedTuple):
    operator: str
    name: str
    currency: str
    lines: tuple[Compared, ...]
    present_value: PresentValue | None
    note: str | None


class Cause(NamedTuple):
    """`effect` is None if the figure is missing after this event; the next with a value carries it."""

    event: str
    effect: Decimal | None
    detail: Citation


class Attribution(NamedTuple):
    operator: str
    name: str
    symbol: str
    year: int
    item: str | None
    unit: str
    baseline: Decimal | None
    scenario: Decimal | None
    difference: Decimal | None
    causes: tuple[Cause, ...]


def compare(baseline: Evaluator, scenario: Evaluator, operator: str, name: str) -> Comparison:
    calculation = scenario.find_calculation(operator) or baseline.calculation(operator)
    before = baseline.find_calculation(operator) or calculation
    years = sorted({*calculation.licensee.years, *before.licensee.years})
    lines = []
    for year in years:
        for symbol, label in dict(
            [*_headlines(before.in_year(year)), *_headlines(calculation.in_year(year))]
        ).items():
            old, new = (value_if_any(side, operator, symbol, year) for side in (baseline, scenario))
            if old is not None or new is not None:
                lines.append(Compared(symbol, label, year, old, new, difference(new, old)))
    order = list(
        dict.fromkeys(symbol for year in years for symbol, _ in _headlines(calculation.in_year(year)))
    )
    lines.sort(key=lambda line: order.index(line.symbol) if line.symbol in order else len(order))
    with localcontext(CONTEXT):
        value, note = _present_value(before, calculation, years)
    return Comparison(operator, name, calculation.licensee.currency, tuple(lines), value, note)


def _headlines(here: OperatorYear) -> Iterator[tuple[str, str]]:
    if cap := here.rulebook.cap:
        yield cap, here.rulebook.symbols[cap].label
    for account in accounts_in_use(here):
        yield f"{account.name}_CLOSING", f"{account.label}, closing balance"


def _cap(here: OperatorYear) -> Decimal | Special | None:
    return here.value(here.rulebook.cap) if here.rulebook.cap else None


def _moved(before: OperatorYear, after: OperatorYear, role: str) -> Decimal | None:
    """The change in the cap or the revenue, which a new rulebook may call by another name."""
    old, new = (
        number(p.value(name)) if (name := getattr(p.rulebook, role)) else None for p in (before, after)
    )
    return difference(new, old)


def _present_value(
    before: Calculation, after: Calculation, years: Sequence[int]
) -> tuple[PresentValue | None, str | None]:
    counted = [year for year in years if _moved(before.in_year(year), after.in_year(year), "cap") is not None]
    if not counted:
        return None, "No present value: no year has a cap in both the baseline and the scenario."
    for year in years:
        was, now = _cap(before.in_year(year)), _cap(after.in_year(year))
        if number(was) is not None and isinstance(now, Missing):
            why = in_order(now.gaps)[0].message
            return None, f"No present value: the scenario leaves the cap of {year} missing, as {why}"
    # Discounting starts where the scenario first bites, so earlier years need no rate.
    biting = [
        y
        for y in counted
        if any(_moved(before.in_year(y), after.in_year(y), r) for r in ("cap", "revenue"))
        or _owed_more(before.in_year(y), after.in_year(y))
    ]
    if not biting:
        if gaps := [year for year in range(counted[0], counted[-1]) if year not in counted]:
            return None, f"No present value: the cap of {gaps[0]} is missing."
        return PresentValue(counted[0], counted[-1], ZERO, ZERO), None
    caps, discount = ZERO, ONE
    revenues: Decimal | None = ZERO
    for year in range(biting[0], counted[-1] + 1):
        old, new = before.in_year(year), after.in_year(year)
        cap, revenue = _moved(old, new, "cap"), _moved(old, new, "revenue")
        rate, growth = _rates(old)
        if cap is None or rate is None or growth is None:
            lacking = "cap" if cap is None else "discount rate"
            return None, f"No present value: the {lacking} of {year} is missing."
        discount /= 1 + rate
        caps += cap * growth * discount
        revenues = None if revenues is None or revenue is None else revenues + revenue * growth * discount
    owed = _owed_more(before.in_year(counted[-1]), after.in_year(counted[-1]))
    entitlement = None if revenues is None or owed is None else revenues + owed * discount
    return PresentValue(biting[0], counted[-1], caps, entitlement), None


def _rates(here: OperatorYear) -> tuple[Decimal | None, Decimal | None]:
    """The year's discount rate, and what a unit booked during the year has grown to by its end."""
    rulebook = here.rulebook
    account = next(iter(rulebook.accounts.values()), None)
    formula = rulebook.discount_rate or (account and account.rate)
    rate = number(evaluate(here, formula)) if formula else None
    growth = number(evaluate(here, account.flow_growth)) if account else ONE
    return (None if rate == -1 else rate), growth


def _owed_more(before: OperatorYear, after: OperatorYear) -> Decimal | None:
    """The change in what the cap's own account, the rulebook's first, owes the operator."""
    owed = []
    for here in (before, after):
        account = next(iter(here.rulebook.accounts.values()), None)
        balance = number(here.value(f"{account.name}_CLOSING")) if account else None
        owed.append(-balance if balance and account and account.positive_owed_to == "customers" else balance)
    return difference(owed[1], owed[0])


def attribute(
    baseline: Viewpoint, entries: Sequence[Entry], address: Address, unit: str, name: str
) -> Attribution:
    """Events are laid on one at a time, in their order, so a joint effect falls to the later cause."""
    succession = Succession()
    start = value = known = value_if_any(succession.turn_to(baseline.evaluator()), *address[:4])
    causes = []
    for entry, viewpoint in as_supposed(baseline, entries):
        value = value_if_any(succession.turn_to(viewpoint.evaluator()), *address[:4])
        causes.append(Cause(cause_name(entry), difference(value, known), cite(entry)))
        known = known if value is None or start is None else value
    named = (address.operator, name, address.symbol, address.year, address.item or None, unit)
    return Attribution(*named, start, value, difference(value, start), tuple(causes))


def cause_name(entry: Entry) -> str:
    if entry.ref:
        return entry.ref
    symbols = f" ({', '.join(entry.values)})" if entry.values else ""
    if "target" in entry.body:
        target = entry.body["target"]
        return f"{entry.type} of {'#' * target.isdigit()}{target}{symbols}"
    return f"{entry.type} {entry.body.get('year') or entry.body.get('series') or entry.stream}{symbols}"
