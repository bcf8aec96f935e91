"""Reading, comparing and upgrading rulebooks."""

from collections.abc import Iterator
from typing import Any, Unpack

from events.dates import parse_date, parse_year
from events.entry import Entry
from events.errors import InputError
from events.kinds import SETTING_INPUTS
from ledger import clock
from ledger.api.reading import each_operator, has_operator, rulebook_text
from ledger.api.recording import WriteOptions, append
from ledger.api.rulebook_faults import RulebookFault, adoptions_from, faults_held, first_year
from ledger.api.view import Day, View, Year
from ledger.readers.options import File
from ledger.readers.rulebook_files import Texts, built_in_files, checked, names_a_rulebook, rulebook_texts
from ledger.recording.receipts import Receipt
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.running import holds
from projections.formulas.values import Missing
from projections.rulebook.differences import RulebookChange, rulebook_changes
from projections.rulebook.document import Document, text_hash
from projections.rulebook.model import Rulebook
from projections.rulebook.outline import Outline, outline_of, outline_of_part
from projections.timeline.licensee import Licensee


def rulebook_outline(name_or_file: File) -> Outline:
    """The inputs and formulas of a rulebook, or of a part that others build on."""
    texts = rulebook_texts(str(name_or_file))
    document = Document(texts)
    return outline_of_part(document) if document.header.flag("part") else outline_of(checked(texts))


def rulebook_faults(view: View, operator: str | None = None) -> list[RulebookFault]:
    """The known faults of the rulebook texts that the ledger holds, for one operator or all."""
    return [fault for own, name in each_operator(view, operator) for fault in faults_held(own, name)]


def diff_rulebook_files(before: File, after: File) -> list[RulebookChange]:
    """What differs between two built-in rulebooks or files, entry by entry."""
    return rulebook_changes(Document(rulebook_texts(str(before))), Document(rulebook_texts(str(after))))


def diff_rulebooks(
    view: View, before: File, after: File | None = None, year: Year | None = None
) -> list[RulebookChange]:
    """Each is a built-in rulebook, a file or an operator. An operator alone is compared with today's text."""
    if after is None:
        licensee = view.evaluator().calculation(str(before)).licensee
        after = licensee.adoption(9999 if year is None else parse_year(year)).body["rulebook"]
    return rulebook_changes(*(Document(_texts(view, str(name), year)) for name in (before, after)))


def _texts(view: View, name: str, year: Year | None) -> Texts:
    if not names_a_rulebook(name) and not has_operator(view, name):
        try:
            rulebook_texts(name)
        except InputError as error:
            raise InputError(f"{error} Nor is it a registered operator.") from None
    if names_a_rulebook(name):
        return rulebook_texts(name)
    return tuple((f"the rulebook of {name}", text) for text in rulebook_text(view, name, year))


