"""propose, proposals, review, approve, reject and policy."""

from typing import Any

import click

from cli.commands.importing import import_files
from cli.options import any_write, format_option, open_ledger, reading, writing
from cli.output import Output
from cli.views.proposals import show_decision, show_policy, show_policy_set, show_proposals, show_review
from ledger.api import Ledger
from ledger.api.recording import WriteOptions

name_argument = click.argument("name")


@click.command(params=[own for own in import_files.params if own.name not in ("ref", "propose")])
@click.option("--ref", "name", metavar="NAME", required=True, help="The proposal's name.")
def propose(name: str, **given: Any) -> None:
    """Hold files of events or tables for a colleague to review. No figure moves.

    It reads what `import` reads. To propose any other write, add --propose NAME to it.

    \b
    Examples:
      revledger propose tariffs.yaml --ref tariffs-2023
      revledger determine coastal --year 2022 --propose cap-2022
    """
    click.get_current_context().invoke(import_files, propose=name, **given)


@click.command()
@click.option("--state", type=click.Choice(["open", "approved", "rejected"]), help="Only these.")
@reading
def proposals(ledger: Ledger, out: Output, state: str | None) -> None:
    """List the proposals, and what became of each.

    \b
    Example:
      revledger proposals --state open
    """
    show_proposals(out, ledger.proposals(state))


@click.command()
@name_argument
@reading
def review(ledger: Ledger, out: Output, name: str) -> None:
    """A proposal's events, evidence and warnings, and the figures it would move today.

    Exits 1 if it can no longer be approved. Its name also works as a --scenario.

    \b
    Example:
      revledger review tariffs-2023
    """
    found = ledger.review(name)
    show_review(out, found)
    click.get_current_context().exit(int(found.proposal.state == "open" and bool(found.problems)))


@click.command()
@name_argument
@click.option("--note", help="A remark to keep with the approval.")
@any_write
@format_option
def approve(name: str, form: str, **own: Any) -> None:
    """Check a proposal again, and record its events: all of them, once.

    It warns if their effect has changed since they were proposed. With the --expect-head that `review`
    prints, it lands only if the ledger is still as you reviewed it.

    \b
    Example:
      revledger --by supervisor approve tariffs-2023
    """
    show_decision(Output(form), open_ledger().approve(name, **own))


@click.command()
@name_argument
@click.option("--reason", required=True, help="Why; it is kept with the rejection.")
@any_write
@format_option
def reject(name: str, form: str, **own: Any) -> None:
    """Close a proposal without recording its events. Reject your own to withdraw it.

    \b
    Example:
      revledger reject tariffs-2023 --reason "The volumes are last year's"
    """
    show_decision(Output(form), open_ledger().reject(name, **own))


@click.command()
@click.option("--approval", type=click.Choice(["required", "optional"]), help="Leave it out to see which.")
@click.option("--source", help="The rule or decision that it comes from.")
@click.option("--note", help="Anything else worth keeping.")
@writing
def policy(ledger: Ledger, out: Output, write: WriteOptions, approval: str | None, **fields: Any) -> None:
    """Show or set whether every write needs a second person.

    While approval is required, every write must be proposed, lifting the policy too, and nobody may
    approve their own proposal. On PostgreSQL the two database roles must differ as well. On SQLite a
    name is only declared: whoever can write the file can give any name.

    \b
    Examples:
      revledger policy --approval required
      revledger policy --approval optional --propose lift-policy
    """
    if approval:
        show_policy_set(out, ledger.set_policy(approval, **fields, **write), approval)
    elif any((*fields.values(), *write.values())):
        raise click.UsageError("Say which policy to set, with --approval required or --approval optional.")
    else:
        show_policy(out, ledger.policy())
