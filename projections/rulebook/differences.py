"""What differs between two rulebooks, entry by entry. Comments, layout and order do not count."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from projections.rulebook.document import Document

_SINGULAR = {
    "inputs": "input",
    "figures": "figure",
    "accounts": "account",
    "checks": "check",
    "deadlines": "deadline",
}
_WORDING = frozenset({"name", "title", "label", "flow_label", "source", "ours"})
_Entries = dict[tuple[str, str], dict[str, str]]


class RulebookChange(NamedTuple):
    """One field of one entry. `change` is what happened to the entry: added, removed or changed.

    `kind` is rulebook, input, figure, account, check, deadline, link or section. A change of `wording`
    alone can move no figure.
    """

    kind: str
    name: str
    change: str
    field: str
    before: str | None
    after: str | None
    wording: bool


def rulebook_changes(before: Document, after: Document) -> list[RulebookChange]:
    old, new = _entries(before), _entries(after)
    kinds = ["rulebook", *_SINGULAR.values(), "link", "section"]
    return [
        change
        for key in sorted(new | old, key=lambda key: kinds.index(key[0]))
        for change in _compared(*key, old.get(key), new.get(key))
    ]


def _compared(
    kind: str, name: str, old: dict[str, str] | None, new: dict[str, str] | None
) -> Iterator[RulebookChange]:
    change = "added" if old is None else "removed" if new is None else "changed"
    old, new = old or {}, new or {}
    for field in new | old:
        before, after = old.get(field), new.get(field)
        wording = change == "changed" and (field in _WORDING or kind == "link")
        if _unspaced(before) != _unspaced(after):
            yield RulebookChange(kind, name, change, field, before, after, wording)


def _unspaced(text: str | None) -> str | None:
    return text and text.replace(" ", "")


def _entries(document: Document) -> _Entries:
    nested = (*document.named, "links", "statement", "extends", "drop")
    header = {field: value for field, value in document.header.fields.items() if field not in nested}
    entries: dict[tuple[str, str], Mapping[str, object]] = {("rulebook", ""): header}
    for kind, declared in document.named.items():
        entries |= {(_SINGULAR[kind], name): entry.fields for name, entry in declared.items()}
    entries |= {("link", name): {"label": label} for name, label in document.links.items()}
    entries |= {("section", section.text("title")): section.fields for section in document.statement}
    return {
        key: {field: _spelled(value) for field, value in fields.items() if value is not None}
        for key, fields in entries.items()
    }


def _spelled(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_spelled(member)}" for key, member in value.items())
    return ", ".join(map(_spelled, value)) if isinstance(value, list) else " ".join(str(value).split())
