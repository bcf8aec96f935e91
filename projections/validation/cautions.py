"""Warnings about new events: things that are allowed, but that the user may not have meant."""

from collections.abc import Iterable, Iterator

from events.entry import Entry
from events.values import each_value, path
from projections.evaluation.operator_year import Calculation
from projections.rulebook.model import Rulebook
from projections.timeline.licensee import Licensee, years_of
from projections.validation.values import known_items


def cautions(calculation: Calculation, entry: Entry) -> Iterator[str]:
    licensee = calculation.licensee
    if entry.type == "operator":
        for link, other in licensee.links.items():
            if calculation.evaluator.timeline.registration(other) is None:
                yield f"the link {link}={other} names no registered operator yet."
    elif entry.type == "period":
        last = years_of(entry)[-1]
        rulebook = licensee.rulebook(last)
        if rulebook.valid_until and last > rulebook.valid_until:
            yield (
                f"{rulebook.name} is in force only to {rulebook.valid_until}, and this period runs to {last}."
            )
        if (review := licensee.periods.get(entry.year)) and review.seq != entry.seq:
            yield from _length_changed(licensee, review)
    elif entry.type == "rule-change":
        if unused := sorted({name for e in licensee.entries for name in _unused(licensee, e)}):
            yield f"the new rulebook does not use these recorded values: {', '.join(unused)}."
    elif entry.type in ("tariff", "revenue-report", "base-year-audit"):
        yield from _items_changed(licensee, entry)
    for name, value in entry.values.items() if "year" in entry.body else ():
        symbol = licensee.input_set_by(entry.type, name, entry.year) if type(value) is dict else None
        if symbol and _could_misorder(value) and _orders_items(licensee.rulebook(entry.year)):
            yield (
                f"the items of {name} are numbers, and the rulebook compares items as text, where 10 comes "
                "before 2. Write them with equal digits (02), or give the input `items: months`."
            )
        if symbol and symbol.items and known_items(calculation, symbol, entry.year) is None:
            yield (
                f"the items of {name} cannot be checked until {symbol.items.text} is known. "
                "Check their spelling."
            )


def _length_changed(licensee: Licensee, review: Entry) -> Iterator[str]:
    last, reviewed = years_of(review)[-1], review.body.get("reviewed")
    yield (
        f"{review.title} now runs to {last}. Its values hold to then, and formulas keep the {reviewed} years "
        "that it was reviewed for."
    )
    if beyond := [
        e for e in licensee.entries if e.type == "determination" and e.year not in licensee.periods
    ]:
        yield f"{beyond[0].title} for {beyond[0].year} counts for nothing until a period covers that year."


def _could_misorder(items: Iterable[str]) -> bool:
    lengths = {len(item) for item in items if item.isdigit()}
    return 1 in lengths or len(lengths) > 1


def _orders_items(rulebook: Rulebook) -> bool:
    return any(s.formula and "order of items" in s.formula.calls for s in rulebook.symbols.values())


def _unused(licensee: Licensee, entry: Entry) -> Iterator[str]:
    for name in entry.values if entry.type != "publication" else ():
        if entry.type == "determination":
            used = (symbol := licensee.symbol(name, entry.year)) is not None and not symbol.is_input
        else:
            used = licensee.input_set_by(entry.type, name, entry.year) is not None
        if not used:
            yield f"{name} {entry.year}"


def _items_changed(licensee: Licensee, entry: Entry) -> Iterator[str]:
    if not any(type(value) is dict for value in entry.values.values()):
        return
    given = {found[:2] for found in each_value(entry.values)}
    by_period = {
        symbol.recorded_as for symbol in licensee.recordable(entry.year).values() if symbol.frequency
    }
    for earlier in licensee.by_year.get(entry.year, ()):
        same = earlier.type == entry.type and earlier.body.get("basis") == entry.body.get("basis")
        if same and earlier.seq < entry.seq and earlier.decided_on <= entry.decided_on:
            left = [
                path(s, i)
                for s, i, _ in each_value(earlier.values)
                if i and type(entry.values.get(s)) is dict and (s, i) not in given and s not in by_period
            ]
            if left:
                fate = "still count" if entry.type == "tariff" else "no longer count"
                yield f"these items of {earlier.title} are not repeated, and {fate}: {', '.join(left[:8])}."
