"""Replaying alternatives. Nothing here writes to the ledger."""

import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from events import limits
from events.dates import parse_years
from events.errors import InputError, quoted
from events.numbers import parse_number
from ledger.api.auditing import address
from ledger.api.experiments import Experiment
from ledger.api.reading import each_operator
from ledger.api.view import Scenario, View, Year
from ledger.documents.scenario_file import write_scenario
from ledger.readers.options import File
from projections.what_if.comparison import Attribution, Comparison, attribute, compare
from projections.what_if.goal_seek import Point, evenly, grid, solve_for_input, sweep_input
from projections.what_if.levers import lever, merged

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
    points: list[Point]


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


def question(
    view: View,
    operator: str | None,
    set: Mapping[str, Number] | None = None,
    without: Iterable[int | str] = (),
) -> Question:
    """The events for `{"X@2022": "1%"}` and for leaving events out, to use as a scenario."""

    view = view.at()
    events = [
        {"type": "retraction", "target": str(target), "reason": "Suppose it had not been decided"}
        for target in without
    ]
    evaluator = (view.at(scenario=events) if events else view).evaluator()
    notes: list[str] = []
    for text, value in (set or {}).items():
        found = lever(evaluator, operator, text)
        events += found.set_to(value)
        notes += found.notes
    return Question(merged(events), notes)


def what_if(
    view: View, operator: str | None, scenario: Scenario, name: str | None = None
) -> list[Comparison]:
    """Caps and balances beside the baseline's: for one operator, or with None for every one."""

    baseline = view.at()
    before = baseline.viewpoint(open_ended=True)
    shared = before.evaluator()
    pairs = each_operator(baseline.at(scenario=scenario), operator, open_ended=True)
    return [
        compare(
            shared
            if after.find_calculation(own) and after.calculation(own).licensee.group
            else before.evaluator(),
            after,
            own,
            name or scenario_name(scenario),
        )
        for after, own in pairs
    ]


def causes(
    view: View, operator: str, scenario: Scenario, symbol: str, year: Year, name: str | None = None
) -> Attribution:
    """One figure's difference, split among the scenario's events so that the parts add up exactly."""

    view = view.at()
    entries, baseline = view.staged(scenario), view.viewpoint(open_ended=True)
    evaluator = baseline.with_scenario(entries).evaluator()
    cell = address(evaluator, operator, symbol, year)
    unit = evaluator.calculation(operator).licensee.require_symbol(cell.symbol, cell.year).unit
    return attribute(baseline, entries, cell, unit, name or scenario_name(scenario))


def save_scenario(view: View, scenario: Scenario, file: File) -> int:
    """Write a scenario as a file of events that `import_files` takes. Returns how many."""

    view = view.at()
    entries = view.staged(scenario)
    write_scenario(entries, Path(file))
    return len(entries)


def sweep(
    view: View,
    operator: str,
    vary: str,
    low: Number,
    high: Number,
    symbol: str,
    years: Year | range,
    steps: int = 11,
) -> Swept:
    """A figure, or its total over some years, at evenly spaced values of one input (`X@2022`)."""

    if not 2 <= steps <= limits.SWEEP_VALUES:
        raise InputError(f"a sweep takes from 2 to {limits.SWEEP_VALUES:,} steps.")
    experiment = _experiment(view, operator, vary, symbol, years)
    inputs = evenly(experiment.checked(low), experiment.checked(high), steps)
    return Swept(
        vary, experiment.lever.symbol.unit, symbol, experiment.unit, sweep_input(experiment.response, inputs)
    )


def solve(
    view: View,
    operator: str,
    vary: str,
    symbol: str,
    years: Year | range,
    target: Number = 0,
    low: Number | None = None,
    high: Number | None = None,
) -> Solution:
    """The value of one input that brings a figure, or its total over some years, to a target."""

    experiment = _experiment(view, operator, vary, symbol, years)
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
    search = solve_for_input(experiment.response, wanted, inputs, current or Decimal(0))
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


def _experiment(view: View, operator: str, vary: str, symbol: str, years: Year | range) -> Experiment:

    view = view.at()
    baseline = view.viewpoint(open_ended=True)
    evaluator = baseline.evaluator()
    cells = [address(evaluator, operator, symbol, year) for year in parse_years(years)]
    unit = evaluator.calculation(operator).licensee.require_symbol(cells[0].symbol, cells[0].year).unit
    return Experiment(view.visible(), baseline, lever(view.evaluator(), operator, vary), cells, unit)
