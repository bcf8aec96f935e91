"""A compiled rulebook."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from types import MappingProxyType
from typing import NamedTuple

from projections.formulas.formula import Formula, Vocabulary
from projections.formulas.units import as_typed


class Symbol(NamedTuple):
    """An input or a figure. An input's `formula` is its default."""

    name: str
    label: str
    unit: str
    source: str = ""
    ours: str = ""
    formula: Formula | None = None
    itemised: bool = False
    items: Formula | None = None
    when: Formula | None = None  # whether the figure, or the input's default, applies
    # Figures only
    hard_value: bool = False
    any_year: bool = False
    # Inputs only
    set_by: tuple[str, ...] = ()
    recorded_as: str = ""
    total_allowed: bool = True
    low: Decimal | None = None
    high: Decimal | None = None
    whole: bool = False
    # Lines that the engine wrote for an account
    by_engine: bool = False
    frequency: str = ""  # months or quarters, if those are its items

    @property
    def is_input(self) -> bool:
        return bool(self.set_by)

    @property
    def name_in_events(self) -> str:
        return self.recorded_as or self.name

    @property
    def plausible(self) -> str:
        low, high = (None if end is None else as_typed(end, self.unit) for end in (self.low, self.high))
        if low and high:
            return f"{low} to {high}"
        return f"{low} or more" if low else f"{high} or less" if high else ""

    def allows(self, value: Decimal) -> bool:
        return (self.low is None or value >= self.low) and (self.high is None or value <= self.high)


class Settling(NamedTuple):
    """How an account that the engine keeps is tied to its cap. The first six are symbols."""

    cap: str
    collected: str
    due: str
    planned: str
    year_balance: str  # empty if the next cap returns the whole balance
    instalment: str
    lines: tuple[str, ...]  # the regime's own lines that return the balance
    lag: Formula | None
    instalments: int
    also_due: Formula | None
    written_off: Formula | None


class Account(NamedTuple):
    name: str
    label: str
    positive_owed_to: str
    convention: str
    rate: Formula
    on_date: Formula
    flow_growth: Formula
    settles: bool
    when: Formula | None
    settling: Settling | None = None
    # For a transfer: what it takes into the next year, by line. Empty if its own formulas cannot follow one.
    carried_forward: Mapping[str, Formula] = MappingProxyType({})

    @property
    def is_monthly(self) -> bool:
        return self.convention.startswith("monthly")


class Check(NamedTuple):
    name: str
    label: str
    unit: str
    source: str
    ours: str
    value: Formula
    limit: Formula
    test: str  # at most, at least, or above
    when: Formula | None
    items: Formula | None
    binding: bool
    judged_on: tuple[str, ...] = ()  # inputs, on the date of whose proposal it is judged
    warning: str = ""


class Deadline(NamedTuple):
    """Due on a fixed date or a formula's `day`, or business days from that day or the year's start."""

    name: str
    label: str
    source: str
    met: Formula
    business_days_before: int | None
    month_day: tuple[int, int] | None
    years_after: int
    day: Formula | None = None
    business_days_after: int | None = None
    when: Formula | None = None
    items: Formula | None = None


class Section(NamedTuple):
    title: str
    lines: tuple[str, ...]
    when: Formula | None


class Rulebook(NamedTuple):
    name: str
    title: str
    source: str
    hash: str
    year_starts: tuple[int, int]
    valid_until: int | None
    holidays: str
    symbols: dict[str, Symbol]
    # (type of event, name used in it) -> the input it sets
    recordable: dict[tuple[str, str], Symbol]
    # The inputs whose default is a plain number, as outcomes that every year starts with
    constants: dict[str, tuple[Decimal, int]]
    vocabulary: Vocabulary
    accounts: dict[str, Account]
    checks: dict[str, Check]
    deadlines: dict[str, Deadline]
    statement: tuple[Section, ...]
    cap: str
    cap_parts: tuple[str, ...]
    revenue: str
    discount_rate: Formula | None
    series: frozenset[str]
    # The figures that hold an account's settlement, each with a formula for how much of it is due
    holders: Mapping[str, Formula] = MappingProxyType({})
    # The same rulebook for an operator that hands on or receives balances. The rest are spared those terms.
    with_transfers: "Callable[[], Rulebook] | None" = None

    def first_day(self, year: int) -> date:
        return date(min(max(year, 1), 9999), *self.year_starts)

    def days_in(self, year: int) -> int:
        return (self.first_day(year + 1) - self.first_day(year)).days

    def year_of(self, day: date) -> int:
        return day.year if (day.month, day.day) >= self.year_starts else day.year - 1

    def year_name(self, year: int) -> str:
        """An April or July year spans two calendar years, and is shown as `2019-20`."""
        return str(year) if self.year_starts == (1, 1) else f"{year}-{str(year + 1)[2:]}"
