"""Words a slip of unit, and names the unit that was probably used."""

from decimal import Decimal

from events.numbers import EXACT, plain

ABOUT = 4  # 250 to 4,000 times is about a thousand times
_WORDS = {1: ("thousand", "k"), 2: ("million", "m"), 3: ("billion", "bn")}
# By the power of a thousand by which the number is off.
_OTHER_UNITS = {
    "MWh": {-2: "TWh", -1: "GWh", 1: "kWh", 2: "Wh"},
    "kW": {-2: "GW", -1: "MW", 1: "W"},
}


def in_full(value: Decimal) -> str:
    return f"{Decimal(plain(value)):,f}"


def relation_text(value: Decimal, other: Decimal, power: int) -> str:
    word, _ = _WORDS[abs(power)]
    if Decimal(1) / ABOUT <= abs(value / other).scaleb(-3 * power) <= ABOUT:
        return f"about a {word} times" if power > 0 else f"about a {word}th of"
    return f"{abs(value / other):,.0f} times" if power > 0 else "tiny beside"


def likely_unit(value: Decimal, unit: str, power: int, summed: bool) -> str:
    word, letter = _WORDS[abs(power)]
    meant = in_full(value.scaleb(-3 * power, EXACT))
    if named := _OTHER_UNITS.get(unit, {}).get(power):
        return f"Is it in {named}? In {unit} it would be {meant}."
    if unit == "price":
        return f"Is it a price per another unit, such as MWh for kWh? It may be {meant}."
    if power > 0:
        return f"Was it read as {word}s when it was not, or is the other in {word}s? It may be {meant}."
    table = f", or import a table with --in {word}s" if unit == "money" and power > -3 else ""
    example = f"{letter} after each amount" if summed else plain(value) + letter
    return f"Is it in {word}s? Then write {example}{table}."
