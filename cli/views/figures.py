"""The list of figures, written an operator at a time: a national ledger has a million rows."""

import csv
import io
import sys
from collections.abc import Iterable
from contextlib import redirect_stdout

import orjson

from cli.output import Output, csv_text
from cli.tables import table
from events.numbers import plain
from projections.evaluation.figure import Figure
from projections.formulas.units import display, scaled

FIGURE_COLUMNS = ("operator", "symbol", "year", "item", "value", "status", "unit")
_QUOTE = '"'


def figure_record(figure: Figure) -> dict[str, object]:
    return dict(zip(FIGURE_COLUMNS, figure, strict=False))


def show_figures(out: Output, operators: Iterable[list[Figure]]) -> None:
    if out.file:
        out.csv((figure_record(figure) for figures in operators for figure in figures), FIGURE_COLUMNS)
    elif out.form == "table":
        for figures in filter(None, operators):
            _table(out, figures)
    else:
        write_listing(out, (as_text(out, figures) for figures in operators if figures))


def as_text(out: Output, figures: list[Figure]) -> str:
    """One operator's part of a listing."""
    if out.form != "table":
        return _json_rows(figures) if out.form == "json" else _csv_rows(figures, out.scale)
    with redirect_stdout(io.StringIO()) as text:
        _table(out, figures)
    return text.getvalue()


def write_listing(out: Output, texts: Iterable[str]) -> None:
    if out.form == "csv":
        out.csv((), FIGURE_COLUMNS)
    if out.form != "json":
        sys.stdout.writelines(texts)
        return
    lead = "[\n"
    for text in texts:
        sys.stdout.write(lead + text)
        lead = ",\n"
    sys.stdout.write("[]\n" if lead == "[\n" else "\n]\n")


def _table(out: Output, figures: list[Figure]) -> None:
    scale = out.scale
    rows = [
        [f"{symbol}/{item}" if item else symbol, str(year), display(value, unit, scale), status]
        for _, symbol, year, item, value, status, unit, _, _ in figures
    ]
    table(
        out,
        [figures[0].operator, ">Year", f">Value{f' (money in {scale})' if scale else ''}", "Status"],
        rows,
    )
    out.say()


def _csv_rows(figures: list[Figure], scale: str | None) -> str:
    """An operator's name has no comma or quote and cannot start a formula, so only items need care."""
    units = {"money": f"money in {scale}"} if scale else {}
    return "".join(
        [
            f"{operator},{symbol},{year},{_csv_item(item) if item else ''},"
            f"{'' if value is None else plain(scaled(value, unit, scale) if scale else value)},"
            f"{status},{units.get(unit, unit)}\n"
            for operator, symbol, year, item, value, status, unit, _, _ in figures
        ]
    )


def _csv_item(item: str) -> str:
    cell = io.StringIO()
    csv.writer(cell, lineterminator="").writerow([csv_text(item)])
    return cell.getvalue()


def _json_rows(figures: list[Figure]) -> str:
    """A row a line. Symbols, statuses and units are plain words, so only names and items need escaping."""
    operator = _json_text(figures[0].operator)
    return ",\n".join(
        [
            f'{{"operator":{operator},"symbol":"{symbol}","year":{year},'
            f'"item":{"null" if item is None else _json_text(item)},'
            f'"value":{"null" if value is None else _QUOTE + plain(value) + _QUOTE},'
            f'"status":"{status}","unit":"{unit}"}}'
            for _, symbol, year, item, value, status, unit, _, _ in figures
        ]
    )


def _json_text(text: str) -> str:
    return orjson.dumps(text).decode()
