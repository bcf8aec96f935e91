"""What both forms of table come down to: one line for each value."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from events.errors import quoted
from ledger.readers.files.cells import Cell, Row, Sheet, first_cell, header_name
from ledger.readers.files.periods import MONTH_HEADINGS, QUARTER_HEADINGS

ENVELOPE = (
    *("type", "operator", "decided_on", "year", "basis", "ref", "source", "note", "years", "base_year"),
    *("occurred_on", "series", "target", "reason", "rulebook", "currency", "name", "group", "links"),
)
COLUMNS = (*ENVELOPE, "symbol", "item", "value", "unit")
TITLE_ROWS = 50
SIDE_BY_SIDE = (
    "seems to belong to another table, side by side with this one. "
    "Put one table below the other, or leave an empty column between them."
)
_UNIT_HEADINGS = (
    *("units", "unitofmeasure", "unitofmeasurement", "uom", "measuredin", "scale", "einheit", "einheiten"),
    *("masseinheit", "enhet", "måleenhet", "benevning", "eenheid", "vienetas", "matovienetas", "matovnt"),
    *("vnt", "unitate", "unitatedemăsură", "unitateademăsură", "um", "njësia", "njesia", "njësiamatëse"),
)
_SPELLINGS = {name.replace("_", ""): name for name in COLUMNS} | {
    "notes": "note",
    **dict.fromkeys(_UNIT_HEADINGS, "unit"),
    **dict.fromkeys((*MONTH_HEADINGS, *QUARTER_HEADINGS), "period"),
}
_SPLIT_NUMBER = re.compile(r"[0-9],[0-9]")
IsOperator = Callable[[str], bool]


class Line(NamedTuple):
    """`names` are the cells that may name the symbol: one in a long table, any label in a wide one.

    `heading` is the last row of text above it. `envelope` may also hold a month or quarter, as `period`.
    `between` is text in a headed column among the years: a remark, unless it names a symbol.
    `unit_cell` is the part of `unit` that can be nothing but a unit.
    """

    envelope: dict[str, Cell]
    names: tuple[Cell, ...]
    item: str
    unit: str
    value: Cell | None
    place: str
    heading: str = ""
    column_unit: str = ""
    between: tuple[Cell, ...] = ()
    unit_cell: str = ""
    currency: str = ""


@dataclass
class Layout:
    """`titles` is the text around the values, which may state a unit. `is_form` marks a filled template.

    `without_basis` are the headings that a row of bases leaves out.
    """

    form: Literal["long", "wide", "across"]
    titles: list[Cell]
    is_form: bool = False
    lines: list[Line] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    without_basis: list[Cell] = field(default_factory=list)

    @property
    def is_wide(self) -> bool:
        """True if a row holds several values."""
        return self.form != "long"


def column_name(cell: Cell) -> str:
    name = header_name(cell)
    return _SPELLINGS.get(name.replace("_", ""), "value" if name.startswith("value_") else name)


def split_by_comma(cell: Cell) -> str:
    return (
        f"{cell.place}: {quoted(cell.value)} seems to be the rest of a number that its comma split. "
        "Put the number in quotes, or remove the comma."
    )


def overlong_rows(sheet: Sheet, header: int) -> list[str]:
    """An unquoted 1,026 moves the rest of its row along, and an empty last cell would hide that."""
    widths = sheet.widths
    if widths is None:
        return []

    def width(row: Row) -> int:
        return widths[first_cell(row).row]

    expected, rows = width(sheet.rows[header]), [row for row in sheet.rows[header + 1 :] if len(row) > 1]
    if len(rows) > 2 and len(set(map(width, rows))) == 1:
        return []  # some programs end every row but the header with a comma
    return [
        f"{first_cell(row).row_place}: has {width(row)} cells under {expected} headings. "
        "Put a number that holds a comma in quotes."
        for row in rows
        if width(row) > expected and _SPLIT_NUMBER.search(",".join(cell.text for cell in row.values()))
    ]
