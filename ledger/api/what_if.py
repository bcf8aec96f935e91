"""Replaying alternatives. Nothing here writes to the ledger."""

import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from events import limits
from events.dates import parse_years
from events.errors import InputError, quoted
from events.numbers import parse_number
from ledger.api.auditing import address
from ledger.api.reading import Reading
from ledger.api.view import File, Scenario, Year

if TYPE_CHECKING:
    from ledger.api.experiments import Experiment
    from projections.what_if.comparison import Attribution, Comparison
    from projections.what_if.goal_seek import Point

Number = Decimal | int | str


class Question(NamedTuple):
    """A scenario made from `--set` and `--without`, with anything the user should know about it."""

    events: list[dict[str, Any]]
    notes: list[str]


class Swept(NamedTuple):
    vary: str
    input_unit: str
    symbol: str
    unit: str
    points: list["Point"]


class Solution(NamedTuple):
    """`value` is None if nothing from `low` to `high` hits the target. `others` counts further solutions."""

    vary: str
    value: Decimal | None
    current: Decimal | None
    input_unit: str
    symbol: str
    target: Decimal
    achieved: Decimal | None
    unit: str
    low: Decimal
    high: Decimal
    lowest_figure: Decimal | None
    highest_figure: Decimal | None
    others: int


def scenario_name(scenario: Scenario) -> str:
    return Path(scenario).stem if isinstance(scenario, str | os.PathLike) else "scenario"


class Supposing(Reading):
    def question(
        self, operator: str | None, set: Mapping[str, Number] | None = None, without: Iterable[int | str] = ()
    ) -> Question:
        """The events for `{"X@2022": "1%"}` and for leaving events out, to use as a scenario."""
        from projections.what_if.levers import lever

        view = self.at()
        events = [
            {"type": "retraction", "target": str(target), "reason": "Suppose it had not been decided"}
            for target in without
        ]
        evaluator = (view.at(scenario=events) if events else view)._evaluator()
        notes: list[str] = []
        for text, value in (set or {}).items():
            found = lever(evaluator, operator, text)
            events += found.set_to(value)
            notes += found.notes
        return Question(events, notes)

    def what_if(
        self, operator: str | None, scenario: Scenario, name: str | None = None
    ) -> list["Comparison"]:
        """Caps and balances beside the baseline's: for one operator, or with None for every one."""
        from projections.what_if.comparison import compare

        baseline = self.at()
        before = baseline._viewpoint(supposing=True)
        shared = before.evaluator()
        pairs = baseline.at(scenario=scenario)._each_operator(operator, supposing=True)
        return [
            compare(
                shared if after.find_sheet(own) and after.sheet(own).licensee.group else before.evaluator(),
                after,
                own,
                name or scenario_name(scenario),
            )
            for after, own in pairs
        ]

    def causes(
        self, operator: str, scenario: Scenario, symbol: str, year: Year, name: str | None = None
    ) -> "Attribution":
        """One figure's difference, split among the scenario's events so that the parts add up exactly."""
        from projections.what_if.comparison import attribute

        view = self.at()
        entries, baseline = view._suppose(scenario), view._viewpoint(supposing=True)
        evaluator = baseline.supposing(entries).evaluator()
        cell = address(evaluator, operator, symbol, year)
        unit = evaluator.sheet(operator).licensee.require_symbol(cell.symbol, cell.year).unit
        return attribute(baseline, entries, cell, unit, name or scenario_name(scenario))

    def save_scenario(self, scenario: Scenario, file: File) -> int:
        """Write a scenario as a file of events that `import_files` takes. Returns how many."""
        from ledger.documents.scenario_file import write_scenario

        view = self.at()
        entries = view._suppose(scenario)
        write_scenario(entries, Path(file))
        return len(entries)

    def sweep(
        self,
        operator: str,
        vary: str,
        low: Number,
        high: Number,
        symbol: str,
        years: Year | range,
        steps: int = 11,
    ) -> Swept:
        """A figure, or its total over some years, at evenly spaced values of one input (`X@2022`)."""
        from projections.what_if.goal_seek import evenly, sweep

        if not 2 <= steps <= limits.SWEEP_VALUES:
            raise InputError(f"a sweep takes from 2 to {limits.SWEEP_VALUES:,} steps.")
        experiment = self._experiment(operator, vary, symbol, years)
        inputs = evenly(experiment.checked(low), experiment.checked(high), steps)
        return Swept(
            vary, experiment.lever.symbol.unit, symbol, experiment.unit, sweep(experiment.response, inputs)
        )

    def solve(
        self,
        operator: str,
        vary: str,
        symbol: str,
        years: Year | range,
        target: Number = 0,
        low: Number | None = None,
        high: Number | None = None,
    ) -> Solution:
        """The value of one input that brings a figure, or its total over some years, to a target."""
        from projections.what_if.goal_seek import grid, solve

        experiment = self._experiment(operator, vary, symbol, years)
        varied, current, wanted = (
            experiment.lever.symbol,
            experiment.lever.current,
            Decimal(parse_number(target)),
        )
        bottom = varied.low if low is None else experiment.checked(low)
        top = varied.high if high is None else experiment.checked(high)
        if bottom is not None and top is not None and bottom >= top:
            raise InputError("the range to search ends before it starts. Give the lower value first.")
        if varied.whole:
            raise InputError(f"{quoted(vary)} takes whole numbers only. Use `sweep` to compare them.")
        inputs = grid(bottom, top, current or Decimal(0))
        search = solve(experiment.response, wanted, inputs, current or Decimal(0))
        seen = [point.value for point in search.scanned if point.value is not None]
        if not seen:
            raise experiment.why_missing(current or inputs[0])
        found, achieved = search.found or (None, None)
        return Solution(
            vary,
            found,
            current,
            varied.unit,
            symbol,
            wanted,
            achieved,
            experiment.unit,
            inputs[0],
            inputs[-1],
            min(seen),
            max(seen),
            search.others,
        )

    def _experiment(self, operator: str, vary: str, symbol: str, years: Year | range) -> "Experiment":
        from ledger.api.experiments import Experiment
        from projections.what_if.levers import lever

        view = self.at()
        baseline = view._viewpoint(supposing=True)
        evaluator = baseline.evaluator()
        cells = [address(evaluator, operator, symbol, year) for year in parse_years(years)]
        unit = evaluator.sheet(operator).licensee.require_symbol(cells[0].symbol, cells[0].year).unit
        return Experiment(view._visible(), baseline, lever(view._evaluator(), operator, vary), cells, unit)
