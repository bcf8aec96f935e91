"""Declares each line of an account as a figure, and ties the account into its cap."""

from collections.abc import Collection, Mapping
from copy import copy

from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Vocabulary
from projections.rulebook.accounts.cap_structure import CapStructure
from projections.rulebook.accounts.conventions import CONVENTIONS, operand
from projections.rulebook.accounts.law import (
    LONGEST_LAG,
    NAMED_LINES,
    Terms,
    approved_apart,
    kept_lines,
    line_symbol,
)
from projections.rulebook.accounts.monthly import BY_MONTH, MONTHLY, compile_monthly, monthly_lines
from projections.rulebook.accounts.plain import booked_parts, owed_to_if_positive, plain_lines
from projections.rulebook.declaration import Declaration
from projections.rulebook.model import Account, Settling

_OVERRIDES = (
    *("flow", "settlement", "opening", "closing"),
    *("opening_interest", "flow_interest", "settlement_interest"),
)
_OF_A_CAP = (
    *("collected", "settled_by", "lag", "instalments", "running", "shows_settlement"),
    *("also_due", "written_off", "forfeited", "booked_when", *NAMED_LINES),
)
_FIELDS = ("label", "source", "ours", "positive", "convention", "rate", "when", "flow_label", "cap")
_NEEDS = {"instalments": "lag", "running": "instalments", "year_balance": "lag"}


def declare_lines(account: Declaration, header: Declaration, declared: dict[str, Declaration]) -> None:
    """Adds to `declared`. A figure that is declared under a line's name gives the line its own fields."""
    account.only((*_FIELDS, *_OVERRIDES, *_OF_A_CAP, "interest_places"))
    is_monthly = account.choice("convention", (*CONVENTIONS, *MONTHLY)) in MONTHLY
    if account.has("interest_places") and not is_monthly:
        raise account.problem("interest_places", "applies only to an account that is kept by the month.")
    convention = CONVENTIONS.get(account.text("convention"))
    for field, needed in (*((field, "cap") for field in _OF_A_CAP), *_NEEDS.items()):
        if account.has(field) and not account.has(needed):
            raise account.problem(
                field, f"applies only to an account with `{needed}`. Add that, or remove it."
            )
    if convention is None or not account.has("cap"):
        for part, line in (
            plain_lines(account, convention) if convention else monthly_lines(account)
        ).items():
            if clash := declared.get(f"{account.name}_{part}"):
                raise clash.problem("", f"is a line of the account {account.name}. Rename it.")
            _declare(account, part, line, declared)
        return
    cap = declared[account.names("cap", declared)[0]]
    if not cap.has("formula") or cap.has("items"):
        raise account.problem("cap", f"{cap.name} must be a figure with no items.")
    terms = Terms(account, convention, _longest_lag(account, declared))
    for part, line in kept_lines(terms, _collected(account, header, declared)).items():
        _declare(account, part, line, declared)
    _tie_to_cap(terms, declared)


def _collected(account: Declaration, header: Declaration, symbols: Collection[str]) -> str:
    named = account.names("collected", symbols) or header.names("revenue", symbols)
    if not named:
        raise account.problem("collected", "is missing. Name the input that holds the revenue collected.")
    return named[0]


def _longest_lag(account: Declaration, declared: Mapping[str, Declaration]) -> int:
    lag = account.text("lag", "1")
    if lag.isidentifier():
        return min(
            int((declared[lag].number("max") if lag in declared else None) or LONGEST_LAG), LONGEST_LAG
        )
    return account.integer("lag", range(1, LONGEST_LAG + 1)) or 1


def _declare(
    account: Declaration, part: str, line: tuple[str, str | None], declared: dict[str, Declaration]
) -> None:
    name, field, (label, standard) = line_symbol(account, part), part.lower(), line
    is_monthly = account.text("convention") in MONTHLY
    figure = Declaration(name, account.places.get(field.removeprefix("month_"), account.place))
    figure.fields = {
        "label": label,
        "unit": "money",
        "formula": account.text(field, standard) if field in _OVERRIDES and not is_monthly else standard,
        "items": "months" if part in BY_MONTH else None,
        "when": account.fields.get("when"),
        "source": account.text("source", ""),
        "ours": account.text("ours", ""),
    }
    own = declared.pop(name, None)
    if own and own.has("set_by"):
        raise own.problem("", f"is a line of the account {account.name}. Rename it.")
    declared[name] = figure = copy(own).over(figure) if own else figure
    # The rulebook's own formulas can fail, and so can the clauses that it adds to these lines.
    has_own = figure.fields["formula"] != standard or part in ("FLOW", "FORFEITED")
    figure.by_engine = account.has("cap") and not has_own


def own_lines(account: Declaration, structure: CapStructure) -> dict[str, int]:
    """The regime's own settlement lines, each with the sign that it has in the cap."""
    cap = account.text("cap")
    named = account.names("settled_by", structure.declared)
    return {
        line: structure.weights(cap, line).get(cap, 1) for line in named if line in structure.reached(cap)
    }


