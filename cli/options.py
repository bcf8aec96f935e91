"""The options that every reading command, and every writing command, shares."""

import functools
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from cli import scenario_tables
from cli.output import Output, output_option
from events.dates import parse_date, parse_time, parse_year, parse_years
from events.errors import InputError, quoted
from ledger.api import Ledger
from ledger.api.recording import WriteOptions

Command = Callable[..., None]
F = TypeVar("F", bound=Callable[..., Any])


class Parsed(click.ParamType):  # type: ignore[type-arg,unused-ignore]
    def __init__(self, name: str, parse: Callable[[object], object]) -> None:
        self.name, self.parse = name, parse

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self.parse(value)
        except InputError as error:
            self.fail(str(error), param, ctx)


DATE, TIME = Parsed("date", parse_date), Parsed("time", parse_time)
YEAR, YEARS = Parsed("year", parse_year), Parsed("years", parse_years)


def together(*options: Callable[[F], F]) -> Callable[[F], F]:
    return lambda command: functools.reduce(
        lambda wrapped, option: option(wrapped), reversed(options), command
    )


_form_option = click.option(
    "--format",
    "form",
    type=click.Choice(["table", "csv", "json"]),
    default="table",
    help="How to print the result.",
)
format_option = together(_form_option, output_option)
scale_option = click.option(
    "--in", "scale", type=click.Choice(["thousands", "millions"]), help="Show money in thousands or millions."
)
holidays_option = click.option(
    "--holiday",
    "holidays",
    type=DATE,
    multiple=True,
    envvar="REVLEDGER_HOLIDAYS",
    help="A day off to add to the country's public holidays. Also REVLEDGER_HOLIDAYS.",
)
cited = together(
    click.option("--ref", help="Your own name for the event, unique in the ledger."),
    click.option("--source", help="The document and clause it comes from."),
)
conventions = together(
    click.option(
        "--decimal-mark", type=click.Choice([".", ","]), help="For a table in which 1,000 could be either."
    ),
    click.option(
        "--date-order",
        type=click.Choice(["dmy", "mdy"]),
        help="For a table in which 03/04/2017 could be either.",
    ),
    click.option("--sheet", help="The sheet of a workbook to read."),
)
any_write = together(
    click.option("--attach", metavar="FILE", multiple=True, help="Keep this document with the events."),
    click.option("--dry-run", is_flag=True, help="Check it and show the result, but record nothing."),
    click.option(
        "--expect-head", metavar="HASH", help="Refuse if the ledger has moved since it had this head."
    ),
)

no_attach = click.option(
    "--no-attach",
    "attach_tables",
    is_flag=True,
    callback=lambda _, __, given: not given,
    help="Do not keep the table in the ledger.",
)


def root_options() -> dict[str, Any]:
    """`--db` and `--by`, as the arguments of `Ledger`."""
    given = click.get_current_context().find_root().params
    return {"db": given["db"], "recorded_by": given["by"]}


def open_ledger() -> Ledger:
    return click.get_current_context().with_resource(Ledger(**root_options()))


def reading(command: Command, lays_scenario: bool = True) -> Command:
    """Calls the command with the ledger under its clocks and scenario, and an `Output`."""

    @together(
        click.option("--as-of", type=DATE, help="Use only what was decided by this date. [default: today]"),
        click.option("--known-at", type=TIME, help="Use only what was recorded by this time (UTC)."),
        click.option("--through", metavar="SEQ_OR_REF", help="Use only what was recorded up to this event."),
        click.option(
            "--scenario",
            metavar="FILE_OR_PROPOSAL",
            multiple=True,
            help=f"Lay these events over the ledger; nothing is written. {scenario_tables.HELP}",
        ),
        scenario_tables.table_options,
        format_option,
        scale_option,
    )
    @functools.wraps(command)
    def read(form: str, scale: str | None, scenario: tuple[str, ...], **own: Any) -> None:
        clocks = {clock: own.pop(clock) for clock in ("as_of", "known_at", "through")}
        view = open_ledger().at(**clocks, table=scenario_tables.taken_from(own, bool(scenario)))
        with scenario_tables.advising_on(scenario):
            if not lays_scenario:
                own["scenarios"] = scenario
            elif scenario:
                view = view.at(scenario=scenario)
            out = Output(form, scale)
            out.warn_of(view.scenario_warnings)
            command(view, out, **own)

    return read


def comparing(command: Command) -> Command:
    """Like `reading`, but the command gets the baseline, and the scenario files as `scenarios`."""
    return reading(command, lays_scenario=False)


def writing(command: Command) -> Command:
    """Calls the command with the ledger, an `Output`, and the options to pass to its write."""

    @together(
        any_write,
        click.option(
            "--propose", metavar="NAME", help="Hold it for review under this name; no figure moves."
        ),
        _form_option,
    )
    @functools.wraps(command)
    def write(dry_run: bool, expect_head: str | None, form: str, **own: Any) -> None:
        options = WriteOptions(
            dry_run=dry_run, expect_head=expect_head, attach=own.pop("attach"), propose=own.pop("propose")
        )
        command(open_ledger(), Output(form), options, **own)

    return write


def settings(pairs: Iterable[str], example: str = "WACC=5.5%", bare: bool = False) -> dict[str, Any]:
    """`NAME=VALUE` arguments. With `bare`, a name alone maps to None."""
    found: dict[str, Any] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not name or not (value or (bare and not equals)):
            raise InputError(f"{quoted(pair)} is not NAME=VALUE. Write it without spaces, like {example}.")
        if name in found:
            raise InputError(f"{quoted(name)} is given twice. Keep one.")
        found[name] = value or None
    return found


def one_or_all(operator: str | None, everyone: bool) -> str | None:
    if everyone == (operator is not None):
        raise click.UsageError("Name one OPERATOR, or give --all.")
    return operator
