"""template, export and report."""

import click

from cli.options import YEAR, comparing, reading
from cli.output import Output
from cli.views.wording import counted
from ledger.api import Ledger


def _written(out: Output, file: str, what: str) -> None:
    out.emit({"file": file}, lambda: out.say(f"Wrote {file}: {what}."), [{"file": file}], ["file"])


@click.command()
@click.argument("operator")
@click.argument("year", type=YEAR)
@click.argument("file", metavar="FILE.xlsx")
@reading
def template(ledger: Ledger, out: Output, operator: str, year: int, file: str) -> None:
    """Write an Excel form of the inputs that a year needs. Filled in, it imports as it is.

    \b
    Example:
      revledger template keds 2017 inputs.xlsx
    """
    _written(out, file, f"{counted(ledger.template(operator, year, file), 'line')} to fill in and import")


@click.command()
@click.argument("operator")
@click.argument("file", metavar="FILE.xlsx")
@reading
def export(ledger: Ledger, out: Output, operator: str, file: str) -> None:
    """Write a workbook in which every figure is a live formula over the inputs.

    \b
    Example:
      revledger export coastal coastal.xlsx
    """
    ledger.export(operator, file, out.scale)
    _written(out, file, "the statement, inputs, live formulas and events")


@click.command()
@click.argument("operator")
@click.argument("file", metavar="FILE.html")
@click.option("--exact", is_flag=True, help="Show money to the cent, not in the unit that fits.")
@comparing
def report(
    ledger: Ledger, out: Output, operator: str, file: str, scenarios: tuple[str, ...], exact: bool
) -> None:
    """Write an audit report as one self-contained web page.

    With --scenario it adds the comparison and a waterfall of causes.

    \b
    Example:
      revledger report coastal coastal.html --in millions
    """
    if exact and out.scale:
        raise click.UsageError("Give --exact or --in, not both.")
    ledger.report(operator, file, scenarios, "units" if exact else out.scale)
    _written(out, file, "open it in a browser")
