"""Prints a result as text, CSV or JSON, or saves its table. A user's text stays text in each."""

import csv
import dataclasses
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

import click

from cli.file_arguments import expanded
from events.numbers import plain
from projections.formulas.units import display, scaled

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_STYLES: dict[str, dict[str, Any]] = {
    "bold": {"bold": True},
    "dim": {"dim": True},
    "red": {"fg": "red"},
    "yellow": {"fg": "yellow"},
}
_LISTED_WARNINGS = 100
_FILE = "revledger.output"
Record = Mapping[str, Any]


def printable(text: str) -> str:
    """Control characters are shown, never obeyed."""
    return text if text.isprintable() else _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


def csv_text(text: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return "'" + printable(text) if text.lstrip().startswith(("=", "+", "-", "@")) else printable(text)


def data(value: Any) -> Any:
    """JSON's own types, with numbers as unrounded decimal strings."""
    if value is None or type(value) in (str, int):
        return value
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, date):
        return value.isoformat()
    if hasattr(value, "_asdict") or dataclasses.is_dataclass(value):
        value = value._asdict() if isinstance(value, tuple) else vars(value)  # type: ignore[attr-defined]
    if isinstance(value, Mapping):
        return {key: data(member) for key, member in value.items()}
    return [data(member) for member in value] if isinstance(value, list | tuple) else value


def _as_json(result: Any) -> Iterator[str]:
    """In pieces, since a large operator's would not fit in memory whole."""
    if not isinstance(result, Iterator):
        pieces = json.JSONEncoder(indent=2).iterencode(data(result))
        while text := "".join(islice(pieces, 10_000)):
            yield text
        yield "\n"
        return
    lead = "[\n  "
    for member in result:
        yield lead + json.dumps(data(member), indent=2).replace("\n", "\n  ")
        lead = ",\n  "
    yield "[]\n" if lead.startswith("[") else "\n]\n"


def _unit(row: Record, column: str) -> str:
    unit: str = row.get("input_unit" if column == "input" else "unit", "money")
    return unit


def _keep_file(ctx: click.Context, param: click.Parameter, given: str | None) -> None:
    if given is not None:
        file = ctx.meta[_FILE] = Path(expanded(ctx, param, given))
        if file.suffix.lower() not in (".csv", ".xlsx"):
            raise click.BadParameter(f"{given} must end in .csv or .xlsx.")


# `Output` finds the file for itself, so a command needs no argument for it.
output_option = click.option(
    "--output",
    metavar="FILE.csv|.xlsx",
    expose_value=False,
    callback=_keep_file,
    help="Save the table as a file for Excel.",
)


class Output:
    def __init__(self, form: str, scale: str | None = None) -> None:
        ctx = click.get_current_context(silent=True)
        self.file: Path | None = ctx.meta.get(_FILE) if ctx else None
        if self.file and form == "json":
            raise click.UsageError("--output saves a table, not JSON. Leave out --format, or use > FILE.")
        self.form = "csv" if self.file else form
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
        """`result`, perhaps an iterator, is the JSON. CSV has `rows`, or else a row for each member."""
        if self.form == "json":
            sys.stdout.writelines(_as_json(result))
        elif self.form == "csv":
            self.csv((row._asdict() for row in result) if rows is None else rows, columns)
        else:
            text()

    def csv(self, rows: Iterable[Record], columns: Sequence[str]) -> None:
        if self.file:
            self._save(self.file, rows, columns)
            return
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(columns)
        for cells in self._csv_rows(rows, columns):
            writer.writerow([plain(cell) if isinstance(cell, Decimal) else cell for cell in cells])

    def _save(self, file: Path, rows: Iterable[Record], columns: Sequence[str]) -> None:
        from ledger.documents.listing import write_csv, write_xlsx  # loads xlsxwriter

        if file.suffix.lower() == ".csv":
            count = write_csv(file, columns, self._csv_rows(rows, columns))
        else:
            cells = ([(self._cell(row, column), _unit(row, column)) for column in columns] for row in rows)
            count = write_xlsx(file, columns, cells)
        self.say(f"Wrote {count:,} row{'s' * (count != 1)} to {file}.")

    def _csv_rows(self, rows: Iterable[Record], columns: Sequence[str]) -> Iterator[list[object]]:
        for row in rows:
            cells = (self._cell(row, column) for column in columns)
            yield [csv_text(cell) if isinstance(cell, str) else cell for cell in cells]

    def _cell(self, row: Record, column: str) -> object:
        value = row.get(column)
        if isinstance(value, Decimal):
            return scaled(value, _unit(row, column), self.scale)
        if column == "unit" and value == "money" and self.scale:
            return f"money in {self.scale}"
        if isinstance(value, list | tuple):
            return "; ".join(
                str(getattr(member, "title", member) if isinstance(member, tuple) else member)
                for member in value
            )
        return value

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

    def warn_of(self, warnings: Sequence[str]) -> None:
        warnings = _folded_by_operator(warnings)
        for warning in warnings[:_LISTED_WARNINGS]:
            self.warn(warning)
        if more := len(warnings[_LISTED_WARNINGS:]):
            self.warn(f"... and {more:,} more; `import --dry-run --format json` lists them all.")

    def warn(self, text: str) -> None:
        click.echo(printable(f"Warning: {text}"), err=True)


def _folded_by_operator(warnings: Sequence[str]) -> list[str]:
    """One decision for a whole group draws the same warning for each member."""
    alike: dict[tuple[str, ...], list[tuple[str, str]]] = {}
    for warning in warnings:
        name, _, rest = warning.partition(": ")
        is_name = re.fullmatch(r"[a-z0-9-]+", name)
        alike.setdefault((*rest.split(name),) if is_name else ("", "", warning), []).append((name, warning))
    folded = []
    for own in alike.values():
        others = [name for name, _ in own[1:] if name != own[0][0]]
        if others[2:]:
            folded.append(f"{own[0][1]} Likewise for {len(others):,} more: {', '.join(others)}.")
        else:
            folded += (warning for _, warning in own)
    return folded
