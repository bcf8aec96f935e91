"""The arithmetic a formula may do, on plain numbers."""

import calendar
import math
from collections.abc import Callable
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NoReturn

from projections.formulas.values import ONE, ZERO, FormulaError, Function

_HALF, _BILLIONTH, _CRUMB = Decimal("0.5"), Decimal("1e-9"), Decimal("1e-19")
# Days are numbered as spreadsheets number them, so date arithmetic carries over to a workbook.
_DAY_ZERO = date(1899, 12, 30).toordinal()


# Years are made and looked up constantly, and a reused `Decimal` keeps its hash.
counted: Callable[[int], Decimal] = lru_cache(maxsize=4096)(Decimal)


def day_number(day: date) -> Decimal:
    return Decimal(day.toordinal() - _DAY_ZERO)


def day_of(number: Decimal) -> date:
    if not 0 < number < 2_000_000:
        raise FormulaError(f"{number} is not a date")
    return date.fromordinal(int(number) + _DAY_ZERO)


def whole(number: Decimal, what: str) -> int:
    integer = int(number)
    if integer != number or not -10_000 <= integer <= 10_000:
        raise FormulaError(f"{what} must be a whole number up to 10000, not {number}")
    return integer


def power(base: Decimal, exponent: Decimal) -> Decimal:
    if not base and exponent < 0:
        raise ZeroDivisionError
    if exponent == _HALF and base >= 0:
        return _root(base, _HALF)
    if exponent == exponent.to_integral_value():
        return base**exponent if exponent else ONE
    if base < 0:
        raise FormulaError("a negative number has no fractional power")
    return _root(base, exponent)


@lru_cache(maxsize=4096)
def _root(base: Decimal, exponent: Decimal) -> Decimal:
    # Slow at 34 digits, and the same few rates recur in every account.
    return base.sqrt() if exponent == _HALF else base**exponent


def _round(value: Decimal, places: Decimal = ZERO) -> Decimal:
    return value.quantize(ONE.scaleb(-whole(places, "the number of places")), ROUND_HALF_UP)


def _add_months(number: Decimal, months: Decimal) -> Decimal:
    day = day_of(number)
    year, month = divmod(day.year * 12 + day.month - 1 + whole(months, "the number of months"), 12)
    return day_number(date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1])))


def net(amount: Decimal, less: Decimal) -> Decimal:
    """Two routes to one amount differ in the last of 34 digits, which must leave no crumb on an account."""
    left = amount - less
    if left.adjusted() > 20:
        return left
    near = left.quantize(_BILLIONTH)
    return (near.normalize() + ZERO) if left != near and abs(left - near) < _CRUMB else left


def _nothing(name: str) -> NoReturn:
    raise FormulaError(f"{name}() has nothing to work on")


AGGREGATES: dict[str, Function] = {
    "sum": lambda *values: sum(values, ZERO),
    "product": lambda *values: math.prod(values, start=ONE),
    "mean": lambda *values: sum(values, ZERO) / len(values) if values else _nothing("mean"),
    "min": lambda *values: min(values) if values else _nothing("min"),
    "max": lambda *values: max(values) if values else _nothing("max"),
}
# name: (function, fewest arguments, most arguments)
FUNCTIONS: dict[str, tuple[Function, int, int]] = {
    "abs": (abs, 1, 1),
    "net": (net, 2, 2),
    "round": (_round, 1, 2),
    "add_months": (_add_months, 2, 2),
}
COMPARISONS: dict[str, Function] = {
    "<": lambda a, b: ONE if a < b else ZERO,
    "<=": lambda a, b: ONE if a <= b else ZERO,
    ">": lambda a, b: ONE if a > b else ZERO,
    ">=": lambda a, b: ONE if a >= b else ZERO,
    "==": lambda a, b: ONE if a == b else ZERO,
    "!=": lambda a, b: ONE if a != b else ZERO,
}


def cause_of(error: ArithmeticError) -> str:
    if isinstance(error, FormulaError):
        return str(error)
    if isinstance(error, ZeroDivisionError) or "DivisionUndefined" in str(error):
        return "division by zero"
    return "a number too large to work with"
