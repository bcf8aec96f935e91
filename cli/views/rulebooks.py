"""A rulebook, for someone about to record under it."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from itertools import groupby
from typing import Any

from cli.output import Output
from cli.tables import table
from events.kinds import SETTING_INPUTS
from ledger.api.rulebook_tests import Tested
from projections.rulebook.model import Rulebook, Symbol
from projections.rulebook.outline import Outline

_COLUMNS = (
    "symbol",
    "kind",
    "label",
    "unit",
    "set_by",
    "recorded_as",
    "by_item",
    "range",
    "formula",
    "source",
    "ours",
)


def _record(symbol: Symbol, formula: str) -> dict[str, Any]:
    kind = "input" if symbol.is_input else "figure"
    values = (
        symbol.name,
        kind,
        symbol.label,
        symbol.unit,
        symbol.set_by,
        symbol.recorded_as,
        symbol.itemised,
        symbol.plausible,
        formula,
        symbol.source,
        symbol.ours,
    )
    return {column: None if value == "" else value for column, value in zip(_COLUMNS, values, strict=True)}


def summary(rulebook: Rulebook | Outline) -> dict[str, Any]:
    return {"name": rulebook.name, "title": rulebook.title, "source": rulebook.source, "hash": rulebook.hash}


def show_rulebook(out: Output, rulebook: Outline) -> None:
    symbols = [_record(*entry) for entry in rulebook.symbols]
    result = summary(rulebook) | {
        "cap": rulebook.cap,
        "links": rulebook.links,
        "accounts": rulebook.accounts,
        "symbols": symbols,
        "part": rulebook.year_starts is None,
        "needs": rulebook.needs,
    }
    out.emit(result, lambda: _rulebook(out, rulebook), symbols, _COLUMNS)


def _rulebook(out: Output, rulebook: Outline) -> None:
    out.say(f"{rulebook.name}: {rulebook.title}", "bold")
    if rulebook.year_starts:
        start = date(2001, *rulebook.year_starts)
        out.say(f"Source: {rulebook.source or 'not given'}. The year starts on {start.day} {start:%B}.")
    else:
        needs = f" It must define {', '.join(rulebook.needs)}." if rulebook.needs else ""
        out.say(f"This is a part, which a rulebook builds on with `extends`.{needs}")
    for link, label in rulebook.links.items():
        out.say(label, first=f"Link {link}: ")
    for kind in SETTING_INPUTS:
        if taken := [_input(*entry) for entry in rulebook.symbols if kind in entry.symbol.set_by]:
            out.say()
            table(out, [kind, "Meaning", "Unit", "If not recorded"], taken)
    out.say()
    out.say("Figures, which a determination can fix", "bold")
    for symbol, formula in rulebook.symbols:
        if not symbol.is_input:
            out.say(
                f"{symbol.name}: {symbol.label} ({'; '.join(filter(None, (symbol.unit, symbol.source)))})",
                rest="    ",
            )
            out.say(formula or "for the rulebook that builds on this to say", first="  = ")
            if symbol.ours:
                out.say(symbol.ours, "dim", "  our convention: ", "    ")


def _input(symbol: Symbol, default: str) -> list[str]:
    name = symbol.recorded_as + ("" if symbol.total_allowed else "/ITEM")
    return [name, symbol.label, symbol.unit, default if len(default) < 40 else "by formula"]


def show_tests(out: Output, results: Sequence[Tested]) -> None:
    def text() -> None:
        for (rulebook, example), own in groupby(results, lambda result: (result.rulebook, result.example)):
            out.say(f"{rulebook}: {example}", "bold")
            for result in own:
                failed = result.outcome == "fail"
                out.say(result.test, "red" * failed, f"  {'FAIL' if failed else result.outcome:9}")
                for problem in result.problems:
                    out.say(problem, first=" " * 13)
        counts = Counter(result.outcome for result in results)
        out.say()
        out.say(", ".join(f"{outcome}: {count}" for outcome, count in sorted(counts.items())), "bold")

    out.emit(results, text, columns=Tested._fields)
