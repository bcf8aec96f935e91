"""What `status` and `check` say of money that may be wrong: unexplained differences, stranded balances."""

from collections.abc import Iterator

from events.entry import Entry
from projections.evaluation.determined import Determined
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.rulebook.model import Symbol


def decisions(calculation: Calculation) -> Iterator[tuple[OperatorYear, Symbol, str, Determined]]:
    for here in map(
        calculation.in_year, calculation.licensee.years if calculation.licensee.determined else ()
    ):
        for name, items in here.determined.items():
            for item in items if here.is_figure(name) else ():
                if decision := here.decision(name, item):
                    yield here, here.rulebook.symbols[name], item, decision


def how_to_resolve(determination: Entry) -> str:
    fix = f"revledger resolve {determination.seq} --discretion|--timing --reason TEXT"
    return f"{determination.title} differs from its formula by this, and gives no reason" + (
        "" if determination.supposed else f": {fix}"
    )


def why_stranded(operator: str) -> str:
    return (
        f"no cap will ever return this (positive if owed to {operator}). Upgrade or mend the rulebook, or "
        "determine the closing balance to write it off"
    )
