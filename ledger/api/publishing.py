"""Writing an operator out for others: a form, a workbook, a report."""

from collections.abc import Iterable
from pathlib import Path

from events.dates import parse_year
from ledger.api.auditing import Auditing
from ledger.api.base import File, Scenario, Year
from ledger.api.supposing import Supposing, scenario_name


class Publishing(Auditing, Supposing):
    def template(self, operator: str, year: Year, file: File) -> int:
        """Write a form of the inputs that a year needs. Returns the number of lines."""
        from ledger.documents.template import write_template

        return write_template(self._evaluator(), operator, parse_year(year), self.as_of, Path(file))

    def export(self, operator: str, file: File, scale: str | None = None) -> None:
        """Write a workbook in which every figure is a live formula."""
        from ledger.documents.workbook import write_workbook

        view = self.at()
        write_workbook(view._evaluator(), operator, view.basis, Path(file), scale)

    def report(
        self, operator: str, file: File, scenarios: Iterable[Scenario] = (), scale: str | None = None
    ) -> None:
        """Write one self-contained web page. Each scenario adds a comparison and its causes."""
        from ledger.documents.report import Supposed, write_report

        view, supposed = self.at(), []
        for scenario in scenarios:
            (comparison,) = view.what_if(operator, scenario, scenario_name(scenario))
            # The last cap that moves, or failing that the last balance, has felt the most causes.
            moved = [line for line in comparison.lines if line.difference]
            caps = [line for line in moved if line.symbol == comparison.lines[0].symbol]
            line = max(caps or moved, key=lambda line: line.year, default=None)
            supposed.append(
                Supposed(comparison, line and view.causes(operator, scenario, line.symbol, line.year))
            )
        write_report(view._evaluator(), operator, view.basis, supposed, Path(file), scale)
