"""record, determine, resolve, correct and retract."""

from datetime import date
from typing import Any

import click

from cli.options import DATE, YEAR, cited, settings, together, writing
from cli.output import Output
from cli.views.receipts import show_receipt
from events.kinds import AMENDMENTS, TYPES
from ledger import clock
from ledger.api import Ledger
from ledger.api.recording import WriteOptions

decided_on = click.option("--decided-on", type=DATE, help="The date of the decision. [default: today]")
note = click.option("--note", help="Anything else worth keeping.")
amended_on = click.option(
    "--decided-on", type=DATE, help="When it came to light. A determination made before then did not know it."
)
differing = together(
    click.option("--discretion", is_flag=True, help="The difference from the formula is meant, and is due."),
    click.option("--timing", is_flag=True, help="The difference is only put off or brought forward."),
)
reason = click.option("--reason", required=True, help="Why; it is kept with the event.")


@click.command()
@click.argument("kind", metavar="TYPE", type=click.Choice([kind for kind in TYPES if kind not in AMENDMENTS]))
@click.argument("operator", required=False)
@click.argument("values", metavar="[SYMBOL=VALUE]...", nargs=-1)
@click.option("--year", type=YEAR, help="The regulatory year, named by the year it starts in.")
@decided_on
@click.option("--basis", type=click.Choice(["actual", "estimate", "forecast"]), help="Of a revenue-report.")
@click.option("--years", metavar="N", help="The length of a period.")
@click.option("--base-year", type=YEAR, help="Of a period.")
@click.option("--occurred-on", type=DATE, help="Of an extraordinary-event.")
@click.option("--rulebook", metavar="NAME_OR_FILE", help="Of an operator or a rule-change.")
@click.option("--currency", metavar="CODE", help="Of an operator, like EUR.")
@click.option(
    "--corrects-currency", is_flag=True, default=None, help="The operator's first currency was a mistake."
)
@click.option("--to", metavar="OPERATOR", help="Of a transfer: who takes over the balances.")
@click.option("--share", help="Of a transfer, like 30%. [default: 100%]")
@click.option(
    "--exchange", metavar="RATE", help="Of a transfer: units of the old currency for one of the new."
)
@click.option("--name", help="An operator's full name.")
@click.option("--group", help="The group whose members an operator is compared with.")
@click.option(
    "--link", "links", metavar="LINK=OPERATOR", multiple=True, help="Another operator whose figures it uses."
)
@click.option("--for-group", metavar="GROUP", help="In place of OPERATOR: each member of this group.")
@click.option("--for-rulebook", metavar="NAME", help="In place of OPERATOR: each one under it in that year.")
@cited
@note
@writing
def record(
    ledger: Ledger,
    out: Output,
    write: WriteOptions,
    kind: str,
    operator: str | None,
    values: tuple[str, ...],
    links: tuple[str, ...],
    for_group: str | None,
    for_rulebook: str | None,
    **fields: Any,
) -> None:
    """Record one event, and see the figures it moves.

    TYPE is operator, rule-change, period, base-year-audit, annual-update, pass-through,
    revenue-report, tariff, investment, extraordinary-event, index, determination, publication or
    transfer.
    For an index, OPERATOR is the name of the series. `revledger rulebook show OPERATOR` lists the
    symbols that each type takes. Write an item as SYMBOL/ITEM=VALUE.

    \b
    Examples:
      revledger record operator north --rulebook au-aer-2019 --currency AUD
      revledger record period north --year 2019 --years 5 AR=1450m
      revledger record annual-update north --year 2019 WACC=5.72%
      revledger record index abs-cpi 2019-Q4=116.2 --decided-on 2020-01-29
      revledger record transfer north --to merged --year 2022
      revledger record annual-update --for-rulebook au-aer-2019 --year 2020 X=1%
    """
    for_sector = for_group is not None or for_rulebook is not None
    if operator is None and not for_sector:
        raise click.UsageError("Missing argument 'OPERATOR'. Or give --for-group or --for-rulebook.")
    if for_sector and operator and "=" in operator:
        values = (operator, *values)
        operator = None
    event = {"type": kind, "series" if kind == "index" else "operator": operator, **fields}
    event |= {"values": settings(values) or None, "links": settings(links, "pes=supplier") or None}
    event["decided_on"] = fields["decided_on"] or clock.today()
    if for_sector:
        receipt = ledger.record_for(event, group=for_group, rulebook=for_rulebook, **write)
        show_receipt(out, receipt, lists_moves=False)
    else:
        show_receipt(out, ledger.record(event, **write))


