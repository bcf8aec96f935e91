"""A formula's working, written as a spreadsheet formula."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate
from typing import Protocol, TypeAlias

from events.numbers import plain
from projections.formulas.terms import Leaf, Term, value_of
from projections.formulas.values import Value, number

Part: TypeAlias = "Value | None"
MISSING = "NA()"

_FUNCTIONS = {
    "sum": "SUM",
    "product": "PRODUCT",
    "mean": "AVERAGE",
    "min": "MIN",
    "max": "MAX",
    "abs": "ABS",
    "round": "ROUND",
    "add_months": "EDATE",
}
AGGREGATES = ("sum", "product", "mean", "min", "max")
_COMPARISONS = {"<": "<", "<=": "<=", ">": ">", ">=": ">=", "==": "=", "!=": "<>"}
_OPERATORS = {"+": ("+", 1), "-": ("-", 1), "*": ("*", 2), "/": ("/", 2), "**": ("^", 3)}
_ATOM = 9
_CELL = re.compile(r"(\w+![A-Z]+)(\d+)")
# Excel takes 8,192 characters, 255 arguments and 64 levels. Larger pieces go into cells of their own.
_LONGEST = 1_500
_MOST_ARGUMENTS = 40
_DEEPEST = 50


class Places(Protocol):
    """Where the workbook keeps things. Each method returns a reference."""

    def cell(self, leaf: Leaf) -> str: ...

    def entry(self, leaf: Leaf) -> str:
        """The cell in which an input is typed."""

    def piece(self, formula: str, value: Decimal | None) -> str:
        """Stores part of a formula. Pieces stored one after another stand in one column."""

    def peers(self, name: str, parts: Sequence[Part]) -> str:
        """Stores the sum, least or greatest of the other members' parts, as one value."""


