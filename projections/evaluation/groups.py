"""The members that a formula over a group runs through."""

from projections.evaluation.operator_year import OperatorYear


def group_years(here: OperatorYear) -> list[OperatorYear]:
    """Members whose first period starts later are left out. An operator with no group is its own."""
    group, evaluator = here.licensee.group, here.evaluator
    members = filter(None, map(evaluator.find_calculation, evaluator.members(group))) if group else ()
    begun = [
        m.in_year(here.year) for m in members if not m.licensee.years or m.licensee.years[0] <= here.year
    ]
    return begun or [here.standing()]
