"""Checks new events against the ledger that they would join."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from events.entry import Entry
from events.errors import quoted, suggestion
from projections.evaluation.evaluator import Evaluator
from projections.timeline.licensee import Licensee, changes_length, with_length, years_of
from projections.validation.transfers import relabelling_problems, transfer_problems


def event_problems(licensee: Licensee, entry: Entry) -> Iterator[str]:
    """What can be wrong with an event apart from its values."""
    body = entry.body
    if entry.type == "period" and body.get("base_year", 0) >= entry.year:
        yield f"base_year {body['base_year']} is not before the period, which starts in {entry.year}."
    elif entry.type == "extraordinary-event":
        occurred = date.fromisoformat(body["occurred_on"])
        if (year := licensee.first_rulebook.year_of(occurred)) != entry.year:
            yield f"occurred_on {occurred} falls in the regulatory year {year}, not {entry.year}. Change one."
        if body["occurred_on"] > entry.decided_on:
            yield f"occurred_on {occurred} is after decided_on. An event is reviewed once it has happened."
    elif entry.type == "rule-change":
        if licensee.record.rulebook(entry).year_starts != licensee.first_rulebook.year_starts:
            yield "the new rulebook's year starts on another day. Register a new operator and transfer to it."
    elif entry.type == "operator":
        yield from relabelling_problems(licensee, entry)
        known = licensee.record.rulebook(entry).vocabulary.links
        for link, other in body.get("links", {}).items():
            if link not in known:
                fix = suggestion(link, known) or f" Its links are: {', '.join(known) or 'none'}."
                yield f"{quoted(link)} is not a link of the rulebook.{fix}"
            elif other == entry.stream:
                yield f"the link {link} names the operator itself. Name another operator."


def standing_problems(evaluator: Evaluator, operator: str) -> Iterator[tuple[Entry, str]]:
    """What must hold of an operator's events as a whole, each with the later event concerned."""
    standing = evaluator.timeline.standing(operator)
    registrations = sorted((entry for entry in standing if entry.type == "operator"), key=lambda e: e.seq)
    if registrations[1:]:
        fix = (
            "Use rule-change for a new rulebook, and transfer for a new currency. To mend a mistake, retract "
            "and register it again in one file."
        )
        yield registrations[1], f"{operator} is already registered by {registrations[0].title}. {fix}"
    reviews: list[Entry] = []
    for entry in (entry for entry in standing if entry.type == "period"):
        changed = [at for at, review in enumerate(reviews) if changes_length(entry, review)]
        if changed:
            reviews[changed[0]] = with_length(reviews[changed[0]], entry)
        else:
            reviews.append(entry)
    periods = sorted(reviews, key=lambda e: e.year)
    for pair in pairwise(periods):
        if pair[1].year in years_of(pair[0]):
            old, new = sorted(pair, key=lambda e: e.seq)
            yield (
                new,
                f"the period {_span(new)} overlaps {_span(old)} ({old.title}). "
                f"To extend that period or cut it short, record `period --year {old.year} --years N` with a "
                "later date and no values.",
            )
    calculation = evaluator.find_calculation(operator)
    for transfer in (*calculation.licensee.handed_on, *calculation.licensee.received) if calculation else ():
        yield from ((transfer, problem) for problem in transfer_problems(evaluator, transfer))


def _span(period: Entry) -> str:
    return f"{period.year}..{years_of(period)[-1]}"


def currency_problems(evaluator: Evaluator, registration: Entry, related: list[Entry]) -> Iterator[str]:
    for other in related:
        now = evaluator.timeline.registration(other.stream)
        if now and now.seq == other.seq and other.body["currency"] != registration.body["currency"]:
            yield (
                f"{other.stream} reports in {other.body['currency']}. "
                "Linked and grouped operators share a currency."
            )
            return
