"""attach and evidence."""

from typing import Any

import click

from cli.options import reading, writing
from cli.output import Output
from cli.views.evidence import show_attached, show_evidence
from ledger.api import Ledger
from ledger.api.recording import WriteOptions


@click.command()
@click.argument("target", metavar="SEQ_OR_REF")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("--ref", help="Your own name for the attachment, unique in the ledger.")
@click.option("--note", help="Anything else worth keeping.")
@writing
def attach(
    ledger: Ledger, out: Output, write: WriteOptions, target: str, files: tuple[str, ...], **fields: Any
) -> None:
    """Keep documents with an earlier event. No figure moves.

    To keep one with a new event, give --attach to the command that records it.

    \b
    Example:
      revledger attach storm signed-letter.pdf
    """
    show_attached(out, ledger.attach(target, *files, **fields, **write))


@click.command()
@click.argument("target", metavar="SEQ_OR_REF")
@click.option("--save", "folder", metavar="FOLDER", help="Write them into this folder, byte for byte.")
@reading
def evidence(ledger: Ledger, out: Output, target: str, folder: str | None) -> None:
    """List an event's documents, or save them.

    \b
    Example:
      revledger evidence storm --save storm-papers
    """
    saved = [] if folder is None else ledger.save_evidence(target, folder)
    show_evidence(out, ledger.evidence(target), saved)
