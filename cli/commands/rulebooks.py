"""rulebook list, show, check, test, diff and upgrade."""

import sys

import click

from cli.options import YEAR, format_option, open_ledger
from cli.output import Output, printable
from cli.tables import table
from cli.views.rulebooks import show_rulebook, show_tests, summary
from cli.views.wording import counted
from events.errors import NoLedgerError
from ledger.api import Ledger
from ledger.api.rulebook_tests import test_rulebook
from ledger.readers.rulebook_files import names_a_rulebook, rulebook_texts


@click.group()
def rulebook() -> None:
    """List, read and check rulebooks.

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
    out.emit(
        rows,
        lambda: table(out, ["Rulebook", "Regime"], [[row["name"], row["title"]] for row in rows]),
        rows,
        list(rows[0]),
    )


@rulebook.command("show")
@click.argument("name")
@click.option(
    "--year", type=YEAR, help="For an operator: the rulebook in force that year. [default: its latest]"
)
@click.option("--text", is_flag=True, help="Print the YAML itself, after the texts it builds on.")
@format_option
def show(name: str, year: int | None, text: bool, form: str) -> None:
    """The symbols that each type of event takes, and every formula with its clause.

    NAME is a built-in rulebook, a file, or an operator, whose rulebook is shown as it was adopted.

    \b
    Example:
      revledger rulebook show de-aregv
    """
    own = names_a_rulebook(name) or _no_such_operator(name)
    if text:
        texts = (
            [found for _, found in rulebook_texts(name)] if own else open_ledger().rulebook_text(name, year)
        )
        sys.stdout.write(printable("---\n".join(texts)))
    else:
        show_rulebook(
            Output(form), Ledger.check_rulebook(name) if own else open_ledger().rulebook(name, year)
        )


def _no_such_operator(name: str) -> bool:
    """Then it is taken for a misspelt rulebook, which gets the better message."""
    try:
        return not open_ledger().has_operator(name)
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
@format_option
def test(name: str, form: str) -> None:
    """Run a rulebook's examples, then try the law of money on them. Exits 1 on a failure.

    The examples of my-regime.yaml stand beside it, in my-regime.examples.yaml.

    \b
    Example:
      revledger rulebook test de-aregv
    """
    results = test_rulebook(name)
    show_tests(Output(form), results)
    click.get_current_context().exit(int(any(result.outcome == "fail" for result in results)))
