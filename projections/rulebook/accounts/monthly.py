"""The lines of an account that is kept by the month. In its `flow` and `rate`, `i` is the month."""

from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Vocabulary
from projections.rulebook.accounts.conventions import operand
from projections.rulebook.accounts.plain import Lines, brought_forward, owed_to_if_positive
from projections.rulebook.declaration import Declaration
from projections.rulebook.model import Account

MONTHLY = ("monthly-simple", "monthly-mean")
BY_MONTH = ("MONTH_OPENING", "MONTH_FLOW", "MONTH_INTEREST", "MONTH_ACCRUED", "MONTH_CLOSING")
_YEARLY_ONLY = (
    "cap",
    "settlement",
    "opening",
    "closing",
    "opening_interest",
    "flow_interest",
    "settlement_interest",
)


def monthly_lines(account: Declaration) -> Lines:
    for field in filter(account.has, _YEARLY_ONLY):
        raise account.problem(field, "is for accounts kept by the year. Put all that is booked in `flow`.")
    name, rate, first = account.name, operand(account.text("rate")), f"opened({account.name}_CLOSING)"
    opening, flow, interest, accrued, closing = (f"{name}_{part}" for part in BY_MONTH)
    accrued_before = f"({name}_ACCRUED if month(i) == 1 else {accrued}[previous(i)])"
    is_simple = account.text("convention") == "monthly-simple"
    bearing = f"{opening}[i] - {accrued_before}" if is_simple else f"{opening}[i] + {flow}[i] / 2"
    earned = f"times({bearing}, {rate}) / 12"
    if (places := account.integer("interest_places", range(11))) is not None:
        earned = f"round({earned}, {places})"
    approved = f"discretion({name}_FLOW) + discretion({name}_FLOW_INTEREST)"
    carried = _accrued_at_the_end(name, "t-1")
    label = account.text("flow_label", "Booked")
    accrued_in = brought_forward(account, first, amount=carried, line="ACCRUED")
    return {
        "OPENING": ("Opening balance", brought_forward(account, first)),
        "ADJUSTMENT": ("Restated from earlier years", f"drift({name}_OPENING)"),
        "ACCRUED": (
            "Interest within the opening balance",
            f"restated(({accrued_in}) * approved_share({name}_OPENING))",
        ),
        "MONTH_OPENING": (
            "Balance at the month's start",
            f"{name}_OPENING + {name}_ADJUSTMENT if month(i) == 1 else {closing}[previous(i)]",
        ),
        "MONTH_FLOW": (f"{label}, by month", account.text("flow")),
        "MONTH_INTEREST": ("Interest, by month", earned),
        "MONTH_ACCRUED": (
            "Interest within the balance",
            f"({accrued_before} + {interest}[i]) * approved_share({closing}[i])",
        ),
        "MONTH_CLOSING": ("Balance at the month's end", f"{opening}[i] + {flow}[i] + {interest}[i]"),
        "FLOW": (f"{label}, in the year", f"sum({flow})"),
        "FLOW_INTEREST": ("Interest in the year", f"sum({interest})"),
        "CLOSING": ("Closing balance", f"sum({closing}[j] for j in months() if month(j) == 12) + {approved}"),
    }


def _accrued_at_the_end(name: str, year: str) -> str:
    """What is written off comes from principal and interest in proportion."""
    last = f"sum({name}_MONTH_ACCRUED[{year}, j] for j in months() if month(j) == 12)"
    return f"({last} + discretion({name}_FLOW_INTEREST[{year}])) * approved_share({name}_CLOSING[{year}])"


def compile_monthly(account: Declaration, vocabulary: Vocabulary) -> Account:
    name, month = account.name, account.formula("rate", vocabulary, {"i": "item"})
    rate = f"mean({month.text} for i in months())"
    on_date = f"{name}_MONTH_OPENING[i] + elapsed * ({name}_MONTH_FLOW[i] + {name}_MONTH_INTEREST[i])"
    carried = {
        "CLOSING": f"restated({name}_CLOSING)",
        "ACCRUED": f"restated({_accrued_at_the_end(name, 't')})",
    }
    return Account(
        name=name,
        label=account.text("label"),
        positive_owed_to=owed_to_if_positive(account),
        convention=account.text("convention"),
        rate=compile_formula(rate, vocabulary),
        on_date=compile_formula(on_date, vocabulary, {"elapsed": "number", "i": "item"}),
        flow_growth=compile_formula(f"1 + {rate} / 2", vocabulary),
        settles=False,
        when=account.optional_formula("when", vocabulary),
        carried_forward={line: compile_formula(text, vocabulary) for line, text in carried.items()},
    )
