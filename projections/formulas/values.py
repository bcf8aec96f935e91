"""What a formula computes with.

Usually a `Decimal`. The same compiled formula also runs on three special values, each of which takes
over any operation it is part of: `Missing` collects what is lacking, `Term` records the working for
explanations and workbooks, and `Spread` carries many values at once for a sweep.
"""

import operator
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import TypeAlias

from projections.formulas.gaps import Gap

Value: TypeAlias = "Decimal | Special"
Function: TypeAlias = Callable[..., Decimal]
Branch: TypeAlias = Callable[[], Value]

ZERO = Decimal(0)
ONE = Decimal(1)


class FormulaError(ArithmeticError):
    """The formula cannot be worked out with these numbers."""


def apply(name: str, function: Function, args: Sequence[Value]) -> Value:
    special = None
    for arg in args:
        if (
            type(arg) is not Decimal
            and isinstance(arg, Special)
            and (special is None or arg.priority > special.priority)
        ):
            special = arg
    return function(*args) if special is None else special.lift(name, function, args)


def _operator(name: str, function: Function, flipped: bool = False) -> Callable[["Special", Value], Value]:
    return lambda self, other: apply(name, function, (other, self) if flipped else (self, other))


class Special:
    __slots__ = ()
    priority = 0

    def lift(self, name: str, function: Function, args: Sequence[Value]) -> Value:
        """The result of an operation that has this value among its arguments."""
        raise NotImplementedError

    def choose(self, then: Branch, otherwise: Branch) -> Value:
        """The result of a conditional that tests this value."""
        decided = self.settle()
        if isinstance(decided, Missing):
            return decided
        return then() if decided else otherwise()

    def settle(self) -> "Decimal | Missing":
        """One number, for places that cannot take a special value, such as the year of a reference."""
        raise NotImplementedError

    __add__ = _operator("+", operator.add)
    __sub__ = _operator("-", operator.sub)
    __mul__ = _operator("*", operator.mul)
    __truediv__ = _operator("/", operator.truediv)
    __radd__ = _operator("+", operator.add, flipped=True)
    __rsub__ = _operator("-", operator.sub, flipped=True)
    __rmul__ = _operator("*", operator.mul, flipped=True)
    __rtruediv__ = _operator("/", operator.truediv, flipped=True)


class Missing(Special):
    """No value, and every reason why."""

    __slots__ = ("gaps",)
    priority = 2

    def __init__(self, gaps: frozenset[Gap]) -> None:
        self.gaps = gaps

    @classmethod
    def of(cls, gap: Gap) -> "Missing":
        return cls(frozenset((gap,)))

    def lift(self, name: str, function: Function, args: Sequence[Value]) -> Value:
        others = [arg.gaps for arg in args if arg is not self and isinstance(arg, Missing)]
        if not others:
            return self
        # The same few gaps run through every item of a register, and need not be copied for each.
        gaps = self.gaps.union(*others)
        return Missing(self.gaps if len(gaps) == len(self.gaps) else gaps)

    def settle(self) -> "Missing":
        return self


class Inapplicable(Missing):
    """A figure whose `when` is false: it is left out of listings."""

    __slots__ = ()


class Listing(Special):
    """The items or years that a loop runs over. The compiler keeps it out of arithmetic."""

    __slots__ = ("members",)

    def __init__(self, members: Sequence[str] | Sequence[Decimal]) -> None:
        self.members = members


def settled(value: Value) -> "Decimal | Missing":
    return value.settle() if isinstance(value, Special) else value


def number(value: "Value | None") -> Decimal | None:
    return value if isinstance(value, Decimal) else None
