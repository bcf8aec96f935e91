"""The sector: a line for each operator, a screenful at a time."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any

from flask import Blueprint, Response, abort, current_app

from cli.web.visit import counting_number, given, one_of, render, scale, visit
from ledger.api import Ledger
from ledger.api.sector import Registered
from projections.statements.standing import Standing

pages = Blueprint("sector", __name__)
SCREENFUL = 20
# To sort by a figure needs every operator's. Each request works this long, and the next carries on.
WORKING_SECONDS = 1.0


def _owed_to(whom: str) -> Callable[[Standing], bool]:
    return lambda own: any(account.owed_to == whom for account in own.accounts)


def _has(*kinds: str) -> Callable[[Standing], bool]:
    return lambda own: any(kind in own.attention.counts for kind in kinds)


def _by_money(amount: Callable[[Standing], Decimal | None]) -> Callable[[Standing], Any]:
    """Amounts in different currencies cannot be ranked, so each currency keeps together."""
    return lambda own: None if amount(own) is None else (own.currency, amount(own))


FILTERS = {
    "breach": ("In breach", _has("breach")),
    "unexplained": ("With an unexplained difference", _has("unexplained")),
    "stranded": ("With stranded money", _has("stranded")),
    "due": ("With a filing overdue or due soon", _has("overdue", "due")),
    "missing": ("With inputs missing", _has("missing", "circle")),
    "owes": ("Owing their customers", _owed_to("customers")),
    "owed": ("Owed by their customers", _owed_to("operator")),
}
# A key is None for an operator that has no such thing, and those come last either way.
_ORDERS: dict[str, Callable[[Standing], Any]] = {
    "cap": _by_money(lambda own: own.cap and own.cap.value),
    "balance": _by_money(lambda own: own.owed_to_operator),
    "breaches": lambda own: own.attention.counts.get("breach"),
    "unexplained": _by_money(lambda own: own.unexplained),
    "stranded": _by_money(lambda own: own.stranded),
    "due": lambda own: own.attention.next_due and own.attention.next_due.due,
    "urgency": lambda own: own.attention.urgency,
}


@dataclass
class _Known:
    register: dict[str, Registered] = field(default_factory=dict)
    standings: dict[str, Standing] = field(default_factory=dict)


@lru_cache(maxsize=8)
def _known_under(head: str, day: date, holidays: tuple[date, ...]) -> _Known:
    """A head's hash vouches for every event, so what was worked out under it never goes stale."""
    return _Known()


def _known(ledger: Ledger) -> _Known:
    return _known_under(ledger.head, ledger.as_of, current_app.config["HOLIDAYS"])


def _register(ledger: Ledger) -> dict[str, Registered]:
    known = _known(ledger)
    known.register = known.register or {own.operator: own for own in ledger.register()}
    return known.register


def _worked_out(ledger: Ledger, names: Sequence[str]) -> list[Standing]:
    """As many as there is time for. Time runs from the first, which may have to read a whole group."""
    known, stop = _known(ledger).standings, 0.0
    lacking = [name for name in names if name not in known]
    for standing in ledger.standings(lacking, current_app.config["HOLIDAYS"]):
        known[standing.operator] = standing
        stop = stop or time.monotonic() + WORKING_SECONDS
        if time.monotonic() >= stop:
            break
    return [known[name] for name in names if name in known]


def _matches(own: Registered) -> bool:
    text = f"{own.operator} {own.name} {own.rulebook} {own.currency} {own.group or ''}".casefold()
    return (
        given("group") in (None, own.group)
        and given("rulebook") in (None, own.rulebook)
        and all(word in text for word in (given("words") or "").casefold().split())
    )


def _ordered(standings: list[Standing], key: Callable[[Standing], Any], backwards: bool) -> list[Standing]:
    ranked = sorted((own for own in standings if key(own) is not None), key=key, reverse=backwards)
    return ranked + [own for own in standings if key(own) is None]


@pages.get("/")
def sector() -> Response:
    ledger = visit("words", "group", "rulebook", "only", "sort", "order", "page")
    sort, only = one_of("sort", ("name", *_ORDERS)) or "name", one_of("only", FILTERS)
    backwards, page = one_of("order", ("up", "down")) == "down", counting_number("page") or 1
    screenful = slice((page - 1) * SCREENFUL, page * SCREENFUL)

    register = _register(ledger)
    matching = sorted(filter(_matches, register.values()), key=lambda own: own.name.casefold())
    names = [own.operator for own in (reversed(matching) if backwards and sort == "name" else matching)]
    by_name_alone = sort == "name" and not only
    needed = names[screenful] if by_name_alone else names
    rows = _worked_out(ledger, needed)
    done, count = len(rows), len(names)
    if not by_name_alone:
        rows = list(filter(FILTERS[only][1], rows)) if only else rows
        rows = _ordered(rows, _ORDERS[sort], backwards) if sort in _ORDERS else rows
        rows, count = rows[screenful], len(rows)
    if page > 1 and not rows and done == len(needed):
        abort(404, f"There is no page {page}: the list has {count:,} operators, {SCREENFUL} to a page.")
    return render(
        "sector.html",
        rows=rows,
        register=register,
        filters=FILTERS,
        sort=sort,
        backwards=backwards,
        page=page,
        screenful=screenful,
        count=count,
        done=done,
        needed=len(needed),
        scale=scale(),
    )
