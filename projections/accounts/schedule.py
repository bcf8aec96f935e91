"""When each balance returns through the cap, and what never will."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.numbers import CONTEXT
from projections.accounts.balances import HALF_A_CENT, accounts_in_use, last_known
from projections.accounts.projection import Projection
from projections.evaluation.active_years import active_years
from projections.evaluation.dependencies import reached_from
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate
from projections.formulas.functions import net
from projections.formulas.values import ONE, ZERO, Value, apply, number
from projections.rulebook.accounts.law import LONGEST_LAG
from projections.rulebook.model import Account

_HORIZON = LONGEST_LAG + 2


class Return(NamedTuple):
    """A positive `amount` raises that year's cap. With no `year` it is stranded: no cap will return it.

    `amount` is None if the balance, or the rate, is missing.
    """

    account: str
    year: int | None
    amount: Decimal | None


def schedule_of(evaluator: Evaluator, operator: str) -> list[Return]:
    return [
        row for here, account in _accounts(evaluator, operator) for row in _returns(evaluator, here, account)
    ]


def stranded(evaluator: Evaluator, operator: str) -> Iterator[tuple[OperatorYear, Account, Decimal]]:
    """An account that the engine keeps to the end strands nothing, and one with no cap promises nothing."""
    for here, account in _accounts(evaluator, operator):
        if here.rulebook.cap and not (account.settling and here.year == here.licensee.years[-1]):
            for _, year, amount in _returns(evaluator, here, account):
                if year is None and amount is not None:
                    yield here.calculation.in_year(_reported(here, account)), account, amount


def projected(evaluator: Evaluator, operator: str, name: str) -> tuple[Projection, Account, int]:
    """The years that an account's schedule is read from, the account, and its last reported year."""
    last, account = next(pair for pair in _accounts(evaluator, operator) if pair[1].name == name)
    reported = _reported(last, account)
    return Projection(evaluator, operator, reported, _further(account)), account, reported


def _further(account: Account) -> int:
    return _HORIZON + (account.settling.instalments if account.settling else 0)


def _accounts(evaluator: Evaluator, operator: str) -> list[tuple[OperatorYear, Account]]:
    """Each account, with the last year that has it."""
    calculation = evaluator.calculation(operator)
    licensee = calculation.licensee
    if licensee.closed_from:
        return []
    ends = {
        *licensee.years[-1:],
        *(c.year - 1 for c in licensee.rule_changes if c.year - 1 in licensee.periods),
    }
    years = map(calculation.in_year, sorted(ends))
    return list(
        {account.name: (here, account) for here in years for account in accounts_in_use(here)}.values()
    )


def _reported(last: OperatorYear, account: Account) -> int:
    """The last year whose revenue is in, or the year before the first."""
    flow = last.rulebook.symbols[f"{account.name}_FLOW"].formula
    names = (
        {account.settling.collected}
        if account.settling
        else {last.rulebook.revenue, *(flow.symbols if flow else ())}
    )
    years = [year for year in active_years(last.calculation) if year <= last.year]
    for here in map(last.calculation.in_year, reversed(years)):
        facts = (fact for name in names for fact in here.facts.get(name, {}).values())
        if any(fact.events[0].body.get("basis") in ("actual", "estimate") for fact in facts):
            return here.year
    return (years or [last.year])[0] - 1


def _returns(evaluator: Evaluator, last: OperatorYear, account: Account) -> list[Return]:
    name, sign = account.name, 1 if account.positive_owed_to == "operator" else -1
    booked = [f"{name}_FLOW", *[f"{name}_SETTLEMENT"] * account.settles]
    if not account.settling and reached_from(last.rulebook, *booked).isdisjoint(
        {last.rulebook.cap, f"{name}_CLOSING"}
    ):
        known = last_known(last.calculation, account, date.max)
        return (
            [Return(name, None, sign * known.balance)] if known and abs(known.balance) >= HALF_A_CENT else []
        )
    reported, further = _reported(last, account), _further(account)
    years = Projection(evaluator, last.operator, reported, further).calculation(last.operator)
    end = last.year + further * (last.year == last.licensee.years[-1])
    rows: list[Return] = []
    returned, discount = ZERO, ONE
    with localcontext(CONTEXT):
        for here in map(years.in_year, range(reported + 1, end + 1)):
            amount = number(_returned(here, account, booked, sign))
            if amount is None or number(here.value(f"{name}_CLOSING")) is None:
                return [*rows, Return(name, here.year, None)]
            discount /= 1 + (number(evaluate(here, account.rate)) or ZERO)
            if abs(amount) >= HALF_A_CENT:
                rows.append(Return(name, here.year, amount))
                returned += amount * (number(evaluate(here, account.flow_growth)) or ONE) * discount
        left = number(years.in_year(end).value(f"{name}_CLOSING")) or ZERO
        if abs(left) < HALF_A_CENT or _is_taken_over(years.in_year(end + 1), name):
            return rows
        # What is stranded is valued at the end of the last reported year, if it was there by then.
        balance = number(years.in_year(reported).value(f"{name}_CLOSING")) or ZERO
        then = sign * balance - returned
        return [
            *rows,
            Return(
                name,
                None,
                then if abs(then) >= abs(left * discount) - HALF_A_CENT else sign * left * discount,
            ),
        ]


def _returned(here: OperatorYear, account: Account, booked: list[str], sign: int) -> Value:
    if own := account.settling:
        return apply("net", net, (here.value(own.cap), here.value(own.due)))
    return Decimal(-sign) * sum((here.value(name) for name in booked), ZERO)


def _is_taken_over(after: OperatorYear, name: str) -> bool:
    """A new rulebook with accounts of other names starts from opening balances that are determined."""
    accounts = after.rulebook.accounts
    return name not in accounts and any(after.determination(f"{other}_OPENING") for other in accounts)
