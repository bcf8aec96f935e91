"""import and series."""

from typing import Any

import click

from cli.options import DATE, YEAR, conventions, no_attach, reading, writing
from cli.output import Output
from cli.tables import table
from cli.views.receipts import show_receipt
from events.kinds import TYPES
from events.numbers import plain
from ledger.api import Ledger
from ledger.api.reading import Observed
from ledger.api.recording import WriteOptions
from ledger.progress import report
from ledger.readers.options import TableOptions


@click.command("import")
@click.argument("files", nargs=-1, required=True)
@click.option("--operator", help="For a table with no operator column.")
@click.option(
    "--type",
    type=click.Choice(TYPES),
    metavar="TYPE",
    help="Likewise. [default: the type that each symbol takes]",
)
@click.option("--year", type=YEAR, help="Likewise. Also the year t of columns headed t-1, t and so on.")
@click.option("--decided-on", type=DATE, help="Likewise.")
@click.option(
    "--basis", type=click.Choice(["actual", "estimate", "forecast"]), help="Likewise, for revenue reports."
)
@click.option("--ref", help="Likewise. A wide table adds each event's type, year and basis to it.")
@click.option("--source", help="Likewise.")
@click.option(
    "--in",
    "scale",
    type=click.Choice(["units", "thousands", "millions"]),
    help="What a table's money is in. Nothing else is scaled.",
)
@conventions
@click.option(
    "--all-sheets", is_flag=True, help="Read every sheet. One named after an operator is that operator's."
)
@no_attach
@writing
def import_files(
    ledger: Ledger,
    out: Output,
    write: WriteOptions,
    files: tuple[str, ...],
    scale: str | None,
    decimal_mark: str | None,
    date_order: str | None,
    sheet: str | None,
    all_sheets: bool,
    attach_tables: bool,
    **envelope: Any,
) -> None:
    """Record files of events or tables as one batch: all of it lands, or none.

    Takes YAML, JSON, JSON Lines, CSV, TSV and workbooks (xlsx, xls, xlsb, ods). Events already in the
    ledger are skipped, so importing a file twice is safe. --dry-run shows how a table was read.

    \b
    Examples:
      revledger import decisions.yaml
      revledger import table.xlsx --operator north --decided-on 2020-05-02 \\
          --basis actual --in thousands --dry-run
    """
    receipt = ledger.import_files(
        *files,
        table=TableOptions(envelope, scale, decimal_mark, date_order, sheet, all_sheets),
        progress=report,
        attach_tables=attach_tables,
        **write,
    )
    show_receipt(out, receipt, lists_moves=False)


@click.group()
def series() -> None:
    """Import and show index series such as CPI.

    \b
    Example:
      revledger series show abs-cpi
    """


@series.command("import")
@click.argument("file")
@click.argument("name")
@click.option("--select", metavar="TEXT", multiple=True, help="The code or label of the series in the file.")
@click.option("--percent", is_flag=True, help="The values are rates in percent: 2.5 means 2.5%.")
@click.option("--decided-on", type=DATE, help="When the values were published. [default: today]")
@click.option(
    "--published-after",
    type=click.IntRange(0, 3660),
    metavar="DAYS",
    help="Date each new value this long after its period ends.",
)
@click.option("--rebase", is_flag=True, help="The file is on a new base year: link it to the series' own.")
@click.option(
    "--factor",
    metavar="NUMBER",
    help="Link by this: the series' value over the file's. [default: at the last shared period]",
)
@conventions
@no_attach
@writing
def import_series(
    ledger: Ledger,
    out: Output,
    write: WriteOptions,
    file: str,
    name: str,
    decimal_mark: str | None,
    date_order: str | None,
    sheet: str | None,
    **own: Any,
) -> None:
    """Record the new and revised values of a series, from its publisher's file as downloaded.

    The built-in rulebooks read abs-cpi, de-vpi, ea-hicp (an index) or ea-hicp-rate, and euribor.

    \b
    Examples:
      revledger series import 640101.xlsx abs-cpi --select A2325846C \\
          --published-after 30
      revledger series import new-base.csv de-vpi --rebase
    """
    from ledger.readers.series.revisions import REVISES

    options = TableOptions(decimal_mark=decimal_mark, date_order=date_order, sheet=sheet)
    receipt = ledger.import_series(file, name, table=options, **own, **write)
    notes = (entry.body.get("note", "").partition(REVISES) for entry in receipt.recorded)
    revisions = (word + what + "." for _, word, what in notes if word)
    show_receipt(
        out, receipt._replace(notes=(*receipt.notes, *revisions)), lists_moves=False, noun="observation"
    )


@series.command("show")
@click.argument("name", required=False)
@reading
def show_series(ledger: Ledger, out: Output, name: str | None) -> None:
    """Show a series, or with no NAME list them.

    \b
    Example:
      revledger series show abs-cpi --as-of 2021-05-10
    """
    if name is None:
        names = [{"series": known} for known in ledger.series_names()]
        out.emit(names, lambda: table(out, ["Series"], [[row["series"]] for row in names]), names, ["series"])
        return
    observed = ledger.series(name)
    rows = [
        [row.period, plain(row.value), row.decided_on, f"#{row.seq}" if row.seq else "scenario"]
        for row in observed
    ]
    flat = (row._asdict() | {"unit": "index"} for row in observed)
    out.emit(
        observed,
        lambda: table(out, ["Period", f">{name}", "Published", "Event"], rows),
        flat,
        Observed._fields,
    )
