"""One of the series that a file holds."""

from typing import NamedTuple

from ledger.readers.files.cells import Cell


class Candidate(NamedTuple):
    """`labels` are the cells that describe it; `cells` pair each period's cell with its value's.

    `titles` are the lines above, which all the sheet's series share.
    """

    labels: tuple[str, ...]
    cells: list[tuple[Cell, Cell]]
    titles: tuple[str, ...]
