"""A formula's working, written as a spreadsheet formula."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from events.numbers import CONTEXT, plain
from projections.formulas.terms import Address, Leaf, Term, leaves, value_of
from projections.formulas.values import ZERO, Value, number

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
_COMPARISONS = {"<": "<", "<=": "<=", ">": ">", ">=": ">=", "==": "=", "!=": "<>"}
_OPERATORS = {"+": ("+", 1), "-": ("-", 1), "drift": ("-", 1), "*": ("*", 2), "/": ("/", 2), "**": ("^", 3)}
_ATOM = 9
# Excel takes 8,192 characters and 255 arguments. A longer working is split over helper cells.
_LONGEST = 2_500
_MOST_ARGUMENTS = 40


class Translator:
    """`cell` gives a leaf's reference. `helper` stores a piece of a formula, and `peers` a value."""

    def __init__(
        self,
        operator: str,
        cell: Callable[[Leaf], str],
        helper: Callable[[str, Decimal | None], str],
        peers: Callable[[Term, Decimal | None], str],
    ) -> None:
        self.operator, self.cell, self.helper, self.peers = operator, cell, helper, peers

    def formula(self, term: "Value | None") -> str:
        return self._written(term)[0]

    def _written(self, term: "Value | None") -> tuple[str, int]:
        """The text, and how tightly it binds."""
        if isinstance(term, Decimal):
            return plain(Decimal(f"{term:.17g}")), _ATOM if term >= 0 else 0
        if not isinstance(term, Term):
            return "NA()", _ATOM
        op, args = term.op, term.args
        if term.leaf:
            return self.cell(term.leaf), _ATOM
        if op in _OPERATORS:
            sign, strength = _OPERATORS[op]
            return self._part(args[0], strength + (op == "**")) + sign + self._part(
                args[1], strength + 1
            ), strength
        if op == "neg":
            # Excel binds a leading minus tighter than a power, so it is always bracketed.
            return f"-{self._part(args[0], _ATOM)}", 0
        if op == "if":
            return f"IF({self._condition(args[0])},{self._part(args[1])},{self._part(args[2])})", _ATOM
        if op in _COMPARISONS or op == "recorded":
            return f"IF({self._condition(term)},1,0)", _ATOM
        if op.startswith("group_"):
            return self._group(term), _ATOM
        parts = [self._part(arg) for arg in args]
        return self._call(op, parts + ["0"] * (op == "round" and len(parts) == 1), args), _ATOM

    def _part(self, term: "Value | None", needed: int = 0) -> str:
        text, strength = self._written(term)
        if len(text) > _LONGEST:
            return self.helper(text, number(value_of(term)) if term else None)
        return text if strength >= needed else f"({text})"

    def _condition(self, term: "Value | None") -> str:
        if isinstance(term, Term) and term.op in _COMPARISONS:
            return self._part(term.args[0]) + _COMPARISONS[term.op] + self._part(term.args[1])
        if isinstance(term, Term) and term.op == "recorded":
            # An input with no recorded value is a formula, until someone types over it.
            return f"NOT(_xlfn.ISFORMULA({self._part(term.args[0])}))"
        return f"{self._part(term)}<>0"

    def _call(self, name: str, parts: list[str], args: Sequence["Value | None"]) -> str:
        if len(parts) > _MOST_ARGUMENTS or sum(map(len, parts)) > 2 * _LONGEST:
            # Helper cells made one after another stand in one column, so a range takes them all.
            stored = [
                self.helper(part, number(value_of(arg)) if arg is not None else None)
                for part, arg in zip(parts, args, strict=True)
            ]
            parts = [f"{stored[0]}:{stored[-1].partition('!')[2]}"]
        return f"{_FUNCTIONS[name]}({','.join(parts)})" if parts else "1" if name == "product" else "0"

    def _group(self, term: Term) -> str:
        """The operator's own part stays live. Its peers are one value, so none of their data is shown."""
        name = term.op.removeprefix("group_")
        own = [
            arg
            for arg in term.args
            if any(isinstance(leaf, Address) and leaf.operator == self.operator for leaf in leaves(arg))
        ]
        values = [
            number(value_of(arg)) if arg is not None else None
            for arg in term.args
            if not any(arg is mine for mine in own)
        ]
        parts = [self._part(arg) for arg in own]
        if values:
            known = [value for value in values if value is not None]
            total = ZERO
            for value in known:
                total = CONTEXT.add(total, value)
            combined = (
                None
                if len(known) < len(values)
                else min(known)
                if name == "min"
                else max(known)
                if name == "max"
                else total
            )
            parts.append(self.peers(term, combined))
        return (
            f"(SUM({','.join(parts)})/{len(term.args)})"
            if name == "mean"
            else f"{_FUNCTIONS[name]}({','.join(parts)})"
        )
