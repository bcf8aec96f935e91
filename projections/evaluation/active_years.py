"""The years in which an operator's ledger has something to say."""

from projections.evaluation.determined import stored_then
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.formulas.values import Missing


def active_years(calculation: Calculation) -> list[int]:
    """The periods' years, less those before a ledger that starts mid-life has anything to say."""
    licensee = calculation.licensee
    for index, year in enumerate(licensee.years):
        here = calculation.in_year(year)
        if (
            year in licensee.by_year
            or not here.rulebook.cap
            or not isinstance(here.value(here.rulebook.cap), Missing)
        ):
            return licensee.years[index if starts_mid_life(here) else 0 :]
    return licensee.years


def starts_mid_life(here: OperatorYear) -> bool:
    fixed = [
        (fact.events[0], name, item)
        for name, items in here.determined.items()
        for item, fact in items.items()
    ]
    return here.year > here.licensee.years[0] and any(stored_then(*one) is None for one in fixed)
