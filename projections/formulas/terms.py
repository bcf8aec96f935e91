"""The working of a formula: the operations it did and the values it read, for one year and item."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from projections.formulas.functions import cause_of
from projections.formulas.gaps import Gap
from projections.formulas.values import Branch, Function, Missing, Special, Value, apply, settled


class Address(NamedTuple):
    """One input or figure. `restated` is its value had every determination been made on today's facts."""

    operator: str
    symbol: str
    year: int
    item: str = ""
    restated: bool = False


class Observation(NamedTuple):
    series: str
    period: str


Leaf: TypeAlias = Address | Observation


class Term(Special):
    """`op` is one of:

    - `read`: a leaf, with no arguments;
    - an operator (`+ - * / ** neg < <= > >= == !=`) or function (`sum`, `round`, ...);
    - `if`: condition, then, otherwise. A branch not taken is None, unless the trace wants both;
    - `recorded`: whether an input that has no recorded value is given one (workbooks only);
    - `drift`: the restated value, then the value as it stands;
    - `group_sum` and its kin: one argument for each of `members`.

    An argument is a `Term`, a plain `Decimal`, or `Missing`.
    """

    __slots__ = ("args", "leaf", "members", "op", "trace", "value")
    priority = 3

    def __init__(
        self, trace: "Trace", op: str, args: Sequence["Value | None"], value: Value, leaf: Leaf | None = None
    ) -> None:
        self.trace, self.op, self.args, self.value, self.leaf = trace, op, args, value, leaf
        self.members: Sequence[str] = ()

    def lift(self, name: str, function: Function, args: Sequence[Value]) -> Value:
        value = _attempt(lambda: apply(name, function, [value_of(arg) for arg in args]))
        return Term(self.trace, name, args, value)

    def choose(self, then: Branch, otherwise: Branch) -> Value:
        condition = settled(self.value)
        if isinstance(condition, Missing):
            branches = [_attempt(branch) for branch in (then, otherwise) if self.trace.both_branches]
            if not branches or not all(isinstance(branch, Decimal | Missing | Term) for branch in branches):
                return Term(self.trace, "if", (self, None, None), condition) if not branches else condition
            return Term(self.trace, "if", (self, *branches), condition)
        taken = _attempt(then if condition else otherwise)
        other = _attempt(otherwise if condition else then) if self.trace.both_branches else None
        if not isinstance(taken, Decimal | Missing | Term):
            self.settle()
            return taken
        return Term(
            self.trace, "if", (self, taken, other) if condition else (self, other, taken), value_of(taken)
        )

    def settle(self) -> Decimal | Missing:
        self.trace.shaping.append(self)
        return settled(self.value)


class Trace:
    """`shaping` lists the terms that picked a year or an item, and so are no part of the result."""

    def __init__(self, both_branches: bool) -> None:
        self.both_branches = both_branches
        self.shaping: list[Term] = []


def value_of(term: Value) -> Value:
    return term.value if isinstance(term, Term) else term


def leaves(term: "Value | None") -> Iterator[Leaf]:
    if isinstance(term, Term):
        if term.leaf:
            yield term.leaf
        for arg in term.args:
            yield from leaves(arg)


def _attempt(work: Branch) -> Value:
    try:
        return work()
    except ArithmeticError as error:
        return Missing.of(Gap("error", "", "", 0, detail=cause_of(error)))
