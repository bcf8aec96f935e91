"""An account is declared once and becomes ordinary figures, with formulas written by its convention."""

from typing import NamedTuple

from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Vocabulary
from projections.rulebook.declaration import Declaration
from projections.rulebook.model import Account


class Convention(NamedTuple):
    """`interest` is what an amount booked during the year earns by its end."""

    interest: str
    on_date: str


_COMPOUND = "{opening} * (1 + {r}) ** elapsed + elapsed * {booked} * (1 + {r}) ** (elapsed / 2)"
_SIMPLE = "{opening} + elapsed * ({opening}_INTEREST + {booked}) + elapsed ** 2 * {earned}"
CONVENTIONS = {
    "mid-year": Convention("{amount} * ((1 + {r}) ** 0.5 - 1)", _COMPOUND),
    "mean-balance": Convention("{amount} * {r} / 2", _SIMPLE),
    "year-end": Convention("0", _SIMPLE),
}
_FIELDS = (
    *("label", "source", "ours", "positive", "convention", "rate", "when", "flow", "flow_label"),
    *("settlement", "opening", "opening_interest", "flow_interest", "settlement_interest", "closing"),
)


def _rate(account: Declaration) -> str:
    rate = account.text("rate")
    return rate if rate.isidentifier() else f"({rate})"


def _booked(account: Declaration) -> list[str]:
    return ["FLOW", "SETTLEMENT"] if account.has("settlement") else ["FLOW"]


def account_figures(account: Declaration) -> dict[str, Declaration]:
    account.only(_FIELDS)
    name, rate = account.name, _rate(account)
    convention = CONVENTIONS[account.choice("convention", CONVENTIONS)]
    lines: dict[str, tuple[str, str | None]] = {
        "OPENING": ("Opening balance", f"0 if t == start else {name}_CLOSING[t-1]"),
        "OPENING_INTEREST": ("Interest on opening balance", f"{name}_OPENING * {rate}"),
    }
    for part in _booked(account):
        label = account.text("flow_label", "Booked in the year") if part == "FLOW" else "Settlement"
        lines[part] = (label, None)
        interest = convention.interest.format(amount=f"{name}_{part}", r=rate)
        lines[f"{part}_INTEREST"] = (f"Interest on {label[:1].lower()}{label[1:]}", interest)
    lines["CLOSING"] = ("Closing balance", " + ".join(f"{name}_{part}" for part in lines))

    figures = {}
    for part, (label, standard) in lines.items():
        field = part.lower()
        figure = figures[f"{name}_{part}"] = Declaration(
            f"{name}_{part}", account.places.get(field, account.place)
        )
        figure.fields = {
            "label": label,
            "unit": "money",
            "formula": account.text(field, standard),
            "when": account.fields.get("when"),
            "source": account.text("source", ""),
            "ours": account.text("ours", ""),
        }
    return figures


def compile_account(account: Declaration, vocabulary: Vocabulary) -> Account:
    name, rate = account.name, account.formula("rate", vocabulary)
    convention = CONVENTIONS[account.text("convention")]
    on_date = convention.on_date.format(
        opening=f"{name}_OPENING",
        r=_rate(account),
        booked=f"({' + '.join(f'{name}_{part}' for part in _booked(account))})",
        earned=f"({' + '.join(f'{name}_{part}_INTEREST' for part in _booked(account))})",
    )
    return Account(
        name=name,
        label=account.text("label"),
        positive_owed_to=account.choice("positive", ("owed-to-operator", "owed-to-customers")).split("-")[-1],
        convention=account.text("convention"),
        rate=rate,
        on_date=compile_formula(on_date, vocabulary, {"elapsed": "number"}),
        flow_growth=compile_formula(
            "1 + " + convention.interest.format(amount=1, r=_rate(account)), vocabulary
        ),
        settles=account.has("settlement"),
        when=account.optional_formula("when", vocabulary),
    )
