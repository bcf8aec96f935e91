"""Finds amounts that are about a thousand or a million times off their other values, or their cap.

Sizes are floats: they choose what to warn of, and no amount is ever made from one.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import partial
from itertools import islice
from math import log10
from typing import Any, NamedTuple

from events.entry import Entry
from events.kinds import ADDITIVE
from events.values import path
from projections.evaluation.operator_year import Calculation
from projections.evaluation.running import formula_now
from projections.formulas.units import display
from projections.formulas.values import number
from projections.rulebook.model import Symbol
from projections.validation.additions import Additions, Caution, giver
from projections.validation.unit_wording import ABOUT, in_full, likely_unit, relation_text

_AMOUNTS = ("money", "price", "MWh", "kW", "quantity")
_APART = 100  # values closer than this are in one unit
_TINY = 500_000  # as many millions would be twice the cap
_OUTSIZE = 5  # a pass-through of this many caps is none
_MATERIAL = 0.001  # of the operator's largest amount
_MOST_COMPARED = 200
_ALL_ITEMS = "*"
_PERIOD = re.compile(r"^[0-9]{4}-([0-9]{2}|Q[1-4])$")  # such items are each other's past


class _Amount(NamedTuple):
    size: float
    value: Decimal
    name: str
    item: str
    event: Entry
    giver: Entry


class _Slip(NamedTuple):
    """The amount seems 1000 ** `power` times too large, beside `other`, which `what` names."""

    amount: _Amount
    power: int
    what: str
    other: Decimal


def unit_slips(additions: Additions) -> Iterator[Caution]:
    """One warning for each symbol and unit, however many years and items share the slip."""
    scales = _Scales(additions)
    for name in scales.doubtful():
        slips: dict[int, list[_Slip]] = {}
        for slip in scales.slips(name):
            slips.setdefault(slip.power, []).append(slip)
        for (amount, power, what, other), *alike in slips.values():
            summed, unit = amount.item == _ALL_ITEMS, scales.symbols[name].unit
            named = name if summed else path(name, amount.item)
            stated = (
                f"{named} for {amount.event.year} {'adds up to' if summed else 'is'} {in_full(amount.value)}"
            )
            relation = relation_text(amount.value, other, power)
            question = likely_unit(amount.value, unit, power, summed)
            text = f"{stated}, {relation} {what} ({display(other, unit)}). {question}"
            more = f" The same goes for {len(alike):,} more of its values." if alike else ""
            yield amount.giver, text + more


def _power(size: float, other: float) -> int:
    """The nearest power of a thousand between them, or 0 if they are not about that far apart."""
    digits = log10(size / other)
    return max(-3, min(round(digits / 3), 3)) if abs(digits) >= log10(1000 / ABOUT) else 0


class _Scales:
    def __init__(self, additions: Additions) -> None:
        self.additions = additions
        licensee = additions.licensee
        books = list(licensee.rulebooks_from())
        self.like_caps = {name for book in books for name in (book.cap, book.revenue)}
        self.symbols: dict[str, Symbol] = {}
        self.spans: dict[str, tuple[float, float]] = {}
        for name, values in additions.given.items():
            symbol = next((book.symbols[name] for book in books if name in book.symbols), None) or next(
                (s for book in books for (_, known), s in book.recordable.items() if known == name), None
            )
            if symbol and symbol.unit in _AMOUNTS and (sizes := _sizes(values)):
                self.symbols[name], self.spans[name] = symbol, (min(sizes), max(sizes))
        self.money = {
            name: span[1] for name, span in self.spans.items() if self.symbols[name].unit == "money"
        }

    def _largest_besides(self, name: str) -> float:
        return max([size for other, size in self.money.items() if other != name], default=0)

    def doubtful(self) -> Iterator[str]:
        """A quick look, with no formula worked out, which clears nearly all of a national import."""
        corrected = {name for correction, _ in self.additions.corrections for name in correction.values}
        parts = max([size for name, size in self.money.items() if name not in self.like_caps], default=0)
        for name, (low, high) in self.spans.items():
            if name in corrected or high * ABOUT >= low * 1000:
                yield name
            elif name in self.like_caps:
                if not high / _APART < parts < low * _APART:
                    yield name
            elif name in self.money and not self._is_in_proportion(
                name, low if self.symbols[name].itemised else high, high
            ):
                yield name

    def _is_in_proportion(self, name: str, low: float, high: float) -> bool:
        others = self._largest_besides(name)
        # Revenue is about the cap, but the largest of its parts may be a fifth of it.
        cap = max([self.money.get(like, 0) for like in self.like_caps]) or others * _OUTSIZE
        return not others or (low * _TINY > cap and high < others * _OUTSIZE / 2)

    def slips(self, name: str) -> Iterator[_Slip]:
        by_item = self._amounts(name)
        totals = by_item.pop(_ALL_ITEMS, [])
        seen: set[int] = set()
        for amounts in by_item.values():
            for slip in self._among(amounts):
                seen.add(slip.amount.event.seq)
                yield slip
        # New items have no past of their own, but their sum has. What adds up is too lumpy for a short one.
        if len(totals) > (3 if totals and totals[0].event.type in ADDITIVE else 1):
            yield from (slip for slip in self._off_its_past(totals) if slip.amount.event.seq not in seen)

    def _amounts(self, name: str) -> dict[str, list[_Amount]]:
        by_item: dict[str, list[_Amount]] = defaultdict(list)
        for entry in self.additions.licensee.entries:
            if name in entry.values and entry.type != "publication":
                given = entry.values[name]
                items = {
                    item: Decimal(n) for item, n in (given if type(given) is dict else {"": given}).items()
                }
                if self.symbols[name].itemised and self.symbols[name].unit != "price":
                    items[_ALL_ITEMS] = sum(items.values(), Decimal(0))
                for item, value in items.items():
                    if size := abs(float(value)):
                        source = giver(entry, name, "" if item == _ALL_ITEMS else item)
                        by_item[_PERIOD.sub("month", item)].append(
                            _Amount(size, value, name, item, entry, source)
                        )
        return by_item

    def _is_new(self, amount: _Amount) -> bool:
        return amount.giver.seq >= self.additions.first

    def _among(self, amounts: list[_Amount]) -> Iterator[_Slip]:
        new = list(filter(self._is_new, amounts))
        if not new:
            return
        name = new[0].name
        found = {id(slip.amount): slip for slip in self._off_its_past(amounts)}
        for amount in new:
            slip = found.get(id(amount))
            if slip is None and amount.giver is not amount.event and _is_alone(amount, amounts):
                slip = self._off_what_it_replaces(amount)
            if name in self.like_caps:
                slip = self._judged_by_its_cap(amount, slip)
            elif slip is None and name in self.money:
                slip = self._out_of_proportion(amount, amounts)
            if slip:
                yield slip

    def _off_its_past(self, amounts: list[_Amount]) -> Iterator[_Slip]:
        """What was already recorded sets the unit. If nothing was, most of the batch does."""
        stored = [amount for amount in amounts if not self._is_new(amount)]
        others = stored or amounts
        sizes = sorted(amount.size for amount in others)
        changes_sign = len({amount.value > 0 for amount in others}) > 1

        def is_outvoted(amount: _Amount) -> bool:
            below = bisect_left(sizes, amount.size / _APART)
            above = len(sizes) - bisect_right(sizes, amount.size * _APART)
            near, far = len(sizes) - below - above, max(below, above)
            if changes_sign or amount.event.type in ADDITIVE:
                return near == (not stored) and far > 0 and (far > near or amount is not amounts[0])
            return far > near or (far == near and not stored and _is_apart(amount, amounts[0]))

        for amount in islice(filter(is_outvoted, filter(self._is_new, amounts)), _MOST_COMPARED):
            year = amount.event.year
            apart = (other for other in reversed(others) if _is_apart(amount, other))
            other = min(apart, key=partial(_remoteness, amount))
            # A small amount that swings about zero can be a thousandth of last year's by chance.
            noise = (
                changes_sign and max(amount.size, other.size) < self._largest_besides(amount.name) * _MATERIAL
            )
            if not noise and (power := _power(amount.size, other.size)):
                which = "other value for" if other.event.year == year else "value for"
                yield _Slip(amount, power, f"its {which} {other.event.year}", other.value)

    def _off_what_it_replaces(self, amount: _Amount) -> _Slip | None:
        for correction, target in self.additions.corrections:
            old = target.values.get(amount.name)
            old = old.get(amount.item) if type(old) is dict else None if amount.item else old
            if correction is amount.giver and old and float(old):
                power, scale = _power(amount.size, abs(float(old))), self._largest_besides(amount.name)
                mends = amount.name in self.money and scale / _APART < amount.size < scale * _APART
                if power and not mends:
                    return _Slip(amount, power, "the value it replaces", Decimal(old))
        return None

    def _judged_by_its_cap(self, amount: _Amount, slip: _Slip | None) -> _Slip | None:
        """Revenue and an approved cap are about as large as the cap's formula."""
        cap = None if amount.item else self._cap_before(amount) or _cap(self.additions.calculation, amount)
        if cap is None:
            return slip or self._beside_a_part(amount)
        if 1 / ABOUT < amount.size / abs(float(cap.other)) < ABOUT:
            return None
        power = _power(amount.size, abs(float(cap.other)))
        return slip or (cap._replace(power=power) if power else None)

    def _beside_a_part(self, amount: _Amount) -> _Slip | None:
        """With no cap to go by: revenue is never a thousandth of one of the costs."""
        largest = max(self.money, key=self.money.__getitem__, default=amount.name)
        if amount.item or largest == amount.name:
            return None
        parts = (one for own in self._amounts(largest).values() for one in own)
        other = max(parts, key=lambda one: one.size, default=None)
        if other is None or (power := _power(amount.size, other.size)) >= 0:
            return None  # it was only printed
        return _Slip(amount, power, f"{largest} for {other.event.year}", other.value)

    def _out_of_proportion(self, amount: _Amount, amounts: list[_Amount]) -> _Slip | None:
        """Other money can be any small part of the cap, so only the extremes tell."""
        if self._is_in_proportion(amount.name, amount.size, amount.size):
            return None
        if amount.size < self._largest_besides(amount.name):
            largest = max(other.size for other in amounts)
            if self._is_in_proportion(amount.name, largest, amount.size):
                return None  # it has been larger, and its past is the better judge
            cap = self._cap_before(amount) or _cap(self.additions.calculation, amount)
            is_tiny = cap and largest * _TINY < abs(float(cap.other))
            return cap._replace(power=-2) if cap and is_tiny else None
        # A cap that holds the amount is no measure of it, and revenue is none unless other money agrees.
        revenue = self._revenue(amount)
        parts = [
            size for name, size in self.money.items() if name != amount.name and name not in self.like_caps
        ]
        cap = self._cap_before(amount) or (revenue if parts else None)
        times = min([amount.size / abs(float(one.other)) for one in (cap, revenue) if one], default=0)
        if cap and times > (_OUTSIZE if amount.event.type == "pass-through" else _APART):
            return cap._replace(power=1 if times < 1000 * ABOUT else 2)
        return None

    def _cap_before(self, amount: _Amount) -> _Slip | None:
        calculation = self.additions.before.find_calculation(self.additions.licensee.operator)
        return _cap(calculation, amount) if calculation else None

    def _revenue(self, amount: _Amount) -> _Slip | None:
        year = amount.event.year
        name = self.additions.licensee.rulebook(year).revenue
        reported = self._amounts(name)[""] if name in self.money else []
        other = min(reported, key=lambda other: abs(other.event.year - year), default=None)
        return other and _Slip(amount, 0, f"the revenue for {other.event.year}", other.value)


