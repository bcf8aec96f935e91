"""What an input has recorded up to a year, for `items_so_far` and `years_so_far`."""

from projections.evaluation.operator_year import OperatorYear, Register
from projections.formulas.items import prefixes


def register(here: OperatorYear, symbol: str) -> Register:
    """Each year that records the input adds to the register of the one before."""
    if symbol not in here.registers:
        so_far = Register([], {})
        for year in here.licensee.years_recorded(symbol):
            if year <= here.year:
                there = here.calculation.standing.in_year(year)
                if symbol not in there.registers:
                    there.registers[symbol] = _extended(so_far, there, symbol)
                so_far = there.registers[symbol]
        here.registers[symbol] = so_far
    return here.registers[symbol]


def _extended(earlier: Register, there: OperatorYear, symbol: str) -> Register:
    items = there.facts.get(symbol, ())
    named = {parent for item in items for parent in ("", *prefixes(item))}
    years = {name: [*earlier.years.get(name, ()), there.t] for name in named}
    return Register(sorted({*earlier.items, *items}), earlier.years | years)
