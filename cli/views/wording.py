"""Phrases that several views share."""

from collections.abc import Iterable, Mapping
from typing import Any

from events.values import each_value, path
from projections.timeline.citations import Citation


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def values_text(values: Mapping[str, Any], most: int = 1000) -> str:
    pairs = [f"{path(symbol, item)}={number}" for symbol, item, number in each_value(values)]
    return " ".join(pairs[:most]) + (f" and {len(pairs) - most} more" if len(pairs) > most else "")


def event_text(event: Citation) -> str:
    parts = [f"{event.title}, decided {event.decided_on}"]
    if event.recorded_by and event.recorded_at:
        parts.append(f"{event.by} on {event.recorded_at[:10]}")
    return "; ".join(filter(None, (", ".join(parts), event.source, event.note)))


def seqs(events: Iterable[Citation], most: int = 1000) -> str:
    named = [
        "scenario" if own.seq is None else f"#{own.seq}"
        for event in events
        for own in (event, *event.corrections)
    ]
    return " ".join(named) if len(named) <= most else f"{' '.join(named[-most:])} +{len(named) - most}"


def who_owes(owed_to: str | None, operator: str) -> str:
    return {"operator": f"customers owe {operator}", "customers": f"{operator} owes customers"}.get(
        owed_to or "", "nothing is owed"
    )
