"""The law of money, written as the formulas of an account that serves a cap.

    brought in + due - collected - handed on = balance, and later caps return the balance once.

What is due comes from the restated cap, and what is planned from the balance itself. So no formula of
a rulebook, and no determination, can make the account and the cap disagree.
"""

import re

from projections.rulebook.accounts.conventions import Convention, operand
from projections.rulebook.accounts.plain import Lines, booked_labels, booked_parts, brought_forward, kept
from projections.rulebook.declaration import Declaration

LONGEST_LAG = 10


class Terms:
    """The pieces of text that an account's formulas are made of."""

    def __init__(self, account: Declaration, convention: Convention, longest_lag: int) -> None:
        self.account, self.convention, self.name = account, convention, account.name
        self.cap, self.rate = account.text("cap"), operand(account.text("rate"))
        # Caps and what is planned count towards the operator; the account's own lines take this sign.
        self.sign = "-" if account.text("positive") == "owed-to-customers" else ""
        self.instalments = account.integer("instalments", range(1, 21)) or 1
        self.reach = longest_lag + self.instalments - 1
        self.opened = f"opened({self.name}_CLOSING)"
        self.since = f"planned_since({self.name}_CLOSING)"
        self.planned, self.due = self.symbol("PLANNED"), self.symbol("DUE")
        self.balance, self.instalment = self.symbol("YEAR_BALANCE"), self.symbol("INSTALMENT")
        self.start = f"{self.name}_OPENING + {self.name}_ADJUSTMENT"

    def symbol(self, part: str) -> str:
        return line_symbol(self.account, part)

    def in_year(self, field: str, year: str) -> str:
        text = self.account.text(field)
        if year == "t" or not text.isidentifier():
            if year != "t" and not re.fullmatch(r"[0-9.]+%?", text):
                raise self.account.problem(field, "must be one symbol or a number, as the account has a lag.")
            return operand(text)
        return f"{text}[{year}]"

    def growth(self, year: str = "t") -> str:
        return self.convention.growth.format(r=self.in_year("rate", year))

    def earns(self, year: str = "t") -> str:
        return self.convention.interest.format(r=self.in_year("rate", year))

    def earlier(self, test: str) -> str:
        return f"for y in years(max({self.since}, t - {self.reach}), t - 1) if {test}"

    def since_opening(self, amount: str) -> str:
        """An amount of last year, if the account was kept in this way then."""
        return f"({kept(self.account, amount)} if t > {self.since} else 0)"


def line_symbol(account: Declaration, part: str) -> str:
    """A regime may give some lines its own names."""
    standard = f"{account.name}_{part}"
    return account.text(part.lower(), standard) if part.lower() in NAMED_LINES else standard


NAMED_LINES = ("due", "planned", "remainder", "year_balance", "instalment")


def _times(amount: str, factor: str) -> str:
    return amount if factor == "1" else f"times({amount}, {factor})" if factor else "0"


def kept_lines(terms: Terms, collected: str) -> Lines:
    account, name, sign = terms.account, terms.name, terms.sign
    held = f"computed({terms.planned})"
    shows_settlement = "SETTLEMENT" in booked_parts(account)
    owed = f"restated({terms.cap}) + discretion({terms.due})" if shows_settlement else terms.due
    if account.has("also_due"):
        owed += f" + restated({account.text('also_due')})"
    if account.has("written_off"):
        owed += f" - restated({account.text('written_off')})"
    sides = [owed, f"standing({collected})"]
    flow = f"net({', '.join(reversed(sides) if sign else sides)})"
    if account.has("booked_when"):
        flow += f" if ({account.text('booked_when')}) or known({terms.cap}) else assumed(0)"
    flow_label, flow_interest = booked_labels(account, "FLOW")
    lines: Lines = {
        "OPENING": ("Opening balance", brought_forward(account, terms.opened)),
        "ADJUSTMENT": ("Restated from earlier years", f"drift({name}_OPENING)"),
        "OPENING_INTEREST": ("Interest on opening balance", _times(terms.start, terms.rate)),
        "FLOW": (flow_label, flow),
        "FLOW_INTEREST": (flow_interest, _times(f"{name}_FLOW", terms.earns())),
    }
    if shows_settlement:
        label, interest = booked_labels(account, "SETTLEMENT")
        lines["SETTLEMENT"] = (label, f"{'' if sign else '-'}restated({held})")
        lines["SETTLEMENT_INTEREST"] = (interest, _times(f"{name}_SETTLEMENT", terms.earns()))
    if account.has("forfeited"):
        lines["FORFEITED"] = (
            "Written off at the year's end",
            f"{'' if sign else '-'}({account.text('forfeited')})",
        )
    closing = f"net({' + '.join(f'{name}_{part}' for part in lines)}, 0)"
    if shows_settlement and not account.has("lag") and not account.has("forfeited"):
        # A cap that stands may hold a settlement that cannot be worked out. It clears the years before it.
        closing += f" if known({name}_SETTLEMENT) else {name}_FLOW + {name}_FLOW_INTEREST"
    lines["CLOSING"] = ("Closing balance", closing)
    lines["DUE"] = ("Due for the year", f"restated(net({terms.cap}, {held}))")
    plan = _next_cap if not account.has("lag") else _after_lag if terms.instalments == 1 else _in_instalments
    for part, (label, formula) in plan(terms).items():
        if label or part in lines:
            lines[part] = (label or lines[part][0], formula)
    return lines


_PLANNED, _YEAR_BALANCE = "Settlement of earlier years", "The year's own balance"


def _next_cap(terms: Terms) -> Lines:
    name = terms.name
    amount = f"{terms.start} + timing({name}_OPENING) + {kept(terms.account, f'timing({name}_CLOSING[t-1])')}"
    return {"PLANNED": (_PLANNED, terms.sign + _times(amount, terms.convention.carried.format(r=terms.rate)))}


