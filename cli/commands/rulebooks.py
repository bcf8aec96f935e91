"""rulebook list, show, check, test, diff and upgrade."""

import sys
from datetime import date
from typing import Any

import click

from cli.options import DATE, TIME, YEAR, format_option, one_or_all, open_ledger, together, writing
from cli.output import Output, printable
from cli.tables import table
from cli.views.rulebook_changes import show_changes, show_upgrade
from cli.views.rulebooks import show_rulebook, show_tests, summary
from cli.views.wording import counted
from events.errors import NoLedgerError
from ledger.api import Ledger
from ledger.api.recording import WriteOptions
from ledger.readers.rulebook_files import built_in_files, names_a_rulebook, rulebook_texts
from projections.rulebook.outline import outline_of

# Only an operator's rulebook is in a ledger, so these commands open one only when they meet an operator.
_for_an_operator = together(
    click.option(
        "--year", type=YEAR, help="For an operator: the rulebook in force that year. [default: its latest]"
    ),
    click.option("--as-of", type=DATE, help="For an operator: as decided by this date."),
    click.option("--known-at", type=TIME, help="For an operator: as recorded by this time (UTC)."),
    click.option("--through", metavar="SEQ_OR_REF", help="For an operator: as recorded up to this event."),
    click.option("--scenario", metavar="FILE", multiple=True, help="For an operator: under these events."),
)


def _ledger_at(scenario: tuple[str, ...], **clocks: Any) -> Ledger:
    return open_ledger().at(scenario=scenario or None, **clocks)


@click.group()
def rulebook() -> None:
    """List, read, test, compare and upgrade rulebooks.

    \b
    Example:
      revledger rulebook show xk-ero-dso
    """


@rulebook.command("list")
@format_option
def list_rulebooks(form: str) -> None:
    """List the built-in rulebooks.

    \b
    Example:
      revledger rulebook list
    """
    out, rows = Output(form), [summary(book) for book in Ledger.built_in_rulebooks()]
    parts = [name for name in built_in_files() if name not in {row["name"] for row in rows}]

    def text() -> None:
        table(out, ["Rulebook", "Regime"], [[row["name"], row["title"]] for row in rows])
        out.say()
        out.say(f"Parts to build on: {', '.join(parts)}.")

    out.emit(rows, text, rows, list(rows[0]))


@rulebook.command("show")
@click.argument("name")
@_for_an_operator
@click.option("--text", is_flag=True, help="Print the YAML itself, after the texts it builds on.")
@format_option
def show(name: str, year: int | None, text: bool, form: str, **clocks: Any) -> None:
    """The symbols that each type of event takes, and every formula with its clause.

    NAME is a built-in rulebook or part, a file, or an operator, whose rulebook is shown as it was adopted.

    \b
    Example:
      revledger rulebook show de-aregv
    """
    own = names_a_rulebook(name) or _no_such_operator(name, clocks["scenario"])
    if text and Output(form).file:
        raise click.UsageError("--output saves a table. To save the text, use > FILE.yaml.")
    if text:
        texts = (
            [found for _, found in rulebook_texts(name)]
            if own
            else _ledger_at(**clocks).rulebook_text(name, year)
        )
        sys.stdout.write(printable("---\n".join(texts)))
    else:
        show_rulebook(
            Output(form),
            Ledger.rulebook_outline(name) if own else outline_of(_ledger_at(**clocks).rulebook(name, year)),
        )


def _no_such_operator(name: str, scenario: tuple[str, ...]) -> bool:
    """Then it is taken for a misspelt rulebook, which gets the better message."""
    try:
        return not _ledger_at(scenario).has_operator(name)
    except NoLedgerError:
        return True


@rulebook.command("check")
@click.argument("file")
@format_option
def check(file: str, form: str) -> None:
    """Check a rulebook for unknown symbols, same-year circles and forbidden syntax.

    \b
    Example:
      revledger rulebook check my-regime.yaml
    """
    out, book = Output(form), Ledger.check_rulebook(file)
    if book.cap and not any(account.settling for account in book.accounts.values()):
        out.warn(
            f"no account serves the cap {book.cap}, so nothing ensures that an over- or under-recovery is "
            "returned once. Give an account `cap:`; see docs/accounts.md."
        )
    inputs = sum(symbol.is_input for symbol in book.symbols.values())
    counts = {
        "input": inputs,
        "figure": len(book.symbols) - inputs,
        "account": len(book.accounts),
        "check": len(book.checks),
    }
    result = summary(book) | {f"{noun}s": count for noun, count in counts.items()}
    said = ", ".join(counted(count, noun) for noun, count in counts.items())
    out.emit(result, lambda: out.say(f"{book.name} is sound: {said}."), [result], list(result))


@rulebook.command("test")
@click.argument("name", metavar="NAME_OR_FILE")
@click.option("--quick", is_flag=True, help="Try the law of money on one example only.")
@format_option
def test(name: str, quick: bool, form: str) -> None:
    """Run a rulebook's examples, then try the law of money on them. Exits 1 on a failure.

    The examples of my-regime.yaml stand beside it, in my-regime.examples.yaml.

    \b
    Example:
      revledger rulebook test de-aregv
    """
    results = Ledger.test_rulebook(name, quick=quick)
    show_tests(Output(form), results)
    click.get_current_context().exit(int(any(result.outcome == "fail" for result in results)))


@rulebook.command("diff")
@click.argument("before", metavar="A")
@click.argument("after", metavar="[B]", required=False)
@_for_an_operator
@format_option
def diff(before: str, after: str | None, year: int | None, form: str, **clocks: Any) -> None:
    """What differs between two rulebooks, entry by entry.

    Each is a built-in rulebook, a file, or an operator. An operator alone is compared with today's
    text of its rulebook.

    \b
    Examples:
      revledger rulebook diff xk-ero-pes-2011 xk-ero-pes
      revledger rulebook diff keds
    """
    named = [before, after] if after else [before]
    if not all(names_a_rulebook(name) or _no_such_operator(name, clocks["scenario"]) for name in named):
        changes = _ledger_at(**clocks).diff_rulebooks(before, after, year)
    elif after:
        changes = Ledger.diff_rulebook_files(before, after)
    else:
        raise click.UsageError("Name two rulebooks, or one operator of this ledger.")
    show_changes(Output(form), changes)


@rulebook.command("upgrade")
@click.argument("operator", required=False)
@click.option("--all", "everyone", is_flag=True, help="Every operator whose text is not today's.")
@click.option("--year", type=YEAR, help="The first year under the new text. [default: the operator's first]")
@click.option("--decided-on", type=DATE, help="The date of the decision to upgrade. [default: today]")
@writing
def upgrade(
    ledger: Ledger,
    out: Output,
    options: WriteOptions,
    operator: str | None,
    everyone: bool,
    year: int | None,
    decided_on: date | None,
) -> None:
    """Adopt today's text of a built-in rulebook, and see the caps and balances that move.

    Approved caps stay, and the difference is settled as drift. Look first with --dry-run;
    --format csv lists every figure that moves.

    \b
    Examples:
      revledger rulebook upgrade keds --dry-run
      revledger rulebook upgrade --all --year 2024
    """
    # A new text renames and adds many lines, which would bury the caps and balances in a table.
    options["show_moves"] = "headlines" if out.form == "table" else True
    show_upgrade(
        out, ledger.upgrade_rulebook(one_or_all(operator, everyone), year, decided_on=decided_on, **options)
    )