def upgrade_rulebook(
    view: View,
    operator: str | None = None,
    year: Year | None = None,
    *,
    decided_on: Day | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Adopt today's built-in texts, for one operator or all, by default from the first year."""
    day, seen = parse_date(decided_on or clock.today()).isoformat(), view.at()
    events: list[dict[str, Any]] = []
    warnings: list[str] = []
    current: dict[str, list[str]] = {}
    for evaluator, name in each_operator(seen, operator):
        licensee = evaluator.calculation(name).licensee
        try:
            stale = _from_first_stale(
                licensee, first_year(licensee) if year is None else parse_year(year), current
            )
        except _OwnRulebookError as error:
            if operator:
                raise
            warnings += error.problems
            continue
        if stale and licensee.rule_changes and licensee.rule_changes[-1].decided_on > day:
            later = licensee.rule_changes[-1]
            raise InputError(
                f"{later.title} is dated later, and would still apply. Give {later.decided_on} or after."
            )
        events += (_rule_change(licensee, start, adoption, day) for start, adoption in stale)
        warnings += _unread_values(licensee, stale)
    if year is not None and events:
        warnings += _unopened_accounts(seen.at(scenario=events).evaluator(), events)
    options.setdefault("show_moves", True)
    # The events were chosen for this state of the ledger, and for no later one.
    options["expect_head"] = options.get("expect_head") or seen.visible().head.hash
    receipt = append(view, events, **options)
    return receipt._replace(warnings=(*warnings, *receipt.warnings))


class _OwnRulebookError(InputError):
    pass


def _from_first_stale(
    licensee: Licensee, year: int, current: dict[str, list[str]]
) -> list[tuple[int, Entry]]:
    """A rule change replaces all that follow it, so those are adopted again too."""
    adoptions = adoptions_from(licensee, year)
    for _, adoption in adoptions:
        if (name := adoption.body["rulebook"]) not in current:
            texts = rulebook_texts(name) if name in built_in_files() else ()
            current[name] = [text_hash(text) for _, text in texts]
    is_stale = [current[a.body["rulebook"]] not in ([], a.derived["rulebook"]) for _, a in adoptions]
    stale = adoptions[is_stale.index(True) :] if any(is_stale) else []
    for start, adoption in stale or adoptions[-1:]:
        if not current[name := adoption.body["rulebook"]]:
            first = (
                f"upgrade the earlier years with a rule-change to {stale[0][1].body['rulebook']}, then "
                if stale
                else ""
            )
            raise _OwnRulebookError(
                f"{licensee.operator} is under {name} from {start}, which is not built in. "
                f"To adopt today's text, {first}run: "
                f"revledger record rule-change {licensee.operator} --year {start} --rulebook {name}"
            )
    return stale


def _rule_change(licensee: Licensee, year: int, adoption: Entry, day: str) -> dict[str, Any]:
    # Naming the last event keeps an upgrade from repeating one that was retracted.
    last = licensee.record.stream(licensee.operator)[-1].seq
    return {
        "type": "rule-change",
        "operator": licensee.operator,
        "year": year,
        "decided_on": day,
        "rulebook": adoption.body["rulebook"],
        "note": f"Upgrades the text that #{adoption.seq} adopted, after #{last}",
    }


def _unread_values(licensee: Licensee, stale: list[tuple[int, Entry]]) -> Iterator[str]:
    """Recorded values that the new text has no use for would otherwise drop out in silence."""
    books = {start: checked(rulebook_texts(adoption.body["rulebook"])) for start, adoption in stale}
    for entry in licensee.entries:
        if entry.type in (*SETTING_INPUTS, "determination") and (
            begun := [y for y in books if y <= entry.year]
        ):
            new = [book for start, book in books.items() if start >= max(begun)]
            if unread := [name for name in entry.values if not any(_takes(b, entry.type, name) for b in new)]:
                yield (
                    f"{entry.title} of {licensee.operator} gives {', '.join(unread)}, which today's "
                    f"{new[0].name} does not take there. See `revledger rulebook show {new[0].name}`."
                )


def _unopened_accounts(upgraded: Evaluator, changes: list[dict[str, Any]]) -> Iterator[str]:
    """An account that the old text lacked cannot know what the earlier years left owing."""
    for change in changes:
        here = upgraded.in_year(change["operator"], change["year"])
        earlier = here.licensee.rulebook(here.year - 1).accounts
        for name, account in here.rulebook.accounts.items() if here.period else ():
            is_unknown = name not in earlier and isinstance(here.value(f"{name}_OPENING"), Missing)
            if is_unknown and holds(here, account.when):
                yield (
                    f"{here.operator} had no account {name} before {here.year}, so later caps are missing. "
                    "Upgrade from the first year, or give what was owed then: "
                    f"revledger determine {here.operator} --year {here.year} {name}_OPENING=AMOUNT"
                )


def _takes(book: Rulebook, kind: str, name: str) -> bool:
    if kind == "determination":
        return name in book.symbols and not book.symbols[name].is_input
    return (kind, name) in book.recordable
