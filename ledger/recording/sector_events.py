"""One decision for a whole sector: the same event for each operator in a group or under a rulebook."""

from collections.abc import Mapping
from typing import Any

from events.dates import parse_year
from events.errors import InputError, quoted, suggestion
from events.models import MODELS, YearEvent
from events.names import parse_ref
from ledger.readers.drafts import Draft, drafted
from ledger.store.snapshot import Snapshot
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import Timeline


def sector_drafts(
    snapshot: Snapshot, event: Mapping[str, Any], group: str | None, rulebook: str | None
) -> tuple[list[Draft], list[str]]:
    """The drafts, and warnings. A ref is unique, so each operator's gets the operator's name added."""
    kind = event.get("type")
    if kind in MODELS and kind not in ("period", "rule-change") and not issubclass(MODELS[kind], YearEvent):
        raise InputError(f"an event of type {kind} cannot be recorded for a sector. Record each by itself.")
    if event.get("operator") is not None:
        raise InputError("name one operator or a sector, not both.")
    # A fault in the event itself is told once, not for every operator.
    year = parse_year(drafted([{**event, "operator": "any"}])[0].body["year"])
    # A rule change is for those who were under the rulebook until then.
    members = _members(Timeline(snapshot), group, rulebook, year - (kind == "rule-change"))
    members = [own for own in members if own.closed_from is None or year < own.closed_from]
    if not members:
        raise InputError(f"every such operator has handed on everything by {year}, and is closed.")
    ref = event.get("ref") and parse_ref(event["ref"])
    drafts = [
        drafted([{**event, "operator": own.operator, "ref": ref and f"{ref}-{own.operator}"}])[0]._replace(
            place=own.operator
        )
        for own in members
    ]
    return drafts, _mixed_currencies(members, drafts[0], year)


def _members(timeline: Timeline, group: str | None, rulebook: str | None, year: int) -> list[Licensee]:
    record = timeline.record
    names = timeline.members(group) if group else timeline.operators()
    if group and not names:
        groups = sorted({entry.body["group"] for entry in record.registrations() if "group" in entry.body})
        fix = suggestion(group, groups) or f" The groups are: {', '.join(groups) or 'none'}."
        raise InputError(f"no operator is in the group {quoted(group)}.{fix}")
    members = [
        Licensee(record, registration, timeline.standing(name))
        for name in names
        if (registration := timeline.registration(name))
    ]
    if rulebook is None:
        return members
    if under := [own for own in members if rulebook in _names_of_rulebook(own, year)]:
        return under
    used = sorted({own.rulebook(year).name for own in members})
    fix = suggestion(rulebook, used) or f" Those in use are: {', '.join(used) or 'none'}."
    among = f" of {group}" * bool(group)
    raise InputError(f"no operator{among} is under the rulebook {quoted(rulebook)} in {year}.{fix}")


def _names_of_rulebook(licensee: Licensee, year: int) -> tuple[str, str]:
    """Its own name, and the file that it was adopted as."""
    return licensee.rulebook(year).name, licensee.adoption(year).body["rulebook"]


def _mixed_currencies(members: list[Licensee], draft: Draft, year: int) -> list[str]:
    currencies = sorted({own.currency for own in members})
    symbols = (members[0].symbol(name, year) for name in draft.body.get("values", ()))
    money = [symbol.name for symbol in symbols if symbol and symbol.unit in ("money", "price")]
    if not (money and currencies[1:]):
        return []
    return [f"{', '.join(money)} is the same amount of money for operators in {' and '.join(currencies)}."]
