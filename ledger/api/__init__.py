"""The `Ledger` class, and the plain functions behind it: one file for each thing that users do."""

from ledger.api.front import Ledger

__all__ = ["Ledger"]
