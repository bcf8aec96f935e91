"""One operator's inputs and figures for one year, each worked out when first asked for."""

from decimal import Decimal
from typing import TYPE_CHECKING

from events.entry import Entry
from projections.formulas.formula import Formula
from projections.formulas.functions import cause_of, counted
from projections.formulas.gaps import Gap, Kind, in_order
from projections.formulas.loops import is_under
from projections.formulas.scope import Scope
from projections.formulas.units import display
from projections.formulas.values import ZERO, Inapplicable, Listing, Missing, Value, apply, number, settled
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.facts import ACTUAL, Facts, as_value, fold_year
from projections.timeline.licensee import Licensee

if TYPE_CHECKING:
    from projections.evaluation.calculation import Sheet
    from projections.evaluation.evaluator import Evaluator

Cell = tuple[Value, int]
ITEMS = "*"  # the cell that lists a symbol's items


class Page:
    __slots__ = (
        "_conditions",
        "cells",
        "determined",
        "evaluator",
        "facts",
        "licensee",
        "operator",
        "period",
        "rulebook",
        "sheet",
        "t",
        "year",
    )

    def __init__(self, sheet: "Sheet", year: int, twin: "Page | None" = None) -> None:
        """A restated page shares the facts of its `twin`, the page as it stands."""
        self.sheet = sheet
        self.evaluator: Evaluator = sheet.evaluator
        licensee = sheet.licensee
        self.licensee: Licensee = licensee
        self.operator: str = licensee.operator
        self.year: int = year
        self.t: Decimal = counted(year)
        self.rulebook: Rulebook = licensee.rulebook(year)
        self.period = licensee.periods.get(year)
        folded = (twin.facts, twin.determined) if twin else fold_year(licensee, year)
        self.facts: Facts = folded[0]
        self.determined: Facts = folded[1]
        # None marks a cell that is being worked out: meeting it again means a circle.
        self.cells: dict[str | tuple[str, str], Cell | None] = dict(self.rulebook.constants.items())
        for name, given in self.facts.items():
            if "" in given:
                self.cells[name] = given[""][:2]
        self._conditions: dict[str, Value] = {}

    def cell(self, symbol: str, item: str = "") -> Cell:
        return self.cells.get((symbol, item) if item else symbol) or self.work_out(symbol, item)

    def items(self, symbol: str) -> list[str] | Missing:
        if symbol in self.facts or symbol in self.rulebook.constants:
            return sorted(self.facts.get(symbol, ()))
        listed = self.cell(symbol, ITEMS)[0]
        if isinstance(listed, Listing):
            return [str(member) for member in listed.members]
        assert isinstance(listed, Missing)
        return listed

    def work_out(self, symbol: str, item: str) -> Cell:
        key = (symbol, item) if item else symbol
        if item and item in self.facts.get(symbol, ()):
            cell = self.cells[key] = self.facts[symbol][item][:2]
            return cell
        definition = self.rulebook.symbols.get(symbol) or self.licensee.symbol(symbol, self.year)
        if definition is None:
            return self.lacks("rule", symbol, item, f"{self.rulebook.name} has no such symbol."), ACTUAL
        sheet = self.sheet
        if sheet.is_restated and symbol not in sheet.drifting:
            cell = self.cells[key] = sheet.standing.page(self.year).cell(symbol, item)
            return cell
        return self.evaluator.work_out(self, definition, item, key)

    def derive(self, symbol: Symbol, item: str) -> Cell:
        """Called by the evaluator, which watches for circles and for depth."""
        if item == ITEMS:
            return self._list_items(symbol), ACTUAL
        if symbol.set_by:
            return self._default(symbol, item)
        if self.period is None:
            return self.by_formula(symbol, item) if symbol.any_year else (self.outside_periods(), ACTUAL)
        if symbol.name in self.determined and item in self.determined[symbol.name]:
            return self._as_determined(symbol, item)
        if symbol.when or symbol.itemised or symbol.formula is None:
            return self.by_formula(symbol, item)
        return self.run(symbol.formula, symbol.name, item)

    def by_formula(self, symbol: Symbol, item: str) -> Cell:
        """What the figure's formula gives, whether or not the figure is determined."""
        assert symbol.formula
        if symbol.when and (excluded := self._excluded(symbol, symbol.when)):
            return excluded, ACTUAL
        if symbol.itemised and not item:
            listed = self.items(symbol.name)
            lacking = (
                listed
                if isinstance(listed, Missing)
                else self.lacks("rule", symbol.name, "", "name an item.")
            )
            return lacking, ACTUAL
        return self.run(symbol.formula, symbol.name, item)

    def run(self, formula: Formula, symbol: str, item: str = "") -> Cell:
        scope = Scope(self, {"i": item})
        try:
            value = formula.run(scope)
        except ArithmeticError as error:
            return self.lacks("error", symbol, item, f"{cause_of(error)} in {formula.text}"), ACTUAL
        return (Missing(value.gaps) if type(value) is Inapplicable else value), scope.status

    def condition(self, when: Formula, symbol: str) -> Decimal | Missing:
        """Many figures share one condition, so each is worked out once."""
        value = self._conditions.get(when.text)
        if value is None:
            value = self.sheet.timeless.get(when.text)
            if value is None:
                value = self.run(when, symbol)[0]
                if when.is_timeless:
                    self.sheet.timeless[when.text] = value
            self._conditions[when.text] = value
        return value if type(value) is Decimal else settled(value)

    def _excluded(self, symbol: Symbol, when: Formula) -> Missing | None:
        applies = self.condition(when, symbol.name)
        if isinstance(applies, Missing):
            return applies
        if applies:
            return None
        return Inapplicable(self.lacks("rule", symbol.name, "", f"applies only when {when.text}").gaps)

    def _as_determined(self, symbol: Symbol, item: str) -> Cell:
        ruling = self.evaluator.ruling(self, symbol, item)
        if ruling.floating is not None:
            return self.by_formula(symbol, item)[0] + ruling.floating, ACTUAL
        if not self.sheet.is_restated:
            return ruling.approved, ACTUAL
        then = self.standing().by_formula(symbol, item)[0] if ruling.made_now else ruling.computed_then
        if then is None or isinstance(then, Missing) or symbol.hard_value:
            return ruling.approved, ACTUAL
        now, status = self.by_formula(symbol, item)
        return ruling.approved + (now - then), status

    def _default(self, symbol: Symbol, item: str) -> Cell:
        supplier = next((kind for kind in symbol.set_by if kind != "period"), "period")
        seq = self.period.seq if self.period and not self.period.supposed else None
        gap = Gap("input", self.operator, symbol.recorded_as, self.year, item, supplier, "", seq)
        if symbol.formula is None or not self.has_default(symbol, item):
            return Missing.of(gap), ACTUAL
        value, status = self.run(symbol.formula, symbol.name, item)
        if isinstance(value, Missing):
            behind = in_order(value.gaps)
            if "assumed" in symbol.formula.calls or behind[0].kind in ("circle", "error"):
                return value, status
            if "link" in symbol.formula.calls and behind[0].kind != "link":
                return value, status
            return Missing.of(gap._replace(instead=_alternative(behind))), status
        checked = symbol.formula.series  # no other default can bring in a number that was never checked
        if checked and not settled(apply("allows", lambda v: Decimal(symbol.allows(v)), (value,))):
            cause = (
                f"its default gives {display(number(value), symbol.unit)}, not {symbol.plausible}: "
                f"{symbol.formula.text}"
            )
            return self.lacks("error", symbol.name, item, cause), status
        return value, status

    def has_default(self, symbol: Symbol, item: str) -> bool:
        if symbol.when is None:
            return symbol.formula is not None
        applies = (
            self.run(symbol.when, symbol.name, item)[0] if item else self.condition(symbol.when, symbol.name)
        )
        return settled(applies) != 0

    def _list_items(self, symbol: Symbol) -> Value:
        if symbol.set_by:
            if symbol.name in self.facts or self.has_default(symbol, ""):
                return Listing(sorted(self.facts.get(symbol.name, ())))
            return self.cell(symbol.name)[0]
        if symbol.items is None:
            return Listing([""])
        if self.period is None and not symbol.any_year:
            return self.outside_periods()
        fixed = self.determined.get(symbol.name, {})
        listed = (symbol.when and self._excluded(symbol, symbol.when)) or self.run(symbol.items, symbol.name)[
            0
        ]
        if isinstance(listed, Listing):
            return Listing(sorted({*map(str, listed.members), *fixed}))
        return Listing(sorted(fixed)) if fixed and type(listed) is Inapplicable else listed

    def lacks(self, kind: Kind, symbol: str, item: str, cause: str) -> Missing:
        return Missing.of(Gap(kind, self.operator, symbol, self.year, item, cause))

    def outside_periods(self) -> Missing:
        return self.lacks("period", "", "", "")

    def is_figure(self, symbol: str) -> bool:
        return symbol in self.rulebook.symbols and not self.rulebook.symbols[symbol].is_input

    def is_recorded(self, symbol: str, item: str = "", basis: int | None = None) -> bool:
        given = self.facts.get(symbol) or self.determined.get(symbol)
        if not given or not (item or basis is not None):
            return bool(given)
        statuses = [fact[1] for name, fact in given.items() if is_under(name, item)]
        return bool(statuses) and basis in (None, max(statuses))

    def determination(self, symbol: str, item: str = "") -> Entry | None:
        fact = self.determined.get(symbol, {}).get(item)
        return fact[2][0] if fact and self.period else None

    def years_recorded(self, symbol: str) -> list[int]:
        return self.sheet.years_recorded(symbol)

    def observation(self, series: str, period: str) -> Value:
        release = self.evaluator.timeline.series(series).get(period)
        seen = self.sheet.observed.get((series, period))
        if seen is None or seen[0] > self.year:
            self.sheet.observed[series, period] = (self.year, release and release.values[period])
        if release is None:
            return Missing.of(Gap("series", "", series, int(period[:4].strip("-") or ZERO), period))
        return as_value(release.values[period])

    def in_year(self, year: int) -> "Page":
        sheet = self.sheet
        if year > self.year:
            sheet.looked_ahead[self.year] = max(year, sheet.looked_ahead.get(self.year, year))
        return sheet.pages.get(year) or sheet.page(year)

    def standing(self) -> "Page":
        return self.sheet.standing.page(self.year)

    def restated(self) -> "Page":
        return self.sheet.restated().page(self.year)

    def linked(self, link: str) -> "Page | Missing":
        """Another operator's figures count as they stand: it settles its own drift."""
        name = self.licensee.links.get(link)
        sheet = self.evaluator.find_sheet(name) if name else None
        if sheet is None:
            cause = (
                f"its link {link}={name} names no registered operator." if name else f"it has no link {link}."
            )
            return self.lacks("link", link, "", cause)
        return sheet.page(self.year)

    def group(self) -> list["Page"]:
        """Members whose first period starts later are left out. An operator with no group is its own."""
        group = self.licensee.group
        sheets = [self.evaluator.sheet(name) for name in self.evaluator.members(group)] if group else []
        pages = [
            s.page(self.year) for s in sheets if not s.licensee.years or s.licensee.years[0] <= self.year
        ]
        return pages or [self.standing()]


def _alternative(gaps: tuple[Gap, ...]) -> str:
    named = [f"a link {gap.symbol}" if gap.kind == "link" else gap.what for gap in gaps if gap.symbol]
    return ", ".join(named[:4]) + (", ..." if named[4:] else "")
