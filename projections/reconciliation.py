"""Printed figures against derived ones."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT, difference
from events.values import each_value, path
from projections.citations import Citation, cite
from projections.evaluator import Evaluator
from projections.formulas.terms import Address
from projections.formulas.values import Value, number
from projections.page import Page
from projections.scope import Scope
from projections.tracing import Provenance, page_at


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


def reconcile(evaluator: Evaluator, operator: str) -> list[Reconciled]:
    sheet = evaluator.sheet(operator)
    publications = [entry for entry in sheet.licensee.entries if entry.type == "publication"]
    rows = [
        row
        for entry in sorted(publications, key=lambda e: e.year)
        for row in _compare(sheet.page(entry.year), entry)
    ]
    gaps = {row.address for row in rows if row.verdict == "gap"}
    provenance = Provenance(evaluator)
    beneath = {gap: gaps.intersection(provenance.behind(gap)) - {gap} for gap in gaps}
    for index, row in enumerate(rows):
        if row.verdict == "gap":
            deepest = sorted(cell for cell in beneath[row.address] if not beneath[cell]) or [row.address]
            # Where two tables disagree, a line is first read with its own table.
            printed = {r.address: r.printed for r in sorted(rows, key=lambda r: r.event == row.event)}
            rows[index] = row._replace(
                deepest=tuple(f"{path(cell.symbol, cell.item)} {cell.year}" for cell in deepest),
                from_printed=_from_printed(evaluator, row.address, printed),
            )
    return rows


def _compare(page: Page, publication: Entry) -> Iterator[Reconciled]:
    for name, item, text in each_value(publication.values):
        symbol, printed = page.licensee.symbol(name, page.year), Decimal(text)
        derived = number(page.cell(name, item)[0])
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
            page.operator,
            name,
            page.year,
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

    def __init__(self, page: Page, item: str, printed: dict[Address, Decimal]) -> None:
        super().__init__(page, {"i": item})
        self.printed = printed
        self.used = False

    def read(self, page: Page, symbol: str, item: str = "") -> Value:
        address = Address(page.operator, symbol, page.year, item)
        if address not in self.printed:
            return super().read(page, symbol, item)
        self.used = True
        return self.printed[address]

    def drift(self, page: Page, symbol: str, item: str) -> Value:
        return Scope(self.page, {}).drift(page, symbol, item)


def _from_printed(evaluator: Evaluator, address: Address, printed: dict[Address, Decimal]) -> Decimal | None:
    page = page_at(evaluator, address)
    symbol = page.rulebook.symbols.get(address.symbol)
    if symbol is None or symbol.is_input or symbol.formula is None:
        return None
    scope = _AsPrinted(page, address.item, printed)
    try:
        with localcontext(CONTEXT):
            value = symbol.formula.run(scope)
    except ArithmeticError:
        return None
    return number(value) if scope.used else None
