"""The `Ledger` class, one file for each thing that users do with it."""

from ledger.api.documents import Publishing
from ledger.api.recording import Recording
from ledger.api.storage import Keeping


class Ledger(Recording, Publishing, Keeping):
    """A determination ledger: everything the command line does.

    >>> with Ledger("ledger.db") as ledger:
    ...     ledger.at(as_of="2021-05-10").figure("coastal", "TAR", 2021).value
    """
