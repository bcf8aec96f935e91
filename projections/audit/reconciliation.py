"""Printed figures against derived ones."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT, Percentage, difference
from events.values import each_value, path
from projections.audit.rounding import InputRounding, last_digit
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.groups import group_years
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.scope import Scope
from projections.evaluation.tracing import Provenance, year_at
from projections.formulas.functions import AGGREGATES
from projections.formulas.terms import Address, Leaf
from projections.formulas.values import ONE, ZERO, Value, apply, number
from projections.formulas.world import Run
from projections.timeline.citations import Citation, cite
from projections.timeline.neighbours import upstream

# A spreadsheet keeps 15 digits, and its arithmetic spoils the last two or three.
_NOISE = Decimal("1e-12")
_SUBTOTAL_DEPTH = 4
_HALF_CENT = Decimal("0.005")


class Reconciled(NamedTuple):
    """`verdict` is agrees, rounding, tolerated, gap or missing. `difference` is printed less derived.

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
    return Reconciler(evaluator).reconcile(operator)


class Reconciler:
    """Keeps what it has found, since the gaps of a whole group go back to the same few lines.

    `tolerance` is allowed as well as rounding: an amount of money, or a `Percentage` of any printed figure.
    """

    def __init__(self, evaluator: Evaluator, tolerance: Decimal = ZERO) -> None:
        self.evaluator, self.tolerance = evaluator, tolerance
        self._provenance, self._rounding = Provenance(evaluator), InputRounding(evaluator)
        self._rows: dict[str, list[Reconciled]] = {}
        self._behind: dict[Address, set[Leaf]] = {}

    def reconcile(self, operator: str) -> list[Reconciled]:
        rows = self._published(self.evaluator.calculation(operator))
        if all(row.verdict != "gap" for row in rows):
            return rows
        # A gap can go back to a line printed for a peer or a linked operator.
        others = sorted(upstream(self.evaluator.timeline.record, operator) - {operator})
        related = filter(None, map(self.evaluator.find_calculation, others))
        known = [*(row for calculation in related for row in self._published(calculation)), *rows]
        return [self._diagnosed(row, known) if row.verdict == "gap" else row for row in rows]

    def _published(self, calculation: Calculation) -> list[Reconciled]:
        licensee = calculation.licensee
        if licensee.operator not in self._rows:
            publications = sorted(
                (e for e in licensee.entries if e.type == "publication"), key=lambda e: e.year
            )
            rows = [row for e in publications for row in self._compare(calculation.in_year(e.year), e)]
            rows = self._carried_rounding(rows)
            sources = list(dict.fromkeys(row.event.source for row in rows))
            order = {name: place for place, name in enumerate(licensee.rulebook().symbols)}
            self._rows[licensee.operator] = sorted(
                rows, key=lambda r: (sources.index(r.event.source), r.year, order.get(r.symbol, 0))
            )
        return self._rows[licensee.operator]

    def _carried_rounding(self, rows: list[Reconciled]) -> list[Reconciled]:
        """A document may go on calculating with a line as it rounded it. What follows is then no gap."""
        while True:
            sound = {r.address: r.printed for r in rows if r.verdict in ("agrees", "rounding")}
            carried = [self._if_it_follows(r, sound) if r.verdict == "gap" else r for r in rows]
            if carried == rows:
                return rows
            rows = carried

    def _if_it_follows(self, row: Reconciled, sound: dict[Address, Decimal]) -> Reconciled:
        # Subtotals that the document leaves out lie between its lines, so they are worked out from those too.
        lines = dict(sound)

        def work_out(address: Address, depth: int) -> None:
            for read in self._provenance.direct(address)[0] if depth else ():
                if isinstance(read, Address) and read not in tried and (read.operator, read.year) == own:
                    tried.add(read)
                    if read not in lines and not self._provenance.direct(read)[1]:
                        work_out(read, depth - 1)
                        if (subtotal := _from_printed(self.evaluator, read, lines)) is not None:
                            lines[read] = subtotal

        own, tried = (row.operator, row.year), set[Address]()
        work_out(row.address, _SUBTOTAL_DEPTH)
        theirs = _from_printed(self.evaluator, row.address, lines)
        off = difference(row.printed, theirs)
        if off is None or abs(off) > last_digit(row.printed) / 2:
            return row
        return row._replace(verdict="rounding", from_printed=theirs)

    def _compare(self, here: OperatorYear, publication: Entry) -> Iterator[Reconciled]:
        for name, item, text in each_value(publication.values):
            symbol, printed = here.licensee.symbol(name, here.year), Decimal(text)
            unit, derived = symbol.unit if symbol else "factor", number(here.value(name, item))
            gap, address = difference(printed, derived), Address(here.operator, name, here.year, item)
            is_recorded = name in here.facts or name in here.determined
            verdict, allowed = self._judged(address, printed, gap, unit, is_recorded)
            named = (here.operator, name, here.year, item or None)
            yield Reconciled(*named, printed, derived, gap, allowed, verdict, unit, cite(publication))

    def _judged(
        self, address: Address, printed: Decimal, gap: Decimal | None, unit: str, is_recorded: bool
    ) -> tuple[str, Decimal]:
        """The verdict, and how large a difference it allowed for."""
        step, is_money = last_digit(printed), unit == "money"
        with localcontext(CONTEXT):
            noise = max(abs(printed) * _NOISE, _NOISE)
            allowed = max(step / 2, noise, _HALF_CENT if is_money else ZERO)
            if gap is None or abs(gap) <= allowed:
                return "missing" if gap is None else "agrees" if abs(gap) <= noise else "rounding", allowed
            if not is_recorded:
                allowed += self._rounding.allowance(address, step if is_money else ONE)
            if abs(gap) <= allowed:
                return "rounding", allowed
            given = self.tolerance * (abs(printed) if isinstance(self.tolerance, Percentage) else is_money)
            return "tolerated" if abs(gap) <= given else "gap", max(allowed, given)

    def _rests_on(self, address: Address) -> set[Leaf]:
        if address not in self._behind:
            self._behind[address] = set(self._provenance.behind(address)) - {address}
        return self._behind[address]

    def _diagnosed(self, row: Reconciled, known: list[Reconciled]) -> Reconciled:
        # Where two tables disagree, a line is read with its own table.
        lines = {r.address: r for r in sorted(known, key=lambda r: r.event.source == row.event.source)}
        gaps = {address for address, line in lines.items() if line.verdict == "gap"}
        beneath = sorted(gaps.intersection(self._rests_on(row.address)))
        deepest = [address for address in beneath if gaps.isdisjoint(self._rests_on(address))]
        printed = {address: line.printed for address, line in lines.items()}
        return row._replace(
            deepest=tuple(_named(address, row.operator) for address in deepest or [row.address]),
            from_printed=_from_printed(self.evaluator, row.address, printed),
        )


def _named(address: Address, operator: str) -> str:
    name = f"{path(address.symbol, address.item)} {address.year}"
    return name if address.operator == operator else f"{address.operator} {name}"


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
