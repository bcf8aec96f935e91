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
            if isinstance(record, Draft):
                drafts.append(record)
            else:
                is_event = type(record) is not dict and isinstance(record, Event)
                drafts.append(Draft(record if is_event else parse_event(record), place))  # type: ignore[arg-type]
        except InputError as error:
            problems += error.at(place).problems
    if problems:
        raise InputError(*problems)
    return drafts
