"""A ledger file's path: how SQLite is given it, the files beside it, and whether this user may write."""

import os
import re
from pathlib import Path, PurePath, PureWindowsPath
from urllib.parse import quote_from_bytes

from sqlalchemy import Connection

IS_WINDOWS = os.name == "nt"


def uri(path: PurePath, query: str) -> str:
    """SQLite refuses file://server/share, so a UNC path goes after an empty authority."""
    text = path.as_posix()
    if isinstance(path, PureWindowsPath):
        text = re.sub(r"(?i)^//\?/UNC/", "//", text).removeprefix("//?/")
    rooted = text if text.startswith("/") else f"/{text}"
    return f"file://{quote_from_bytes(os.fsencode(rooted), '/:')}?{query}"


def file_of(connection: Connection) -> Path | None:
    if connection.dialect.name != "sqlite":
        return None
    # As bytes, because a folder's name need not be text.
    query = "SELECT CAST(file AS BLOB) FROM pragma_database_list WHERE name = 'main'"
    return Path(os.fsdecode(connection.exec_driver_sql(query).scalar_one()))


def beside(path: Path, suffix: str) -> Path:
    return Path(f"{path.resolve()}{suffix}")


def size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0


def may_write(path: Path) -> bool:
    """The file, and its folder, where SQLite keeps a journal."""
    return may_write_file(path) and _may_create(beside(path, f"-{os.urandom(4).hex()}"))


def may_write_file(path: Path) -> bool:
    if not IS_WINDOWS:
        return os.access(path, os.W_OK)  # closing a file here would drop this process's locks on it
    try:  # there os.access knows nothing of access lists
        os.close(os.open(path, os.O_RDWR))
    except OSError:
        return False
    return True


def _may_create(path: Path) -> bool:
    """Only trying tells: on Windows, os.access calls every folder writable."""
    try:
        os.close(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL))
        path.unlink()
    except OSError:
        return False
    return True
