"""What an event says of its evidence. It stands in `derived`, so it is hashed but never makes a repeat new.

`documents` lists `{name, sha256, size}`. `table` is `{name, cells}`: the file that the event was read
from, and the cell of each value, by its path.
"""

from typing import NamedTuple

from events.entry import Entry

EVIDENCE_KEYS = ("documents", "table")


class Evidence(NamedTuple):
    """A document kept with an event. `size` is in bytes."""

    name: str
    sha256: str
    size: int


def documents_of(entry: Entry) -> tuple[Evidence, ...]:
    named = entry.derived.get("documents", ())
    return tuple(dict.fromkeys(Evidence(own["name"], own["sha256"], own["size"]) for own in named))


def with_attachment(entry: Entry, attachment: Entry) -> Entry:
    named = [*entry.derived.get("documents", ()), *attachment.derived.get("documents", ())]
    return entry._replace(derived=entry.derived | {"documents": named})


def cell_of(entry: Entry, symbol: str, item: str = "") -> str | None:
    """Like `submission.xlsx, Revenue!D14`. A corrected value comes from its last correction."""
    for own in (*reversed(entry.corrections), entry):
        given = own.values.get(symbol)
        has_items = isinstance(given, dict)
        if given is not None and (not has_items or item in given):
            table = own.derived.get("table")
            cell = table and table["cells"].get(f"{symbol}/{item}" if has_items else symbol)
            return f"{table['name']}, {cell}" if table and cell else None
    return None
