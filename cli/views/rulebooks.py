"""A rulebook, for someone about to record under it."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from cli.output import Output
from cli.tables import table
from events.kinds import SETTING_INPUTS
from ledger.api.rulebook_tests import Tested
from projections.rulebook.model import Rulebook, Symbol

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


def _record(symbol: Symbol) -> dict[str, Any]:
    kind, formula = "input" if symbol.is_input else "figure", symbol.formula and symbol.formula.text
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


def summary(rulebook: Rulebook) -> dict[str, Any]:
    return {"name": rulebook.name, "title": rulebook.title, "source": rulebook.source, "hash": rulebook.hash}


def show_rulebook(out: Output, rulebook: Rulebook) -> None:
    symbols = [_record(symbol) for symbol in rulebook.symbols.values()]
    result = summary(rulebook) | {
        "cap": rulebook.cap,
        "links": rulebook.vocabulary.links,
        "accounts": list(rulebook.accounts),
        "symbols": symbols,
    }
    out.emit(result, lambda: _rulebook(out, rulebook), symbols, _COLUMNS)


def _rulebook(out: Output, rulebook: Rulebook) -> None:
    out.say(f"{rulebook.name}: {rulebook.title}", "bold")
    start = rulebook.first_day(2001)
    out.say(f"Source: {rulebook.source or 'not given'}. The year starts on {start.day} {start:%B}.")
    for link, label in rulebook.vocabulary.links.items():
        out.say(label, first=f"Link {link}: ")
    for kind in SETTING_INPUTS:
        if taken := [symbol for symbol in rulebook.symbols.values() if kind in symbol.set_by]:
            out.say()
            table(out, [kind, "Meaning", "Unit", "If not recorded"], [_input(symbol) for symbol in taken])
    out.say()
    out.say("Figures, which a determination can fix", "bold")
    for symbol in rulebook.symbols.values():
        if symbol.formula and not symbol.is_input:
            out.say(
                f"{symbol.name}: {symbol.label} ({'; '.join(filter(None, (symbol.unit, symbol.source)))})",
                rest="    ",
            )
            out.say(symbol.formula.text, first="  = ")
            if symbol.ours:
                out.say(symbol.ours, "dim", "  our convention: ", "    ")


def _input(symbol: Symbol) -> list[str]:
    name = symbol.recorded_as + ("" if symbol.total_allowed else "/ITEM")
    default = symbol.formula.text if symbol.formula else ""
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
