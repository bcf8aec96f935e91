"""Finds totals that are added to their own items, or that replace them."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from events.entry import Entry
from events.kinds import ADDITIVE
from events.values import path
from projections.validation.additions import Additions, Caution, listed
from projections.validation.spellings import words_of

# In the languages of the built-in regimes, without accents.
_TOTAL_WORDS = (
    *("total", "subtotal", "grand total", "sum ", "summe", "zwischensumme", "gesamt", "insgesamt"),
    *("totaal", "is viso", "gjithsej", "ukupno", "i alt "),
)
_SUMMED_UNITS = ("money", "MWh", "kW")
_ROUNDING = Decimal("0.001")
_UNLIKELY_BY_CHANCE = 3  # parts


def totals_with_items(additions: Additions) -> Iterator[Caution]:
    for entry, event, name in additions.itemised:
        if event.type in ("publication", "determination"):
            continue
        if entry is not event:
            texts = [*_replaced(entry, event, name), *_among_items(additions, entry, event, name, [event])]
        else:
            earlier = _earlier(additions, event, name)
            added_to = earlier if event.type in ADDITIVE else []
            texts = [*_beside(event, name, earlier), *_among_items(additions, entry, event, name, added_to)]
        yield from ((entry, text) for text in texts)


def _earlier(additions: Additions, event: Entry, name: str) -> list[Entry]:
    same_year = additions.licensee.by_year.get(event.year, ())
    return [e for e in same_year if e.seq < event.seq and e.type == event.type and name in e.body["values"]]


def _items(name: str, events: list[Entry]) -> dict[str, str]:
    return {item: n for e in events if type(e.values.get(name)) is dict for item, n in e.values[name].items()}


def _among_items(
    additions: Additions, entry: Entry, event: Entry, name: str, others: list[Entry]
) -> Iterator[str]:
    """An item that is itself a total: by its name, its amount, or the items under it."""
    given = entry.values[name]
    if (
        type(given) is not dict
        or not (symbol := additions.symbol(event, name))
        or symbol.unit not in _SUMMED_UNITS
    ):
        return
    items = _items(name, [*others, entry])
    total = _sum(items)
    parents = {item.rpartition("/")[0]: item for item in items if "/" in item}
    for item in items if len(items) > 1 else ():
        if item in parents and (item in given or parents[item] in given):
            parts = f"the items under it, such as {parents[item]}"
        elif item in given and (
            _is_called_total(item) or (len(items) > _UNLIKELY_BY_CHANCE and _is_the_rest(items, item, total))
        ):
            parts = "the other items"
        else:
            continue
        yield f"{path(name, item)} is added to {parts}. If it is their total, they count twice: leave it out."


def _is_called_total(item: str) -> bool:
    return (" ".join(words_of(item.rpartition("/")[2])) + " ").startswith(_TOTAL_WORDS)


def _is_the_rest(items: Mapping[str, str], item: str, total: Decimal) -> bool:
    """Round amounts often add up by chance, so the sum must have three digits of its own."""
    amount = Decimal(items[item])
    return 2 * amount == total and len(amount.normalize().as_tuple().digits) > 2


def _sum(items: Mapping[str, str]) -> Decimal:
    return sum(map(Decimal, items.values()), Decimal(0))


def _replaced(correction: Entry, target: Entry, name: str) -> Iterator[str]:
    held, has_items = target.values.get(name), type(correction.values[name]) is dict
    if type(held) is dict and not has_items:
        yield f"{name} replaces every item of {target.title}: {listed(list(held))}. To change one, name it."
    elif has_items and type(held) is str:
        yield (
            f"{name} of {target.title} was one amount, {Decimal(held):,f}, which these items replace. "
            "To keep it, give it an item too."
        )


def _beside(event: Entry, name: str, earlier: list[Entry]) -> Iterator[str]:
    """One event has the amount with no item, and another has items."""
    if type(event.values[name]) is dict:
        parts = _sum(_items(name, [*earlier, event])) if event.type in ADDITIVE else 0
        for other in earlier if parts else ():
            if type(total := other.values[name]) is str and abs(Decimal(total) / parts - 1) <= _ROUNDING:
                yield f"{name} has items that add up to {other.title}. If that is their total, retract it."
    elif event.type in ADDITIVE:
        if items := _items(name, earlier):
            yield (
                f"{name} has no item, and is added to those that {event.year} has: {listed(list(items))}. "
                "If it is their total, they count twice; if not, give it an item."
            )
    else:
        basis = event.body.get("basis")
        last = [e for e in earlier if e.body.get("basis") == basis and e.decided_on <= event.decided_on][-1:]
        if items := _items(name, last):
            yield f"{name} is a total, so items of {last[0].title} no longer count: {listed(list(items))}."