class Translator:
    def __init__(self, operator: str, places: Places) -> None:
        self.operator, self.places = operator, places

    def formula(self, term: Part, shaping: Sequence[Term] = ()) -> str:
        """The years and items that `shaping` terms picked are built in: if one moves, no result."""
        held = {
            self._test(f"{self._part(own)}={plain(own.value)}", True): None
            for own in shaping
            if isinstance(own.value, Decimal)
        }
        return f"IF({self.every(list(held))},{self._part(term)},{MISSING})" if held else self._part(term)

    def every(self, tests: list[str]) -> str:
        """All of these hold, as they do at export."""
        while len(tests) > 1:
            groups = [tests[at : at + 4] for at in range(0, len(tests), 4)]
            if len(tests) <= _MOST_ARGUMENTS and sum(map(len, tests)) <= _LONGEST:
                groups = [tests]
            tests = [self._test(f"AND({','.join(group)})", True) for group in groups]
        return tests[0]

    def _written(self, term: Part) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        if isinstance(term, Decimal):
            return plain(Decimal(f"{term:.17g}")), _ATOM if term >= 0 else 0
        if not isinstance(term, Term):
            return MISSING, _ATOM
        op, args = term.op, term.args
        if term.leaf:
            return self.places.cell(term.leaf), _ATOM
        if op in _OPERATORS:
            return self._arithmetic(op, args)
        if op == "neg":
            # Excel binds a leading minus tighter than a power, so it is always bracketed.
            return f"-{self._part(args[0], _ATOM)}", 0
        if op == "if":
            return f"IF({self._condition(args[0])},{self._part(args[1])},{self._part(args[2])})", _ATOM
        if op in ("drift", "net"):
            # Two routes to one number can differ in the last of Excel's digits, which is no drift.
            restated, standing = (self._part(arg, _ATOM) for arg in args)
            moved = f"{restated}-{standing}"
            return f"IF(ABS({moved})>ABS({standing})*1E-13,{moved},0)", _ATOM
        if op in _COMPARISONS or op == "recorded":
            return f"IF({self._condition(term)},1,0)", _ATOM
        if op.startswith("group_"):
            return self._group(term)
        if op in AGGREGATES:
            return self._aggregate(op, args)
        parts = [self._part(arg) for arg in args] + ["0"] * (op == "round" and len(args) == 1)
        return f"{_FUNCTIONS[op]}({','.join(parts)})", _ATOM

    def _part(self, term: Part, needed: int = 0) -> str:
        text, strength = self._written(term)
        if _is_too_large(text):
            return self.places.piece(text, result_of(term))
        return text if strength >= needed else f"({text})"

    def _arithmetic(self, op: str, args: Sequence[Part]) -> tuple[str, int]:
        (sign, strength), (left, right) = _OPERATORS[op], args
        if op in ("+", "-") and right == 0:
            return self._written(left)
        return self._part(left, strength + (op == "**")) + sign + self._part(right, strength + 1), strength

    def _condition(self, term: Part) -> str:
        if isinstance(term, Decimal):
            return "TRUE" if term else "FALSE"
        if not isinstance(term, Term):
            return MISSING
        op, args = term.op, term.args
        if op in _COMPARISONS:
            text = self._part(args[0]) + _COMPARISONS[op] + self._part(args[1])
        elif op == "if":
            # Not AND or OR: they do not stop early, so a missing value that is not needed would spoil them.
            text = f"IF({','.join(map(self._condition, args))})"
        elif op == "recorded":
            assert isinstance(args[0], Term) and args[0].leaf
            text = f"NOT(ISBLANK({self.places.entry(args[0].leaf)}))"
        else:
            text = f"{self._part(term)}<>0"
        value = result_of(term)
        return self._test(text, None if value is None else bool(value))

    def _test(self, text: str, holds: bool | None) -> str:
        if not _is_too_large(text):
            return text
        return self.places.piece(f"IF({text},1,0)", None if holds is None else Decimal(holds)) + "=1"

    def _aggregate(self, name: str, args: Sequence[Part]) -> tuple[str, int]:
        if len(args) == 1:
            return self._written(args[0])
        parts = [self._part(arg) for arg in args]
        listed = _as_ranges(parts)
        if len(listed) > _MOST_ARGUMENTS or sum(map(len, listed)) > 2 * _LONGEST:
            stored = zip(parts, args, strict=True)
            listed = _as_ranges([self.places.piece(part, result_of(arg)) for part, arg in stored])
        return f"{_FUNCTIONS[name]}({','.join(listed)})", _ATOM

    def _group(self, term: Term) -> tuple[str, int]:
        """The operator's own part stays live. Its peers are one value, so none of their data is shown."""
        name = term.op.removeprefix("group_")
        combined = "sum" if name == "mean" else name
        members = list(zip(term.members, term.args, strict=True))
        parts = [self._part(arg) for member, arg in members if member == self.operator]
        if others := [arg for member, arg in members if member != self.operator]:
            parts.append(self.places.peers(combined, others))
        text = f"{_FUNCTIONS[combined]}({','.join(parts)})"
        return (f"{text}/{len(members)}", _OPERATORS["/"][1]) if name == "mean" else (text, _ATOM)


def result_of(term: Part) -> Decimal | None:
    return None if term is None else number(value_of(term))


def _is_too_large(text: str) -> bool:
    return len(text) > _LONGEST or (
        text.count("(") > _DEEPEST and max(accumulate((c == "(") - (c == ")") for c in text)) > _DEEPEST
    )


def _as_ranges(parts: Sequence[str]) -> list[str]:
    """Cells that follow one another down a column become one range."""
    listed: list[str] = []
    below = None
    for part in parts:
        if part == below:
            listed[-1] = f"{listed[-1].partition(':')[0]}:{part.partition('!')[2]}"
        else:
            listed.append(part)
        cell = _CELL.fullmatch(part)
        below = cell and f"{cell[1]}{int(cell[2]) + 1}"
    return listed
