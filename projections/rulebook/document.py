"""A rulebook's text merged with the texts it builds on."""

import hashlib
import re
from collections.abc import Sequence
from functools import lru_cache

from events.errors import InputError
from events.yaml_text import Fields, load_yaml
from projections.rulebook.declaration import Declaration

_NAMED = ("inputs", "figures", "accounts", "checks", "deadlines")
_OWN = ("name", "title", "extends", "part", "drop")
_FIELDS = (
    *_OWN,
    *_NAMED,
    *("source", "year_starts", "valid_until", "holidays", "links"),
    *("cap", "cap_parts", "revenue", "discount_rate", "statement"),
)


def text_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


@lru_cache(maxsize=64)
def _parsed(text: str) -> object:
    return load_yaml(text)


def read_header(file: str, text: str) -> Declaration:
    try:
        raw = _parsed(text)
    except InputError as error:
        raise InputError(f"{file}, {error}") from None
    if not isinstance(raw, Fields):
        raise InputError(
            f"{file}, line 1: not a rulebook. One starts with `name:`; see docs/writing-a-rulebook.md."
        )
    header = Declaration.read("", raw, file, raw.line)
    if "examples" in header.fields:
        raise header.problem(
            "examples", "go beside the rulebook, in NAME.examples.yaml; see docs/testing-a-rulebook.md."
        )
    header.only(_FIELDS)
    return header


class Document:
    """`texts` are (file name, text), each after everything it builds on."""

    def __init__(self, texts: Sequence[tuple[str, str]]) -> None:
        self.header = Declaration("", "")
        self.named: dict[str, dict[str, Declaration]] = {kind: {} for kind in _NAMED}
        self.links: dict[str, str] = {}
        self.statement: list[Declaration] = []
        self._sections: dict[str, Declaration] = {}
        # Adopted texts are stored by hash, so a rulebook is named by the hashes of all its texts.
        hashes = [text_hash(text) for _, text in texts]
        self.hash = hashes[0] if len(hashes) == 1 else text_hash("\n".join(hashes))
        for file, text in texts:
            self._add(file, read_header(file, text))

    def _add(self, file: str, header: Declaration) -> None:
        for name in header.names("drop", [name for kind in self.named.values() for name in kind]):
            for declared in self.named.values():
                declared.pop(name, None)
        own: set[str] = set()
        for kind in _NAMED:
            for name, raw, line in _members(header, kind):
                declaration = Declaration.read(name, raw, file, line)
                if not re.fullmatch(r"[A-Z][A-Z0-9_]{0,59}", name):
                    raise declaration.problem(
                        "", "is not a symbol. Use capitals, digits and _, like OPEX_BASE."
                    )
                if kind in ("inputs", "figures"):
                    if name in own:
                        raise declaration.problem("", "is both an input and a figure. Rename one.")
                    own.add(name)
                    self.named["figures" if kind == "inputs" else "inputs"].pop(name, None)
                self.named[kind][name] = declaration.over(self.named[kind].get(name))
        for name, label, _ in _members(header, "links"):
            if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or not isinstance(label, str):
                raise header.problem(
                    "links", "each is a lower-case name and a label, like `pes: The supplier`."
                )
            self.links[name] = label
        if header.has("statement"):
            self._set_statement(file, header)
        for field in _OWN:
            self.header.fields.pop(field, None)
        self.header = header.over(self.header)

    def _set_statement(self, file: str, header: Declaration) -> None:
        sections = header.fields["statement"]
        if not isinstance(sections, list):
            raise header.problem("statement", "must be a list of sections, each with a title and lines.")
        self.statement = []
        for raw in sections:
            if isinstance(raw, Fields):
                section = Declaration.read("statement", raw, file, raw.line)
                self._sections[section.text("title")] = section
            elif isinstance(raw, str) and raw in self._sections:
                section = self._sections[raw]
            else:
                raise header.problem(
                    "statement", f"{raw!r} is not the title of a section in a base rulebook."
                )
            self.statement.append(section)


def _members(header: Declaration, kind: str) -> list[tuple[str, object, int]]:
    raw = header.fields.get(kind) or Fields()
    if not isinstance(raw, Fields):
        raise header.problem(kind, "must be a set of names, each with its fields. Remove any leading dashes.")
    return [(name, value, raw.lines[name]) for name, value in raw.items()]
