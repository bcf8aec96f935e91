"""Turns the whitelisted part of a syntax tree into closures, and refuses the rest."""

import ast
import operator
from collections.abc import Mapping
from decimal import Decimal, localcontext

from events import limits
from events.errors import InputError, quoted
from events.numbers import CONTEXT
from projections.formulas import calls, references
from projections.formulas.closures import OPERATORS, Run, applying, arithmetic, conditional
from projections.formulas.formula import Code, Formula, Kind, Vocabulary
from projections.formulas.functions import COMPARISONS, cause_of
from projections.formulas.syntax import Source
from projections.formulas.values import ONE, ZERO

_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_WANTED = {"number": "a number", "item": "an item", "items": "a list of items", "numbers": "a list of years"}


def compile_formula(
    text: str, vocabulary: Vocabulary, names: Mapping[str, Kind] | None = None, kind: Kind = "number"
) -> Formula:
    compiler = Compiler(Source(text), vocabulary, dict(names or {}))
    run, _, constant = compiler.expect(compiler.source.tree, kind)
    found = (compiler.symbols, compiler.same_year, compiler.series, compiler.calls)
    symbols, same_year, series, called = map(frozenset, found)
    return Formula(compiler.source.text, run, compiler.deepest, symbols, same_year, series, called, constant)


class Compiler:
    def __init__(self, source: Source, vocabulary: Vocabulary, names: dict[str, Kind]) -> None:
        self.source = source
        self.vocabulary = vocabulary
        self.names = names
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
        code = self._dispatch(node)
        if isinstance(code.constant, Decimal):
            self.constants.append(code.constant)
        self.depth -= 1
        return code

    def _dispatch(self, node: ast.expr) -> Code:
        match node:
            case ast.Constant(value=str()):
                return _constant(self.source.string(node), "item")
            case ast.Constant(value=int() | float() | complex()):
                return _constant(self.source.number(node))
            case ast.Name() | ast.Subscript() | ast.Attribute():
                return references.compile_reference(self, node)
            case ast.BinOp(op=ast.BitXor()):
                raise self.refuse(node, "uses ^. Write ** for a power.")
            case ast.BinOp(left, op, right) if isinstance(op, OPERATORS):
                a, b = self.expect(left), self.expect(right)
                if isinstance(op, ast.Div) and b.constant == 0:
                    raise self.refuse(node, "cannot be worked out: division by zero.")
                return self._folded(node, arithmetic(op, a, b), a, b)
            case ast.UnaryOp(ast.USub(), operand):
                a = self.expect(operand)
                return self._folded(node, applying("neg", operator.neg, a), a)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.expect(operand)
            case ast.UnaryOp(ast.Not(), operand):
                return Code(applying("==", COMPARISONS["=="], self.expect(operand), _constant(ZERO)))
            case ast.BoolOp(op, values):
                return Code(self._joined(isinstance(op, ast.And), [self.expect(v).run for v in values]))
            case ast.Compare(left, ops, rest) if all(type(op) in _COMPARE for op in ops):
                pairs = zip([left, *rest], ops, rest, strict=False)
                return Code(
                    self._joined(True, [self._compare(a, _COMPARE[type(op)], b) for a, op, b in pairs])
                )
            case ast.IfExp(test, body, orelse):
                then = self.compile(body)
                if then.kind == "item":
                    raise self.refuse(node, "chooses between items. Choose between their values instead.")
                otherwise = self.expect(orelse, then.kind)
                return Code(conditional(self.expect(test).run, then.run, otherwise.run), then.kind)
            case ast.Call() | ast.List():
                return calls.compile_call(self, node)
        raise self.refuse(node, "is not allowed in a formula. See docs/rulebook-reference.md for what is.")

    def _compare(self, left: ast.expr, sign: str, right: ast.expr) -> Run:
        a = self.compile(left)
        kind: Kind = "item" if a.kind == "item" else "number"
        if a.kind != kind:
            raise self.refuse(left, "is a list, which cannot be compared.")
        return applying(sign, COMPARISONS[sign], a, self.expect(right, kind))

    def _joined(self, every: bool, tests: list[Run]) -> Run:
        """`and` and `or` stop early, so a guard can protect the test after it."""
        if len(tests) > limits.FORMULA_DEPTH:
            raise InputError(f"the formula joins more than {limits.FORMULA_DEPTH} conditions. Split it.")
        self.deepest = max(self.deepest, self.depth + len(tests))
        run = tests[-1]
        for test in reversed(tests[:-1]):
            run = conditional(test, run, lambda _: ZERO) if every else conditional(test, lambda _: ONE, run)
        return run

    def _folded(self, node: ast.expr, run: Run, *parts: Code) -> Code:
        """Constants are worked out now, which is what refuses `9**9**9` before it is adopted."""
        if any(part.constant is None for part in parts):
            return Code(run)
        try:
            with localcontext(CONTEXT):
                return _constant(run(None))  # type: ignore[arg-type]
        except ArithmeticError as error:
            raise self.refuse(node, f"cannot be worked out: {cause_of(error)}.") from None


def _constant(value: Decimal | str, kind: Kind = "number") -> Code:
    return Code(lambda _: value, kind, value)
