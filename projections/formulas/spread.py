"""Many values of one input carried through the formulas at once, which is what makes a sweep quick."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import repeat

from projections.formulas.values import Function, Special, Value


class Diverged(Exception):
    """The values no longer take one path. `keys` says which go together; run each set again."""

    def __init__(self, keys: Sequence[object]) -> None:
        self.keys = keys


class Spread(Special):
    __slots__ = ("values",)
    priority = 1

    def __init__(self, values: list[Decimal]) -> None:
        self.values = values

    def lift(self, name: str, function: Function, args: Sequence[Value]) -> Value:
        columns = [arg.values if isinstance(arg, Spread) else repeat(arg) for arg in args]
        try:
            return Spread(list(map(function, *columns)))
        except ArithmeticError:
            count = len(self.values)
            raise Diverged([index < count // 2 for index in range(count)]) from None

    def settle(self) -> Decimal:
        first = self.values[0]
        if self.values.count(first) != len(self.values):
            raise Diverged(self.values)
        return first
