"""Tables that fit the screen without cutting a digit: rich on a terminal, plain when piped."""

import sys
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from cli.output import Output, printable

_GAP = 2
_NARROWEST = 10
# Beyond this, drawing each cell through rich takes seconds, and nobody reads the colours.
_STYLED_ROWS = 400


class Row(NamedTuple):
    cells: Sequence[str]
    style: str = ""


def table(out: Output, header: Sequence[str], rows: Sequence[Row | list[str]]) -> None:
    """A heading that starts with `>` marks a column of numbers, which is never wrapped."""
    numeric = [name.startswith(">") for name in header]
    cells = [row.cells if isinstance(row, Row) else row for row in rows]
    drawn = out.is_terminal and len(rows) <= _STYLED_ROWS
    if not drawn and _write_if_it_fits([[name.lstrip(">") for name in header], *cells], numeric, out.width):
        return
    lines = [[printable(cell) for cell in line] for line in ([name.lstrip(">") for name in header], *cells)]
    widths = _widths(lines, numeric, out.width)
    if drawn:
        _rich(lines, [row.style if isinstance(row, Row) else "" for row in rows], numeric, widths)
        return
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        folded = [_folded(cell, width) for cell, width in zip(line, widths, strict=True)]
        for depth in range(max(map(len, folded))):
            parts = [own[depth] if depth < len(own) else "" for own in folded]
            padded = (
                part.rjust(width) if right else part.ljust(width)
                for part, width, right in zip(parts, widths, numeric, strict=True)
            )
            sys.stdout.write((" " * _GAP).join(padded).rstrip() + "\n")


def _write_if_it_fits(lines: list[Sequence[str]], numeric: list[bool], room: int) -> bool:
    """Most tables need nothing wrapped or escaped, and a national ledger's have a million rows."""
    columns = list(zip(*lines, strict=True))
    widths = [max(map(len, column)) or 1 for column in columns]
    if sum(widths) + _GAP * (len(widths) - 1) > room or not all("".join(c).isprintable() for c in columns):
        return False
    pattern = (" " * _GAP).join(f"%{w if right else -w}s" for w, right in zip(widths, numeric, strict=True))
    lines.insert(1, ["-" * width for width in widths])
    sys.stdout.write("\n".join([(pattern % tuple(line)).rstrip() for line in lines]) + "\n")
    return True


def _folded(cell: str, width: int) -> list[str]:
    if len(cell) <= width and "\n" not in cell:
        return [cell]
    return [part for line in cell.split("\n") for part in textwrap.wrap(line, width, break_on_hyphens=False)]


def _widths(lines: list[list[str]], numeric: list[bool], room: int) -> list[int]:
    columns = [set(column) for column in zip(*lines, strict=True)]
    widths = [max(len(line) for cell in column for line in cell.split("\n")) or 1 for column in columns]
    excess = sum(widths) + _GAP * (len(widths) - 1) - room
    words = [{word for cell in column for word in cell.split()} for column in columns] if excess > 0 else []
    # Text wraps at spaces; if that is not enough, words break too, but for numbers and symbols.
    for kept in (bool, lambda word: word.isupper() or any(map(str.isdigit, word))) if words else ():
        floors = [max([_NARROWEST, *map(len, filter(kept, own))]) for own in words]
        while excess > 0 and (
            loose := [n for n, width in enumerate(widths) if width > floors[n] and not numeric[n]]
        ):
            widest = max(loose, key=lambda n: widths[n] - floors[n] / 2)
            step = min(excess, max((widths[widest] - floors[widest]) // 8, 1))
            widths[widest] -= step
            excess -= step
    return widths


def _rich(lines: list[list[str]], styles: list[str], numeric: list[bool], widths: list[int]) -> None:
    from rich.box import SIMPLE_HEAD
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    drawn = Table(box=SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for name, right in zip(lines[0], numeric, strict=True):
        drawn.add_column(Text(name), justify="right" if right else "left", no_wrap=True)
    for cells, style in zip(lines[1:], styles, strict=True):
        drawn.add_row(
            *(Text("\n".join(_folded(c, w))) for c, w in zip(cells, widths, strict=True)), style=style or None
        )
    Console(width=2 * (sum(widths) + _GAP * len(widths)), highlight=False).print(drawn)


def across(out: Output, corner: str, headings: Sequence[str], rows: Sequence[Row], beside: int = 22) -> None:
    """Labels down the side and numbers across, in as many stretches as the width needs."""
    widths = [
        max(len(line) for cell in (heading, *(row.cells[n] for row in rows)) for line in cell.split("\n"))
        for n, heading in enumerate(headings, 1)
    ]
    label = min(max((len(row.cells[0]) for row in rows), default=0), beside)
    per = max((out.width - label) // (max(widths, default=1) + _GAP), 1)
    stretches = -(-len(headings) // per)
    per = -(-len(headings) // max(stretches, 1)) or 1
    for start in range(0, len(headings), per):
        shown = [Row([row.cells[0], *row.cells[1 + start : 1 + start + per]], row.style) for row in rows]
        if filled := [row for row in shown if any(row.cells[1:])]:
            table(out, [corner, *(f">{heading}" for heading in headings[start : start + per])], filled)
            out.say()