def _put_off(terms: Terms) -> str:
    """What last year's cap was to return, but was fixed without."""
    carried = terms.convention.carried.format(r=terms.rate)
    return terms.since_opening(_times(f"unheld({terms.cap}[t-1])", f"{terms.growth('t-1')} * {carried}"))


def _own_balance(terms: Terms, pending: str) -> tuple[str, str]:
    """Whatever is on the account and not yet planned, so that nothing can be left out."""
    unheld = _times(f"unheld({terms.cap})", terms.growth())
    return _YEAR_BALANCE, f"restated(net({terms.name}_CLOSING, {pending} {terms.sign or '+'} {unheld}))"


def approved_apart(terms: Terms, year: str) -> str:
    """Discretion in a year's own balance, or in its instalments, reaches the account in the next year."""
    discretion = f"discretion({terms.balance}[{year}])"
    if terms.instalments > 1:
        discretion += f" + times(discretion({terms.instalment}[{year}]), {_worth(terms, year)})"
    return discretion


def _worth(terms: Terms, year: str) -> str:
    """Of a year's instalments of one unit, at the end of that year."""
    own, count = f"(1 + {terms.in_year('rate', year)})", terms.instalments
    powers = " + ".join(["1", *(f"{own} ** {n}" for n in range(1, count))])
    return f"{terms.growth(year)} * ({powers}) / {own} ** ({terms.in_year('lag', year)} + {count - 1})"


def _after_lag(terms: Terms) -> Lines:
    lag = terms.in_year("lag", "y")
    balance = kept(terms.account, f"{terms.balance}[y]", "y")
    grown = f"times({balance}, product(1 + {terms.in_year('rate', 'u')} for u in years(y + 1, t)))"
    falling_due = f"sum({grown} {terms.earlier(f't - y == {lag}')})"
    in_year = falling_due if terms.growth() == "1" else f"times({falling_due}, 1 / {terms.growth()})"
    approved = terms.since_opening(approved_apart(terms, "t-1"))
    return {
        "ADJUSTMENT": ("Restated or written off", f"drift({terms.name}_OPENING) + {approved}"),
        "YEAR_BALANCE": _own_balance(terms, f"sum({grown} {terms.earlier(f't - y < {lag}')})"),
        "PLANNED": (_PLANNED, f"{terms.sign}{in_year} + {_put_off(terms)}"),
    }


def _in_instalments(terms: Terms) -> Lines:
    """Each year's balance keeps its own year's rate, until its last level instalment clears it."""
    name, sign, count = terms.name, terms.sign, terms.instalments
    account, lag, rate = terms.account, terms.in_year("lag", "y"), terms.in_year("rate", "y")
    instalment = kept(account, f"{terms.instalment}[y]", "y")
    unpaid, falling_due = (terms.earlier(f"{low}t - y - {lag} < {count}") for low in ("", "0 <= "))

    def pending(after: str, each: str = "") -> str:
        years = f"years(max({after} + 1, y + {lag}), y + {lag} + {count - 1})"
        to_come = f"sum((1 + {rate}) ** ({after} - u) for u in {years})"
        return f"sum(times({instalment}, {each}{terms.growth('y')} * {to_come}) {unpaid})"

    opening = brought_forward(account, terms.opened)
    brought_in = _times(f"net({name}_OPENING, {terms.since_opening(f'{name}_CLOSING[t-1]')})", terms.rate)
    put_off = terms.since_opening(
        _times(f"unheld({terms.cap}[t-1])", f"{terms.growth('t-1')} * {terms.rate}")
    )
    planned = f"{sign}sum({instalment} {falling_due}) + {_put_off(terms)}"
    interest = f"{brought_in} + {pending('t - 1', f'{rate} * ')} {sign or '+'} {put_off}"
    paid_early = f"sum({_times(instalment, terms.earns('y'))} {falling_due}) {sign or '+'} "
    paid_early += _times(_put_off(terms), terms.earns())
    still_to_pay = pending("t")
    if terms.account.has("running"):
        recorded, first = terms.account.text("running"), terms.in_year("rate", terms.opened)

        def left(after: str) -> str:
            discounted = f"{terms.growth(terms.opened)} * (1 + {first}) ** ({after} - u)"
            each = kept(account, f"{recorded}[u]", terms.opened)
            return f"{sign}sum(times({each}, {discounted}) for u in years_of({recorded}) if u > {after})"

        # With no opening balance given, it is what the running instalments will pay off.
        implied = f"(0 if recorded({name}_OPENING) else {left('t - 1')})"
        opening = brought_forward(account, terms.opened, implied)
        running = kept(account, recorded, terms.opened)
        planned += f" + {running}"
        interest += f" + {terms.since_opening(_times(left('t - 1'), first))}"
        paid_early += f" {sign or '+'} {_times(running, terms.earns(terms.opened))}"
        still_to_pay += f" + {left('t')}"
    return {
        "OPENING": ("", opening),
        "ADJUSTMENT": (
            "Restated or written off",
            f"drift({name}_OPENING) + {terms.since_opening(approved_apart(terms, 't-1'))}",
        ),
        "OPENING_INTEREST": ("", f"restated({interest})"),
        "SETTLEMENT_INTEREST": ("", f"-restated({paid_early})"),
        "YEAR_BALANCE": _own_balance(terms, still_to_pay),
        "INSTALMENT": (
            "Instalment on the year's balance",
            f"times({terms.balance}, 1 / ({_worth(terms, 't')}))",
        ),
        "PLANNED": (_PLANNED, planned),
    }
