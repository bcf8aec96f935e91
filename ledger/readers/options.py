"""What reading a file gave, and the options that settle what a table leaves open."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

from ledger.readers.drafts import Draft

Progress = Callable[[str], None]


class TableOptions(NamedTuple):
    """`envelope` gives the fields, such as operator and decided_on, that a table has no column for.

    `usual_operator` is for an event that needs an operator and is given none in any other way.
    """

    envelope: Mapping[str, object] = MappingProxyType({})
    scale: str | None = None
    decimal_mark: str | None = None
    date_order: str | None = None
    sheet: str | None = None
    all_sheets: bool = False
    usual_operator: str | None = None


class Reading(NamedTuple):
    """`notes` say how the file was understood."""

    path: Path
    drafts: list[Draft]
    notes: list[str]
    problems: list[str]
    warnings: tuple[str, ...] = ()


File: TypeAlias = str | os.PathLike[str]
