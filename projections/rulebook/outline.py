"""A rulebook's inputs and figures as a reader wants them. A part has them too, but cannot compile."""

import re
from typing import NamedTuple

from projections.formulas.units import UNITS
from projections.rulebook.compile import symbol_declarations
from projections.rulebook.declaration import Declaration
from projections.rulebook.document import Document
from projections.rulebook.model import Rulebook, Symbol

_FORMULAS = ("formula", "default", "default_when", "when", "items")


class Outlined(NamedTuple):
    """An input or a figure, and the text of its formula or default."""

    symbol: Symbol
    formula: str


class Outline(NamedTuple):
    """A part `needs` symbols that a rulebook built on it must supply, and has no `year_starts` of its own."""

    name: str
    title: str
    source: str
    hash: str
    cap: str
    links: dict[str, str]
    accounts: tuple[str, ...]
    symbols: tuple[Outlined, ...]
    year_starts: tuple[int, int] | None
    needs: tuple[str, ...] = ()


def outline_of(book: Rulebook) -> Outline:
    symbols = tuple(Outlined(s, s.formula.text if s.formula else "") for s in book.symbols.values())
    named = (book.name, book.title, book.source, book.hash, book.cap)
    return Outline(*named, dict(book.vocabulary.links), tuple(book.accounts), symbols, book.year_starts)


def outline_of_part(document: Document) -> Outline:
    header, figures = document.header, document.named["figures"]
    # An account's lines are tied to its cap, which a part may leave for others to define.
    caps = {account.text("cap") for account in document.named["accounts"].values() if account.has("cap")}
    left = {cap for cap in caps if cap not in figures or not figures[cap].has("formula")}
    for cap in left:
        figures[cap] = Declaration(cap, header.place)
        figures[cap].fields = {"formula": "0"}
    declared = {name: d for name, d in symbol_declarations(document).items() if name not in left}
    formulas = " ".join(d.text(field, "") for d in declared.values() for field in _FORMULAS)
    used = re.findall(r"(?<![\w.])[A-Z][A-Z0-9_]*", re.sub("'[^']*'", "", formulas))
    return Outline(
        header.text("name"),
        header.text("title", ""),
        header.text("source", ""),
        document.hash,
        header.text("cap", ""),
        document.links,
        tuple(document.named["accounts"]),
        tuple(map(_outlined, declared.values())),
        None,
        tuple(sorted(set(used) - declared.keys())),
    )


def _outlined(d: Declaration) -> Outlined:
    unit = UNITS.get(d.text("unit", ""), UNITS["money"])
    symbol = Symbol(d.name, d.text("label", ""), d.text("unit", ""), d.text("source", ""), d.text("ours", ""))
    symbol = symbol._replace(itemised=d.has("items") or "extraordinary-event" in d.names("set_by"))
    if d.has("set_by"):
        symbol = symbol._replace(
            set_by=d.names("set_by"),
            recorded_as=d.text("recorded_as", d.name),
            total_allowed=d.text("items", "optional") == "optional",
            low=d.number("min", unit.low),
            high=d.number("max", unit.high),
        )
    return Outlined(symbol, d.text("default" if symbol.is_input else "formula", ""))
