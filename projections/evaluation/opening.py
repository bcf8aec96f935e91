"""The year in which an account begins: the operator's first, or a fresh start in a later one."""

from bisect import bisect_right

from projections.evaluation.operator_year import OperatorYear
from projections.formulas.values import Missing, settled
from projections.rulebook.model import Account, Rulebook


def opening_year(here: OperatorYear, account: str) -> int:
    here, years = here.standing(), here.licensee.years
    if account not in here.opened:
        opened, end = years[0] if years else here.year, bisect_right(years, here.year)
        # Mostly the year before knows already, and the years before that need not be gone through.
        before = here.calculation.by_year.get(years[end - 2]) if end > 2 else None
        start = end - 2 if before and account in before.opened else 1
        for year in years[start:end] if here.licensee.determined else ():
            there = here.calculation.in_year(year)
            if account not in there.opened:
                there.opened[account] = year if _starts_afresh(there, account) else opened
            opened = there.opened[account]
        here.opened[account] = opened
    return here.opened[account]


def planned_since(here: OperatorYear, account: str) -> int:
    """The first year from which it has been settled in this way. An earlier balance is brought in whole."""
    opened, own = opening_year(here, account), here.rulebook.accounts.get(account)
    for year in sorted({change.year for change in here.licensee.rule_changes}, reverse=True):
        if own and opened < year <= here.year and not _plans_alike(here.licensee.rulebook(year - 1), own):
            return year
    return opened


def _plans_alike(earlier: Rulebook, account: Account) -> bool:
    was, now = earlier.accounts.get(account.name), account.settling
    if was is None or now is None or was.positive_owed_to != account.positive_owed_to:
        return False
    lines = (now.year_balance, now.instalment) if now.instalments > 1 else (now.year_balance,)
    is_as_many = was.settling is None or was.settling.instalments == now.instalments
    return is_as_many and all(line in earlier.symbols for line in lines)


def _starts_afresh(here: OperatorYear, account: str) -> bool:
    """An amount that stands needs no history. Nor does an opening balance given after blank years."""
    if not here.determined:
        return False
    opening = here.decision(f"{account}_OPENING")
    if not (opening and opening.stands) and not _is_blank_before(here, account):
        return False
    before = settled(here.calculation.in_year(here.year - 1).value(f"{account}_CLOSING"))
    if not isinstance(before, Missing):
        return bool(opening) and not before and _is_blank_before(here, account)
    decisions = (here.decision(name, item) for name, items in here.determined.items() for item in items)
    return any(decision and decision.stands for decision in decisions)


def _is_blank_before(here: OperatorYear, account: str) -> bool:
    known = here.rulebook.accounts.get(account)
    collected = known.settling.collected if known and known.settling else ""
    flow = here.rulebook.symbols.get(f"{account}_MONTH_FLOW")
    reported = flow.formula.symbols if flow and flow.formula else {collected}
    earlier = (here.calculation.in_year(year) for year in reversed(here.licensee.years) if year < here.year)
    if any(transfer.year < here.year for transfer in here.licensee.received):
        return False
    return not any(there.determined or not reported.isdisjoint(there.facts) for there in earlier)


def is_brought_in(here: OperatorYear, symbol: str) -> bool:
    """An opening balance in an account's first year differs from nothing: it is brought in."""
    account = (
        here.rulebook.accounts.get(symbol.removesuffix("_OPENING")) if symbol.endswith("_OPENING") else None
    )
    if account is None or not here.period or any(entry.year == here.year for entry in here.licensee.received):
        return False
    return here.year == (
        opening_year(here, account.name) if account.settling or account.is_monthly else here.licensee.years[0]
    )
