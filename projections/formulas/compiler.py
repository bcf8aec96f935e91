"""Turns the whitelisted part of a syntax tree into closures, and refuses the rest."""

import ast
import operator
from collections.abc import Mapping
from decimal import Decimal, localcontext

from events import limits
from events.errors import InputError
from events.numbers import CONTEXT
from projections.formulas import calls, loops, references
from projections.formulas.closures import OPERATORS, applying, arithmetic, conditional
from projections.formulas.compiler_state import Compiler
from projections.formulas.formula import Code, Formula, Kind, Vocabulary
from projections.formulas.functions import COMPARISONS, cause_of
from projections.formulas.syntax import Source
from projections.formulas.values import ONE, ZERO
from projections.formulas.world import Run

_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


def compile_formula(
    text: str, vocabulary: Vocabulary, names: Mapping[str, Kind] | None = None, kind: Kind = "number"
) -> Formula:
    compiler = Compiler(Source(text), vocabulary, dict(names or {}), _dispatch)
    run, _, constant = compiler.expect(compiler.source.tree, kind)
    found = (compiler.symbols, compiler.same_year, compiler.series, compiler.calls)
    symbols, same_year, series, called = map(frozenset, found)
    return Formula(compiler.source.text, run, compiler.deepest, symbols, same_year, series, called, constant)


def _constant(value: Decimal | str, kind: Kind = "number") -> Code:
    return Code(lambda _: value, kind, value)


def _dispatch(compiler: Compiler, node: ast.expr) -> Code:
    match node:
        case ast.Constant(value=str()):
            return _constant(compiler.source.string(node), "item")
        case ast.Constant(value=int() | float() | complex()):
            return _constant(compiler.source.number(node))
        case ast.Name() | ast.Subscript() | ast.Attribute():
            return references.compile_reference(compiler, node)
        case ast.BinOp(op=ast.BitXor()):
            raise compiler.refuse(node, "uses ^. Write ** for a power.")
        case ast.BinOp(left, op, right) if isinstance(op, OPERATORS):
            a, b = compiler.expect(left), compiler.expect(right)
            if isinstance(op, ast.Div) and b.constant == 0:
                raise compiler.refuse(node, "cannot be worked out: division by zero.")
            return _folded(compiler, node, arithmetic(op, a, b), a, b)
        case ast.UnaryOp(ast.USub(), operand):
            a = compiler.expect(operand)
            return _folded(compiler, node, applying("neg", operator.neg, a), a)
        case ast.UnaryOp(ast.UAdd(), operand):
            return compiler.expect(operand)
        case ast.UnaryOp(ast.Not(), operand):
            return Code(applying("==", COMPARISONS["=="], compiler.expect(operand), _constant(ZERO)))
        case ast.BoolOp(op, values):
            return Code(_joined(compiler, isinstance(op, ast.And), [compiler.expect(v).run for v in values]))
        case ast.Compare(left, ops, rest) if all(type(op) in _COMPARE for op in ops):
            pairs = zip([left, *rest], ops, rest, strict=False)
            return Code(
                _joined(compiler, True, [_compare(compiler, a, _COMPARE[type(op)], b) for a, op, b in pairs])
            )
        case ast.IfExp(test, body, orelse):
            then = compiler.compile(body)
            if then.kind == "item":
                raise compiler.refuse(node, "chooses between items. Choose between their values instead.")
            otherwise = compiler.expect(orelse, then.kind)
            return Code(conditional(compiler.expect(test).run, then.run, otherwise.run), then.kind)
        case ast.Call() | ast.List():
            return calls.compile_call(compiler, node)
        case ast.ListComp(
            ast.Name(name), [ast.comprehension(ast.Name(target), source, [test], is_async=0)]
        ) if name == target:
            return loops.chosen_items(compiler, name, source, test)
    raise compiler.refuse(node, "is not allowed in a formula. See docs/rulebook-reference.md for what is.")


def _compare(compiler: Compiler, left: ast.expr, sign: str, right: ast.expr) -> Run:
    a = compiler.compile(left)
    kind: Kind = "item" if a.kind == "item" else "number"
    if a.kind != kind:
        raise compiler.refuse(left, "is a list, which cannot be compared.")
    if kind == "item" and sign not in ("==", "!="):
        compiler.calls.add("order of items")
    return applying(sign, COMPARISONS[sign], a, compiler.expect(right, kind))


def _joined(compiler: Compiler, every: bool, tests: list[Run]) -> Run:
    """`and` and `or` stop early, so a guard can protect the test after it."""
    if len(tests) > limits.FORMULA_DEPTH:
        raise InputError(f"the formula joins more than {limits.FORMULA_DEPTH} conditions. Split it.")
    compiler.deepest = max(compiler.deepest, compiler.depth + len(tests))
    run = tests[-1]
    for test in reversed(tests[:-1]):
        run = conditional(test, run, lambda _: ZERO) if every else conditional(test, lambda _: ONE, run)
    return run


def _folded(compiler: Compiler, node: ast.expr, run: Run, *parts: Code) -> Code:
    """Constants are worked out now, which is what refuses `9**9**9` before it is adopted."""
    if any(part.constant is None for part in parts):
        return Code(run)
    try:
        with localcontext(CONTEXT):
            return _constant(run(None))  # type: ignore[arg-type]
    except ArithmeticError as error:
        raise compiler.refuse(node, f"cannot be worked out: {cause_of(error)}.") from None
