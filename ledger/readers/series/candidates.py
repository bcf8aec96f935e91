"""One of the series that a file holds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ledger.readers.files.cells import Cell

_BASE = re.compile(r"([0-9]{4}(?:[/–-][0-9]{2,4})?)\s*=\s*100")


class Candidate(NamedTuple):
    """`labels` are the cells that describe it; `cells` pair each period's cell with its value's.

    `titles` are the lines above, which all the sheet's series share.
    """

    labels: tuple[str, ...]
    cells: list[tuple[Cell, Cell]]
    titles: tuple[str, ...]


def base_named(texts: Sequence[str]) -> str | None:
    return next((re.sub("[/–]", "-", match[1]) for text in texts if (match := _BASE.search(text))), None)
