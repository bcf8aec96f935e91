"""operators, show, figures, balance and status."""

from collections.abc import Iterator
from contextlib import closing
from datetime import date

import click

from cli.options import DATE, YEARS, holidays_option, one_or_all, reading
from cli.output import Output
from cli.views.accounts import show_balances, show_postings, show_schedule
from cli.views.figures import as_text, show_figures, write_listing
from cli.views.operators import show_operators
from cli.views.sector import show_all_balances, show_attention
from cli.views.statements import show_statement, show_status
from cli.workers import shared_out, worker_count
from ledger.api import Ledger

WORTH_SHARING = 20_000  # events


@click.command()
@click.option("--group", help="Only the members of this group, each on a line.")
@reading
def operators(ledger: Ledger, out: Output, group: str | None) -> None:
    """List the licensees.

    \b
    Example:
      revledger operators --group norway
    """
    show_operators(out, ledger.operators(), group)


@click.command()
@click.argument("operator")
@click.option("--years", "--year", type=YEARS, help="One year, or a span like 2019..2021.")
@reading
def show(ledger: Ledger, out: Output, operator: str, years: range | None) -> None:
    """An operator's statement as its regulator lays it out, years across.

    Each year is marked by its revenue: actual, estimate, forecast, or assumed equal to the cap.

    \b
    Example:
      revledger show example-dnsp --years 2017..2019 --in thousands
    """
    show_statement(out, ledger.statement(operator, years))


@click.command()
@click.argument("operator", required=False)
@click.option("--all", "everyone", is_flag=True, help="Every operator.")
@click.option("--symbol", "symbols", multiple=True, help="Only this symbol.")
@click.option("--years", "--year", type=YEARS, help="Only this year, or a span like 2019..2021.")
@reading
def figures(
    ledger: Ledger,
    out: Output,
    operator: str | None,
    everyone: bool,
    symbols: tuple[str, ...],
    years: range | None,
) -> None:
    """Every input and figure, with its status.

    \b
    Examples:
      revledger figures coastal --symbol TAR --as-of 2021-05-10
      revledger figures --all --format csv
    """
    named = one_or_all(operator, everyone)
    if named is not None:
        show_figures(out, [ledger.figures(named, symbols, years)])
    elif out.is_terminal or out.file or ledger.basis.through < WORTH_SHARING or worker_count() == 1:
        show_figures(out, ledger.all_figures(symbols, years))
    else:

        def produce(share: slice) -> Iterator[tuple[str, str]]:
            for own in filter(None, ledger.all_figures(symbols, years, share=share)):
                yield own[0].operator, as_text(out, own)

        ledger.close()  # each worker connects for itself, and reads the same snapshot
        with closing(shared_out(produce, worker_count())) as texts:
            write_listing(out, texts)


@click.command()
@click.argument("operator", required=False)
@click.option("--all", "everyone", is_flag=True, help="Every operator, an account a line.")
@click.option("--on", type=DATE, help="The day, counted to its end. [default: the as-of date]")
@click.option("--statement", is_flag=True, help="Every posting up to that day, like a bank statement.")
@click.option(
    "--schedule", is_flag=True, help="The years in which the balance returns, and how much in each."
)
@reading
def balance(
    ledger: Ledger,
    out: Output,
    operator: str | None,
    everyone: bool,
    on: date | None,
    statement: bool,
    schedule: bool,
) -> None:
    """Each account on a date, and who owes whom.

    \b
    Examples:
      revledger balance coastal --on 2021-12-31
      revledger balance coastal --statement
      revledger balance coastal --schedule
    """
    operator = one_or_all(operator, everyone)
    if operator is None:
        if statement or schedule:
            raise click.UsageError("--all gives the balances alone. Name one OPERATOR for more.")
        show_all_balances(out, ledger.all_balances(on))
    elif schedule:
        if statement or on:
            raise click.UsageError(
                "--schedule looks ahead from the last report. For an earlier one, give --as-of."
            )
        show_schedule(out, operator, ledger.schedule(operator))
    elif statement:
        show_postings(out, operator, ledger.postings(operator, on))
    else:
        show_balances(out, operator, ledger.balances(operator, on))


@click.command()
@click.argument("operator", required=False)
@holidays_option
@reading
def status(ledger: Ledger, out: Output, operator: str | None, holidays: tuple[date, ...]) -> None:
    """What is missing, estimated, drifted or due, for one operator or all.

    Several operators get a line each, the most urgent first. CSV and JSON list every finding.

    \b
    Example:
      revledger status supplier --as-of 2015-11-01 --holiday 2015-12-31
    """
    found = ledger.status(operator, holidays)
    if operator is None and out.form == "table" and len(counted := ledger.by_urgency(found)) > 1:
        show_attention(out, counted)
    else:
        show_status(out, found, ledger.as_of)