@click.command()
@click.argument("operator")
@click.argument("figures", metavar="[SYMBOL[=AMOUNT]]...", nargs=-1)
@click.option("--year", type=YEAR, required=True, help="The regulatory year.")
@differing
@click.option("--final", is_flag=True, help="Close the figures for good: nothing restated reopens them.")
@decided_on
@cited
@note
@writing
def determine(
    ledger: Ledger,
    out: Output,
    write: WriteOptions,
    operator: str,
    figures: tuple[str, ...],
    year: int,
    decided_on: date | None,
    **fields: Any,
) -> None:
    """Fix figures at approved amounts.

    A figure with no amount gets what its formula gave on the date of the decision. With no figure
    named, the cap is fixed. Later corrections never rewrite it: they are settled in a later year.

    \b
    Examples:
      revledger determine north --year 2019 --decided-on 2019-05-20
      revledger determine north --year 2020 TAR=1470.08m --discretion
    """
    fields["difference"] = _difference(fields.pop("discretion"), fields.pop("timing"))
    amounts = settings(figures, "TAR=1470m", bare=True)
    show_receipt(out, ledger.determine(operator, year, amounts, decided_on=decided_on, **fields, **write))


@click.command()
@click.argument("target", metavar="SEQ_OR_REF")
@click.argument("values", metavar="SYMBOL=VALUE...", nargs=-1, required=True)
@reason
@amended_on
@cited
@writing
def correct(
    ledger: Ledger,
    out: Output,
    write: WriteOptions,
    target: str,
    values: tuple[str, ...],
    reason: str,
    **fields: Any,
) -> None:
    """Replace values that were recorded wrongly.

    The original stays in the ledger, and the correction counts from its date.

    \b
    Example:
      revledger correct actual-2021 DUOS_REVENUE=1526.7m --reason "Typing slip"
    """
    show_receipt(out, ledger.correct(target, settings(values), reason, **fields, **write))


@click.command()
@click.argument("target", metavar="SEQ_OR_REF")
@reason
@amended_on
@cited
@writing
def retract(
    ledger: Ledger, out: Output, write: WriteOptions, target: str, reason: str, **fields: Any
) -> None:
    """Withdraw an event that should not be there.

    The original stays in the ledger. To undo a correction or a retraction, retract it.

    \b
    Example:
      revledger retract storm --reason "Recorded for the wrong operator"
    """
    show_receipt(out, ledger.retract(target, reason, **fields, **write))


@click.command()
@click.argument("target", metavar="SEQ_OR_REF")
@click.option("--knew", is_flag=True, help="The regulator knew the entries that were typed in after it.")
@differing
@reason
@cited
@writing
def resolve(
    ledger: Ledger, out: Output, write: WriteOptions, target: str, reason: str, **fields: Any
) -> None:
    """Say why a determination differs from its formula.

    With --knew, what its formula gave on its date is worked out again, over the ledger as it now is.

    \b
    Example:
      revledger resolve cap-2021 --knew --discretion --reason "The board had the storm before it"
    """
    fields["difference"] = _difference(fields.pop("discretion"), fields.pop("timing"))
    show_receipt(out, ledger.resolve(target, reason, **fields, **write))


def _difference(discretion: bool, timing: bool) -> str | None:
    if discretion and timing:
        raise click.UsageError("A difference is either --discretion or --timing. Give one.")
    return "discretion" if discretion else "timing" if timing else None
