"""A form of the inputs that one year needs. It is a long table, so it imports as it is."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from events.errors import InputError
from events.kinds import ADDITIVE
from ledger.documents.sheets import new_book
from projections.accounts.balances import last_day
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate
from projections.evaluation.tracing import Provenance
from projections.formulas.terms import Address, Leaf, Observation
from projections.formulas.units import UNITS
from projections.formulas.values import Listing, number
from projections.rulebook.model import Symbol
from projections.statements.figures import operator_figures

_WIDTHS = {
    "label": 44,
    "item": 24,
    "year": 9,
    "value": 18,
    "measured in": 12,
    "recorded now": 18,
    "decided_on": 12,
    "source": 24,
    "basis": 9,
    "type": 16,
    "symbol": 24,
    "operator": 13,
    "series": 12,
    "target": 10,
    "reason": 28,
}
_ONLY_IF_USED = ("basis", "series", "target", "reason")
_NUMBERS = ("value", "recorded now")
_HEADER_ROW = 4
_HOW = (
    "Fill in the yellow cells and leave the rest empty: an empty cell records nothing, and is never zero. "
    "Give money in whole currency units.",
    "decided_on starts as today: set it to the date of each decision. For another item, copy a row. "
    "Then run: revledger import FILE --dry-run",
)


def write_template(evaluator: Evaluator, operator: str, year: int, today: date, path: Path) -> int:
    here = evaluator.in_year(operator, year)
    if here.period is None:
        raise InputError(f"no period of {operator} covers {year}. Record the period first.")
    rows: list[dict[str, Any]] = [
        row | {"decided_on": today} for cell in _needed(evaluator, here) for row in _rows(here, cell, today)
    ]
    asked = here.rulebook.year_name(year)
    rows.sort(key=lambda row: (row.get("year") != asked, row.get("year", ""), row["type"]))
    _write(rows, f"Inputs for {operator}, {asked}", path)
    return len(rows)


def _write(rows: list[dict[str, Any]], title: str, path: Path) -> None:
    columns = [name for name in _WIDTHS if name not in _ONLY_IF_USED or any(name in row for row in rows)]
    with new_book(path) as book:
        sheet = book.sheet("Inputs", [_WIDTHS[name] for name in columns])
        book.put(sheet, 0, 0, title, "title")
        for index, text in enumerate(_HOW, 1):
            book.put(sheet, index, 0, text)
        book.line(sheet, _HEADER_ROW, columns, "heading")
        sheet.freeze_panes(_HEADER_ROW + 1, 1)
        sheet.repeat_rows(_HEADER_ROW)
        for index, row in enumerate(rows, _HEADER_ROW + 1):
            for column, name in enumerate(columns):
                style = "input" if _is_fillable(row, name) else "plain"
                # As text, a year such as 2011-12 or an item such as 1-2 is safe from becoming a date.
                unit = row["unit"] if name in _NUMBERS else "text"
                book.put(sheet, index, column, row.get(name), style, unit)


def _is_fillable(row: dict[str, Any], name: str) -> bool:
    if name == "item":
        return row.get(name) == ""
    return name in ("value", "source", "decided_on") or (name == "basis" and name in row)


def _needed(evaluator: Evaluator, here: OperatorYear) -> list[Leaf]:
    """The year's own inputs, then whatever its figures still lack from other years."""
    own = [
        Address(here.operator, s.name, here.year)
        for s in here.rulebook.symbols.values()
        if set(s.set_by) - {"period", "base-year-audit", "extraordinary-event"}
    ]
    provenance = Provenance(evaluator)
    figures = [f for f in operator_figures(evaluator, here.operator) if f.year == here.year]
    read = [leaf for f in figures for leaf in provenance.direct(Address(*f.key[:3], f.item or ""))[0]]
    others: list[Leaf] = [
        leaf
        for leaf in read
        if isinstance(leaf, Observation)
        and not provenance.direct(leaf)[1]
        and here.rulebook.series
        and _wanted(here, leaf)
    ]
    for leaf in read:
        if isinstance(leaf, Address) and leaf.operator == here.operator:
            there = here.calculation.in_year(leaf.year)
            symbol = there.licensee.symbol(leaf.symbol, leaf.year)
            lacking = number(there.value(leaf.symbol, leaf.item)) is None
            if (
                symbol
                and symbol.is_input
                and (lacking or (leaf.year != here.year and not there.is_recorded(leaf.symbol, basis=0)))
            ):
                others.append(leaf._replace(item="", restated=False))
    return list(dict.fromkeys([*own, *others]))


def _wanted(here: OperatorYear, observation: Observation) -> bool:
    """A series behind an input's default is not asked for: the input itself is."""
    return any(
        observation.series in s.formula.series
        for s in here.rulebook.symbols.values()
        if s.formula and not s.is_input
    )


def _rows(asked: OperatorYear, cell: Leaf, today: date) -> Iterator[dict[str, Any]]:
    if isinstance(cell, Observation):
        yield {
            "label": f"{cell.series} for {cell.period}",
            "type": "index",
            "series": cell.series,
            "symbol": cell.period,
            "unit": "index",
        }
        return
    here = asked.calculation.in_year(cell.year)
    symbol = here.licensee.require_symbol(cell.symbol, cell.year)
    kind = next((kind for kind in symbol.set_by if kind != "period"), "correction")
    row: dict[str, Any] = {
        "label": symbol.label + " (adds to what is recorded)" * (kind in ADDITIVE),
        "type": kind,
        "symbol": symbol.recorded_as,
        "unit": symbol.unit,
    }
    row["measured in"] = (
        here.licensee.currency
        if symbol.unit in ("money", "price")
        else "%"
        if UNITS[symbol.unit].shown_as_percent
        else symbol.unit
    )
    if kind == "correction" and here.period:
        row |= {"target": here.period.ref or str(here.period.seq), "reason": "Completes the period's values"}
    elif kind in ("correction", "extraordinary-event"):
        return
    else:
        row |= {"operator": here.operator, "year": here.rulebook.year_name(here.year)}
    if kind == "revenue-report":
        row["basis"] = (
            "actual"
            if last_day(here) < today
            else "estimate"
            if here.rulebook.first_day(here.year) <= today
            else "forecast"
        )
    recorded = here.facts.get(symbol.name, {})
    for item in _items(here, symbol):
        yield row | {
            "item": item,
            "recorded now": number(recorded[item or ""][0]) if (item or "") in recorded else None,
        }


def _items(here: OperatorYear, symbol: Symbol) -> list[str | None]:
    """None where the symbol has no items; empty text where the user names one."""
    if not symbol.itemised:
        return [None]
    listed = evaluate(here, symbol.items) if symbol.items else None
    if isinstance(listed, Listing):
        return list(map(str, listed.members))
    return list(
        here.facts.get(symbol.name) or here.calculation.in_year(here.year - 1).facts.get(symbol.name) or [""]
    )
