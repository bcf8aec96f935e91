"""An event on its way in, with where it came from."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from events.errors import InputError
from events.values import parse_values

if TYPE_CHECKING:
    from events.models import Event


class Origin(NamedTuple):
    """Where a table's value stood. A text file has no `sheet`; `cell` is an address such as D14."""

    file: Path
    sheet: str
    cell: str


class Draft(NamedTuple):
    """`body` will be stored; `values` are its numbers as they were typed.

    `place` starts each message about it, and `places` each about one of its symbols.
    A rulebook's relative path starts from `folder`. A table gives `origins`, by the path of each
    value in `body`: `WACC`, `C/storm`, `2019-Q4`. `kept` is what its files gave when it was proposed.
    """

    body: dict[str, Any]
    values: Mapping[str, Any]
    place: str = ""
    folder: Path | None = None
    places: Mapping[str, str] | None = None
    origins: Mapping[str, Origin] | None = None
    kept: Mapping[str, Any] | None = None

    @property
    def numbers(self) -> Mapping[str, Any]:
        """`values` as `Decimal`. Those with items came through a model, and already are."""
        return self.values if dict in map(type, self.values.values()) else parse_values(self.values)


Recordable: TypeAlias = "Draft | Event | Mapping[str, Any]"


def drafted(given: Iterable[Recordable]) -> list[Draft]:
    from events.models import Event
    from events.spelling import content, parse_content

    records = list(given)
    drafts: list[Draft] = []
    problems: list[str] = []
    several = len(records) > 1
    for number, record in enumerate(records, 1):
        place = f"event {number}" if several else ""
        try:
            if type(record) is dict or not isinstance(record, Draft | Event):
                drafts.append(tuple.__new__(Draft, (*parse_content(record), place, None, None, None, None)))
            else:
                drafts.append(record if isinstance(record, Draft) else Draft(*content(record), place))
        except InputError as error:
            problems += error.at(place).problems
    if problems:
        raise InputError(*problems)
    return drafts
