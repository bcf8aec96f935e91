"""An event on its way in, with where it came from."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from events.errors import InputError

if TYPE_CHECKING:
    from events.models import Event


class Draft(NamedTuple):
    """`place` starts each message about it, and `places` each about one of its symbols.

    A rulebook's relative path starts from `folder`.
    """

    event: "Event"
    place: str = ""
    folder: Path | None = None
    places: Mapping[str, str] | None = None


Recordable: TypeAlias = "Draft | Event | Mapping[str, Any]"


def drafted(given: Iterable[Recordable]) -> list[Draft]:
    from events.models import Event
    from events.parsing import parse_event

    records = list(given)
    drafts: list[Draft] = []
    problems: list[str] = []
    for number, record in enumerate(records, 1):
        place = f"event {number}" if len(records) > 1 else ""
        try:
            if type(record) is dict or not isinstance(record, Draft | Event):
                drafts.append(Draft(parse_event(record), place))
            else:
                drafts.append(record if isinstance(record, Draft) else Draft(record, place))
        except InputError as error:
            problems += error.at(place).problems
    if problems:
        raise InputError(*problems)
    return drafts
