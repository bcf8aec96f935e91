"""A scenario as a page shows it."""

from typing import NamedTuple

from projections.what_if.comparison import Attribution, Comparison


class Supposed(NamedTuple):
    """`causes` split one difference. It is None if no cap or balance differs."""

    comparison: Comparison
    causes: Attribution | None
