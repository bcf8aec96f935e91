"""Gives drafts their places after a snapshot: skips those already there and resolves what they name."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from events.entry import Entry, series_stream
from events.errors import InputError
from events.kinds import ADOPTIONS, AMENDMENTS, REVIEW_STREAMS
from events.values import each_value, parse_observations, path, spelled
from ledger.readers.drafts import Draft
from ledger.readers.rulebook_files import checked, rulebook_texts
from ledger.recording.repeats import overtaken
from ledger.store.chain import canonical
from ledger.store.snapshot import Snapshot
from projections.rulebook.document import text_hash
from projections.timeline.timeline import retractions

# A scenario's events are numbered far past any ledger's, so that they come last whatever is appended.
SUPPOSED_FROM = 10**9


# Builds a named tuple without going through its keyword handling, which a large import would feel.
_new = tuple.__new__


def _amending(draft: Draft, target: Entry) -> dict[str, Any]:
    if not draft.values:
        return draft.body
    values = spelled(draft.numbers, target.type == "publication")
    if target.type == "index":
        values = dict(zip(parse_observations(values), values.values(), strict=True))
    return draft.body | {"values": values}


class Batch:
    """`today` is None for a scenario, which may hold future dates. `earlier` is a scenario beneath it."""

    def __init__(
        self, snapshot: Snapshot, drafts: Sequence[Draft], today: str | None, earlier: Sequence[Entry] = ()
    ) -> None:
        self.snapshot = snapshot
        self.today = today
        self.earlier = earlier
        self.entries: list[Entry] = []
        # For each entry in turn: its draft, and its body as stored.
        self.drafts: list[Draft] = []
        self.bodies: list[str] = []
        self.targets: dict[int, Entry] = {}  # by the seq of the amendment
        self.skipped = 0
        self._repeats: list[tuple[Draft, Entry]] = []
        self.warnings: list[str] = []
        self.cautioned: set[str] = set()  # the operators whose values drew a warning
        self.notes: list[str] = []
        self.problems: list[str] = []
        self.unregistered: set[str] = set()  # their registration is among the problems
        self.texts: dict[str, str] = {}
        self.first = snapshot.head.seq + 1 if today else SUPPOSED_FROM + len(earlier) + 1
        self._contents: dict[str, dict[str, Entry]] = {}
        self._adopted: dict[tuple[str, Path | None], list[str]] = {}
        self._retracted: dict[str, dict[int, Entry]] = {}
        self.determinations: list[Entry] = []
        self._refs = {entry.ref: entry for entry in earlier if entry.ref}
        if snapshot.head.seq:
            self._refs = snapshot.by_ref({d.body["ref"] for d in drafts if "ref" in d.body}) | self._refs
            snapshot.load({d.body["operator"] for d in drafts if "operator" in d.body})
        for draft in drafts:
            try:
                self._stage(draft)
            except InputError as error:
                self.problems += error.at(draft.place).problems
                if draft.body["type"] == "operator":
                    self.unregistered.add(draft.body["operator"])
        self.warnings += overtaken(self._repeats, self._contents)

    def draft_of(self, entry: Entry) -> Draft:
        return self.drafts[entry.seq - self.first]

    def _stage(self, draft: Draft) -> None:
        body, target = draft.body, None
        kind = body["type"]
        if kind in AMENDMENTS:
            target = self._target(body["target"])
            body, stream, decided_on = _amending(draft, target), target.stream, target.decided_on
        else:
            stream = series_stream(body["series"]) if kind == "index" else body["operator"]
            decided_on = body["decided_on"]
        if self.today and body.get("decided_on", "") > self.today:
            raise InputError(
                f"decided_on {body['decided_on']} is in the future. Only a scenario may look ahead."
            )
        text, known = canonical(body), self._contents.get(stream) or self._known(stream)
        if text in known:
            self._skip(draft, known[text])
            return
        derived = self._derived(draft, body, target) if target or "ref" in body or kind in ADOPTIONS else {}
        if draft.kept:
            derived |= draft.kept
        seq = self.first + len(self.entries)
        fields = (seq, kind, stream, decided_on, body, derived, "", "", "", not self.today, ())
        entry = known[text] = _new(Entry, fields)
        self.entries.append(entry)
        self.drafts.append(draft)
        self.bodies.append(text)
        if "ref" in body:
            self._refs[body["ref"]] = entry
        if target:
            self.targets[seq] = target
            self._retracted.pop(stream, None)
        elif kind == "determination":
            self.determinations.append(entry)

    def _derived(self, draft: Draft, body: dict[str, Any], target: Entry | None) -> dict[str, Any]:
        if taken := self._refs.get(body.get("ref", "")):
            raise InputError(
                f"the ref '{taken.ref}' already names {taken.title}, which says something else. "
                "Correct that one, or use a new ref."
            )
        if target:
            self._check_amendment(body, target)
            return {"target": target.seq, "counts_from": target.decided_on}
        if draft.kept and "rulebook" in draft.kept:
            return {}
        return {"rulebook": self._adopt(body["rulebook"], draft.folder)} if "rulebook" in body else {}

    def _known(self, stream: str) -> dict[str, Entry]:
        if stream not in self._contents:
            entries = [
                *self.snapshot.stream(stream),
                *(entry for entry in self.earlier if entry.stream == stream),
            ]
            self._contents[stream] = {canonical(entry.body): entry for entry in entries}
        return self._contents[stream]

    def _retraction_of(self, entry: Entry) -> Entry | None:
        if entry.stream not in self._retracted:
            self._retracted[entry.stream] = retractions(list(self._known(entry.stream).values()))
        return self._retracted[entry.stream].get(entry.seq)

    def _skip(self, draft: Draft, same: Entry) -> None:
        self.skipped += 1
        caution = ""
        if retraction := self._retraction_of(same):
            caution = (
                f"skipped: it repeats {same.title}, which #{retraction.seq} retracted. "
                "Give it a new ref to record it again."
            )
        elif same.seq >= self.first:
            caution = (
                "skipped: it repeats an earlier event of this batch. If both are meant, give each a ref."
            )
        elif same.type in ADOPTIONS and self._has_changed(same, draft):
            caution = (
                f"skipped: {same.title} keeps the rulebook's text as it was then. "
                "To adopt the new text, record a rule-change."
            )
        if caution:
            self.warnings += InputError(caution).at(draft.place).problems
        else:
            self._repeats.append((draft, same))

    def _has_changed(self, adoption: Entry, draft: Draft) -> bool:
        if draft.kept:
            return bool(draft.kept["rulebook"] != adoption.derived["rulebook"])
        try:
            now = [text_hash(text) for _, text in rulebook_texts(adoption.body["rulebook"], draft.folder)]
        except InputError:
            return False
        return bool(now != adoption.derived["rulebook"])

    def _target(self, name: str) -> Entry:
        number = name.removeprefix("#")
        if number.isascii() and number.isdigit() and 0 <= int(number) - self.first < len(self.entries):
            return self.entries[int(number) - self.first]
        earlier = (entry for entry in self.earlier if str(entry.seq) == number)
        try:
            return self._refs.get(name) or next(earlier, None) or self.snapshot.find(name)
        except InputError as error:
            raise error.at("target") from None

    def _check_amendment(self, body: dict[str, Any], target: Entry) -> None:
        if body.get("operator", target.operator) != target.operator:
            raise InputError(
                f"{target.title} belongs to {target.stream}, not {body['operator']}. Check the target."
            )
        if body["type"] in ("attachment", "clock-reset"):
            return  # they speak of the record, whatever became of the event
        if target.type in REVIEW_STREAMS:
            raise InputError(
                f"{target.title} is part of the review record, which stands. Reject an open proposal, "
                "amend the events of an approved one, or set a new policy."
            )
        if target.type == "clock-reset":
            raise InputError(f"{target.title} cannot be undone: later events are stamped by it.")
        if retraction := self._retraction_of(target):
            raise InputError(
                f"{target.title} is already retracted, by #{retraction.seq}. Retract that to bring it back."
            )
        if body["type"] == "resolution":
            if target.type != "determination":
                raise InputError(
                    f"{target.title} is no determination. Name the one whose difference it resolves."
                )
            if not body.keys() & {"knew", "difference"}:
                raise InputError("a resolution must say something. Give --knew, --discretion or --timing.")
        if body["type"] != "correction":
            return
        if target.type in AMENDMENTS:
            raise InputError(
                f"{target.title} cannot be corrected. Correct the original, #{target.derived['target']}."
            )
        if target.type in ADOPTIONS:
            raise InputError(
                f"{target.title} has no values to correct. Retract it and record it again, in one file."
            )
        if target.type == "determination":
            fixed = {found[:2] for found in each_value(target.values)}
            if extra := [path(*found[:2]) for found in each_value(body["values"]) if found[:2] not in fixed]:
                raise InputError(
                    f"{target.title} did not fix {', '.join(extra)}. Use `revledger determine` for that."
                )

    def _adopt(self, name: str, folder: Path | None) -> list[str]:
        if (name, folder) not in self._adopted:
            texts = rulebook_texts(name, folder)
            checked(texts)
            by_hash = {text_hash(text): text for _, text in texts}
            self.texts |= by_hash
            self.snapshot.texts |= by_hash
            self._adopted[name, folder] = [text_hash(text) for _, text in texts]
        return self._adopted[name, folder]
