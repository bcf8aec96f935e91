"""Decides whether a staged batch may join the ledger, and fills in what its determinations computed."""

import re
from collections.abc import Iterable

from events.entry import SERIES_PREFIX, Entry
from events.errors import InputError
from ledger.staging import Batch, Staged
from projections import validation
from projections.cautions import cautions
from projections.determinations import Making, stored_amounts
from projections.evaluator import Evaluator
from projections.failures import Screen
from projections.gaps import in_order
from projections.neighbours import downstream
from projections.record import Overlay
from projections.timeline import Timeline

# An index release can reach every operator. Those the batch names are always tested, and this many more.
NEIGHBOURS = 25


def admit(batch: Batch) -> Timeline:
    """The ledger with the batch in it. Raises `InputError` with every problem found."""
    overlay = Overlay(batch.snapshot, [*batch.earlier, *batch.entries])
    timeline = Timeline(overlay)
    by_stream: dict[str, list[Staged]] = {}
    for staged in batch.staged:
        by_stream.setdefault(staged.entry.stream, []).append(staged)
    found: list[tuple[Staged, str]] = []
    related = _Relations(overlay)
    for stream, own in by_stream.items():
        if not stream.startswith(SERIES_PREFIX):
            evaluator = Evaluator(timeline)
            found += _problems(batch, evaluator, own, related)
            evaluator.forget()
    found.sort(key=lambda problem: problem[0].entry.seq)
    if problems := batch.problems + [_placed(*problem) for problem in found]:
        raise InputError(*dict.fromkeys(problems))
    if batch.today:
        _compute_determinations(overlay, batch.entries)
    return timeline


def _placed(staged: Staged, problem: str) -> str:
    """A problem with a value starts with its symbol, which a table can place by row and column."""
    places = staged.draft.places or {}
    named = (key for key in places if re.match(rf"'?{re.escape(key)}(?![\w/])", problem))
    place = places.get(next(named, ""), staged.draft.place)
    return f"{place}: {problem}" if place else problem


class _Relations:
    def __init__(self, overlay: Overlay) -> None:
        self.overlay = overlay
        self._index: dict[str, list[Entry]] | None = None

    def of(self, registration: Entry) -> list[Entry]:
        """Those it links to or that link to it, and one earlier member of its group."""
        if self._index is None:
            self._index = {}
            for entry in self.overlay.registrations():
                keys = (
                    f"is:{entry.stream}",
                    f"in:{entry.body.get('group')}",
                    *(f"to:{n}" for n in entry.body.get("links", {}).values()),
                )
                for key in keys:
                    self._index.setdefault(key, []).append(entry)
        body = registration.body
        peers = self._index[f"in:{body['group']}"][:2] if "group" in body else []
        keys = (f"to:{registration.stream}", *(f"is:{name}" for name in body.get("links", {}).values()))
        return peers + [entry for key in keys for entry in self._index.get(key, ())]


def _unregistered(batch: Batch, evaluator: Evaluator, own: list[Staged]) -> Iterable[tuple[Staged, str]]:
    operator, last = own[0].entry.stream, own[-1]
    left = evaluator.timeline.standing(operator)
    if left and last.target and last.target.type == "operator":
        yield last, f"{operator} still has events. Retract them too, or register it again in the same file."
    elif left and operator not in batch.unregistered:
        try:
            evaluator.sheet(operator)
        except InputError as error:
            yield own[0], str(error)


def _problems(
    batch: Batch, evaluator: Evaluator, own: list[Staged], related: _Relations
) -> Iterable[tuple[Staged, str]]:
    operator = own[0].entry.stream
    sheet = evaluator.find_sheet(operator)
    if sheet is None:
        yield from _unregistered(batch, evaluator, own)
        return
    by_seq = {staged.entry.seq: staged for staged in own}
    for entry, problem in validation.standing_problems(evaluator, operator):
        yield by_seq.get(entry.seq, own[-1]), problem
    for staged in own:
        entry, draft, _, target = staged
        values = draft.event.__dict__.get("values")
        if values and validation.is_plainly_fine(sheet.licensee, entry, values):
            continue
        problems = [*validation.event_problems(sheet.licensee, entry)]
        if values:
            problems += validation.value_problems(sheet, target or entry, values)
        if entry.type == "operator":
            problems += validation.currency_problems(evaluator, entry, related.of(entry))
        yield from ((staged, problem) for problem in problems)
        batch.warnings += (_placed(staged, caution) for caution in cautions(sheet, entry))


def _compute_determinations(overlay: Overlay, entries: list[Entry]) -> None:
    determinations = [entry for entry in entries if entry.type == "determination"]
    for entry in determinations:
        entry.derived["through"] = entries[-1].seq
    making = Making(overlay)
    making.make(determinations)
    for entry in determinations:
        entry.derived["computed"] = stored_amounts(making, entry)


def affected(timeline: Timeline, entries: Iterable[Entry]) -> tuple[list[str], int]:
    """The operators to look at after a batch, and how many more it could reach."""
    streams = dict.fromkeys(entry.stream for entry in entries)
    reached = downstream(timeline, streams)
    kept = sum(not stream.startswith(SERIES_PREFIX) for stream in streams) + NEIGHBOURS
    return reached[:kept], len(reached[kept:])


def refuse_new_errors(before: Evaluator, after: Evaluator, operators: Iterable[str]) -> None:
    """A formula that the new events make fail, by dividing by zero say, is bad input."""
    was, now = Screen(before), Screen(after)
    for operator in operators:
        found = now.failures(operator)
        if fresh := found and in_order(found - was.failures(operator)):
            raise InputError(*(f"{gap.message}. Check the values it uses." for gap in fresh[:5]))
        if len(after.sheets) == 1:
            after.forget()  # it shares nothing with the next, and a national import has thousands
