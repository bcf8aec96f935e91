"""The other operators whose figures a year's formulas can read."""

from projections.evaluation.operator_year import OperatorYear
from projections.formulas.values import Missing


def linked_year(here: OperatorYear, link: str) -> OperatorYear | Missing:
    """Another operator's figures count as they stand: it settles its own drift."""
    name = here.licensee.links.get(link)
    other = here.evaluator.find_calculation(name) if name else None
    if other is None:
        cause = f"its link {link}={name} names no registered operator." if name else f"it has no link {link}."
        return here.lacks("link", link, "", cause)
    return other.in_year(here.year)
