"""The closures that compiled operators are made of.

A national ledger runs them tens of millions of times, so a constant operand is built in, which saves a call.
"""

import ast
from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from projections.formulas.formula import Code
from projections.formulas.functions import power
from projections.formulas.values import Function, Special, Value, apply

if TYPE_CHECKING:
    from projections.formulas.scope import Scope

Run = Callable[["Scope"], Any]
OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


def arithmetic(op: ast.operator, left: Code, right: Code) -> Run:
    a, b, x, y = left.run, right.run, left.constant, right.constant
    match op:
        case ast.Add() if y is not None:
            return lambda scope: a(scope) + y
        case ast.Add() if x is not None:
            return lambda scope: x + b(scope)
        case ast.Add():
            return lambda scope: a(scope) + b(scope)
        case ast.Sub() if x is not None:
            return lambda scope: x - b(scope)
        case ast.Sub() if y is not None:
            return lambda scope: a(scope) - y
        case ast.Sub():
            return lambda scope: a(scope) - b(scope)
        case ast.Mult():
            return lambda scope: a(scope) * b(scope)
        case ast.Div() if y is not None:
            return lambda scope: a(scope) / y
        case ast.Div():
            return lambda scope: a(scope) / b(scope)
    return applying("**", power, left, right)


def applying(name: str, function: Function, *args: Code) -> Run:
    """Plain numbers go straight to the function; a special value takes the operation over."""
    runs = [arg.run for arg in args]
    first, second, fixed = runs[0], runs[-1], args[-1].constant

    def of_one(scope: "Scope") -> Value:
        a = first(scope)
        return function(a) if type(a) is Decimal else apply(name, function, (a,))

    def with_constant(scope: "Scope") -> Value:
        a = first(scope)
        return function(a, fixed) if type(a) is Decimal else apply(name, function, (a, fixed))

    def of_two(scope: "Scope") -> Value:
        a, b = first(scope), second(scope)
        return function(a, b) if type(a) is type(b) is Decimal else apply(name, function, (a, b))

    if len(args) == 2:
        return of_two if fixed is None else with_constant
    return of_one if len(args) == 1 else lambda scope: apply(name, function, [run(scope) for run in runs])


def conditional(test: Run, then: Run, otherwise: Run) -> Run:
    def run(scope: "Scope") -> Value:
        condition = test(scope)
        if type(condition) is not Decimal and isinstance(condition, Special):
            return condition.choose(lambda: then(scope), lambda: otherwise(scope))
        chosen: Value = then(scope) if condition else otherwise(scope)
        return chosen

    return run
