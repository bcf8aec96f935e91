"""A formula with its numbers put in."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from projections.formulas.terms import Leaf, Term
from projections.formulas.units import display
from projections.formulas.values import Value, number

Show = Callable[[Leaf, Decimal | None], str]
_STRENGTH = {
    "<": 1,
    "<=": 1,
    ">": 1,
    ">=": 1,
    "==": 1,
    "!=": 1,
    "+": 2,
    "-": 2,
    "*": 3,
    "/": 3,
    "neg": 4,
    "**": 5,
}
_ATOM = 9
_LONGEST = 12


def with_numbers(term: "Value | None", show: Show) -> str:
    """Only the branch that was taken appears."""
    return _written(term, show)[0]


def _written(term: "Value | None", show: Show) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if not isinstance(term, Term):
        return _atom(display(number(term), "factor"))
    op, args = term.op, term.args
    if term.leaf:
        return _atom(show(term.leaf, number(term.value)))
    if op == "if":
        return _written(next((arg for arg in args[1:] if arg is not None), None), show)
    if op in ("drift", "net"):
        return _joined("-", args, show)[0], 0
    if op == "neg":
        return "-" + _bracketed(args[0], _STRENGTH[op], show), _STRENGTH[op]
    if op in _STRENGTH:
        return _joined(op, args, show)
    if op in ("sum", "group_sum", "product"):
        neutral = Decimal(op == "product")
        counted = [
            arg
            for arg in args
            if not (isinstance(arg, Term) and arg.op == "if" and arg.args[1] is None and arg.value == neutral)
        ]
        return _joined("*" if neutral else "+", counted or [neutral], show)
    listed = [_written(arg, show)[0] for arg in args[:_LONGEST]] + ["..."] * (len(args) > _LONGEST)
    return f"{op.removeprefix('group_')}({', '.join(listed)})", _ATOM


def _atom(text: str) -> tuple[str, int]:
    return text, 0 if text.startswith("-") else _ATOM


def _bracketed(term: "Value | None", needed: int, show: Show) -> str:
    text, strength = _written(term, show)
    return text if strength >= needed else f"({text})"


def _joined(op: str, args: Sequence["Value | None"], show: Show) -> tuple[str, int]:
    if len(args) == 1:
        return _written(args[0], show)
    strength = _STRENGTH[op]
    parts = [_bracketed(args[0], strength + (op == "**"), show)]
    parts += [_bracketed(arg, strength + (op not in "+*"), show) for arg in args[1:_LONGEST]]
    if len(args) > _LONGEST:
        parts.append(f"... ({len(args) - _LONGEST} more)")
    return f" {op} ".join(parts), strength
