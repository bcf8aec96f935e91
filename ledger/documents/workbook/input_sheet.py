"""The Inputs sheet."""

from itertools import groupby

from ledger.documents.sheets import Book
from ledger.documents.workbook.columns import CITATION, cited, details, number_width, text_width
from ledger.documents.workbook.inputs import InputRow


def write_inputs(book: Book, rows: list[InputRow], currency: str) -> None:
    amounts = number_width((row.used, row.symbol.unit) for row in rows)
    columns = [
        ("Symbol", text_width(row.symbol.name for row in rows)),
        ("Item", text_width(row.item for row in rows)),
        (f"Label (money in {currency})", text_width((row.symbol.label for row in rows), 26)),
        ("Year", 12),
        ("Value", amounts),
        ("Used", amounts),
        ("Status", 12),
        ("Event or note", text_width(map(_origin, rows), 16)),
        *CITATION[1:],
    ]
    sheet = book.table("Inputs", columns, numbers=(4, 5))
    # No filter buttons: they offer to sort, which would move values from under the formulas that read them.
    for index, row in enumerate(rows, 1):
        # Inputs are shown in whole units even when the rest is scaled, since that is how they are typed.
        unit = "unscaled money" if row.symbol.unit == "money" else row.symbol.unit
        book.line(sheet, index, [row.symbol.name, row.item, row.symbol.label])
        book.put(sheet, index, 3, row.year, "detail")
        book.put(sheet, index, 4, row.typed, row.style, unit)
        book.formula(sheet, index, 5, row.formula, row.used, "formula", unit)
        details(book, sheet, index, 6, [row.status, _origin(row), *cited(row.event)[1:]])
    for rule, alike in groupby(rows, _validation):
        numbers = [row.number for row in alike]
        if rule:
            sheet.data_validation(f"E{numbers[0]}:E{numbers[-1]}", rule)


def _origin(row: InputRow) -> str:
    return ". ".join(filter(None, (str(cited(row.event)[0]), row.note)))


def _validation(row: InputRow) -> dict[str, object] | None:
    """What the ledger would refuse, Excel refuses as it is typed."""
    symbol = row.symbol
    if row.style == "frozen":
        message = "The formulas cannot follow this input. Put it in a scenario and export that."
        return {"validate": "length", "criteria": "==", "value": 0, "error_message": message}
    if not symbol.plausible:
        return None
    return {
        "validate": "integer" if symbol.whole else "decimal",
        "criteria": "between",
        "minimum": -1e30 if symbol.low is None else float(symbol.low),
        "maximum": 1e30 if symbol.high is None else float(symbol.high),
        "error_message": f"{symbol.name} must be {symbol.plausible}."[:255],
    }
