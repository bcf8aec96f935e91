"""The members that a formula over a group runs through."""

from projections.evaluation.operator_year import OperatorYear
from projections.timeline.licensee import Licensee


def group_years(here: OperatorYear) -> list[OperatorYear]:
    """Members whose first period starts later, or that have closed, are left out.

    An operator with no group is its own.
    """
    group, evaluator = here.licensee.group, here.evaluator
    members = filter(None, map(evaluator.find_calculation, evaluator.members(group))) if group else ()
    present = [member.in_year(here.year) for member in members if _is_present(member.licensee, here.year)]
    return present or [here.standing()]


def _is_present(member: Licensee, year: int) -> bool:
    has_begun = not member.years or member.years[0] <= year
    return has_begun and (member.closed_from is None or year < member.closed_from)
