"""A row of totals is checked against its parts and skipped, so that nothing counts twice."""

from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import accumulate
from typing import Any, NamedTuple

from events.errors import InputError, quoted
from events.numbers import EXACT, plain
from ledger.readers.files.cells import Cell
from ledger.readers.tables.total_words import is_total
from projections.rulebook.model import Symbol

_SHARED_WITH_PARTS = ("operator", "year", "type", "basis")
_LONGEST_RUN = 5000
_EQUAL = "the sum of its parts"


class Value(NamedTuple):
    """A value as it would be recorded. `block` is the number of its table among the file's."""

    record: dict[str, Any]
    symbol: Symbol
    item: str
    number: Decimal
    cell: Cell
    block: int

    @property
    def key(self) -> tuple[object, ...]:
        return (self.block, self.symbol.name, *(str(self.record.get(name)) for name in _SHARED_WITH_PARTS))


def _sum(parts: Sequence[Value]) -> Decimal:
    return reduce(EXACT.add, (part.number for part in parts), Decimal(0))


def _slack(number: Decimal) -> Decimal:
    """Half of the last digit printed: how far rounding can have moved it."""
    return Decimal(5).scaleb(int(number.as_tuple().exponent) - 1) if number else Decimal(0)


def _agreement(total: Decimal, parts: Sequence[Value]) -> str | None:
    """How the total equals its parts, or None if it does not."""
    if parts and _sum(parts) == total:
        return _EQUAL
    slack = min(sum(_slack(part.number) for part in parts) + _slack(total), abs(total) / 200)
    if parts[1:] and abs(EXACT.subtract(_sum(parts), total)) < slack:
        return f"{_EQUAL} ({plain(_sum(parts))}) to within rounding"
    return None


def _run_agreement(total: Decimal, run: Sequence[Value]) -> str | None:
    """Nothing marks where a subtotal's parts begin, so the nearest of any number will do."""
    return _EQUAL if total in accumulate((p.number for p in run), EXACT.add) else _agreement(total, run)


def _mismatch(name: str, total: Decimal, parts: Sequence[Value]) -> InputError:
    return InputError(
        f"{quoted(name)} is a total of {plain(total)}, but its parts add up to {plain(_sum(parts))}. "
        "Mend the amounts, or remove the row."
    )


def _near(total: Cell, parts: Sequence[Value], others: Sequence[Cell]) -> list[list[Value]]:
    """The parts back to the last total above, and those down to the next one below."""
    at = (total.row, total.column)
    stops = [(cell.row, cell.column) for cell in others]
    start = max((stop for stop in stops if stop < at), default=(0, 0))
    end = min((stop for stop in stops if stop > at), default=(2**30, 0))
    return [
        [part for part in parts if low < (part.cell.row, part.cell.column) < high]
        for low, high in ((start, at), (at, end))
    ]


class Totals:
    """`skipped` says what was left out, and `doubts` what was recorded although it is named like a total."""

    def __init__(self) -> None:
        self.parts: list[Value] = []
        self.skipped: dict[str, None] = {}
        self.doubts: list[str] = []
        self._by_key: dict[tuple[object, ...], list[Value]] = {}
        self._indexes: dict[tuple[str, ...], dict[tuple[str, ...], list[Value]]] = {}

    def siblings(self, total: Value) -> list[Value]:
        """The items of the same symbol, under the same path."""
        if not self._by_key:
            for part in self.parts:
                self._by_key.setdefault(part.key, []).append(part)
        path = "".join(total.item.rpartition("/")[:2])
        return [p for p in self._by_key.get(total.key, []) if p.item and p.item.startswith(path)]

    def is_item(self, total: Value, others: Sequence[Value]) -> bool:
        """For an item that is named like a total, or a symbol's own row beside its items."""
        parts, name = self.siblings(total), total.item or total.symbol.name
        if not total.item:  # in another event, it is an amount of its own
            parts = [part for part in parts if part.record == total.record]
        if not parts:
            return True
        runs = [parts, *_near(total.cell, parts, [other.cell for other in others])]
        if how := next(filter(None, (_agreement(total.number, run) for run in runs)), None):
            self.skip(total.cell, name, how)
            return False
        if not total.item or is_total(name.rpartition("/")[2]):
            raise _mismatch(name, total.number, parts)
        self.doubts.append(
            f"{total.cell.place}: {quoted(name)} is not the sum of the other items, so it is added to them."
        )
        return True

    def check_row(
        self, name: str, cell: Cell, block: int, fields: dict[str, str], read: Callable[[Symbol], Decimal]
    ) -> None:
        """For a total over other symbols, operators or years. Its parts share its column and `fields`."""
        names = tuple(sorted(fields))
        if names not in self._indexes:
            index = self._indexes[names] = {}
            for part in self.parts:
                said = part.record | {"symbol": part.symbol.name, "item": part.item}
                key = (str(part.block), str(part.cell.column), *(str(said.get(n)) for n in names))
                index.setdefault(key, []).append(part)
        found = self._indexes[names].get((str(block), str(cell.column), *(fields[n] for n in names)), [])
        above, below = self._around(cell, found)
        parts = [p for p in above or below if p.symbol.unit == (above or below)[0].symbol.unit]
        money = [p for p in above or below if p.symbol.unit == "money"]
        if not parts:
            raise InputError(f"{quoted(name)} is a total, but none of its parts is recorded. Remove the row.")
        for run in filter(None, (money, parts, below)):
            if how := _run_agreement(read(run[0].symbol), run):
                return self.skip(cell, name, how)
        raise _mismatch(name, read((money or parts)[0].symbol), money or parts)

    def _around(self, cell: Cell, parts: list[Value]) -> tuple[list[Value], list[Value]]:
        """The parts above it and below it, each from the nearest."""
        at = bisect(parts, cell.row, key=lambda part: part.cell.row)
        return parts[max(at - _LONGEST_RUN, 0) : at][::-1], parts[at : at + _LONGEST_RUN]

    def skip(self, cell: Cell, name: str, how: str) -> None:
        self.skipped[f"{cell.row_place}: {quoted(name)} is {how}, and was skipped."] = None

    def warnings(self) -> Iterator[str]:
        yield from self.skipped
        yield from self.doubts
