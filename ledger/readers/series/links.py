"""Links a file on a new base year to the series' own base, so that its history does not move."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from events.entry import Entry
from events.errors import InputError
from events.numbers import CONTEXT, plain
from events.rebasing import linked
from ledger.readers.series.candidates import base_named
from ledger.readers.series.periods import period_end
from ledger.readers.series.series_file import Published

INDEX_FLOOR = 20
# Published values have one decimal, so two bases agree to about a thousandth.
_SAME_BASE, _SAME_SERIES = Decimal("0.003"), Decimal("0.01")
_LARGEST_FALL, _LARGEST_RISE = Decimal("0.98"), Decimal("1.15")
Stored = Mapping[str, Entry]


class Link(NamedTuple):
    """`linked_at` is the period that gave the factor, and `base` the file's base year."""

    factor: Decimal
    linked_at: str | None
    base: str | None

    def is_of(self, release: Entry) -> bool:
        return Decimal(release.body.get("factor", 0)) == self.factor


def base_of(stored: Stored) -> str | None:
    return base_named([release.body.get("note", "") for release in stored.values()])


def _latest_first(periods: Mapping[str, object]) -> list[str]:
    """A month comes before the quarter and the year that end with it."""
    return sorted(periods, key=lambda p: (period_end(p), len(p), "Q" not in p), reverse=True)


def _ratios(published: Published, stored: Stored) -> dict[str, Decimal]:
    """For each period that both have, from the latest: the series' value over the file's."""
    given = published.observations
    return {
        period: CONTEXT.divide(Decimal(stored[period].values[period]), given[period])
        for period in _latest_first(given)
        if period in stored and given[period] > 0
    }


def _is_near(ratio: Decimal, factor: Decimal, margin: Decimal = _SAME_BASE) -> bool:
    return abs(ratio - factor) <= factor * margin


def _links(stored: Stored) -> list[Link]:
    bodies = (stored[period].body for period in _latest_first(stored))
    found = (Link(Decimal(b["factor"]), b.get("linked_at"), b.get("base")) for b in bodies if "factor" in b)
    return list(dict.fromkeys(found))


def earlier_link(published: Published, stored: Stored) -> Link | None:
    """The link that the series already has for the file's base year."""
    ratios = _ratios(published, stored)
    for link in _links(stored):
        if published.base and link.base:
            if published.base == link.base:
                return link
            continue
        own = [
            ratio
            for period, ratio in ratios.items()
            if link.is_of(stored[period]) or period == link.linked_at
        ]
        typical = median(own) if own else None
        if typical and _is_near(typical, link.factor) and abs(typical - link.factor) < abs(typical - 1):
            return link
    return None


def refuse_unlinked(name: str, file: str, published: Published, stored: Stored) -> None:
    """Once a series has a link, a file that does not show its base could be on either."""
    links = _links(stored)
    if link := earlier_link(published, stored):
        raise InputError(
            f"{file} is on the base year that {name} is linked to, by a factor of {shown(link.factor)}. "
            "Give --rebase."
        )
    if links and not (published.base and base_of(stored)) and not _ratios(published, stored):
        raise InputError(
            f"{file} does not show whether it is on the base year of {name} or on its newer one. Add an "
            f"earlier period to it, or give --rebase --factor {plain(links[0].factor)} if it is on the newer."
        )


def refuse_second_factor(name: str, file: str, published: Published, stored: Stored) -> None:
    """The values that the first factor linked would stay as they are."""
    if link := earlier_link(published, stored):
        events = ", ".join(f"#{seq}" for seq in sorted({e.seq for e in stored.values() if link.is_of(e)}))
        raise InputError(
            f"{file} is on a base year that {name} already links by {shown(link.factor)}. Leave out --factor "
            f"to keep that. To change it, retract {events} and import the file again."
        )


def find_link(
    name: str, file: str, published: Published, stored: Stored, factor: Decimal | None
) -> Link | None:
    """None if the file is on the series' own base."""
    if not stored:
        raise InputError(f"{name} has no values to link {file} to. Check the name, or leave out --rebase.")
    known = (Decimal(release.values[period]) for period, release in stored.items())
    if published.in_percent or min(max(known), max(published.observations.values())) <= INDEX_FLOOR:
        raise InputError(
            f"{file}: only an index has a base year, and a rate cannot be linked. Leave out --rebase."
        )
    if factor is not None:
        same = next((link for link in _links(stored) if shown(link.factor) == shown(factor)), None)
        if same is None:
            refuse_second_factor(name, file, published, stored)
        return same or Link(factor, None, published.base)
    if link := earlier_link(published, stored):
        return link
    ratios = _ratios(published, stored)
    own_base = base_of(stored)
    if published.base == own_base if published.base and own_base else ratios and median(ratios.values()) == 1:
        return None
    if not ratios:
        raise InputError(
            f"{file} has no period in common with {name}, so nothing links them. Download a longer history, "
            f"or give --factor: a value of {name} over the same period's on the new base."
        )
    period, ratio = next(iter(ratios.items()))
    return Link(ratio, period, published.base)


def linked_values(published: Published, stored: Stored, link: Link) -> dict[str, Decimal]:
    """The periods after the link. Only a value that came through the same link can be revised."""
    history = {period: release for period, release in stored.items() if not link.is_of(release)}
    since = link.linked_at or next(iter(_latest_first(history)), None)
    return {
        period: linked(value, link.factor)
        for period, value in published.observations.items()
        if period not in history
        and (period in stored or not since or period_end(period) >= period_end(since))
    }


def link_note(name: str, link: Link) -> str:
    base = f"{link.base}=100" if link.base else "the new base"
    at = f"at {link.linked_at}" if link.linked_at else "as given"
    return f"Linked {base} to {name} {at}: later values are multiplied by {shown(link.factor)}."


def link_warnings(published: Published, stored: Stored, link: Link) -> Iterator[str]:
    """Two bases of one index differ by the same factor in every period."""
    for period, ratio in list(_ratios(published, stored).items())[:12]:
        if not link.is_of(stored[period]) and not _is_near(ratio, link.factor, _SAME_SERIES):
            cause = "Check --select: this may be another series." if link.linked_at else "Check --factor."
            yield f"the factor is {shown(link.factor)}, but {period} would give {shown(ratio)}. {cause}"
            return
    if not _ratios(published, stored):
        yield from _unshared_warnings(published, stored, link)


def _unshared_warnings(published: Published, stored: Stored, link: Link) -> Iterator[str]:
    """With no period in common: the new base year is 100, and an index moves by small steps."""
    said = f"the factor is {shown(link.factor)}, but"
    for size, count in ((4, 1), (7, 4), (7, 12)):
        year = [
            p for p in stored if p[:4] == published.base and len(p) == size and ("Q" in p) == (count == 4)
        ]
        if len(year) == count:
            expected = sum((Decimal(stored[p].values[p]) for p in year), Decimal(0)) / (100 * count)
            if not _is_near(expected, link.factor, _SAME_SERIES):
                yield f"{said} {published.base}=100 would give {shown(expected)}. Check --factor."
            return
    last, first = _latest_first(stored)[0], _latest_first(published.observations)[-1]
    before, after = Decimal(stored[last].values[last]), linked(published.observations[first], link.factor)
    years = max((period_end(first) - period_end(last)).days // 360, 1)
    if not before * _LARGEST_FALL <= after <= before * _LARGEST_RISE**years:
        yield f"{said} {first} would be {shown(after)}, after {plain(before)} for {last}. Check --factor."


def shown(factor: Decimal) -> str:
    return plain(round(factor, 6)) if factor.adjusted() < 20 else plain(factor)
