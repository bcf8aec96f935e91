"""How a cap's formula takes in the lines that settle its account, judged from the formulas' text."""

import ast
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from events.errors import InputError
from projections.formulas.syntax import Source
from projections.rulebook.declaration import Declaration


class CapStructure:
    def __init__(self, declared: Mapping[str, Declaration]) -> None:
        self.declared = declared
        self._terms: dict[str, list[tuple[str, int | None]]] = {}

    def terms(self, name: str) -> list[tuple[str, int | None]]:
        """The same year's symbols in its formula, each with its sign, or None if it is not just added."""
        if name not in self._terms:
            declaration = self.declared.get(name)
            text = declaration and (declaration.fields.get("formula") or declaration.fields.get("default"))
            try:
                self._terms[name] = list(_terms(Source(text).tree, 1)) if isinstance(text, str) else []
            except (InputError, RecursionError):
                self._terms[name] = []  # compiling it names the fault
        return self._terms[name]

    def reached(self, name: str) -> list[str]:
        found = [name]
        for known in found:
            found += dict.fromkeys(term for term, _ in self.terms(known) if term not in found)
        return found

    def weights(self, cap: str, line: str) -> dict[str, int]:
        """How often each part of the cap adds the line. A part that scales it, as a gross-up does, has 0."""
        parts = {name: [term for term, _ in self.terms(name)] for name in self.reached(cap)}
        weights = {line: 1}
        try:
            for name in TopologicalSorter(parts).static_order():
                signs = [(sign, weights[term]) for term, sign in self.terms(name) if weights.get(term)]
                if name != line and all(sign for sign, _ in signs):
                    weights[name] = sum((sign or 0) * weight for sign, weight in signs)
        except CycleError:
            pass  # a rulebook with a circle is refused when it is adopted
        return {name: weight for name, weight in weights.items() if weight}


def _terms(node: ast.AST, sign: int | None) -> Iterator[tuple[str, int | None]]:
    match node:
        case ast.Name(name) | ast.Subscript(ast.Name(name), ast.Name("t")):
            yield name, sign
        case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
            yield from _terms(left, sign)
            yield from _terms(right, sign and (sign if isinstance(op, ast.Add) else -sign))
        case ast.UnaryOp(ast.USub(), negated):
            yield from _terms(negated, sign and -sign)
        case ast.IfExp(_, then, otherwise):
            yield from dict.fromkeys([*_terms(then, sign), *_terms(otherwise, sign)])
        case ast.Subscript() | ast.Attribute():
            pass
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _terms(child, None)
