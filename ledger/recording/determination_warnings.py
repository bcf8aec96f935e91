"""What a write says of its determinations: amounts that stand, differ, or rest on assumptions."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from events.entry import Entry
from events.values import each_value, path
from ledger.recording.determinations import unexplained_warning
from ledger.recording.staging import Batch
from projections.evaluation.approvals import kind_of_difference
from projections.evaluation.determined import latest_computation, stored_then
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.opening import is_brought_in
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.reuse import Succession
from projections.evaluation.running import formula_now
from projections.evaluation.tracing import Provenance, working, year_at
from projections.formulas.gaps import in_order
from projections.formulas.terms import Address, Leaf
from projections.formulas.units import display
from projections.formulas.values import Missing
from projections.formulas.world import ASSUMED
from projections.timeline.computations import may_be_recomputed
from projections.timeline.timeline import Timeline
from projections.validation.overtaken import overtaken

_ONE_BY_ONE = 30


def determination_warnings(timeline: Timeline, batch: Batch) -> list[str]:
    """A correction of an approved amount can leave it unexplained too."""
    corrected = (batch.targets[e.seq] for e in batch.entries if e.type == "correction")
    named = {e.seq: e.stream for e in (*batch.determinations, *corrected) if e.type == "determination"}
    streams = dict.fromkeys(named.values())
    own = [entry for stream in streams for entry in timeline.standing(stream) if entry.seq in named]
    evaluator = Evaluator(timeline)
    doubts = [text for entry in own if may_be_recomputed(entry) for text in _unexplained(evaluator, entry)]
    doubts = [*overtaken(evaluator, batch.entries), *doubts]
    new = [entry for entry in own if entry.seq >= batch.first]
    if len(own) <= _ONE_BY_ONE:
        succession, whole = Succession(), Timeline(timeline.record)
        views = (succession.turn_to(Evaluator(whole.knowing(entry.decided_on))) for entry in new)
        return doubts + [text for pair in zip(views, new, strict=True) for text in _on_its_date(*pair)]
    warnings = doubts[:3]
    if doubts[3:]:
        warnings.append(f"{len(doubts) - 3} more warnings are like these. See `revledger status`.")
    if standing := sum(None in entry.derived["computed"].values() for entry in new):
        warnings.append(
            f"{standing} determinations stand as given, with no drift: their formulas lacked inputs then."
        )
    return warnings


def _unexplained(evaluator: Evaluator, determination: Entry) -> Iterator[str]:
    calculation = evaluator.find_calculation(determination.stream)
    here = calculation.in_year(determination.year) if calculation else None
    for name, item, _ in each_value(determination.values):
        decision = here.decision(name, item) if here and here.is_figure(name) else None
        if here and decision and decision.event.seq == determination.seq:
            symbol, approved, then = here.rulebook.symbols[name], decision.approved, decision.computed_then
            if kind_of_difference(here, symbol, decision) == "unexplained":
                assert isinstance(approved, Decimal) and isinstance(then, Decimal)
                yield unexplained_warning(determination, path(name, item), approved, then, symbol.unit)


def _on_its_date(evaluator: Evaluator, determination: Entry) -> Iterator[str]:
    calculation = evaluator.find_calculation(determination.stream)
    if calculation is None:
        return
    here = calculation.in_year(determination.year)
    for name, item, _ in each_value(determination.values):
        symbol = here.rulebook.symbols.get(name)
        if symbol is None or symbol.formula is None or symbol.hard_value or is_brought_in(here, name):
            continue
        what = f"{here.operator} {path(name, item)} {here.year}"
        value, status = formula_now(here, symbol, item) if here.period else (here.outside_periods(), 0)
        if stored_then(determination, name, item) is None:
            lacking = [gap.what for gap in in_order(value.gaps)] if isinstance(value, Missing) else []
            cause = f"lacked {_listed(lacking)}" if lacking else "was a circle"
            yield (
                f"{what} stands as given and will show no drift: "
                f"on {determination.decided_on} its formula {cause}.{_held(here, determination, name)}"
            )
        elif status == ASSUMED:
            reads = working(here, symbol.formula, item).reads
            addresses = Provenance(evaluator).behind(*reads, within=partial(_rests_on_assumption, evaluator))
            assumed = sorted(
                f"{c.symbol} {c.year}"
                for c in addresses
                if isinstance(c, Address) and _is_assumed(evaluator, c)
            )
            yield (
                f"{what} rests on assumed inputs: {_listed(assumed)}. "
                "When they are reported, the difference is settled later."
            )


def _held(here: OperatorYear, determination: Entry, name: str) -> str:
    if determination.body.get("difference") == "timing":
        return " With no formula there is no difference yet, so --timing puts nothing off."
    held = latest_computation(determination, name).held.get(name)
    if name not in here.rulebook.holders or name.endswith("_OPENING") or held == "0":
        return ""
    amount = "whatever earlier years left" if held is None else display(Decimal(held), "money")
    return f" It is taken to settle {amount}."


def _rests_on_assumption(evaluator: Evaluator, leaf: Leaf) -> bool:
    """Only these need be opened, which spares tracing a whole register of assets."""
    return (
        isinstance(leaf, Address) and year_at(evaluator, leaf).outcome(leaf.symbol, leaf.item)[1] == ASSUMED
    )


def _is_assumed(evaluator: Evaluator, address: Address) -> bool:
    here = year_at(evaluator, address)
    symbol = here.rulebook.symbols.get(address.symbol)
    assumes = bool(symbol and symbol.formula and "assumed" in symbol.formula.calls)
    return assumes and here.outcome(address.symbol, address.item)[1] == ASSUMED


def _listed(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join(names[:4]) + (f" and {len(names) - 4} more" if names[4:] else "")
