"""Words a database's failures so that they name the cause and the fix."""

from pathlib import Path

from sqlalchemy.exc import DBAPIError

from events.errors import StoreError
from ledger.store.location import Location
from ledger.store.schema import FORMAT_VERSION
from ledger.store.sqlite_paths import beside, may_write_file, size

_DAMAGE = (
    "malformed",
    "decode to UTF-8",
    "unsupported file format",
    "no such table",
    "no such column",
    "string or blob too big",
)
# PostgreSQL's codes for a missing table, a missing column, corrupt data and a corrupt index.
_DAMAGE_CODES = ("42P01", "42703", "XX001", "XX002")
_FULL = "is on a full disk, so nothing was recorded. Free some space and try again."
_SQLITE = {
    "not a database": "is not a ledger. Check the path, or create one with `revledger init`.",
    "readonly": "is read-only, so nothing was recorded. Ask for the right to write the file and its folder.",
    "is full": _FULL,
    "disk I/O error": "could not be read or written; its disk may be full. Nothing was recorded.",
    "unable to open": "cannot be opened. Check that its folder exists and that you may use it.",
    "is locked": "is held by another program. Close that program and try again.",
}
# By code, because the server words its messages in its own language.
_POSTGRESQL = {
    "25006": "is read-only, so nothing was recorded. Connect to a server that takes writes.",
    "42501": "does not let this role do that, so nothing was recorded. Ask its owner for access.",
    "53100": _FULL,
    "55P03": "is held by another writer, so nothing was recorded. Try again.",
}


class DamagedError(StoreError):
    """The database cannot give back what was stored in it."""


def damaged(name: str) -> DamagedError:
    return DamagedError(f"{name} is damaged or cut short. Restore it from a dump or a backup.")


def newer_format(name: str, version: int) -> str:
    return (
        f"{name} has format version {version}; this release reads up to {FORMAT_VERSION}. "
        "Upgrade determination-ledger."
    )


def _obstacle(path: Path, error: DBAPIError) -> str | None:
    """A file beside the ledger that stands in the way. A copy of the ledger would fork its history."""
    code = getattr(error.orig, "sqlite_errorname", "")
    if code == "SQLITE_READONLY_ROLLBACK":
        return "was left in the middle of a write. Run the command again."
    if not code.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN")) or not may_write_file(path):
        return None
    sides = [beside(path, suffix) for suffix in ("-wal", "-shm", "-journal")]
    if not (foreign := [side for side in sides if side.exists() and not may_write_file(side)]):
        return None
    fix = (
        "They may hold recorded events, so do not delete them: have that user run `revledger verify`."
        if size(sides[0]) or size(sides[2])
        else "They hold no events: when nobody is using the ledger, delete them."
    )
    names = " and ".join(side.name for side in foreign)
    return f"is blocked by {names}, which another user's program left. Nothing was recorded. {fix}"


def worded(error: DBAPIError, location: Location) -> StoreError:
    name, said = location.name, str(error.orig)
    if location.path:
        if any(sign in said for sign in _DAMAGE):
            return damaged(name)
        if advice := _obstacle(location.path, error):
            return StoreError(f"{name} {advice}")
        advice = next((advice for sign, advice in _SQLITE.items() if sign in said), None)
    elif (code := getattr(error.orig, "sqlstate", "")) in _DAMAGE_CODES:
        return damaged(name)
    else:
        advice = _POSTGRESQL.get(code)
    if advice:
        return StoreError(f"{name} {advice}")
    if error.connection_invalidated:
        return StoreError(
            f"The connection to {name} was lost. A batch lands whole or not at all; "
            "run the command again, and anything already recorded is skipped."
        )
    return StoreError(f"{name} cannot be used: {' '.join(location.scrubbed(said).split())[:300]}")
