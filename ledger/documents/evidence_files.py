"""Saves stored documents. A name comes from whoever recorded it, so it is never trusted as a path."""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path, PurePosixPath

from events.errors import InputError
from events.evidence import Evidence
from ledger.documents.saving import replacing

# What Windows forbids is replaced everywhere, so that a saved folder can be passed on.
_FORBIDDEN = re.compile('[<>:"|?*\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]')
_DEVICE = re.compile(r"(?i)(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)")
# SQLite would take such a file for the journal of a ledger in the same folder.
_SIDE_FILES = ("-journal", "-wal", "-shm")
_STEM_BYTES, _SUFFIX_BYTES = 180, 20


def safe_name(name: str) -> str:
    """A plain file's name on any system: no folder, drive, device or hidden file."""
    last = PurePosixPath(_FORBIDDEN.sub("_", re.split(r"[/\\]", name)[-1]).strip(". ") or "document")
    stem, suffix = _cut(last.stem, _STEM_BYTES), _cut(last.suffix, _SUFFIX_BYTES)
    plain = (stem + suffix).rstrip(". ")
    return "_" * bool(_DEVICE.match(plain)) + plain + "_" * plain.lower().endswith(_SIDE_FILES)


def save_documents(folder: Path, contents: Sequence[tuple[Evidence, bytes]]) -> list[Path]:
    try:
        if contents:
            folder.mkdir(parents=True, exist_ok=True)
        return [_save(folder / safe_name(named.name), content) for named, content in contents]
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(f"{folder} cannot be used as a folder: {cause}. Name another.") from None


def _save(wanted: Path, content: bytes) -> Path:
    path = next(path for path in _numbered(wanted) if not os.path.lexists(path) or _holds(path, content))
    if not path.exists():
        with replacing(path) as file:
            file.write(content)
    return path


def _numbered(path: Path) -> Iterator[Path]:
    yield path
    yield from (path.with_stem(f"{path.stem} ({number})") for number in count(2))


def _holds(path: Path, content: bytes) -> bool:
    is_plain = path.is_file() and not path.is_symlink()
    return is_plain and path.stat().st_size == len(content) and path.read_bytes() == content


def _cut(text: str, size: int) -> str:
    return text.encode()[:size].decode(errors="ignore")
