"""Writing an operator out for others: a form, a workbook, a report."""

import os
from collections.abc import Iterable
from pathlib import Path

from events.dates import parse_year
from ledger.api.reading import rulebook
from ledger.api.scenarios import causes, what_if
from ledger.api.view import Scenario, View, Year
from ledger.readers.options import File
from projections.what_if.supposed import Supposed

# Each writer loads a large library, so it is imported only when it is used.


def template(view: View, operator: str, year: Year, file: File) -> int:
    """Write a form of the inputs that a year needs. Returns the number of lines."""
    from ledger.documents.form import write_template

    return write_template(view.evaluator(), operator, parse_year(year), view.day, Path(file))


def export(view: View, operator: str, file: File, scale: str | None = None) -> None:
    """Write a workbook in which every figure is a live formula."""
    from ledger.documents.workbook import write_workbook

    view = view.at()
    write_workbook(view.evaluator(), operator, view.basis, Path(file), scale)


def report(
    view: View,
    operator: str,
    file: File,
    scenarios: "File | Iterable[Scenario]" = (),
    scale: str | None = None,
) -> None:
    """Write one self-contained web page. Each scenario adds a comparison and its causes.

    `scale` is units, thousands or millions: by default, whichever fits.
    """
    from ledger.documents.pages.report import write_report

    view = view.at()
    listed = [scenarios] if isinstance(scenarios, str | os.PathLike) else scenarios
    compared = [supposed(view, operator, scenario) for scenario in listed]
    write_report(view.evaluator(), operator, view.basis, compared, Path(file), scale)


def supposed(view: View, operator: str, scenario: Scenario, name: str | None = None) -> Supposed:
    """`what_if` for one operator, with the causes of its most telling difference."""
    # It is read twice, and a generator would be empty the second time.
    scenario = scenario if isinstance(scenario, str | os.PathLike) else list(scenario)
    (comparison,) = what_if(view, operator, scenario, name)
    # The last cap that moves, or failing that the last balance, has felt the most causes.
    moved = [line for line in comparison.lines if line.difference]
    caps = [line for line in moved if line.symbol == rulebook(view, operator, line.year).cap]
    line = max(caps or moved, key=lambda line: line.year, default=None)
    return Supposed(comparison, line and causes(view, operator, scenario, line.symbol, line.year))
