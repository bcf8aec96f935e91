"""The cells of a CSV or TSV file."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from events import limits
from events.errors import InputError
from ledger.readers.files.cells import Cell, Row, Sheet, tidy, too_big

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}
_DECLARED = re.compile(r'"?sep=([^\n" ])"?[,;\t]*(?=\n)', re.IGNORECASE)
_LINE = re.compile(r".*\n|.+")
_COMMA_IN_NUMBER = re.compile(r"(?<=[0-9]),(?=[0-9])")


def read_delimited(text: str, name: str) -> tuple[Sheet, str]:
    """The one sheet, and the name of its separators."""
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    _check_size(text, separator, name)
    rows: list[Row] = []
    widths: dict[int, int] = {}
    for number, fields in enumerate(_records(text, separator, name), 1):
        if row := {n: Cell(name, number, n, own) for n, field in enumerate(fields) if (own := tidy(field))}:
            rows.append(row)
            widths[number] = len(fields)
    return Sheet(name, rows, widths if separator == "," else None), _SEPARATORS.get(separator, separator)


def _separator(text: str) -> str:
    """The one that gives the most rows the same number of columns."""
    # Beside semicolons or tabs, a comma between digits belongs to a number.
    sample = [
        _COMMA_IN_NUMBER.sub("", line) if ";" in line or "\t" in line else line
        for line in _LINE.findall(text[:200_000])[:300]
    ]

    def evenness(separator: str) -> int:
        try:
            widths = Counter(len(row) for row in csv.reader(sample, delimiter=separator) if len(row) > 1)
        except csv.Error:
            return 0
        return max(widths.values(), default=0)

    return max(_SEPARATORS, key=evenness)


def _check_size(text: str, separator: str, name: str) -> None:
    """Counting comes first: building the cells of an oversized file would take the time and memory."""
    if text.count("\n") > limits.TABLE_ROWS or text.count(separator) > 4 * limits.TABLE_CELLS:
        raise too_big(name)
    cells = 0
    for fields in _records(text, separator, name):
        cells += len(fields)
        if len(fields) > limits.TABLE_COLUMNS or cells > limits.TABLE_CELLS:
            raise too_big(name)


def _records(text: str, separator: str, name: str) -> Iterator[list[str]]:
    lines = (line[0] for line in _LINE.finditer(text))
    row = 1
    try:
        for fields in csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True):
            yield fields
            row += 1
    except csv.Error as error:
        cause = (
            f"a cell is longer than {csv.field_size_limit():,} characters, or a quotation mark is not closed"
            if "field limit" in str(error)
            else "a quotation mark is out of place or not closed"
        )
        raise InputError(f"{name}, row {row}: {cause}. Mend it, or save the file again as CSV.") from None
