"""How an amount booked during a year bears interest. `{r}` stands for the rate."""

from typing import NamedTuple


class Convention(NamedTuple):
    interest: str  # what one unit earns by the end of its year
    growth: str  # what it has grown to by then
    carried: str  # what one unit at the start of the year is worth as an amount booked during it
    on_date: str


_COMPOUND = "{opening} * (1 + {r}) ** elapsed + elapsed * {booked} * (1 + {r}) ** (elapsed / 2)"
_SIMPLE = "{opening} + elapsed * ({opening_interest} + {booked}) + elapsed ** 2 * {earned}"
CONVENTIONS = {
    "mid-year": Convention("((1 + {r}) ** 0.5 - 1)", "(1 + {r}) ** 0.5", "(1 + {r}) ** 0.5", _COMPOUND),
    "mean-balance": Convention("{r} / 2", "(1 + {r} / 2)", "(1 + {r}) / (1 + {r} / 2)", _SIMPLE),
    "year-end": Convention("", "1", "(1 + {r})", _SIMPLE),
}


def operand(formula: str) -> str:
    return formula if formula.isidentifier() else f"({formula})"
