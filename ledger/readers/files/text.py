"""The one place where a file's bytes become text."""

import codecs
import re
from pathlib import Path

from events import limits
from events.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF8, "utf-8-sig", "UTF-8"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)
_UTF8_AS_CP1252 = re.compile("[ÃÂ][\xa0-\xbf]|â‚¬|â€")
# No western word has four accented letters in a row; Cyrillic, Greek or Chinese read as Windows-1252 does.
# Japanese kana come out as pairs that start with a low quote or a florin sign.
_OTHER_ALPHABET = re.compile("[\xa1-\xff]{4}|(?:[\u201a\u0192].){2}")


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = error.strerror if isinstance(error, OSError) else "not a file's name"
        raise InputError(f"{path} cannot be read: {cause}. Check the name and folder.") from None
    if len(data) > limit:
        size = f"{limit // 2**20} MB" if limit >= 2**20 else f"{limit // 2**10} kB"
        raise InputError(f"{path} is larger than the limit of {size}. Split it.")
    return data


def decode(data: bytes, path: Path) -> tuple[str, str]:
    """The text, with Unix line ends, and the name of its encoding."""
    marked = [(codec, name) for mark, codec, name in _MARKS if data.startswith(mark)][:1]
    start = data[:2000]
    if not marked and start.count(0) > len(start) // 4:
        marked = [("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be", "UTF-16")]
    for codec, name in marked or [("utf-8", "UTF-8"), ("cp1252", "Windows-1252")]:
        try:
            text = data.decode(codec)
        except UnicodeError:
            continue
        if "\0" in text:
            line = text.count("\n", 0, text.index("\0")) + 1
            raise InputError(f"{path}, line {line}: holds a NUL, so it is not text. Save it again as UTF-8.")
        if codec == "cp1252" and _OTHER_ALPHABET.search(text):
            raise InputError(f"{path} seems to be in a code page other than Windows-1252. Save it as UTF-8.")
        if codec == "cp1252" and _UTF8_AS_CP1252.search(text):
            raise InputError(f"{path} mixes UTF-8 with another encoding. Open it and save it again as UTF-8.")
        return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a"), name
    raise InputError(f"{path} is not a text file in UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8.")


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), path)[0]
