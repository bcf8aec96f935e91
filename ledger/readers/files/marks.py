"""A cell's text without its footnote marks and line breaks."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from ledger.readers.files.cells import Cell, tidy

# A workbook's reader puts these around the text that a font raises.
RAISE, LOWER = "\ue000", "\ue001"
# And this before text that is struck out.
STRIKE = "\ue002"
_RAISED_LETTERS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗ"
_RAISED = re.compile(f"{RAISE}([^{LOWER}]*){LOWER}|([{_RAISED_LETTERS}]+(?:[,˒ ][{_RAISED_LETTERS}]+)*)")
_ONE_MARK = r"[(\[]?(?:[Nn]ote )?(?:[0-9]{1,2}|[A-Za-z]{1,2}|[ivx]{3,4}|[*†‡§#]{1,3})[)\].]?"
_MARK = re.compile(rf"{_ONE_MARK}(?:[,˒; ]{{1,2}}{_ONE_MARK}|(?<=\)){_ONE_MARK}){{0,4}}")
_POWER = re.compile(r"(?:^|[^0-9.,'’])10\^(?:[369]|[-−][0-9]+)$")
_AREA_OR_VOLUME = re.compile(r"(?:^|[\s/(0-9])[kmcN]?m\^[23]$")
_STARS = re.compile(r"(?<=[^\s*†‡/]) ?[*†‡]{1,3}\)?$")
_LINE_BREAK = re.compile(r"\s*\n\s*")


class Font(NamedTuple):
    is_raised: bool = False
    is_struck: bool = False


def marked(runs: Iterable[tuple[str, Font]]) -> str:
    """One text from its pieces, each in its font."""
    return "".join(
        f"{RAISE}{text}{LOWER}" if font.is_raised else STRIKE * bool(font.is_struck and text.strip()) + text
        for text, font in runs
    )


def with_text(cell: Cell) -> Cell:
    """Takes a cell that holds tidy text."""
    text = cell.text
    if text.isascii() and "\n" not in text and "\r" not in text and "*" not in text:
        return cell
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace(LOWER + RAISE, "")
    bare = _LINE_BREAK.sub(" ", tidy(_RAISED.sub(_without_mark, text))) if len(text) < 10_000 else text
    if stars := _STARS.search(bare[-10:]):
        closing = ")" * (stars[0].endswith(")") and bare.count("(") == bare.count(")"))
        bare = bare[: -len(stars[0])] + closing
    written = tidy(text.replace(RAISE, "").replace(LOWER, ""))
    return cell._replace(value=bare, written=written if bare and written != bare else "")


def _without_mark(found: re.Match[str]) -> str:
    mark = unicodedata.normalize("NFKC", found[1] or found[2] or "").strip()
    before, after = found.string[: found.start()][-8:], found.string[found.end() :][:1]
    if _AREA_OR_VOLUME.search(f"{before}^{mark}") and not before.rstrip("m")[-1:].isdigit():
        return found[1] or found[2]
    is_within_number = before[-1:].isdigit() and after.isdigit()
    if _MARK.fullmatch(mark) and not is_within_number and not _POWER.search(f"{before}^{mark}"):
        return " " * (found[1] or "").endswith(" ")
    # What is no mark stays, but raised digits never join a number.
    return f"^{mark}" if re.search("[0-9]", mark) else found[1] or found[2] or ""
