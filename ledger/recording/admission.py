"""Decides whether a staged batch may join the ledger, and fills in what its determinations computed."""

import re
from collections.abc import Collection, Iterable
from operator import attrgetter

from events.entry import SERIES_PREFIX, Entry
from events.errors import InputError
from ledger.progress import counting
from ledger.readers.drafts import Draft
from ledger.recording.cautioning import value_cautions
from ledger.recording.determinations import compute_determinations
from ledger.recording.staging import Batch
from projections.evaluation.evaluator import Evaluator
from projections.formulas.gaps import in_order
from projections.statements.check_warnings import new_warnings
from projections.timeline.neighbours import downstream
from projections.timeline.record import Overlay
from projections.timeline.timeline import Timeline
from projections.validation import rules
from projections.validation.cautions import cautions
from projections.validation.failures import Screen
from projections.validation.items import miscased
from projections.validation.values import QuickPass, value_problems

# An index release can reach every operator. Those the batch names are always tested, and this many more.
NEIGHBOURS = 25
_MORE_THAN_VALUES = ("period", "extraordinary-event")


def admit(batch: Batch) -> Timeline:
    """The ledger with the batch in it. Raises `InputError` with every problem found."""
    overlay = Overlay(batch.snapshot, [*batch.earlier, *batch.entries])
    timeline = Timeline(overlay)
    found: list[tuple[Entry, str]] = []
    related = _Relations(overlay)
    quick_passes: dict[str, QuickPass] = {}
    for stream, added in counting(overlay.added.items(), "Checking operator"):
        own = [entry for entry in added if entry.seq >= batch.first] if batch.earlier else added
        if own and ":" not in stream:
            evaluator = Evaluator(timeline)
            found += _problems(batch, evaluator, own, related, quick_passes)
            evaluator.forget()
    found.sort(key=lambda problem: problem[0].seq)
    if problems := batch.problems + [_placed(batch.draft_of(e), problem) for e, problem in found]:
        raise InputError(*dict.fromkeys(problems))
    if batch.today and compute_determinations(overlay, batch):
        timeline = Timeline(overlay)  # earlier determinations read differently now
    for entry, caution in value_cautions(batch, timeline):
        batch.warnings.append(_placed(batch.draft_of(entry), caution))
        batch.cautioned.add(entry.stream)
    return timeline


def _placed(draft: Draft, problem: str) -> str:
    """A problem with a value starts with its symbol, which a table can place by row and column."""
    places = draft.places or {}
    named = (key for key in places if re.match(rf"'?{re.escape(key)}(?![\w/])", problem))
    place = places.get(next(named, ""), draft.place)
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


def _unregistered(batch: Batch, evaluator: Evaluator, own: list[Entry]) -> Iterable[tuple[Entry, str]]:
    operator, last = own[0].stream, own[-1]
    left = evaluator.timeline.standing(operator)
    if left and last.seq in batch.targets and batch.targets[last.seq].type == "operator":
        yield last, f"{operator} still has events. Retract them too, or register it again in the same file."
    elif left and operator not in batch.unregistered:
        try:
            evaluator.calculation(operator)
        except InputError as error:
            yield own[0], str(error)


def _problems(
    batch: Batch,
    evaluator: Evaluator,
    own: list[Entry],
    related: _Relations,
    quick_passes: dict[str, QuickPass],
) -> Iterable[tuple[Entry, str]]:
    operator = own[0].stream
    calculation = evaluator.find_calculation(operator)
    if calculation is None:
        yield from _unregistered(batch, evaluator, own)
        return
    for entry, problem in rules.standing_problems(evaluator, operator):
        yield entry if batch.first <= entry.seq else own[-1], problem
    licensee, drafts, first = calculation.licensee, batch.drafts, batch.first
    book = licensee.first_rulebook
    passes = (quick_passes.get(book.hash) or quick_passes.setdefault(book.hash, QuickPass(book))).passes
    for entry in own:
        draft = drafts[entry.seq - first]
        sound = not licensee.rule_changes and passes(entry.type, draft.values)
        if sound and entry.type not in _MORE_THAN_VALUES:
            continue
        problems = [*rules.event_problems(licensee, entry)]
        if draft.values and not sound:
            problems += value_problems(calculation, batch.targets.get(entry.seq, entry), draft.numbers)
        if entry.type == "correction":
            problems += miscased(licensee, entry)
        if entry.type == "operator":
            problems += rules.currency_problems(evaluator, entry, related.of(entry))
        yield from ((entry, problem) for problem in problems)
        batch.warnings += (_placed(draft, caution) for caution in cautions(calculation, entry))


def affected(timeline: Timeline, entries: Iterable[Entry]) -> tuple[list[str], int]:
    """The operators to look at after a batch, and how many more it could reach."""
    streams = dict.fromkeys(map(attrgetter("stream"), entries))
    reached = downstream(timeline.record, streams)
    kept = sum(not stream.startswith(SERIES_PREFIX) for stream in streams) + NEIGHBOURS
    return reached[:kept], len(reached[kept:])


def refuse_new_errors(before: Evaluator, after: Evaluator, operators: Collection[str]) -> list[str]:
    """A formula that the new events make fail, by dividing by zero say, is bad input.

    Returns the warnings of the rulebooks' own checks, which are found in the same pass.
    """
    was, now = Screen(before), Screen(after)
    warnings: list[str] = []
    for operator in counting(operators, "Trying the formulas of operator"):
        found = now.failures(operator)
        if fresh := found and in_order(found - was.failures(operator)):
            raise InputError(*(f"{gap.message}. Check the values it uses." for gap in fresh[:5]))
        warnings += new_warnings(before, after, operator)
        if len(after.calculations) == 1 < len(operators):
            after.forget()  # it shares nothing with the next, and a national import has thousands
    return warnings
