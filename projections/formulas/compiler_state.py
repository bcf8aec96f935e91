"""What is known while one formula is compiled, and how each part compiles the parts within it."""

import ast
from collections.abc import Callable
from decimal import Decimal

from events import limits
from events.errors import InputError, quoted
from projections.formulas.formula import Code, Kind, Vocabulary
from projections.formulas.syntax import Source

_WANTED = {"number": "a number", "item": "an item", "items": "a list of items", "numbers": "a list of years"}


class Compiler:
    def __init__(
        self,
        source: Source,
        vocabulary: Vocabulary,
        names: dict[str, Kind],
        dispatch: Callable[["Compiler", ast.expr], Code],
    ) -> None:
        self.source = source
        self.vocabulary = vocabulary
        self.names = names
        self._dispatch = dispatch
        self.symbols: set[str] = set()
        self.same_year: set[str] = set()
        self.series: set[str] = set()
        self.calls: set[str] = set()
        self.constants: list[Decimal] = []
        self.depth = self.deepest = 0

    def refuse(self, node: ast.expr, cause: str) -> InputError:
        return InputError(f"{quoted(self.source.of(node))} {cause}")

    def expect(self, node: ast.expr, kind: Kind = "number") -> Code:
        code = self.compile(node)
        if code.kind != kind:
            raise self.refuse(node, f"is {_WANTED[code.kind]}, but {_WANTED[kind]} is needed here.")
        return code

    def compile(self, node: ast.expr) -> Code:
        self.depth += 1
        self.deepest = max(self.deepest, self.depth)
        if self.depth > limits.FORMULA_DEPTH:
            raise InputError(f"the formula is nested deeper than {limits.FORMULA_DEPTH} levels. Split it.")
        code = self._dispatch(self, node)
        if isinstance(code.constant, Decimal):
            self.constants.append(code.constant)
        self.depth -= 1
        return code
