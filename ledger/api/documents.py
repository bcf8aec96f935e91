"""Writing an operator out for others: a form, a workbook, a report."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from events.dates import parse_year
from ledger.api.auditing import Auditing
from ledger.api.view import File, Scenario, Year
from ledger.api.what_if import Supposing

if TYPE_CHECKING:
    from ledger.documents.pages.report import Supposed


class Publishing(Auditing, Supposing):
    def template(self, operator: str, year: Year, file: File) -> int:
        """Write a form of the inputs that a year needs. Returns the number of lines."""
        from ledger.documents.form import write_template

        return write_template(self._evaluator(), operator, parse_year(year), self.as_of, Path(file))

    def export(self, operator: str, file: File, scale: str | None = None) -> None:
        """Write a workbook in which every figure is a live formula."""
        from ledger.documents.workbook import write_workbook

        view = self.at()
        write_workbook(view._evaluator(), operator, view.basis, Path(file), scale)

    def report(
        self, operator: str, file: File, scenarios: "File | Iterable[Scenario]" = (), scale: str | None = None
    ) -> None:
        """Write one self-contained web page. Each scenario adds a comparison and its causes."""
        from ledger.documents.pages.report import write_report

        view = self.at()
        listed = [scenarios] if isinstance(scenarios, str | os.PathLike) else scenarios
        supposed = [view._supposed(operator, scenario) for scenario in listed]
        write_report(view._evaluator(), operator, view.basis, supposed, Path(file), scale)

    def _supposed(self, operator: str, scenario: Scenario) -> "Supposed":
        from ledger.documents.pages.report import Supposed

        # It is read twice, and a generator would be empty the second time.
        scenario = scenario if isinstance(scenario, str | os.PathLike) else list(scenario)
        (comparison,) = self.what_if(operator, scenario)
        # The last cap that moves, or failing that the last balance, has felt the most causes.
        moved = [line for line in comparison.lines if line.difference]
        caps = [line for line in moved if line.symbol == self.rulebook(operator, line.year).cap]
        line = max(caps or moved, key=lambda line: line.year, default=None)
        return Supposed(comparison, line and self.causes(operator, scenario, line.symbol, line.year))
