"""Finds new items that repeat others under another spelling."""

from collections.abc import Iterator

from events.entry import Entry
from events.errors import quoted
from events.values import path
from projections.timeline.licensee import Licensee
from projections.validation.additions import Additions, Caution, as_before, listed
from projections.validation.spellings import Spellings, folded


def miscased(licensee: Licensee, correction: Entry) -> Iterator[str]:
    """A correction that misses its item by case alone would be added to what it was meant to replace."""
    target = as_before(licensee, correction) if dict in map(type, correction.values.values()) else None
    for name, given in correction.values.items():
        if target and isinstance(given, dict) and isinstance(held := target.values.get(name), dict):
            unnamed = {item.casefold(): item for item in held if item not in given}
            for item in given:
                if item not in held and (meant := unnamed.get(item.casefold())):
                    yield (
                        f"{name} has no item {quoted(item)} in {target.title}, so this would be added to "
                        f"{quoted(meant)}. Write {path(name, meant)}."
                    )


def misspelt_items(additions: Additions) -> Iterator[Caution]:
    known: dict[str, Spellings] = {}
    for entry, event, name in additions.itemised:
        if type(entry.values[name]) is dict:
            if name not in known:
                known[name] = Spellings(_stored_items(additions, name))
            yield from ((entry, text) for text in _misspelt(additions, entry, event, name, known[name]))


def _stored_items(additions: Additions, name: str) -> list[str]:
    calculation = additions.before.find_calculation(additions.licensee.operator)
    entries = calculation.licensee.entries if calculation else ()
    return [item for e in entries if type(e.values.get(name)) is dict for item in e.values[name]]


def _misspelt(additions: Additions, entry: Entry, event: Entry, name: str, known: Spellings) -> Iterator[str]:
    given = entry.values[name]
    if event.type == "publication" and isinstance(
        derived := additions.calculation.in_year(event.year).items(name), list
    ):
        known.add(derived)
    pairs = {}
    seen: dict[str, str] = {}
    for item in given:
        if item not in known.items:
            # Two items of one event that differ by a letter were typed side by side, and are meant.
            like = seen.setdefault(folded(item), item)
            like = like if like != item else known.like(item) or item
            if like != item and (like not in given or folded(like) == folded(item)):
                pairs[item] = like
    known.add(given)
    if pairs:
        (item, like), *more = pairs.items()
        others = f" Likewise {listed([f'{quoted(a)} and {quoted(b)}' for a, b in more])}." if more else ""
        yield (
            f"{path(name, item)} is a new item, and counts apart from {quoted(like)}. "
            f"If they are one, write {path(name, like)}.{others}"
        )
