"""Numbers as people type them in tables. The decimal mark is decided once, from the whole file."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from events.errors import InputError, quoted
from events.numbers import parse_number
from ledger.readers.files.cells import Cell

_SIGN = r"[A-Z]{0,2}\$|[€£¥]|[A-Z]{3}|lei|kroner|[Kk]r\.?"
_AMOUNT = re.compile(
    rf"(?P<lead>[+-]?) ?(?P<before>{_SIGN})? ?(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9][0-9.,' ]*?)"
    rf"(?P<exponent>[eE][+-]?[0-9]{{1,9}})? ?(?P<suffix>%|[kKmM]|bn)? ?(?P<after>{_SIGN})? ?(?P<trail>-?)"
)
_BRACKETED = re.compile(rf"({_SIGN})? ?\((.+)\) ?(%|{_SIGN})?")
_ALIKE = str.maketrans(dict.fromkeys("−–‑‒—―", "-") | dict.fromkeys("\xa0\u202f\u2009", " ") | {"’": "'"})
# A dash in place of the cents: 1.250,- in German and Norwegian, 1.250,= in Dutch, 1 250:- in Swedish.
_NO_CENTS = re.compile(r"(?<=[0-9])(?:([.,])|:) ?(?:-{1,3}|=)(?![0-9])")
_NO_UNITS = re.compile(r"(?:^|[^0-9])(?:[-–—],|[–—]\.)[0-9]{2}(?![0-9])")
_TWO_LINES = re.compile(r"[0-9][^\n]*\n[^0-9]*[0-9]")
_EVERYDAY = re.compile(r"-?(?:0|[1-9][0-9]{0,20})(\.[0-9]{1,20})?")
_OTHER = {".": ",", ",": "."}
_NAMES = {".": "point", ",": "comma"}
_FOOTNOTE_MARK = re.compile(r" ?(?:\^[a-z]|[*†‡]+|[ᵃᵇᶜᵈᵉᶠᵍʰ])$")


class Amount(NamedTuple):
    number: Decimal
    currency: str


class _Parts(NamedTuple):
    minus: str
    digits: str
    tail: str
    currency: str


def _split(text: str) -> _Parts | None:
    text = _FOOTNOTE_MARK.sub("", text.translate(_ALIKE).removeprefix("'")) if len(text) < 100 else ""
    text = _NO_CENTS.sub(r"\1", text) if "-" in text or "=" in text else text
    bracketed = _BRACKETED.fullmatch(text)
    match = _AMOUNT.fullmatch(
        f"{bracketed[1] or ''}{bracketed[2].strip()}{bracketed[3] or ''}" if bracketed else text
    )
    if match is None:
        return None
    signs = match["lead"] + match["sign"] + match["trail"] + "-" * bool(bracketed)
    if len(signs) > 1 or (match["before"] and match["after"]):
        return None
    tail = (match["exponent"] or "") + (match["suffix"] or "")
    return _Parts(signs.strip("+"), match["digits"].strip(), tail, match["before"] or match["after"] or "")


def _plain_digits(digits: str, mark: str) -> str | None:
    """The digits with a point for `mark`, if they are well formed with it."""
    whole, _, fraction = digits.partition(mark)
    grouped = re.fullmatch(rf"[1-9][0-9]{{0,2}}([{_OTHER[mark]}' ])[0-9]{{3}}(\1[0-9]{{3}})*", whole)
    if re.fullmatch("[0-9]*", fraction) and (grouped or re.fullmatch("[0-9]*", whole)):
        return re.sub("[^0-9]", "", whole) + (f".{fraction}" if fraction else "")
    return None


def _marks_possible(parts: _Parts) -> list[str]:
    marks = [mark for mark in ".," if _plain_digits(parts.digits, mark) is not None]
    # Nobody groups the thousands of a percentage or a mantissa.
    if parts.tail[:1] in ("%", "e", "E") and len(marks) == 2:
        return [mark for mark in marks if mark in parts.digits] or marks
    return marks


def looks_numeric(cell: Cell) -> bool:
    return isinstance(cell.value, Decimal) or (isinstance(cell.value, str) and _split(cell.value) is not None)


class Amounts:
    def __init__(self, cells: Iterable[Cell], decimal_mark: str | None = None) -> None:
        if decimal_mark not in (None, ".", ","):
            raise InputError(f"the decimal mark must be . or , and not {quoted(decimal_mark)}.")
        self.mark = decimal_mark
        self._deciding: Cell | None = None
        for cell in cells if decimal_mark is None else ():
            parts = _split(cell.value) if isinstance(cell.value, str) and not cell.value.isdigit() else None
            if parts and len(marks := _marks_possible(parts)) == 1:
                self.mark, self._deciding = marks[0], cell
                break

    @property
    def note(self) -> str:
        return f"decimal {_NAMES[self.mark]}" if self.mark else ""

    def read(self, cell: Cell) -> Amount:
        if cell.fault:
            raise InputError(cell.fault)
        if isinstance(cell.value, Decimal):
            return Amount(parse_number(cell.value), "")
        if not isinstance(cell.value, str):
            raise InputError(
                f"holds the date {cell.value}, perhaps a number that Excel changed. Type the number again."
            )
        if cell.written and _TWO_LINES.search(cell.written[:200]):
            raise InputError(f"{quoted(cell.written)} has digits on two lines. Keep one number, on one line.")
        if (everyday := _EVERYDAY.fullmatch(cell.value)) and (self.mark == "." or not everyday[1]):
            return Amount(parse_number(cell.value), "")
        parts = _split(cell.value)
        marks = _marks_possible(parts) if parts else []
        if parts is None or not marks:
            raise InputError(
                f"{quoted(cell.value)} is not a number. Type the number, or leave the cell empty."
            )
        if parts.minus and _NO_UNITS.search(cell.value):
            raise InputError(
                f"{quoted(cell.value)} could be negative, or its dash could stand for no whole amount. "
                "Write the zero before the decimal mark."
            )
        if re.fullmatch(r"0[0-9]{2}(\.[0-9]+)?", parts.digits):
            raise InputError(
                f"{quoted(cell.value)} seems to be the rest of a number that a separator split. "
                "Put the number in quotes, or remove the leading zero."
            )
        return Amount(
            parse_number(parts.minus + self._digits(cell, parts.digits, marks) + parts.tail), parts.currency
        )

    def _digits(self, cell: Cell, digits: str, marks: list[str]) -> str:
        readings = {mark: _plain_digits(digits, mark) or "" for mark in marks}
        if self.mark is None:
            if len(set(readings.values())) > 1:
                either = " or ".join(readings.values())
                raise InputError(
                    f"{quoted(cell.value)} could be {either}, and nothing else in the file decides it. "
                    "Give --decimal-mark . or ,"
                )
            return readings[marks[0]]
        if self.mark not in readings:
            other = self._deciding
            why = f"row {other.row} has {quoted(other.value)}" if other else "--decimal-mark says so"
            raise InputError(
                f"{quoted(cell.value)} does not fit a decimal {_NAMES[self.mark]} ({why}). "
                "Write every number one way."
            )
        return readings[self.mark]
