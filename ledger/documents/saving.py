"""Writes an output file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from events.errors import InputError

_SQLITE = b"SQLite format 3\0"
_SIDE_FILES = ("-wal", "-shm", "-journal")


@contextmanager
def replacing(path: Path, *suffixes: str) -> Iterator[BinaryIO]:
    if suffixes and path.suffix.lower() not in suffixes:
        raise InputError(f"{path} must end in {' or '.join(suffixes)}.")
    draft = path.parent / f".{path.name}.{os.getpid()}.tmp"
    try:
        if path.name.endswith(_SIDE_FILES) and Path(str(path).rpartition("-")[0]).is_file():
            raise InputError(f"{path} is part of a database, perhaps a ledger. Choose another name.")
        if path.exists():
            if not path.is_file():
                raise InputError(f"{path} is not an ordinary file. Give a file's name.")
            with path.open("rb") as existing:
                if existing.read(len(_SQLITE)) == _SQLITE:
                    raise InputError(f"{path} is a database, perhaps a ledger. Choose another name.")
        with draft.open("wb") as file:
            with suppress(OSError):  # a file that was private stays private
                draft.chmod(path.stat().st_mode & 0o777)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
        _sync_folder(path.parent)
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror}. Check the folder, and close it if it is open."
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _sync_folder(folder: Path) -> None:
    """Makes the new name survive a power cut, on systems that can open a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
