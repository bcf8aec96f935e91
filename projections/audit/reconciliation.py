"""Printed figures against derived ones."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT, difference
from events.values import each_value, path
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.groups import group_years
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.scope import Scope
from projections.evaluation.tracing import Provenance, year_at
from projections.formulas.functions import AGGREGATES
from projections.formulas.terms import Address
from projections.formulas.values import Value, apply, number
from projections.formulas.world import Run
from projections.timeline.citations import Citation, cite
from projections.timeline.neighbours import upstream


class Reconciled(NamedTuple):
    """`verdict` is agrees, rounding, gap or missing. `difference` is printed less derived.

    For a gap, `deepest` names the printed lines beneath it that differ with none beneath them, and
    `from_printed` is what its formula gives from the document's own printed lines.
    """

    operator: str
    symbol: str
    year: int
    item: str | None
    printed: Decimal
    derived: Decimal | None
    difference: Decimal | None
    tolerance: Decimal
    verdict: str
    unit: str
    event: Citation
    deepest: tuple[str, ...] = ()
    from_printed: Decimal | None = None

    @property
    def address(self) -> Address:
        return Address(self.operator, self.symbol, self.year, self.item or "")


def reconcile_publications(evaluator: Evaluator, operator: str) -> list[Reconciled]:
    rows = _published(evaluator.calculation(operator))
    if all(row.verdict != "gap" for row in rows):
        return rows
    # A gap can go back to a line printed for a peer or a linked operator.
    related = map(evaluator.find_calculation, sorted(upstream(evaluator.timeline, operator) - {operator}))
    known = [*(row for calculation in related if calculation for row in _published(calculation)), *rows]
    provenance = Provenance(evaluator)
    return [_diagnosed(provenance, row, known) if row.verdict == "gap" else row for row in rows]


def _published(calculation: Calculation) -> list[Reconciled]:
    publications = sorted(
        (e for e in calculation.licensee.entries if e.type == "publication"), key=lambda e: e.year
    )
    rows = [row for entry in publications for row in _compare(calculation.in_year(entry.year), entry)]
    sources = list(dict.fromkeys(row.event.source for row in rows))
    order = list(calculation.licensee.rulebook().symbols)
    return sorted(
        rows,
        key=lambda r: (
            sources.index(r.event.source),
            r.year,
            order.index(r.symbol) if r.symbol in order else 0,
        ),
    )


def _diagnosed(provenance: Provenance, row: Reconciled, known: list[Reconciled]) -> Reconciled:
    # Where two tables disagree, a line is read with its own table.
    lines = {
        other.address: other for other in sorted(known, key=lambda r: r.event.source == row.event.source)
    }
    gaps = {address for address, line in lines.items() if line.verdict == "gap"}
    beneath = gaps.intersection(provenance.behind(row.address)) - {row.address}
    deepest = [
        address for address in sorted(beneath) if len(gaps.intersection(provenance.behind(address))) == 1
    ]
    return row._replace(
        deepest=tuple(_named(address, row.operator) for address in deepest or [row.address]),
        from_printed=_from_printed(
            provenance.evaluator, row.address, {a: line.printed for a, line in lines.items()}
        ),
    )


def _named(address: Address, operator: str) -> str:
    name = f"{path(address.symbol, address.item)} {address.year}"
    return name if address.operator == operator else f"{address.operator} {name}"


def _compare(here: OperatorYear, publication: Entry) -> Iterator[Reconciled]:
    for name, item, text in each_value(publication.values):
        symbol, printed = here.licensee.symbol(name, here.year), Decimal(text)
        derived = number(here.value(name, item))
        gap = difference(printed, derived)
        tolerance = Decimal(5).scaleb(int(printed.as_tuple().exponent) - 1)
        verdict = (
            "missing"
            if gap is None
            else "agrees"
            if not gap
            else "rounding"
            if abs(gap) <= tolerance
            else "gap"
        )
        unit = symbol.unit if symbol else "factor"
        yield Reconciled(
            here.operator,
            name,
            here.year,
            item or None,
            printed,
            derived,
            gap,
            tolerance,
            verdict,
            unit,
            cite(publication),
        )


class _AsPrinted(Scope):
    __slots__ = ("printed", "used")

    def __init__(self, here: OperatorYear, item: str, printed: dict[Address, Decimal]) -> None:
        super().__init__(here, {"i": item})
        self.printed, self.known = printed, {}
        self.used = False

    def read(self, here: OperatorYear, symbol: str, item: str = "") -> Value:
        address = Address(here.operator, symbol, here.year, item)
        if address not in self.printed:
            return super().read(here, symbol, item)
        self.used = True
        return self.printed[address]

    def over_group(self, aggregate: str, run: Run) -> Value:
        members = [_AsPrinted(member, "", self.printed) for member in group_years(self.here)]
        for member in members:
            member.names = dict(self.names)
        value = apply(aggregate, AGGREGATES[aggregate], [run(member) for member in members])
        self.used = self.used or any(member.used for member in members)
        return value

    def drift(self, here: OperatorYear, symbol: str, item: str) -> Value:
        return Scope(self.here, {}).drift(here, symbol, item)


def _from_printed(evaluator: Evaluator, address: Address, printed: dict[Address, Decimal]) -> Decimal | None:
    here = year_at(evaluator, address)
    symbol = here.rulebook.symbols.get(address.symbol)
    if symbol is None or symbol.is_input or symbol.formula is None:
        return None
    scope = _AsPrinted(here, address.item, printed)
    try:
        with localcontext(CONTEXT):
            value = symbol.formula.run(scope)
    except ArithmeticError:
        return None
    return number(value) if scope.used else None
