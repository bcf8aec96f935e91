"""Units: what may be written in them, and how they are shown."""

from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from events.numbers import EXACT, plain
from projections.formulas.functions import day_of


class Unit(NamedTuple):
    places: int
    low: Decimal | None = None
    high: Decimal | None = None
    takes_percent: bool = False
    takes_thousands: bool = False
    shown_as_percent: bool = False
    whole: bool = False


_ZERO, _ONE, _CENT = Decimal(0), Decimal(1), Decimal("0.01")
UNITS = {
    "money": Unit(2, takes_thousands=True),
    "price": Unit(4, takes_thousands=True),
    "rate": Unit(3, Decimal("-0.3"), Decimal("0.3"), takes_percent=True, shown_as_percent=True),
    "share": Unit(3, _ZERO, Decimal(1), takes_percent=True, shown_as_percent=True),
    "factor": Unit(6, takes_percent=True),
    "index": Unit(4, Decimal(1), Decimal(1_000_000)),
    "MWh": Unit(2, _ZERO, takes_thousands=True),
    "kW": Unit(2, _ZERO, takes_thousands=True),
    "quantity": Unit(2, _ZERO, takes_thousands=True),
    "years": Unit(2, _ZERO, Decimal(200)),
    "year": Unit(0, whole=True),
    "flag": Unit(0, _ZERO, Decimal(1), whole=True),
    "date": Unit(0, whole=True),
}
SCALES = {"thousands": 3, "millions": 6}


def scaled(value: Decimal, unit: str, scale: str | None) -> Decimal:
    """Only money is scaled: a price in thousands would read as zero."""
    return value.scaleb(-SCALES[scale], EXACT) if scale and unit == "money" else value


def display(value: Decimal | None, unit: str, scale: str | None = None, places: int | None = None) -> str:
    """For reading, not for calculation: rounded half up, with thousands separators."""
    if value is None:
        return "missing"
    if unit == "money" and scale is None and places is None:  # most figures, so it is spelled out
        return f"{cents:,f}" if (cents := value.quantize(_CENT, ROUND_HALF_UP, EXACT)) else "0.00"
    if unit == "date" and 0 < value < 2_000_000:
        return day_of(value).isoformat()
    if unit == "year":
        return plain(value)
    kind = UNITS[unit]
    if places is None:
        places = 0 if scale == "thousands" and unit == "money" else kind.places
    value = value.scaleb(2, EXACT) if kind.shown_as_percent else scaled(value, unit, scale)
    rounded = value.quantize(_ONE.scaleb(-places), ROUND_HALF_UP, EXACT)
    text = f"{rounded if rounded else abs(rounded):,f}"
    if unit != "money" and "." in text:
        whole, _, decimals = text.partition(".")
        kept = decimals.rstrip("0").ljust(2 if unit == "price" or kind.shown_as_percent else 0, "0")
        text = f"{whole}.{kept}".rstrip(".")
    return text + "%" if kind.shown_as_percent else text


def as_typed(value: Decimal, unit: str) -> str:
    """Every digit, the way a user would type it."""
    return plain(value.scaleb(2, EXACT)) + "%" if UNITS[unit].shown_as_percent else plain(value)
