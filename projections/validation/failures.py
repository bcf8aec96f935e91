"""Finds the formulas that an operator's events make fail, working out only those that could."""

from decimal import Decimal
from functools import partial
from typing import NamedTuple

from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figures_of
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.running import evaluate
from projections.formulas.bounds import can_fail, required
from projections.formulas.gaps import Gap
from projections.formulas.values import Missing
from projections.rulebook.model import Rulebook, Symbol


class _Risk(NamedTuple):
    """It applies only where one of each set in `requires` is recorded. If `shared`, it reads only series."""

    symbol: Symbol
    requires: list[set[str]]
    shared: bool


class Screen:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._risks: dict[str, list[_Risk]] = {}
        self._sound: dict[tuple[str, str, int], bool] = {}

    def failures(self, operator: str) -> set[Gap]:
        calculation = self.evaluator.find_calculation(operator)
        if calculation is None:
            return set()
        licensee = calculation.licensee
        found: set[Gap] = set()
        named = licensee.named
        risks = {
            book.hash: [r for r in self._risks_of(book) if not any(map(named.isdisjoint, r.requires))]
            for book in licensee.rulebooks_from()
        }
        for year in licensee.years:
            book = licensee.rulebook(year).hash
            doubtful = [
                r.symbol
                for r in risks[book]
                if not (r.shared and self._is_sound(calculation, book, r.symbol, year))
            ]
            if doubtful:
                found |= self.evaluator.drive(partial(_in_year, calculation.in_year(year), doubtful))
        return found

    def _risks_of(self, rulebook: Rulebook) -> list[_Risk]:
        if rulebook.hash not in self._risks:
            self._risks[rulebook.hash] = _risks(rulebook)
        return self._risks[rulebook.hash]

    def _is_sound(self, calculation: Calculation, book: str, symbol: Symbol, year: int) -> bool:
        key = (book, symbol.name, year)
        if key not in self._sound:
            assert symbol.formula
            value = evaluate(calculation.in_year(year), symbol.formula)
            if isinstance(value, Missing):
                self._sound[key] = all(gap.kind != "error" for gap in value.gaps)
            else:
                self._sound[key] = isinstance(value, Decimal) and symbol.allows(value)
        return self._sound[key]


def _risks(rulebook: Rulebook) -> list[_Risk]:
    symbols = rulebook.symbols
    floors = frozenset(
        (s.name, s.low) for s in symbols.values() if s.low is not None and s.is_input and _stays_in_range(s)
    )
    off_by_default = {name for name, (value, _) in rulebook.constants.items() if not value}
    risks = []
    for symbol in symbols.values():
        formula, guards = symbol.formula, [guard for guard in (symbol.when, symbol.items) if guard]
        guarded_safely = not any(can_fail(guard.text, floors) for guard in guards)
        if (
            formula
            and not symbol.by_engine
            and (not guarded_safely or (symbol.is_input and formula.series) or can_fail(formula.text, floors))
        ):
            needs = required(symbol.when.text, off_by_default) if symbol.when and guarded_safely else ()
            shared = (
                guarded_safely
                and not symbol.itemised
                and not formula.symbols
                and formula.calls <= {"series", "published", "t"}
            )
            requires = [{symbols[name].name_in_events for name in names} for names in needs]
            risks.append(_Risk(symbol, requires, shared))
    return risks


def _stays_in_range(symbol: Symbol) -> bool:
    default = symbol.formula
    return (
        default is None
        or bool(default.series)
        or (default.constant is not None and symbol.allows(default.constant))
    )


def _in_year(here: OperatorYear, symbols: list[Symbol]) -> set[Gap]:
    figures = (
        figure for symbol in symbols if symbol.name not in here.facts for figure in figures_of(here, symbol)
    )
    return {gap for figure in figures for gap in figure.gaps if gap.kind == "error"}
