"""compare."""

import click

from cli.options import YEARS, reading
from cli.output import Output
from cli.views.sector import show_comparison
from ledger.api import Ledger


@click.command()
@click.argument("symbol")
@click.option("--years", "--year", type=YEARS, help="One year, or a span like 2019..2021.")
@click.option("--group", help="Only the operators of this group.")
@click.option("--rulebook", help="Only the operators under this rulebook.")
@reading
def compare(
    ledger: Ledger, out: Output, symbol: str, years: range | None, group: str | None, rulebook: str | None
) -> None:
    """One figure for every operator: operators down, years across, totals by currency.

    For SYMBOL, `cap` and `revenue` stand for whatever each rulebook calls them.

    \b
    Examples:
      revledger compare cap --years 2019..2021 --in millions
      revledger compare X --rulebook au-aer-2019
    """
    show_comparison(out, symbol, ledger.compare(symbol, years, group, rulebook))
