"""Tells a workbook's format from its content."""

import io
import warnings
from pathlib import Path
from zipfile import ZipFile

from events import limits
from events.errors import InputError
from ledger.readers.files.cells import Sheet

_OTHER_ARCHIVES = {"word/document.xml": "a Word document", "Index/Document.iwa": "an Apple Numbers file"}


def read_workbook(data: bytes, path: Path) -> tuple[list[Sheet], str]:
    """The visible sheets, and the name of the format."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _read(data, path)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the libraries let through whatever their parsers raise, and calamine a panic
        raise InputError(
            f"{path} is not a readable workbook: it is damaged, or another kind of file. "
            "Open it in Excel and save it again."
        ) from None


def _read(data: bytes, path: Path) -> tuple[list[Sheet], str]:
    # Each library is loaded only for its own format, since together they would slow every import.
    if not data.startswith(b"PK"):
        from ledger.readers.files.workbooks.xls import read_xls

        return read_xls(data, path), "Excel 97-2003 workbook"
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            megabytes = limits.WORKBOOK_UNPACKED_BYTES // 2**20
            raise InputError(f"{path} unpacks to more than the limit of {megabytes} MB. Split it.")
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            from ledger.readers.files.workbooks.xlsb import read_xlsb

            return read_xlsb(data, archive, path), "Excel binary workbook"
        if "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
            from ledger.readers.files.workbooks.ods import read_ods

            return read_ods(data, archive, path), "OpenDocument spreadsheet"
        other = next((kind for name, kind in _OTHER_ARCHIVES.items() if name in names), None)
        if other or "[Content_Types].xml" not in names:
            fix = "Save its table as .xlsx or CSV." if other else "Unpack it, and import what it holds."
            raise InputError(f"{path} is {other or 'a zip archive'}, not a workbook. {fix}")
        from ledger.readers.files.workbooks.xlsx import read_xlsx

        return read_xlsx(data, archive, path), "Excel workbook"
