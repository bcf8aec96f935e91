"""Which symbol a row means, from its symbol or its printed label. A near miss is refused, never guessed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from events.errors import InputError, quoted, suggestion
from ledger.readers.files.cells import Cell
from ledger.readers.tables.unit_words import is_unit, without_units
from projections.rulebook.model import Rulebook, Symbol

FIGURE_TYPES = ("determination", "publication")
_AROUND = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\^\w+|[¹²³⁴⁵⁶⁷⁸⁹⁰*]+")
_FILLER = re.compile(
    r"^(?:[0-9]+ )*(?:less |plus )?|\b(?:of revenue )?(?:for|in) (?:the )?(?:regulatory )?year$"
)
# After some text, so that the line letter in `(C) Revenue forgone` is not taken for the symbol C.
_BRACKETED_SYMBOL = re.compile(r"\w.*?\(([A-Z][A-Z0-9_]*?)( ?_?t)?\)")


class Named(NamedTuple):
    symbol: Symbol
    item: str


class Labels:
    """`books` are the year's rulebook and any later ones. `kind` is the type of event, if it is given."""

    def __init__(self, books: Sequence[Rulebook], operator: str, kind: str | None) -> None:
        self.book, self.operator, self.kind = books[0], operator, kind
        self.symbols = [symbol for book in books for symbol in book.symbols.values()]
        self._known: dict[tuple[str, ...], Named | str] = {}

    def named(self, cells: Sequence[Cell], heading: str) -> Named:
        """Raises `InputError` placed at the label."""
        labels = [cell for cell in cells if not is_unit(cell.text)] or list(cells)
        key = (heading, *(cell.text[:300] for cell in labels))
        if key not in self._known:
            self._known[key] = self._meant(key[1:], heading)
        found = self._known[key]
        if isinstance(found, str):
            raise InputError(f"{max(labels, key=lambda cell: len(cell.text)).place}: {found}")
        return found

    def find(self, cell: Cell) -> Named | None:
        return next(iter(self._readings(cell.text[:300], "")), None)

    def _meant(self, labels: Sequence[str], heading: str) -> Named | str:
        """The symbol, or else why there is none."""
        longest = max(labels, key=len)
        # Beside a label, a lone letter may be a line letter.
        found = [
            named
            for text in labels
            for named in self._readings(text, heading)
            if len(text) > 1 or len(longest) == 1 or _shares_words(longest, named.symbol)
        ]
        names = sorted({named.symbol.name for named in found})
        if not found:
            known = [*self.book.symbols, *(symbol.label for symbol in self.book.symbols.values())]
            fix = suggestion(longest, known) or f" `revledger rulebook show {self.operator}` lists them."
            return f"{quoted(longest)} is no symbol or label of {self.book.name}.{fix}"
        # Which figure it is does not matter where figures are not read.
        unread = self.kind not in FIGURE_TYPES and not any(named.symbol.is_input for named in found)
        if len(names) > 1 and not unread:
            return f"{quoted(longest)} could be {' or '.join(names)}. Write the symbol instead."
        return max(found, key=lambda named: len(named.item))

    def _readings(self, text: str, heading: str) -> list[Named]:
        name, _, item = text.partition("/")
        label, colon, labelled_item = text.partition(":")
        words = _words(text)
        for symbols, part in (
            (self._called(without_units(name).upper()), item),
            (self._labelled(words), ""),
            ([s for s in self._labelled(_words(label)) if colon and s.itemised], labelled_item),
            (self._bracketed(text), ""),
            (self._called(words.upper().replace(" ", "_")) if len(words) > 1 else [], ""),
            (self._labelled(words.removeprefix("revenue "), "money"), ""),
        ):
            if symbols:
                return [Named(symbol, part.strip()) for symbol in self._fittest(symbols, heading)]
        return []

    def _called(self, name: str) -> list[Symbol]:
        found = [symbol for symbol in self.symbols if name and name in (symbol.name, symbol.recorded_as)]
        return [s for s in found if self.kind in s.set_by] or [s for s in found if s.name == name] or found

    def _labelled(self, words: str, unit: str | None = None) -> list[Symbol]:
        return [s for s in self.symbols if words and _words(s.label) == words and unit in (None, s.unit)]

    def _bracketed(self, text: str) -> list[Symbol]:
        match = _BRACKETED_SYMBOL.search(text)
        if match is None:
            return []
        return [s for s in self._called(match[1]) if match[1][1:] or match[2] or _shares_words(text, s)]

    def _fittest(self, symbols: list[Symbol], heading: str) -> list[Symbol]:
        symbols = [s for s in symbols if self.kind in s.set_by] or symbols
        symbols = [s for s in symbols if s.is_input != (self.kind == "determination")] or symbols
        # Every account has an `Opening balance`; the heading above says which one.
        lines = [
            line
            for part in self.book.statement
            if _words(part.title) in _words(heading)
            for line in part.lines
        ]
        return [s for s in symbols if s.name in lines] or symbols


def _words(label: str) -> str:
    """A label without what regulators put around it: line letters, signs, units and footnote marks."""
    bare = " ".join(re.findall(r"[^\W_]+", _AROUND.sub(" ", label[:300].casefold())))
    return _FILLER.sub("", bare).strip()


def _shares_words(text: str, symbol: Symbol) -> bool:
    own = set(_words(symbol.label).split())
    return len(own & set(_words(text).split())) * 2 > len(own)
