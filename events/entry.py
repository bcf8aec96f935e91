"""An event in its place in the ledger."""

from typing import Any, NamedTuple

SERIES_PREFIX = "series:"


def series_stream(name: str) -> str:
    return SERIES_PREFIX + name


class Entry(NamedTuple):
    """`body` is what the user gave; `derived` is what the ledger worked out when it took the event.

    `stream` is the operator or series that the event, or its target, concerns.
    Dates stay ISO text, which sorts as dates do.
    """

    seq: int
    type: str
    stream: str
    decided_on: str
    body: dict[str, Any]
    derived: dict[str, Any]
    recorded_at: str = ""
    recorded_by: str = ""
    hash: str = ""
    supposed: bool = False
    corrections: tuple["Entry", ...] = ()

    @property
    def year(self) -> int:
        year: int = self.body["year"]
        return year

    @property
    def ref(self) -> str | None:
        return self.body.get("ref")

    @property
    def values(self) -> dict[str, Any]:
        values: dict[str, Any] = self.body.get("values", {})
        return values

    @property
    def operator(self) -> str | None:
        return None if ":" in self.stream else self.stream  # a series or a review

    @property
    def title(self) -> str:
        """How messages name the event."""
        kind = f"{self.body['basis']} {self.type}" if "basis" in self.body else self.type
        name = f"{kind} '{self.ref}'" if self.ref else kind
        return f"scenario {name}" if self.supposed else f"#{self.seq} {name}"
