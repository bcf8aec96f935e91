"""init, demo, verify, dump, restore, migrate and reset-clock."""

import click

from cli.options import TIME, format_option, open_ledger, root_options, writing
from cli.output import Output
from cli.views.receipts import show_receipt
from cli.views.wording import counted
from ledger.api import Ledger
from ledger.api.recording import WriteOptions
from ledger.store.location import Location


def _output_after_creating() -> Output:
    out = Output("table")
    for warning in Location(root_options()["db"]).warnings():
        out.warn(warning)
    return out


@click.command()
def init() -> None:
    """Create an empty ledger.

    \b
    Example:
      revledger --db networks.db init
    """
    with Ledger.create(**root_options()) as ledger:
        _output_after_creating().say(f"Created {ledger.name}. Next: revledger record operator --help")


@click.command()
def demo() -> None:
    """Create a ledger that holds the worked examples.

    \b
    Example:
      revledger --db demo.db demo
    """
    with Ledger.demo(**root_options()) as ledger:
        out = _output_after_creating()
        out.say(
            f"Created {ledger.name}: {counted(ledger.basis.through, 'event')} for "
            f"{counted(len(ledger.operators()), 'operator')}. Try:"
        )
        db = "" if root_options()["db"] == "ledger.db" else f"--db {ledger.name} "
        for example in (
            "operators",
            "reconcile kassel",
            "explain no-675 REVENUE_CAP 2026 --depth 1",
            "show example-dnsp --in thousands",
            "explain keds KREV 2016",
        ):
            out.say(f"revledger {db}{example}", first="  ")


@click.command()
@click.option("--head", metavar="HASH", help="A head hash that you kept elsewhere; it must be in the chain.")
@click.option("--through", metavar="SEQ_OR_REF", help="Verify only up to this event.")
@click.option("--known-at", type=TIME, help="Verify only what was recorded by this time (UTC).")
@format_option
def verify(head: str | None, through: str | None, known_at: str | None, form: str) -> None:
    """Prove that no event has been changed, removed or reordered. Exits 1 if one has.

    Only a head hash kept outside the ledger can show that its tail was cut or its chain rewritten.

    \b
    Example:
      revledger verify --head \\
          3f2a9c0d51be47e8a6c1d09b7f5e2384c6a0b19d8e7f45326b1c0a9d8e7f6054
    """
    out, result = Output(form), open_ledger().at(through=through, known_at=known_at).verify(head)
    for warning in result.warnings:
        out.warn(warning)

    def text() -> None:
        if result.ok:
            out.say(
                f"The chain is intact: {counted(result.events, 'event')}, with "
                f"{counted(result.determinations, 'determination')} re-derived."
            )
            if result.documents:
                out.say(f"{counted(result.documents, 'document')} checked, and unchanged.")
            out.say(f"Head: {result.head}")
        else:
            out.say(f"BROKEN. {result.problem}", "red")

    out.emit(result, text, [result._asdict()], result._fields)
    click.get_current_context().exit(int(not result.ok))


@click.command()
@click.argument("file")
@click.option("--through", metavar="SEQ_OR_REF", help="Copy only up to this event.")
@click.option("--known-at", type=TIME, help="Copy only what was recorded by this time (UTC).")
def dump(file: str, through: str | None, known_at: str | None) -> None:
    """Write a verbatim copy of the ledger, every event, hash and document, as JSON Lines.

    \b
    Example:
      revledger dump backup.jsonl
    """
    out, ledger = Output("table"), open_ledger().at(through=through, known_at=known_at)
    out.say(f"Wrote {counted(ledger.dump(file), 'event')} to {file}.")
    out.say(f"Head: {ledger.head}")


@click.command()
@click.argument("file")
def restore(file: str) -> None:
    """Create a ledger from a dump, proving its chain first.

    \b
    Example:
      revledger --db copy.db restore backup.jsonl
    """
    with Ledger.restore(file, **root_options()) as ledger:
        out = _output_after_creating()
        out.say(f"Restored {counted(ledger.basis.through, 'event')} to {ledger.name}.")
        out.say(f"Head: {ledger.head}")


@click.command()
@click.option("--dry-run", is_flag=True, help="Say what would be done, but change nothing.")
@click.option("--expect-head", metavar="HASH", help="Refuse if the ledger has moved since it had this head.")
@format_option
def migrate(dry_run: bool, expect_head: str | None, form: str) -> None:
    """Bring a ledger to the current format, which holds documents and the newer types of event.

    Every event and hash is kept. Earlier releases cannot open it afterwards, so upgrade everyone first.

    \b
    Example:
      revledger migrate
    """
    out, ledger = Output(form), open_ledger()
    done = ledger.migrate(dry_run=dry_run, expect_head=expect_head)

    def text() -> None:
        if done.before == done.after:
            out.say(f"The ledger already has format {done.after}. Nothing to do.")
        else:
            out.say(
                f"{'Would migrate' if dry_run else 'Migrated'} {ledger.name} from format {done.before} to "
                f"{done.after}, keeping every event and hash. Earlier releases cannot open that format."
            )
        out.say(f"Head: {done.head}")

    out.emit(done, text, [done._asdict()], done._fields)


@click.command("reset-clock")
@click.argument("target", metavar="SEQ_OR_REF")
@click.option("--reason", required=True, help="Why; it is kept with the event.")
@writing
def reset_clock(ledger: Ledger, out: Output, write: WriteOptions, target: str, reason: str) -> None:
    """Recover from a write by a computer whose clock ran ahead.

    Name the first event with a wrong time. No event is changed. Later ones get the true time again,
    and --known-at counts the wrongly stamped ones as known from now.

    \b
    Example:
      revledger reset-clock 212 --reason "The laptop's clock said 2036"
    """
    show_receipt(out, ledger.reset_clock(target, reason, **write))
