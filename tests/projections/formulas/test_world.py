"""The language needs nothing of the evaluator: a few lines stand in for the world."""

from decimal import Decimal

from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Vocabulary


class Fake:
    def __init__(self, year, values):
        self.here, self.values, self.names, self.known, self.status = year, values, {}, {}, 0

    def read(self, where, symbol, item=""):
        return Decimal(self.values[symbol, where])

    def shifted(self, years):
        return self.here + years


def test_a_formula_runs_against_a_fake_world():
    formula = compile_formula("max(0, CAP[t-1] * (1 + 2%) - CAP)", Vocabulary({"CAP": False}, {}))
    assert formula.run(Fake(2021, {("CAP", 2020): 100, ("CAP", 2021): 90})) == 12
