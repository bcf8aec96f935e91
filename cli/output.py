"""Prints a result as text, CSV or JSON. A user's text stays text in all three."""

import csv
import dataclasses
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

import click

from events.numbers import plain
from projections.formulas.units import display, scaled

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_STYLES: dict[str, dict[str, Any]] = {
    "bold": {"bold": True},
    "dim": {"dim": True},
    "red": {"fg": "red"},
    "yellow": {"fg": "yellow"},
}
Record = Mapping[str, Any]


def printable(text: str) -> str:
    """Control characters are shown, never obeyed."""
    return text if text.isprintable() else _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


def csv_text(text: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return "'" + printable(text) if text.lstrip().startswith(("=", "+", "-", "@")) else printable(text)


def data(value: Any) -> Any:
    """JSON's own types, with numbers as unrounded decimal strings."""
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, date):
        return value.isoformat()
    if hasattr(value, "_asdict") or dataclasses.is_dataclass(value):
        value = value._asdict() if isinstance(value, tuple) else vars(value)  # type: ignore[attr-defined]
    if isinstance(value, Mapping):
        return {key: data(member) for key, member in value.items()}
    return [data(member) for member in value] if isinstance(value, list | tuple) else value


class Output:
    def __init__(self, form: str, scale: str | None = None) -> None:
        self.form = form
        self.scale = scale
        self.is_terminal = sys.stdout.isatty()
        self.width = max(shutil.get_terminal_size().columns, 40) if self.is_terminal else 80
        if scale and form == "json":
            self.warn("JSON is always in whole currency units, so --in is not applied.")
            self.scale = None

    def emit(
        self,
        result: Any,
        text: Callable[[], None],
        rows: Iterable[Record] | None = None,
        columns: Sequence[str] = (),
    ) -> None:
        """`result` is the JSON. CSV has `rows`, or else a row for each member of `result`."""
        if self.form == "json":
            sys.stdout.write(json.dumps(data(result), indent=2) + "\n")
        elif self.form == "csv":
            self.csv((row._asdict() for row in result) if rows is None else rows, columns)
        else:
            text()

    def csv(self, rows: Iterable[Record], columns: Sequence[str]) -> None:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(columns)
        for row in rows:
            writer.writerow([self._csv_cell(row, column) for column in columns])

    def _csv_cell(self, row: Record, column: str) -> object:
        value, unit = row.get(column), row.get("input_unit" if column == "input" else "unit", "money")
        if isinstance(value, Decimal):
            return plain(scaled(value, unit, self.scale))
        if column == "unit" and value == "money" and self.scale:
            return f"money in {self.scale}"
        if isinstance(value, list | tuple):
            value = "; ".join(
                str(getattr(member, "title", member) if isinstance(member, tuple) else member)
                for member in value
            )
        return csv_text(value) if isinstance(value, str) else value

    def number(self, value: Decimal | None, unit: str = "money", signed: bool = False) -> str:
        if value is None and signed:
            return ""
        text = display(value, unit, self.scale)
        return "+" + text if signed and value and value > 0 else text

    def money_in(self, currency: str) -> str:
        return f"{currency} {self.scale}" if self.scale else currency

    def say(self, text: str = "", style: str = "", first: str = "", rest: str | None = None) -> None:
        """Wraps at spaces only, so that no number or name is cut. `first` and `rest` start its lines."""
        rest = " " * len(first) if rest is None else rest
        room = max(self.width - len(first), 30)
        lines = textwrap.wrap(printable(text), room, break_long_words=False, break_on_hyphens=False) or [""]
        for index, line in enumerate(lines):
            styled = click.style(line, **_STYLES[style]) if style and self.is_terminal else line
            click.echo(((rest if index else first) + styled).rstrip())

    def warn(self, text: str) -> None:
        click.echo(printable(f"Warning: {text}"), err=True)
