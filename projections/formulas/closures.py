"""The closures that compiled operators are made of.

A national ledger runs them tens of millions of times, so a constant operand is built in, which saves a call.
"""

import ast
from decimal import Decimal

from projections.formulas.formula import Code
from projections.formulas.functions import power
from projections.formulas.values import Function, Special, Value, apply
from projections.formulas.world import Run, World

OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


def arithmetic(op: ast.operator, left: Code, right: Code) -> Run:
    a, b, x, y = left.run, right.run, left.constant, right.constant
    match op:
        case ast.Add() if y is not None:
            return lambda world: a(world) + y
        case ast.Add() if x is not None:
            return lambda world: x + b(world)
        case ast.Add():
            return lambda world: a(world) + b(world)
        case ast.Sub() if x is not None:
            return lambda world: x - b(world)
        case ast.Sub() if y is not None:
            return lambda world: a(world) - y
        case ast.Sub():
            return lambda world: a(world) - b(world)
        case ast.Mult():
            return lambda world: a(world) * b(world)
        case ast.Div() if y is not None:
            return lambda world: a(world) / y
        case ast.Div():
            return lambda world: a(world) / b(world)
    return applying("**", power, left, right)


def applying(name: str, function: Function, *args: Code) -> Run:
    """Plain numbers go straight to the function; a special value takes the operation over."""
    runs = [arg.run for arg in args]
    first, second, fixed = runs[0], runs[-1], args[-1].constant

    def of_one(world: World) -> Value:
        a = first(world)
        return function(a) if type(a) is Decimal else apply(name, function, (a,))

    def with_constant(world: World) -> Value:
        a = first(world)
        return function(a, fixed) if type(a) is Decimal else apply(name, function, (a, fixed))

    def of_two(world: World) -> Value:
        a, b = first(world), second(world)
        return function(a, b) if type(a) is type(b) is Decimal else apply(name, function, (a, b))

    if len(args) == 2:
        return of_two if fixed is None else with_constant
    return of_one if len(args) == 1 else lambda world: apply(name, function, [run(world) for run in runs])


def conditional(test: Run, then: Run, otherwise: Run) -> Run:
    def run(world: World) -> Value:
        condition = test(world)
        if type(condition) is not Decimal and isinstance(condition, Special):
            return condition.choose(lambda: then(world), lambda: otherwise(world))
        chosen: Value = then(world) if condition else otherwise(world)
        return chosen

    return run
