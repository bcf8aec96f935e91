"""What a write did, or would do."""

from collections.abc import Iterator
from typing import NamedTuple

from events.entry import Entry
from events.values import each_value, path
from projections.evaluation.determined import stored_then
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.running import formula_now
from projections.evaluation.tracing import Provenance, working, year_at
from projections.formulas.gaps import in_order
from projections.formulas.terms import Address
from projections.formulas.values import Missing
from projections.formulas.world import ASSUMED
from projections.statements.figures import Move
from projections.timeline.record import Record
from projections.timeline.timeline import Timeline


class Receipt(NamedTuple):
    """`moves` is filled when asked for. `unlisted` counts further operators whose figures may have moved."""

    recorded: tuple[Entry, ...]
    skipped: int
    head: str
    dry_run: bool
    warnings: tuple[str, ...] = ()
    moves: tuple[Move, ...] = ()
    unlisted: int = 0
    notes: tuple[str, ...] = ()  # how each file was read
    held: tuple[Entry, ...] = ()  # if they were proposed; `recorded` is then the proposal alone


def determination_warnings(record: Record, determination: Entry) -> Iterator[str]:
    evaluator = Evaluator(Timeline(record, determination.decided_on))
    calculation = evaluator.find_calculation(determination.stream)
    if calculation is None:
        return
    here = calculation.in_year(determination.year)
    for name, item, _ in each_value(determination.values):
        symbol = here.rulebook.symbols.get(name)
        if symbol is None or symbol.formula is None or symbol.hard_value:
            continue
        what = f"{here.operator} {path(name, item)} {here.year}"
        value, status = formula_now(here, symbol, item) if here.period else (here.outside_periods(), 0)
        if stored_then(determination, name, item) is None:
            lacking = [gap.what for gap in in_order(value.gaps)] if isinstance(value, Missing) else []
            cause = f"lacked {_listed(lacking)}" if lacking else "was a circle"
            yield (
                f"{what} stands as given and will show no drift: "
                f"on {determination.decided_on} its formula {cause}."
            )
        elif status == ASSUMED:
            addresses = Provenance(evaluator).behind(*working(here, symbol.formula, item).reads)
            assumed = sorted(
                f"{c.symbol} {c.year}"
                for c in addresses
                if isinstance(c, Address) and _is_assumed(evaluator, c)
            )
            yield (
                f"{what} rests on assumed inputs: {_listed(assumed)}. "
                "When they are reported, the difference is settled later."
            )


def _is_assumed(evaluator: Evaluator, address: Address) -> bool:
    here = year_at(evaluator, address)
    symbol = here.rulebook.symbols.get(address.symbol)
    assumes = bool(symbol and symbol.formula and "assumed" in symbol.formula.calls)
    return assumes and here.outcome(address.symbol, address.item)[1] == ASSUMED


def _listed(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join(names[:4]) + (f" and {len(names) - 4} more" if names[4:] else "")
