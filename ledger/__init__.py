"""The public Python API: `Ledger`, the events it records and the results it gives.

Names load on first use, so that a command pays only for what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ledger.public import *  # noqa: F403


def __getattr__(name: str) -> object:
    if name == "Ledger":
        return import_module("ledger.api").Ledger
    if name[0].isupper() or name == "__all__":
        return getattr(import_module("ledger.public"), name)
    raise AttributeError(f"module 'ledger' has no attribute {name!r}")
