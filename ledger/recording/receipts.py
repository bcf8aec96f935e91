"""What a write did, or would do."""

from typing import NamedTuple

from events.entry import Entry
from projections.statements.figures import Move


class Receipt(NamedTuple):
    """`moves` is filled when asked for. `unlisted` counts further operators whose figures may have moved."""

    recorded: tuple[Entry, ...]
    skipped: int
    head: str
    dry_run: bool
    warnings: tuple[str, ...] = ()
    moves: tuple[Move, ...] = ()
    unlisted: int = 0
    notes: tuple[str, ...] = ()  # how each file was read, and what late entries explained
    held: tuple[Entry, ...] = ()  # if they were proposed; `recorded` is then the proposal alone
