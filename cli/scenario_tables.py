"""The options of `import`, on a reading command, for a table that is given as its --scenario."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from events.errors import InputError
from events.kinds import TYPES
from ledger.readers.options import TableOptions

_FIELDS = ("operator", "type", "year", "decided-on", "basis", "ref", "source")
_CHOICES = {
    "type": TYPES,
    "basis": ("actual", "estimate", "forecast"),
    "in": ("units", "thousands", "millions"),
    "decimal-mark": (".", ","),
    "date-order": ("dmy", "mdy"),
}
_NAMES = (*_FIELDS, "in", "decimal-mark", "date-order", "sheet", "all-sheets")
_ADVISED = re.compile(rf"--({'|'.join(_NAMES)})(?![\w-])")
HELP = "A table takes the options of `import`, like --scenario-decided-on and --scenario-in."


def _parameter(name: str) -> str:
    return f"scenario_{name.replace('-', '_')}"


class _Shared(click.Option):
    """Also goes by its name in `import`, where the command has no option of that name."""

    def add_to_parser(self, parser: Any, ctx: click.Context) -> None:
        short = self.opts[0].replace("--scenario-", "--")
        if not any(short in other.opts for other in ctx.command.params):
            self.opts = [*self.opts, short]
        super().add_to_parser(parser, ctx)


def table_options(command: Callable[..., None]) -> Callable[..., None]:
    for name in _NAMES:
        kind: dict[str, Any] = {"type": click.Choice(_CHOICES[name])} if name in _CHOICES else {}
        kind |= {"is_flag": True} if name == "all-sheets" else {}
        command = click.option(f"--scenario-{name}", _parameter(name), cls=_Shared, hidden=True, **kind)(
            command
        )
    return command


def taken_from(own: dict[str, Any], has_scenario: bool) -> TableOptions:
    """Removes them from a command's arguments. A table that names no operator is the command's operator's."""
    given = {name: own.pop(_parameter(name)) for name in _NAMES}
    if not has_scenario and (stray := next((name for name, value in given.items() if value), None)):
        raise click.UsageError(
            f"No such option here: --{stray}. It says how to read a table given as --scenario."
        )
    envelope = {name.replace("-", "_"): given[name] for name in _FIELDS}
    operator = own.get("operator")
    return TableOptions(
        envelope,
        scale=given["in"],
        decimal_mark=given["decimal-mark"],
        date_order=given["date-order"],
        sheet=given["sheet"],
        all_sheets=given["all-sheets"],
        usual_operator=operator if isinstance(operator, str) else None,
    )


@contextmanager
def advising_on(scenarios: tuple[str, ...]) -> Iterator[None]:
    """A table's fault names the option of `import` that mends it, which here may mean something else."""
    try:
        yield
    except InputError as error:
        places = tuple(f"{file}{mark}" for name in scenarios for file in (name, Path(name)) for mark in ",:")
        if not any(problem.startswith(places) for problem in error.problems):
            raise
        raise InputError(
            *(
                _ADVISED.sub(r"--scenario-\1", own) if own.startswith(places) else own
                for own in error.problems
            )
        ) from None
