"""explain, history, diff, log, check and reconcile."""

from typing import Any

import click

from cli.options import DATE, YEAR, reading, together
from cli.output import Output
from cli.views.explanations import show_trace
from cli.views.findings import show_checks
from cli.views.log import show_diff, show_event, show_history, show_log
from cli.views.reconciliation import show_reconciliation
from events.kinds import REVIEW_STREAMS, TYPES
from ledger.api import Ledger

one_figure = together(click.argument("operator"), click.argument("symbol"), click.argument("year", type=YEAR))
any_operator = together(
    click.argument("operator", required=False),
    click.option("--all", "everyone", is_flag=True, help="Every operator, as when none is named."),
)


@click.command()
@one_figure
@click.option("--depth", type=int, default=3, show_default=True, help="How many levels to open.")
@reading
def explain(ledger: Ledger, out: Output, operator: str, symbol: str, year: int, depth: int) -> None:
    """How a figure arose: its formula, the numbers put in, the clause, and the events.

    Write an item as SYMBOL/ITEM. The JSON is a trace from which an auditor can reproduce it.

    \b
    Example:
      revledger explain keds KREV 2016
    """
    show_trace(out, ledger.explain(operator, symbol, year, depth, out.scale))


@click.command()
@one_figure
@reading
def history(ledger: Ledger, out: Output, operator: str, symbol: str, year: int) -> None:
    """Each event that moved a figure, in recorded order.

    \b
    Example:
      revledger history coastal DUOS_CLOSING 2020
    """
    figure = ledger.figure(operator, symbol, year)
    show_history(
        out,
        ledger.history(operator, symbol, year),
        f"{operator} {symbol} {year}: {figure.label}",
        figure.unit,
    )


@click.command()
@click.argument("operator")
@click.option(
    "--from",
    "start",
    required=True,
    metavar="WHEN",
    help="A date of decision; or a seq, ref or time of recording.",
)
@click.option("--to", "end", metavar="WHEN", help="Likewise. [default: now]")
@reading
def diff(ledger: Ledger, out: Output, operator: str, start: str, end: str | None) -> None:
    """What moved between two dates or two recorded positions, and the events that moved it.

    \b
    Examples:
      revledger diff coastal --from 2021-06-30 --to 2021-12-31
      revledger diff coastal --from actual-2022
    """
    show_diff(out, ledger.diff(operator, start, end))


@click.command()
@click.argument("event", metavar="[SEQ_OR_REF]", required=False)
@click.option("--operator", help="Only this operator's events.")
@click.option("--series", help="Only this index series' events.")
@click.option(
    "--type", type=click.Choice([*TYPES, *REVIEW_STREAMS]), metavar="TYPE", help="Only this type of event."
)
@click.option("--year", type=YEAR, help="Only events for this year.")
@click.option("--symbol", help="Only events that give this symbol.")
@click.option("--since", type=DATE, help="Only events decided on or after this date.")
@click.option("--recorded-by", metavar="NAME", help="Only events that this person recorded or proposed.")
@click.option("--last", type=click.IntRange(1), metavar="N", help="Only the last N.")
@reading
def log(ledger: Ledger, out: Output, event: str | None, last: int | None, **filters: Any) -> None:
    """The events; or one in full, with its corrections and the figures that rest on it.

    \b
    Examples:
      revledger log --operator coastal --type revenue-report
      revledger log actual-2020
    """
    if event is None:
        show_log(out, ledger.log(**filters)[-(last or 0) :])
    elif last or any(filters.values()):
        raise click.UsageError("Name one event or give filters, not both.")
    else:
        show_event(out, ledger.event(event))


@click.command()
@any_operator
@reading
def check(ledger: Ledger, out: Output, operator: str | None, everyone: bool) -> None:
    """Test compliance: each limit, the actual value and the headroom. Exits 1 on a breach.

    \b
    Example:
      revledger check harbour
    """
    results = ledger.check(None if everyone else operator)
    show_checks(out, results)
    click.get_current_context().exit(int(any(result.outcome == "breach" for result in results)))


@click.command()
@any_operator
@click.option(
    "--tolerance",
    default="0",
    metavar="AMOUNT",
    help="Also let pass this much money, like 100 or 5k; or this share of any figure, like 0.1%.",
)
@reading
def reconcile(ledger: Ledger, out: Output, operator: str | None, everyone: bool, tolerance: str) -> None:
    """Compare printed figures with derived ones. Exits 1 on a gap that rounding cannot explain.

    Printed figures are recorded as publication events, written as precisely as they are printed.

    \b
    Examples:
      revledger reconcile kassel
      revledger reconcile keds --tolerance 1%
    """
    rows = ledger.reconcile(None if everyone else operator, tolerance=tolerance)
    show_reconciliation(out, rows)
    click.get_current_context().exit(int(any(row.verdict == "gap" for row in rows)))
