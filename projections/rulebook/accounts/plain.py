"""The lines of an account that serves no cap: it books the flow that its rulebook gives it."""

from projections.rulebook.accounts.conventions import Convention, operand
from projections.rulebook.declaration import Declaration

# By the last part of its symbol: a line's label, and its formula unless the rulebook must give one.
Lines = dict[str, tuple[str, str | None]]


def booked_parts(account: Declaration) -> list[str]:
    settles = account.flag("shows_settlement", True) if account.has("cap") else account.has("settlement")
    return ["FLOW", "SETTLEMENT"] if settles else ["FLOW"]


def booked_labels(account: Declaration, part: str) -> tuple[str, str]:
    """Of the line, and of its interest."""
    label = account.text("flow_label", "Booked in the year") if part == "FLOW" else "Settlement"
    return label, f"Interest on {label[:1].lower()}{label[1:]}"


def plain_lines(account: Declaration, convention: Convention) -> Lines:
    name, rate = account.name, operand(account.text("rate"))
    lines: Lines = {
        "OPENING": ("Opening balance", brought_forward(account, "start")),
        "OPENING_INTEREST": ("Interest on opening balance", f"{name}_OPENING * {rate}"),
    }
    earns = convention.interest.format(r=rate)
    for part in booked_parts(account):
        label, of_interest = booked_labels(account, part)
        lines[part] = (label, None)
        lines[f"{part}_INTEREST"] = (of_interest, f"{name}_{part} * {earns}" if earns else "0")
    lines["CLOSING"] = ("Closing balance", " + ".join(f"{name}_{part}" for part in lines))
    return lines


def kept(account: Declaration, amount: str, year: str = "t - 1") -> str:
    """What is left of an amount of that year, after any part that has been handed on."""
    return (
        f"{operand(amount) if ' ' in amount else amount} * kept({account.name}_CLOSING[{year}])"
        if account.has_transfers
        else amount
    )


def brought_forward(
    account: Declaration, first: str, at_first: str = "0", amount: str = "", line: str = "CLOSING"
) -> str:
    own = f"{at_first} if t == {first} else {kept(account, amount or f'{account.name}_{line}[t-1]')}"
    return f"({own}) + transferred({account.name}_{line})" if account.has_transfers else own


def owed_to_if_positive(account: Declaration) -> str:
    return account.choice("positive", ("owed-to-operator", "owed-to-customers")).removeprefix("owed-to-")
