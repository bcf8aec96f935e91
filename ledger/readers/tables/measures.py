"""A table's number in the unit its symbol is kept in. A unit that is stated is never read past."""

from decimal import Decimal

from events.errors import InputError, quoted
from events.numbers import EXACT, Percentage, Scaled, plain
from ledger.readers.files.amounts import Amount
from ledger.readers.files.cells import Cell
from ledger.readers.tables.lines import Layout
from ledger.readers.tables.unit_words import MULTIPLES, SHIFTS, Stated, is_in_cents, is_sign_of, stated
from projections.formulas.units import UNITS
from projections.rulebook.model import Symbol


class Measures:
    """`scale` is the table's, from --in. What a row says of its own unit comes first."""

    def __init__(self, layout: Layout, scale: str | None) -> None:
        if scale not in (None, *SHIFTS):
            raise InputError(f"the scale must be units, thousands or millions, and not {quoted(scale)}.")
        self.scale, self.is_form = scale, layout.is_form
        found = {stated(cell.text): cell for cell in reversed(layout.titles)}
        self.titles = [(cell, says) for says, cell in found.items() if any(says)]

    def observation(self, amount: Amount, unit: str) -> Decimal:
        return _from_percent(amount.number, stated(unit))

    def value(
        self,
        amount: Amount,
        unit: str,
        column_unit: str,
        symbol: Symbol,
        currency: str | None,
        is_whole: bool,
    ) -> Decimal:
        """With no `currency`, any will do. `is_whole`: its row says so, whatever the table's scale."""
        # `$'000` over a column of years says nothing of the volumes in it, nor of a row with its own scale.
        above = stated(column_unit)
        if not (above.scale and (stated(unit).scale or (above.currencies and symbol.unit != "money"))):
            unit = f"{unit} {column_unit}".strip()
        number, own = amount.number, stated(unit)
        if symbol.unit in ("money", "price"):
            self._check_currency([*filter(None, [amount.currency]), *own.currencies], currency)
            if not (amount.currency or own.currencies or own.cents):
                self._refuse_cents(symbol)
        elif amount.currency:
            raise InputError(
                f"has the sign {amount.currency}, but {symbol.name} is not money. Remove the sign."
            )
        if UNITS[symbol.unit].takes_percent:
            return self._rate(number, own, symbol)
        if type(number) is Percentage:
            return number  # refused later, like the same value in any other file
        if own.percent or own.cents:
            raise InputError(
                f"is in {quoted(unit)}, but the unit of {symbol.name} is {symbol.unit}. "
                f"Convert it{f' to {currency}' * own.cents}, or mend the unit."
            )
        if symbol.unit == "price" and own.energy and not _fits_label(own, symbol):
            raise InputError(
                f"is in {quoted(unit)}, but {symbol.name} is {quoted(symbol.label)}. Convert it."
            )
        shift = 0 if is_whole and not own.scale else self._scale(own, symbol)
        if shift and type(number) is Scaled and self.scale == "units":
            shift = 0
        elif shift and type(number) is Scaled:
            raise InputError(
                "is scaled by its own k, m or number format, and by the table's unit too. Keep one: "
                "if the cells hold whole amounts, give --in units."
            )
        shift += self._multiple(own, symbol)
        return number.scaleb(shift, EXACT) if shift else number

    def _check_currency(self, signs: list[str], currency: str | None) -> None:
        if currency is None:
            return
        if foreign := [sign for sign in signs if not is_sign_of(sign, currency)]:
            raise InputError(
                f"is in {foreign[0]}, but the operator's currency is {currency}. Convert the amount."
            )
        for title, says in () if signs else self.titles:
            if says.currencies and not any(is_sign_of(sign, currency) for sign in says.currencies):
                raise _at_title(title, f"is not in the operator's currency, {currency}. Convert the amounts.")

    def _refuse_cents(self, symbol: Symbol) -> None:
        for title, says in () if self.scale == "units" else self.titles:
            if (
                is_in_cents(title.text)
                and (symbol.unit == "price" or "/" not in title.text)
                and not says.scale
            ):
                raise _at_title(
                    title, "says that amounts are in cents. Convert them, or give --in units if they are not."
                )

    def _rate(self, number: Decimal, own: Stated, symbol: Symbol) -> Decimal:
        if number and type(number) is not Percentage and UNITS[symbol.unit].shown_as_percent:
            typed = plain(number)
            fix = f"could be {typed}% or {plain(number.scaleb(2, EXACT))}%. Type it with its % sign."
            # In a form, a bare number was pasted over the percent format.
            if self.is_form and abs(number) <= 1:
                raise InputError(f"{typed} {fix}")
            for title, says in () if own.percent or own.basis_points else self.titles:
                if says.percent or says.basis_points:
                    raise InputError(f"{typed}, under {quoted(title.value)}, {fix}")
        return _from_percent(number, own)

    def _scale(self, own: Stated, symbol: Symbol) -> int:
        if own.scale:
            if not UNITS[symbol.unit].takes_thousands:
                raise InputError(f"{symbol.name} cannot be in {own.scale}: its unit is {symbol.unit}.")
            return SHIFTS[own.scale]
        if symbol.unit != "money":
            return 0
        for title, says in () if self.scale == "units" else self.titles:
            if says.scale and says.scale != self.scale:
                fix = (
                    f"Give --in {says.scale}, or --in units if they are not."
                    if self.scale is None and says.scale != "billions"
                    else "Make --in agree with it, or give each row its unit in a `unit` column."
                )
                raise _at_title(title, f"says that amounts are in {says.scale}. {fix}")
        return SHIFTS[self.scale or "units"]

    def _multiple(self, own: Stated, symbol: Symbol) -> int:
        multiples = MULTIPLES.get(symbol.unit)
        if multiples is None:
            return 0
        if own.energy:
            if own.energy[0] not in multiples:
                raise InputError(
                    f"is not in a multiple of {symbol.unit}, the unit of {symbol.name}. Convert it."
                )
            return multiples[own.energy[0]]
        for title, says in self.titles:
            if any(multiples.get(word) for word in says.energy):
                raise _at_title(
                    title, f"names another unit than {symbol.unit}. Put the unit of {symbol.name} in its row."
                )
        return 0


def _from_percent(number: Decimal, own: Stated) -> Decimal:
    if type(number) is Percentage or not (own.percent or own.basis_points):
        return number
    return Percentage(number.scaleb(-2 if own.percent else -4, EXACT))


def _fits_label(own: Stated, symbol: Symbol) -> bool:
    """A price's label may say what it is per: `Average wholesale cost per MWh`."""
    per = stated(symbol.label).energy
    return not per or own.energy[0] in per


def _at_title(title: Cell, cause: str) -> InputError:
    return InputError(f"{title.place}: {quoted(title.value)} {cause}")
