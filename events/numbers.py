"""Numbers, from the user's text to `Decimal` and back, with no float in between."""

import re
from decimal import ROUND_HALF_EVEN, Context, Decimal, DivisionByZero, InvalidOperation, Overflow

from events import limits
from events.errors import InputError, quoted

CONTEXT = Context(
    prec=limits.DIGITS,
    rounding=ROUND_HALF_EVEN,
    Emax=99,
    Emin=-99,
    traps=[InvalidOperation, DivisionByZero, Overflow],
)
# Wide enough that a difference between two figures is never rounded, so parts add up exactly.
EXACT = Context(prec=300)


class Percentage(Decimal):
    """Written with a % sign, which only some units allow."""

    __slots__ = ()


class Scaled(Decimal):
    """Written with k, m or bn, which no rate allows."""

    __slots__ = ()


_SHIFTS = {"%": -2, "k": 3, "m": 6, "bn": 9}
_SIMPLE = re.compile(r"-?[0-9]{1,16}(?:\.[0-9]{1,18})?(%)?")
_SURELY_FINE = 10**limits.LARGEST_EXPONENT
_NUMBER = re.compile(
    r"([+-]?(?:[0-9]+(?:_[0-9]+)*(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]{1,9})?)\s*(%|k|m|bn)?", re.IGNORECASE
)


def parse_number(raw: object) -> Decimal:
    """Read `1234.5`, `5.5%`, `1737k` or `75.59m`, keeping the precision it was written with."""
    if type(raw) is int and -_SURELY_FINE < raw < _SURELY_FINE:
        return Decimal(raw)
    if isinstance(raw, str):
        if simple := _SIMPLE.fullmatch(raw):
            return Percentage(raw[:-1] + "E-2") if simple[1] else Decimal(raw)
        return _within_limits(_from_text(raw), raw)
    if isinstance(raw, Decimal):
        return _within_limits(raw, raw)
    if isinstance(raw, int) and not isinstance(raw, bool):
        number = Decimal(raw)
        return _within_limits(number, number)
    if isinstance(raw, float):
        raise InputError(f"{raw!r} is a float, which loses digits. Pass it as text or as a Decimal.")
    if raw is None:
        raise InputError("has no value. Give a number, or leave the line out.")
    raise InputError(f"{quoted(raw)} is not a number. Write it like 1234.5, 5.5%, 1737k or 75.59m.")


def _from_text(raw: str) -> Decimal:
    match = _NUMBER.fullmatch(raw.strip().replace("−", "-")) if len(raw) <= 200 else None
    if not match:
        fix = "Use a decimal point and no thousands separators:" if "," in raw else "Write it like"
        raise InputError(f"{quoted(raw)} is not a number. {fix} 1234.5, 5.5%, 1737k or 75.59m.")
    number = Decimal(match[1])
    if not match[2]:
        return number
    shifted = _within_limits(number, raw).scaleb(_SHIFTS[match[2].lower()], EXACT)
    return Percentage(shifted) if match[2] == "%" else Scaled(shifted)


def _within_limits(number: Decimal, raw: object) -> Decimal:
    if not number.is_finite():
        raise InputError(f"{quoted(raw)} is not a finite number. Give the amount in digits.")
    if not number:
        # A printed 0k keeps its exponent, which says how it was rounded.
        is_within = limits.SMALLEST_EXPONENT <= number.adjusted() < limits.LARGEST_EXPONENT
        return number if is_within else type(number)(0)
    if not limits.SMALLEST_EXPONENT <= number.adjusted() < limits.LARGEST_EXPONENT:
        raise InputError(
            f"{quoted(raw)} is beyond the limits of 1e{limits.SMALLEST_EXPONENT} and "
            f"1e{limits.LARGEST_EXPONENT}. Check the exponent."
        )
    if CONTEXT.plus(number) != number:
        raise InputError(f"{quoted(raw)} has more than {limits.DIGITS} significant digits. Round it.")
    return number


def plain(number: Decimal) -> str:
    """The one spelling of a number: every digit, no exponent, no trailing zeros."""
    if not number:
        return "0"
    text = str(number)
    if "E" in text:
        text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def difference(after: Decimal | None, before: Decimal | None) -> Decimal | None:
    return None if after is None or before is None else EXACT.subtract(after, before)
