"""Stored events are never rewritten: an older schema is brought up to date as it is read."""

from collections.abc import Callable
from typing import Any

from events.errors import StoreError

SCHEMA_VERSION = 1

Body = dict[str, Any]
# UPCASTERS[n] turns a body of schema version n into one of version n + 1.
UPCASTERS: dict[int, Callable[[Body], Body]] = {}


def upcast(body: Body, version: int) -> Body:
    if version > SCHEMA_VERSION:
        raise StoreError(
            f"The ledger holds an event of schema version {version}, and this release reads up to "
            f"{SCHEMA_VERSION}. Upgrade determination-ledger."
        )
    for step in range(version, SCHEMA_VERSION):
        body = UPCASTERS[step](body)
    return body
