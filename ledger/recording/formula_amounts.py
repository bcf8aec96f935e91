"""Completes a determination with the amounts that its formulas give."""

from collections.abc import Mapping
from typing import Any

from events.errors import InputError
from events.names import parse_item
from events.values import path
from ledger.readers.drafts import drafted
from ledger.recording.admission import admit
from ledger.recording.staging import Batch
from ledger.store.snapshot import Snapshot
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figure_on, figures_of, find_symbol
from projections.timeline.timeline import ALWAYS


def with_formula_amounts(
    snapshot: Snapshot, envelope: dict[str, Any], given: Mapping[str, Any]
) -> dict[str, Any]:
    """Each open figure follows its formula, using the amounts that were given for the others."""
    operator, year, day = envelope["operator"], envelope["year"], envelope["decided_on"].isoformat()
    amounts = {name: value for name, value in given.items() if value is not None}
    if amounts and len(amounts) == len(given):
        return envelope | {"values": amounts}
    batch = Batch(snapshot, drafted([envelope | {"values": amounts, "ref": None}] if amounts else []), ALWAYS)
    evaluator = Evaluator(admit(batch).knowing(day))
    here = evaluator.in_year(operator, year)
    wanted = [name for name in given if name not in amounts] or [here.rulebook.cap]
    if not wanted[0]:
        raise InputError(f"{here.rulebook.name} names no cap. Say which figure to determine.")
    for name, _, item in (name.partition("/") for name in wanted):
        earlier = here.determined.get(name, {})
        for fixed in [parse_item(item)] if item else list(earlier):
            earlier.pop(fixed, None)
    for name in wanted:
        symbol = here.licensee.require_symbol(name.partition("/")[0], year)
        if symbol.is_input:
            raise InputError(
                f"{symbol.name} is an input, not a figure. Record it with: {' or '.join(symbol.set_by)}."
            )
        figures = (
            [figure_on(*find_symbol(evaluator, operator, name, year))]
            if "/" in name
            else figures_of(here, symbol)
        )
        for figure in figures or [figure_on(here, symbol)]:
            if figure.value is None:
                cause = (
                    f"{name} {year} cannot be worked out from what was decided by {day}. "
                    f"Give an amount ({name}=...), or supply:"
                )
                raise InputError(cause, *(f"  {line}" for line in figure.missing))
            amounts[path(symbol.name, figure.item)] = figure.value
    return envelope | {"values": amounts}