def _tie_to_cap(terms: Terms, declared: dict[str, Declaration]) -> None:
    """The cap takes in all that is planned: the regime's own lines, and a remainder for whatever else."""
    account, carrier = terms.account, terms.planned
    lines = own_lines(account, CapStructure(declared))
    if lines or account.has("remainder"):
        own = " ".join(f"{'+' if sign > 0 else '-'} computed({line})" for line, sign in lines.items())
        formula = f"net({terms.planned}, {own.removeprefix('+ ') or 0})"
        _declare(account, "REMAINDER", ("Late correction", formula), declared)
        carrier = terms.symbol("REMAINDER")
    structure = CapStructure(declared)
    if carrier not in structure.reached(terms.cap):
        cap = declared[terms.cap] = copy(declared[terms.cap])
        text = cap.text("formula")
        cap.fields = cap.fields | {"formula": f"{f'({text})' if ' if ' in text else text} + {carrier}"}
    elif structure.weights(terms.cap, carrier).get(terms.cap, 1) != 1:
        raise declared[terms.cap].problem(
            "formula", f"must add {carrier} once: it raises the cap when positive."
        )


def holders_of(account: Declaration, declared: Mapping[str, Declaration]) -> dict[str, str]:
    """The figures that hold all that is planned, as the cap does, with a formula for that amount."""
    if not account.has("cap"):
        return {}
    structure, cap = CapStructure(declared), account.text("cap")
    planned, remainder = (line_symbol(account, part) for part in ("PLANNED", "REMAINDER"))
    lines = own_lines(account, structure)
    carrier = remainder if remainder in declared else planned
    weights = [structure.weights(cap, line) for line in lines]
    whole = [
        name
        for name, weight in structure.weights(cap, carrier).items()
        if weight == 1 and name != carrier and all(name in own for own in weights)
    ]
    holders = dict.fromkeys([cap, *whole], f"computed({planned})")
    if account.has_transfers:
        holders[f"{account.name}_OPENING"] = f"transferred({account.name}_CLOSING)"
    if len(lines) == 1:
        holders |= {line: f"{'-' * (sign < 0)}computed({planned})" for line, sign in lines.items()}
    return holders


def compile_account(
    account: Declaration, vocabulary: Vocabulary, header: Declaration, declared: Mapping[str, Declaration]
) -> Account:
    if account.text("convention") in MONTHLY:
        return compile_monthly(account, vocabulary)
    name, rate = account.name, account.formula("rate", vocabulary)
    convention, parts = CONVENTIONS[account.text("convention")], booked_parts(account)
    on_date = convention.on_date.format(
        opening=f"({name}_OPENING + {name}_ADJUSTMENT)" if account.has("cap") else f"{name}_OPENING",
        opening_interest=f"{name}_OPENING_INTEREST",
        r=operand(rate.text),
        booked=f"({' + '.join(f'{name}_{part}' for part in parts)})",
        earned=f"({' + '.join(f'{name}_{part}_INTEREST' for part in parts)})",
    )
    return Account(
        name=name,
        label=account.text("label"),
        positive_owed_to=owed_to_if_positive(account),
        convention=account.text("convention"),
        rate=rate,
        on_date=compile_formula(on_date, vocabulary, {"elapsed": "number"}),
        flow_growth=compile_formula(convention.growth.format(r=operand(rate.text)), vocabulary),
        settles="SETTLEMENT" in parts,
        when=account.optional_formula("when", vocabulary),
        settling=_settling(account, vocabulary, header, declared) if account.has("cap") else None,
        carried_forward={
            line: compile_formula(text, vocabulary) for line, text in _carried_forward(account).items()
        },
    )


def _carried_forward(account: Declaration) -> dict[str, str]:
    closing = f"{account.name}_CLOSING"
    if any(map(account.has, ("settlement", "opening", "closing"))):
        return {}
    if account.has("lag"):
        terms = Terms(account, CONVENTIONS[account.text("convention")], LONGEST_LAG)
        closing += f" + {approved_apart(terms, 't')}"
    return {"CLOSING": f"restated({closing})" if account.has("cap") else closing}


def _settling(
    account: Declaration, vocabulary: Vocabulary, header: Declaration, declared: Mapping[str, Declaration]
) -> Settling:
    return Settling(
        cap=account.text("cap"),
        collected=_collected(account, header, declared),
        due=line_symbol(account, "DUE"),
        planned=line_symbol(account, "PLANNED"),
        year_balance=line_symbol(account, "YEAR_BALANCE") if account.has("lag") else "",
        instalment=line_symbol(account, "INSTALMENT"),
        lines=tuple(own_lines(account, CapStructure(declared))),
        lag=account.optional_formula("lag", vocabulary),
        instalments=account.integer("instalments", range(1, 21)) or 1,
        also_due=account.optional_formula("also_due", vocabulary),
        written_off=account.optional_formula("written_off", vocabulary),
    )
