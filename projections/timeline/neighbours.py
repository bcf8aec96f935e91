"""Which operators and series one operator's figures can rest on, and which can rest on it."""

from collections.abc import Collection
from operator import attrgetter

from events.entry import SERIES_PREFIX, Entry, series_stream
from events.kinds import ADOPTIONS
from projections.timeline.record import Record


def _registrations(record: Record, operator: str) -> list[Entry]:
    return [entry for entry in record.stream(operator) if entry.type == "operator"]


def upstream(record: Record, operator: str) -> set[str]:
    """The operator, its links, peers and predecessors, and theirs: all there ever were, retracted or not."""
    found, waiting, groups = {operator}, [operator], set()
    while waiting:
        name = waiting.pop()
        for registration in _registrations(record, name):
            named = set(registration.body.get("links", {}).values())
            named |= {transfer.stream for transfer in record.transfers() if transfer.body["to"] == name}
            if (group := registration.body.get("group")) and group not in groups:
                groups.add(group)
                named |= {e.stream for e in record.registrations() if e.body.get("group") == group}
            waiting += named - found
            found |= named
    return found


def events_bearing_on(record: Record, operator: str) -> list[Entry]:
    """Every event that could move one of the operator's figures, in recorded order."""
    entries = [entry for name in upstream(record, operator) for entry in record.stream(name)]
    series = {name for entry in entries if entry.type in ADOPTIONS for name in record.rulebook(entry).series}
    entries += [entry for name in series for entry in record.stream(series_stream(name))]
    return sorted(entries, key=attrgetter("seq"))


def downstream(record: Record, streams: Collection[str]) -> list[str]:
    """The operators whose figures could move with these streams; those named come first."""
    series = {stream.removeprefix(SERIES_PREFIX) for stream in streams if stream.startswith(SERIES_PREFIX)}
    found = dict.fromkeys(stream for stream in streams if ":" not in stream)
    readers: dict[str, list[str]] = {}
    for registration in record.registrations():
        name, body = registration.stream, registration.body
        if series and series & record.rulebook(registration).series:
            found.setdefault(name)
        for source in body.get("links", {}).values():
            readers.setdefault(source, []).append(name)
        if "group" in body:
            readers.setdefault(name, []).append(f"group:{body['group']}")
            readers.setdefault(f"group:{body['group']}", []).append(name)
    for transfer in record.transfers():
        readers.setdefault(transfer.stream, []).append(transfer.body["to"])
    waiting = list(found)
    while waiting:
        fresh = [name for name in readers.get(waiting.pop(), ()) if name not in found]
        found.update(dict.fromkeys(fresh))
        waiting += fresh
    return [name for name in found if not name.startswith("group:")]
