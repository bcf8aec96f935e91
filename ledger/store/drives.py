"""Tells, where it can, that a ledger's file is somewhere that SQLite's locks do not reach."""

import os
import re
import sys
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath

from sqlalchemy import Connection

from ledger.store.sqlite_paths import file_of

_MOUNTS = Path("/proc/self/mounts")
_NETWORK_SYSTEMS = re.compile(r"nfs4?|cifs|smb3|smbfs|afs|davfs|fuse\.(sshfs|rclone|gvfsd-fuse|s3fs)")
_SYNCHRONISED = re.compile(
    r"(?i)OneDrive( ?-.+)?|Dropbox( \(.+\))?|Google ?Drive(-.+)?|My Drive|Shared drives"
    r"|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud|ownCloud|Box Sync"
)
_ONEDRIVE_ROOTS = ("OneDrive", "OneDriveCommercial", "OneDriveConsumer")
_DRIVE_REMOTE = 4


def drive_warnings(connection: Connection) -> list[str]:
    path = file_of(connection)
    warning = drive_warning(path) if path else None
    return [warning] if warning else []


def drive_warning(path: PurePath) -> str | None:
    """`path` is absolute, with its links followed."""
    if _is_on_network(path):
        risk = "on a network drive, where two people who write at once can damage it"
    elif folder := _synchronised_folder(path):
        risk = f"in a synchronised folder ({folder}), where two computers can each keep their own version"
    else:
        return None
    return f"{path.name} is {risk}. Keep it on this computer's own disk, or share a PostgreSQL ledger."


def _is_on_network(path: PurePath) -> bool:
    if isinstance(path, PureWindowsPath):
        drive = path.drive.removeprefix("\\\\?\\")
        return not drive.endswith(":") or _drive_type(f"{drive}\\") == _DRIVE_REMOTE
    try:
        lines = [line.split() for line in _MOUNTS.read_text(errors="surrogateescape").splitlines()]
    except OSError:
        return False
    systems = {PurePosixPath(fields[1].replace("\\040", " ")): fields[2] for fields in lines}
    nearest = next((systems[folder] for folder in map(PurePosixPath, path.parents) if folder in systems), "")
    return bool(_NETWORK_SYSTEMS.fullmatch(nearest))


def _drive_type(root: str) -> int:
    kind = 0
    if sys.platform == "win32":
        import ctypes

        kind = ctypes.windll.kernel32.GetDriveTypeW(root)
    return kind


def _synchronised_folder(path: PurePath) -> str | None:
    if any(path.is_relative_to(root) for name in _ONEDRIVE_ROOTS if (root := os.environ.get(name))):
        return "OneDrive"
    return next((part for part in reversed(path.parent.parts) if _SYNCHRONISED.fullmatch(part)), None)
