"""What must hold for every balance that is handed on to arrive, once."""

from collections.abc import Iterator

from events.entry import Entry
from events.errors import InputError
from projections.accounts.balances import accounts_in_use
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import holds
from projections.evaluation.transfers import paired_account
from projections.formulas.units import as_typed
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import Timeline


def transfer_problems(evaluator: Evaluator, transfer: Entry) -> Iterator[str]:
    name, year, to = transfer.stream, transfer.year, transfer.body["to"]
    if circle := _route(evaluator.timeline, to, name):
        yield f"the transfers would go in a circle: {' -> '.join([name, *circle])}. Retract one."
        return
    try:
        giver, successor = evaluator.calculation(name), evaluator.calculation(to)
    except InputError as error:
        yield f"to: {error}"
        return
    old, new = giver.licensee, successor.licensee
    if (kept := old.share_kept(year)) < 0:
        shares = as_typed(1 - kept, "share")
        yield f"the shares that {name} hands on in {year} add up to {shares}, which is more than 100%."
    for party, when in ((old, year - 1), (new, year)):
        if party.closed_from and when >= party.closed_from:
            yield f"{party.operator} is closed from {party.closed_from}, when it handed on everything."
            return
        if when not in party.periods:
            yield f"no period of {party.operator} covers {when}, as the transfer needs. Record one first."
            return
    if old.currency != new.currency and "exchange" not in transfer.body:
        rate = f"how many {old.currency} make one {new.currency}"
        yield f"{name} and {to} have different currencies. Give --exchange: {rate}."
    elif old.currency == new.currency and "exchange" in transfer.body:
        yield f"{name} and {to} both report in {old.currency}. Leave out the exchange rate."
    yield from _account_problems(giver.in_year(year - 1), successor.in_year(year))
    later = [e for e in old.entries if e.type in ("determination", "revenue-report") and e.year >= year]
    if old.closed_from == year and (lost := [e for e in later if e.body.get("basis") != "forecast"]):
        what = f"{lost[0].title} for {lost[0].year}"
        yield f"{name} is closed from {year}, so {what} would count for nothing. It belongs to {to}."


def _account_problems(there: OperatorYear, here: OperatorYear) -> Iterator[str]:
    staying = there.calculation.in_year(here.year).rulebook
    for account in accounts_in_use(there):
        own = paired_account(account, there.rulebook, here.rulebook)
        if own is None or not holds(here, own.when):
            fix = "Record its inputs first." if own else "Give it a rulebook that has one."
            yield f"{here.operator} has no account for {there.operator}'s {account.name} balance. {fix}"
            continue
        parties = ((there, account), (there, staying.accounts.get(account.name, account)), (here, own))
        for operator in dict.fromkeys(party.operator for party, kept in parties if not kept.carried_forward):
            yield (
                f"the rulebook of {operator} settles {account.name} by its own formulas, which cannot follow "
                f"a transfer. Run `revledger rulebook upgrade {operator}`, or give the account a `cap`."
            )


def _route(timeline: Timeline, start: str, end: str) -> list[str] | None:
    routes = {start: [start]}
    waiting = [start]
    for name in waiting:
        for entry in timeline.in_force(name):
            if entry.type == "transfer" and entry.body["to"] not in routes:
                routes[entry.body["to"]] = [*routes[name], entry.body["to"]]
                waiting.append(entry.body["to"])
    return routes.get(end)


def relabelling_problems(licensee: Licensee, registration: Entry) -> Iterator[str]:
    """Registering again in another currency would rename every amount, for all past dates."""
    earlier = [
        e
        for e in licensee.record.stream(licensee.operator)
        if e.type == "operator" and e.seq < registration.seq
    ]
    old, new = earlier[-1].body["currency"] if earlier else None, registration.body["currency"]
    amounts = (entry.values and entry.seq < registration.seq for entry in licensee.entries)
    if old not in (None, new) and any(amounts) and "corrects_currency" not in registration.body:
        yield (
            f"{licensee.operator} has amounts in {old}, and this would relabel them as {new}. For a new "
            "currency, register a new operator and `revledger record transfer` to it with --exchange. "
            f"If {old} was a mistake, add `corrects_currency: true`."
        )
