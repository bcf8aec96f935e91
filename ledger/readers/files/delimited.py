"""The cells of a CSV or TSV file."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from events import limits
from events.errors import InputError
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, tidy, too_big
from ledger.readers.files.marks import with_text

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}
_DECLARED = re.compile(r'"?sep=([^\n" ])"?[,;\t]*(?=\n)', re.IGNORECASE)
_LINE = re.compile(r".*\n|.+")
_COMMA_IN_NUMBER = re.compile(r"(?<=[0-9]),(?=[0-9])")
_THOUSANDS = re.compile(r"(?<=[0-9]),(?=[0-9]{3}[ .])")
_NUMBERED_NOTE = re.compile(r'^"?(?:\(?\w{1,2}\)?|\*+|Notes?:?|Source:?)"?[,;\t|](?="?[^\W\d])')
_FOOTNOTE_LINES = 200


def read_delimited(text: str, name: str) -> tuple[Sheet, str]:
    """The one sheet, and the name of its separators."""
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    _check_size(text, separator, name)
    rows: list[Row] = []
    widths: dict[int, int] = {}
    for number, fields in enumerate(_records(text, separator, name), 1):
        cells = (with_text(Cell(name, number, n, own)) for n, f in enumerate(fields) if (own := tidy(f)))
        if row := {cell.column: cell for cell in cells if cell.value}:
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
    reader = csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True)
    row, sound_lines = 1, 0
    try:
        for fields in reader:
            yield fields
            row, sound_lines = row + 1, reader.line_num
    except csv.Error as error:
        every = text.split("\n")
        if "field limit" not in str(error) and _are_footnotes(
            every[sound_lines:], every[:sound_lines], separator
        ):
            yield from ([line.strip(f'" {separator}')] for line in every[sound_lines:])
            return
        cause = (
            f"a cell is longer than {csv.field_size_limit():,} characters, or a quotation mark is not closed"
            if "field limit" in str(error)
            else "a quotation mark is out of place or not closed"
        )
        raise InputError(f"{name}, row {row}: {cause}. Mend it, or save the file again as CSV.") from None


def _are_footnotes(rest: list[str], above: list[str], separator: str) -> bool:
    """Publishers leave stray quotation marks in the notes at a file's end, where no value can be lost."""
    table = [line for line in above[-300:] if separator in line]
    if not table or len(rest) > _FOOTNOTE_LINES:
        return False
    # In a sentence a space follows each comma, which tells it from a row unless the rows are spaced too.
    spaced = sum(line.count(f"{separator} ") * 2 > line.count(separator) for line in table) * 2 > len(table)
    between = re.compile(re.escape(separator) + ("" if spaced or separator == "\t" else "(?! )"))
    set_apart = separator not in above[-1].strip(separator) or _NUMBERED_NOTE.match(above[-1])
    for line in rest:
        note = _NUMBERED_NOTE.sub("", line, 1) if set_apart else line
        note = note.strip(f'" {separator}')
        last = Cell("", 0, 0, note.rpartition(separator)[2].strip('" '))
        if between.search(_THOUSANDS.sub("", note)) or (note and looks_numeric(last)):
            return False
        set_apart = True
    return True
