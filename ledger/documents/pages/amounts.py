"""How amounts read on a page: in a unit that fits them."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from projections.formulas.units import display
from projections.statements.statement import Statement

WHOLE_UNITS = "units"
# From these sizes on, the largest amount still shows four digits or more.
_FITS_FROM = {"millions": 10**8, "thousands": 10**6}
_MOST_YEARS_ACROSS = 7
_CHARACTERS_ACROSS = 105
_SUFFIXES = ((9, "bn"), (6, "m"))


class Money(NamedTuple):
    """The unit of one table. Called, it writes a number; as text, it names the unit."""

    currency: str
    scale: str | None = None

    def __str__(self) -> str:
        return " ".join(filter(None, self))

    def __call__(self, value: Decimal | None, unit: str = "money", signed: bool = False) -> str:
        return ("+" if signed and value and value > 0 else "") + display(value, unit, self.scale)

    def of(self, unit: str) -> Callable[[Decimal | None], str]:
        return partial(display, unit=unit, scale=self.scale)


def fitting(currency: str, amounts: Iterable[Decimal | None], chosen: str | None) -> Money:
    """The scale that was chosen, or else the one that suits the largest amount."""
    if chosen:
        return Money(currency, None if chosen == WHOLE_UNITS else chosen)
    largest = max((abs(amount) for amount in amounts if amount), default=0)
    return Money(currency, next((scale for scale, size in _FITS_FROM.items() if largest >= size), None))


def fitting_statement(statement: Statement, chosen: str | None) -> Money:
    lines = (line for block in statement.blocks for line in block.lines if line.unit == "money")
    return fitting(statement.currency, (own.value for line in lines for own in line.figures if own), chosen)


def years_across(statement: Statement, money: Money) -> int:
    """As many as fit a screen or a printed page, which would cut off the rest without a sign."""
    figures = (own for block in statement.blocks for line in block.lines for own in line.figures if own)
    widest = max((len(money(own.value, own.unit)) for own in figures), default=0)
    return max(1, min(_MOST_YEARS_ACROSS, _CHARACTERS_ACROSS // (widest + 3)))


def rounded(amount: Decimal | None) -> str:
    """Money with a unit of its own, for where large and small stand together: 1.59bn, 23.85m, 2,776."""
    size = amount.copy_abs() if amount else Decimal(0)
    for digits, suffix in _SUFFIXES:
        if amount and size >= 10**digits:
            return display(amount.scaleb(-digits), "money") + suffix
    return display(amount, "money", places=0 if size >= 100 else 2)


def grouped(recorded: object) -> str:
    """A value with every digit that it was recorded with. Four digits stay bare, as they may be a year."""
    whole, point, decimals = str(recorded).partition(".")
    digits = whole.removeprefix("-")
    return f"{Decimal(whole):,}{point}{decimals}" if digits.isdecimal() and digits[4:] else str(recorded)
