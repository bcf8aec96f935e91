"""One workbook, with every look that bears on a value, in each format. Its figures are invented.

`saved/looks.xls` and `saved/looks.ods` are `write_xlsx`'s file as LibreOffice saves it:
`soffice --headless --convert-to xls looks.xlsx`.
"""

import re
import zipfile
from datetime import date
from pathlib import Path
from struct import pack

import xlsxwriter

RAISED = "raised"
# A cell is its value, or (value, number format), or (text, RAISED, its raised end).
SHEETS = {
    "Table": [
        [None, "unit", "Actual", None, "Estimate"],
        [None, None, 2018, ("2019", RAISED, "1"), 2020],
        [("Revenue from DUoS charges", RAISED, "a"), "$'000", 100, ("1034", RAISED, "2"), 300.5],
        ["Incentive scheme\namounts", None, 7],
        ["WACC", "%", (0.055, "0.0%"), 6, (6.5, '0.0"%"')],
    ],
    "Dated": [["decided_on", "year", "symbol", "value"], [(date(2019, 4, 3), "yyyy-mm-dd"), 2019, "I", 5]],
    "Error": [[None, 2019, 2020], ["I", 5, "#DIV/0!"]],
    "Euros": [[None, 2019], ["I", (5, '#,##0 "EUR"')]],
    "Shown": [[None, "unit", 2019], ["I", "$'000", (1026000, "#,##0,")]],
    "Merged": [[None, 2019, 2020], ["I", 500]],
    "Hidden": [[None, 2019], ["I", 5]],
}
MERGED = {"Table": [(0, 2, 0, 3), (2, 1, 3, 1)], "Merged": [(1, 1, 1, 2)]}


def write_xlsx(name, sheets=SHEETS, merged=MERGED):
    with xlsxwriter.Workbook(name) as book:
        high = book.add_format({"font_script": 1})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for span in merged.get(title, ()):
                sheet.merge_range(*span, None)
            for r, c, (value, *look) in _cells(rows):
                if look[1:]:
                    sheet.write_rich_string(r, c, value, high, look[1])
                elif value == "#DIV/0!":
                    sheet.write_formula(r, c, "=1/0", None, value)
                else:
                    style = high if look == [RAISED] else book.add_format({"num_format": "".join(look)})
                    sheet.write(r, c, value, style)
            if title == "Hidden":
                sheet.hide()
    return Path(name).read_bytes()


def _cells(rows):
    for r, row in enumerate(rows):
        yield from ((r, c, v if isinstance(v, tuple) else (v,)) for c, v in enumerate(row) if v is not None)


def rewritten(name, change):
    with zipfile.ZipFile(name) as archive:
        parts = {part: change(archive.read(part)) for part in archive.namelist()}
    return _packed(name, parts)


def write_strict(name):
    write_xlsx(name)
    usual = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
    return rewritten(name, lambda xml: re.sub(usual, rb"http://purl.oclc.org/ooxml/\1/", xml))


def _packed(name, parts):
    with zipfile.ZipFile(name, "w") as archive:
        for part, content in parts.items():
            archive.writestr(part, content)
    return Path(name).read_bytes()


def _record(kind, body=b""):
    return b"".join(bytes([n] if n < 128 else [n & 127 | 128, n >> 7]) for n in (kind, len(body))) + body


def _text(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _list(kind, records):
    return _record(kind, pack("<I", len(records))) + b"".join(records) + _record(kind + 1)


def write_xlsb(name, sheets=SHEETS, merged=MERGED):
    """No free program saves this format, so its records are written here, after [MS-XLSB]."""
    looks, strings, parts, tabs = ["", RAISED], [], {}, b""
    for n, (title, rows) in enumerate(sheets.items()):
        data, last = b"", None
        for r, c, (value, *look) in _cells(rows):
            data += _record(0, pack("<IIHHBI", r, 0, 300, 0, 0, 0)) * (r != last)
            looks += look if len(look) == 1 and look[0] not in looks else []
            last, head = r, pack("<II", c, looks.index(look[0]) if len(look) == 1 else 0)
            if value == "#DIV/0!":
                data += _record(3, head + b"\x07")
            elif isinstance(value, str):
                data += _record(7, head + pack("<I", len(strings)))
                rich = look and b"\1" + _text(value + look[1]) + pack("<IHH", 1, len(value), 1)
                strings.append(_record(19, rich or b"\0" + _text(value)))
            else:
                number = (value - date(1899, 12, 30)).days if isinstance(value, date) else value
                data += _record(5, head + pack("<d", number))
        spans = [_record(176, pack("<4I", a, c, b, d)) for a, b, c, d in merged.get(title, ())]
        start = _record(129) + _record(148, pack("<4I", 0, len(rows) - 1, 0, 9)) + _record(145)
        parts[f"xl/worksheets/sheet{n}.bin"] = start + data + _record(146) + _list(177, spans) + _record(130)
        tabs += _record(156, pack("<II", title == "Hidden", n + 1) + _text(f"rId{n}") + _text(title))
    formats = [_record(44, pack("<H", 162 + n) + _text(code)) for n, code in enumerate(looks) if n > 1]
    fonts = [_record(43, pack("<4H13x", 220, 0, 400, high) + _text("Arial")) for high in (0, 1)]
    styles = [_record(47, pack("<3H8xH", 0, (162 + n) * (n > 1), n == 1, 63)) for n in range(len(looks))]
    lists = _list(615, formats) + _list(611, fonts) + _list(626, styles[:1]) + _list(617, styles)
    counts = _record(159, pack("<II", len(strings), len(strings)))
    targets = [("worksheet", part[3:]) for part in parts]
    targets += [("styles", "styles.bin"), ("sharedStrings", "sharedStrings.bin")]
    parts |= {
        "xl/styles.bin": _record(278) + lists + _record(279),
        "xl/sharedStrings.bin": counts + b"".join(strings) + _record(160),
        "xl/workbook.bin": _record(131) + _record(143) + tabs + _record(144) + _record(132),
        "xl/_rels/workbook.bin.rels": _relations(targets),
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.bin")]),
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
        "</Types>",
    }
    return _packed(name, parts)


def _relations(targets):
    site = "http://schemas.openxmlformats.org"
    rows = "".join(
        f'<Relationship Id="rId{n}" Type="{site}/officeDocument/2006/relationships/{kind}" Target="{to}"/>'
        for n, (kind, to) in enumerate(targets)
    )
    return f'<Relationships xmlns="{site}/package/2006/relationships">{rows}</Relationships>'
