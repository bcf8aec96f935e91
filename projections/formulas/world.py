"""All that a formula needs of the world. The evaluator supplies it; so can a small fake."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, Protocol, TypeAlias

from projections.formulas.values import Missing, Value

# In order of weakness: a figure is as weak as the weakest thing that it rests on.
ACTUAL, ESTIMATE, FORECAST, ASSUMED = range(4)
STATUSES = ("actual", "estimate", "forecast", "assumed")
CALENDAR_NAMES = (
    *("t", "k", "n", "first", "last", "base", "start"),
    *("days", "first_day", "last_day", "period_decided"),
)

DETERMINATION_TERMS = ("discretion", "timing", "computed", "unheld", "billed", "approved_share")
ACCOUNT_TERMS = ("opened", "planned_since", "kept")

# A value and its status. A plain tuple, because a national ledger makes millions.
Outcome: TypeAlias = tuple[Value, int]
# One operator's year. A formula looks only at its `t`: it gets them from the world and hands them back.
Where: TypeAlias = Any
Run: TypeAlias = Callable[["World"], Any]


class World(Protocol):
    here: Where  # the year that the formula is worked out for
    names: dict[str, Any]  # the item `i`, and the variables of loops
    # The outcomes of `here` so far, and the weakest status met. Together they spare most reads a call.
    known: dict[Any, Outcome | None]
    status: int

    def read(self, where: Where, symbol: str, item: str = "") -> Value: ...

    def read_in(self, year: Any, symbol: str, item: str = "") -> Value:
        """In a year that a loop gave."""

    def shifted(self, years: int) -> Where: ...

    def in_year(self, year: int) -> Where: ...

    def linked(self, where: Where, link: str) -> "Where | Missing": ...

    def has_link(self, link: str) -> bool: ...

    def calendar(self, where: Where, name: str) -> Value:
        """The value of one of `CALENDAR_NAMES`."""

    def items(self, where: Where, symbol: str) -> list[str] | Missing:
        """Sorted."""

    def is_figure(self, where: Where, symbol: str) -> bool: ...

    def is_recorded(self, where: Where, symbol: str, item: str) -> Value: ...

    def has_basis(self, where: Where, symbol: str, item: str, basis: int) -> bool: ...

    def years_recorded(self, where: Where, symbol: str) -> list[int]: ...

    def period_starts(self) -> list[int]: ...

    def items_recorded(self, symbol: str) -> list[str]:
        """Those of every year."""

    def items_so_far(self, symbol: str) -> list[str]:
        """Those of this year and the earlier ones."""

    def years_so_far(self, symbol: str, item: str) -> list[Decimal]:
        """This year and the earlier ones, where they record the item or one under it."""

    def observe(self, series: str, period: str) -> Value: ...

    def is_published(self, series: str, period: str) -> bool: ...

    def drift(self, where: Where, symbol: str, item: str) -> Value: ...

    def at(self, where: Where, run: Run) -> Value:
        """Works out an expression as that year's own."""

    def in_version(self, restated: bool, run: Run) -> Value:
        """Works out an expression on the restated figures, or on the figures as they stand."""

    def of_determination(self, term: str, where: Where, symbol: str, item: str) -> Value:
        """One of `DETERMINATION_TERMS`."""

    def assume(self, run: Run) -> Value: ...

    def over_group(self, aggregate: str, run: Run) -> Value: ...

    def is_known(self, where: Where, symbol: str, item: str) -> bool: ...

    def of_account(self, term: str, where: Where, account: str) -> Value:
        """One of `ACCOUNT_TERMS`."""

    def transferred(self, line: str) -> Value:
        """What other operators hand on to this line of an account, at the start of the year."""

    def period(self, where: Where, item: str, frequency: str) -> tuple[Where, str]:
        """The year and the item under which a month or quarter is kept."""

    def first_month(self) -> int:
        """Of the regulatory year: 1 for January."""

    def step(self, count: int) -> None:
        """Counts a loop's work against the limit."""