def _is_apart(amount: _Amount, other: _Amount) -> bool:
    return other.size < amount.size / _APART or other.size > amount.size * _APART


def _remoteness(amount: _Amount, other: _Amount) -> tuple[int, bool, bool]:
    """The nearest year is the best witness, and within it a value that shows the slip."""
    years = other.event.year - amount.event.year
    return abs(years), years > 0, not _power(amount.size, other.size)


def _is_alone(amount: _Amount, amounts: list[_Amount]) -> bool:
    return all(other is amount or _is_apart(amount, other) for other in amounts)


def _sizes(values: list[Any]) -> list[float]:
    with suppress(TypeError):
        return list(filter(None, map(abs, map(float, values))))
    return _sizes([n for value in values for n in (value.values() if type(value) is dict else (value,))])


def _cap(calculation: Calculation, amount: _Amount) -> _Slip | None:
    """The amount beside the cap of its year, or failing that of a year nearby."""
    own = amount.event.year
    for year in sorted(calculation.licensee.years, key=lambda year: abs(year - own))[:3]:
        here = calculation.in_year(year)
        if not (name := here.rulebook.cap):
            continue
        symbol, is_itself = here.rulebook.symbols[name], amount.name == name and year == own
        if is_itself and symbol.is_input:
            continue
        if cap := number(formula_now(here, symbol, "")[0] if is_itself else here.value(name)):
            return _Slip(amount, 0, "what its formula gives" if is_itself else f"the cap for {year}", cap)
    return None
