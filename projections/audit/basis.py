"""What a result rests on."""

from typing import NamedTuple


class Basis(NamedTuple):
    """What a result rests on: enough to reproduce it. `head` is the hash of event `through`."""

    head: str
    through: int
    as_of: str | None
    known_at: str | None
    scenario: tuple[dict[str, object], ...]
