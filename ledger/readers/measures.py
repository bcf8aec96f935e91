"""A table's number in the unit its symbol is kept in."""

import re
from decimal import Decimal

from events.errors import InputError, quoted
from events.numbers import EXACT, Percentage, Scaled
from ledger.readers.amounts import Amount, is_sign_of
from projections.rulebook.model import Symbol
from projections.units import SCALES, UNITS

_MONEY = r"(?:[€£$]|\b(?:EUR|AUD|RON|USD|GBP|lei)\b)"
_SCALE_WORDS = {
    "thousands": re.compile(
        rf"['’]000|\b000s\b|{_MONEY} ?(?:000|k)\b|\b[kT](?:EUR|€)|\bthousands?\b|\bTsd\b", re.IGNORECASE
    ),
    "millions": re.compile(rf"{_MONEY} ?['’]?m\b|\bM(?:EUR|€)|\bmillions?\b|\bMio\b", re.IGNORECASE),
}
_PERCENT = re.compile(r"%|\bper ?cent\b", re.IGNORECASE)
_MULTIPLES = {"MWh": {"kwh": -3, "mwh": 0, "gwh": 3, "twh": 6}, "kW": {"kw": 0, "mw": 3, "gw": 6}}


def scale_named(text: str) -> str | None:
    return next((scale for scale, words in _SCALE_WORDS.items() if words.search(text)), None)


def measured(
    amount: Amount, symbol: Symbol | None, currency: str | None, scale: str | None, unit_text: str
) -> Decimal:
    """`scale` is the table's; `unit_text` is what the row says of its own unit, and comes first."""
    number = amount.number
    if symbol is None:  # an unknown symbol is refused later, with a better message
        return number
    if amount.currency and symbol.unit not in ("money", "price"):
        raise InputError(f"has the sign {amount.currency}, but {symbol.name} is not money. Remove the sign.")
    signs = [amount.currency, *re.findall(r"[€£$]", unit_text)] if symbol.unit in ("money", "price") else []
    if foreign := [sign for sign in signs if sign and currency and not is_sign_of(sign, currency)]:
        raise InputError(
            f"is in {foreign[0]}, but the operator's currency is {currency}. Convert the amount."
        )
    if UNITS[symbol.unit].takes_percent:
        in_percent = _PERCENT.search(unit_text) and type(number) is not Percentage
        return Percentage(number.scaleb(-2, EXACT)) if in_percent else number
    if symbol.unit == "money":
        shift = SCALES.get(scale_named(unit_text) or scale or "", 0)
    else:
        multiples = _MULTIPLES.get(symbol.unit, {})
        shift = next(
            (multiples[word] for word in re.findall(r"\w+", unit_text.lower()) if word in multiples), 0
        )
    if shift and type(number) is Scaled:
        raise InputError(
            f"has its own k or m, and the table is scaled too ({quoted(unit_text or scale)}). Keep one."
        )
    return number.scaleb(shift, EXACT) if shift and type(number) is not Percentage else number
