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
        "OPENING": ("Opening balance", f"0 if t == start else {name}_CLOSING[t-1]"),
        "OPENING_INTEREST": ("Interest on opening balance", f"{name}_OPENING * {rate}"),
    }
    earns = convention.interest.format(r=rate)
    for part in booked_parts(account):
        label, of_interest = booked_labels(account, part)
        lines[part] = (label, None)
        lines[f"{part}_INTEREST"] = (of_interest, f"{name}_{part} * {earns}" if earns else "0")
    lines["CLOSING"] = ("Closing balance", " + ".join(f"{name}_{part}" for part in lines))
    return lines
