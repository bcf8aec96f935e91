"""The entry point: finds the command, and turns failures into messages and exit codes."""

import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any, NoReturn, TextIO

import click

from cli.file_arguments import expanding_files
from cli.progress import showing_progress
from events.errors import LedgerError, suggestion
from ledger.store.redaction import redacted

# heading -> command -> (module, summary). Listing them loads nothing, which keeps --help quick.
COMMANDS = {
    "Start": {
        "init": ("storage", "Create an empty ledger."),
        "demo": ("storage", "Create a ledger that holds the worked examples."),
    },
    "Record decisions": {
        "record": ("recording", "Record one event, and see the figures it moves."),
        "determine": ("recording", "Fix figures at approved amounts."),
        "resolve": ("recording", "Say why a determination differs from its formula."),
        "correct": ("recording", "Replace values that were recorded wrongly."),
        "retract": ("recording", "Withdraw an event that should not be there."),
        "import": ("importing", "Record files of events or tables as one batch."),
        "attach": ("evidence", "Keep documents with an earlier event."),
        "template": ("documents", "Write an Excel form of the inputs a year needs."),
        "series": ("importing", "Import and show index series such as CPI."),
    },
    "Review": {
        "propose": ("review", "Hold files of events for a colleague to review."),
        "proposals": ("review", "List the proposals, and what became of each."),
        "review": ("review", "A proposal's events, and what it would move."),
        "approve": ("review", "Record a proposal's events."),
        "reject": ("review", "Close a proposal without recording its events."),
        "policy": ("review", "Whether every write needs a second person."),
    },
    "Read": {
        "operators": ("reading", "List the licensees."),
        "show": ("reading", "An operator's statement, years across."),
        "figures": ("reading", "Every input and figure."),
        "balance": ("reading", "Each account on a date, and who owes whom."),
        "status": ("reading", "What is missing, estimated, drifted or due."),
        "compare": ("sector", "One figure for every operator, years across."),
        "rulebook": ("rulebooks", "Read, test, compare and upgrade rulebooks."),
    },
    "Audit": {
        "explain": ("auditing", "How a figure arose, down to the events."),
        "history": ("auditing", "Each event that moved a figure."),
        "diff": ("auditing", "What moved between two dates, and why."),
        "log": ("auditing", "The events, or one event in full."),
        "evidence": ("evidence", "List or save an event's documents."),
        "check": ("auditing", "Test compliance."),
        "reconcile": ("auditing", "Compare printed figures with derived ones."),
    },
    "Replay alternatives": {
        "what-if": ("what_if", "A scenario beside the baseline."),
        "solve": ("what_if", "Find the input that brings a figure to a target."),
        "sweep": ("what_if", "A figure over a range of one input."),
    },
    "Hand over": {
        "serve": ("serving", "Open the ledger in a browser, read-only."),
        "export": ("documents", "Write a workbook of live formulas."),
        "report": ("documents", "Write an audit report as one web page."),
        "verify": ("storage", "Prove that no event has been changed."),
        "dump": ("storage", "Write a verbatim copy of the ledger."),
        "restore": ("storage", "Create a ledger from a dump."),
        "migrate": ("storage", "Bring a ledger to the current format."),
        "reset-clock": ("storage", "Recover from a write by a clock that ran ahead."),
    },
}
_MODULES = {name: module for group in COMMANDS.values() for name, (module, _) in group.items()}
_RUN_UNTIL_STOPPED = ("serve",)
_INTERRUPTED = "Interrupted. A batch is recorded whole or not at all; `revledger log` shows which."


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"No such command {redacted(cmd_name)!r}.{suggestion(cmd_name, _MODULES)}")
        commands = vars(import_module(f"cli.commands.{_MODULES[cmd_name]}")).values()
        return expanding_files(
            next(found for found in commands if isinstance(found, click.Command) and found.name == cmd_name)
        )

    def main(self, *args: Any, **extra: Any) -> Any:
        # On Windows click would take `--note "~5m deferred"` for a path.
        return super().main(*args, **{"windows_expand_args": False, **extra})

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _RUN_UNTIL_STOPPED and not ctx.resilient_parsing:
            ctx.with_resource(showing_progress())
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for heading, group in COMMANDS.items():
            with formatter.section(heading):
                formatter.write_dl([(name.ljust(9), summary) for name, (_, summary) in group.items()])

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _worded_failures(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _worded_failures(ctx):
            return super().invoke(ctx)


@contextmanager
def _worded_failures(ctx: click.Context) -> Iterator[None]:
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except click.ClickException as error:
        error.message = redacted(error.message)  # type: ignore[misc,unused-ignore]
        raise
    except (click.exceptions.Exit, click.Abort):
        raise
    except LedgerError as error:
        _stop(ctx, f"Error: {error}", 2)
    except KeyboardInterrupt:
        _stop(ctx, _INTERRUPTED, 130)
    except OSError as error:
        _silence(sys.stdout)
        closed = isinstance(error, BrokenPipeError)
        cause = "The output was closed early" if closed else f"Error: {error.strerror or error}"
        _stop(
            ctx, f"{cause}. The ledger is intact, and anything recorded stays recorded.", 141 if closed else 2
        )
    except Exception as error:
        # Python and some libraries wrap a Ctrl-C that lands at an awkward moment.
        if isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):
            _stop(ctx, _INTERRUPTED, 130)
        from ledger.api.storage import damage_in

        if damage := "db" in ctx.params and damage_in(ctx.params["db"]):
            _stop(ctx, f"Error: the ledger is damaged. {damage} See `revledger verify`.", 2)
        raise


def _silence(stream: TextIO) -> None:
    """Nothing more can go to it, not even what is buffered when Python exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _stop(ctx: click.Context, message: str, code: int) -> NoReturn:
    from cli.output import printable

    try:
        click.echo("\n".join(printable(redacted(line)) for line in message.splitlines()), err=True)
    except OSError:
        _silence(sys.stderr)
    ctx.exit(code)


@expanding_files
@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--db",
    envvar="REVLEDGER_DB",
    default="ledger.db",
    metavar="PATH_OR_URL",
    help="The ledger: a file or postgresql://... [default: REVLEDGER_DB, or ./ledger.db]",
)
@click.option("--by", metavar="NAME", help="Who is recording. [default: REVLEDGER_USER, or your login]")
@click.version_option(package_name="determination-ledger", prog_name="revledger")
def main(db: str, by: str | None) -> None:
    """Record regulatory decisions, and derive caps and balances as of any date.

    \b
    Example:
      revledger demo
      revledger explain keds KREV 2016
    """


def run() -> None:
    if sys.stdout is None:  # started with its output closed
        sys.stdout = io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", encoding=None if stream.isatty() else "utf-8")
    # A command makes millions of objects and little garbage, so frequent collection only costs time.
    gc.set_threshold(300_000, 30, 100)
    try:
        main(prog_name="revledger")
    finally:
        gc.freeze()
