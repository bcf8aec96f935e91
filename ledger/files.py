"""Writes an output file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from events.errors import InputError

_SQLITE = b"SQLite format 3\0"


@contextmanager
def replacing(path: Path, *suffixes: str) -> Iterator[BinaryIO]:
    if suffixes and path.suffix.lower() not in suffixes:
        raise InputError(f"{path} must end in {' or '.join(suffixes)}.")
    draft = path.parent / f".{path.name}.{os.getpid()}.tmp"
    try:
        if path.exists():
            if not path.is_file():
                raise InputError(f"{path} is not an ordinary file. Give a file's name.")
            with path.open("rb") as existing:
                if existing.read(len(_SQLITE)) == _SQLITE:
                    raise InputError(f"{path} is a database, perhaps a ledger. Choose another name.")
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror}. Check the folder, and close it if it is open."
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()
