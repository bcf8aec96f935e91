"""What passes between operators at the start of a year."""

import math
from decimal import Decimal

from events.entry import Entry
from projections.evaluation.operator_year import OperatorYear
from projections.formulas.functions import AGGREGATES, power
from projections.formulas.values import ONE, ZERO, Value, apply, settled
from projections.formulas.world import World
from projections.rulebook.model import Account, Rulebook
from projections.timeline.licensee import share_of

_DAYS = Decimal(365)


def paired_account(account: Account, giver: Rulebook, successor: Rulebook) -> Account | None:
    """By name, or else the two caps' own."""
    is_the_caps = account.name == next(iter(giver.accounts))
    return successor.accounts.get(account.name) or (
        next(iter(successor.accounts.values()), None) if is_the_caps else None
    )


def share_kept(here: OperatorYear, earlier: OperatorYear, account: str) -> Decimal:
    """Of an earlier year's balance, the share that the operator still has, in this year's sign."""
    years = {entry.year for entry in here.licensee.handed_on if earlier.year < entry.year <= here.year}
    share = math.prod(map(here.licensee.share_kept, years), start=ONE)
    then, now = (own.rulebook.accounts.get(account) for own in (earlier, here))
    return -share if then and now and then.positive_owed_to != now.positive_owed_to else share


def received(world: World, here: OperatorYear, transfer: Entry, line: str) -> Value:
    """What one transfer adds to an account's `_CLOSING` balance of the year before, or to its `_ACCRUED`."""
    name, _, part = line.rpartition("_")
    giver = here.evaluator.find_calculation(transfer.stream)
    if giver is None:
        return ZERO
    there, total = giver.in_year(transfer.year - 1), []
    for account in there.rulebook.accounts.values():
        own = paired_account(account, there.rulebook, here.rulebook)
        formula = account.carried_forward.get(part)
        if own is None or own.name != name or formula is None:
            continue
        if account.when and settled(world.at(there, account.when.run)) == 0:
            continue
        amount = world.at(there, formula.run)
        if "share" in transfer.body:
            amount = amount * share_of(transfer)
        if days := (here.rulebook.first_day(here.year) - there.rulebook.first_day(transfer.year)).days:
            amount = amount * apply("**", power, (ONE + world.at(there, account.rate.run), days / _DAYS))
        if "exchange" in transfer.body:
            amount = amount / Decimal(transfer.body["exchange"])
        total.append(amount if own.positive_owed_to == account.positive_owed_to else ZERO - amount)
    return apply("sum", AGGREGATES["sum"], total)


def transfers_at(here: OperatorYear, symbol: str) -> tuple[Entry, ...]:
    """The events behind an opening balance."""
    licensee = here.licensee
    if (
        not (licensee.received or licensee.handed_on)
        or symbol.removesuffix("_OPENING") not in here.rulebook.accounts
    ):
        return ()
    return tuple(entry for entry in (*licensee.handed_on, *licensee.received) if entry.year == here.year)
