"""Expands `~`, variables and wildcards on Windows, whose shells do not: in file names, and nowhere else."""

# ruff: noqa: PTH111, PTH119, PTH207
# These are patterns and URLs as typed, which pathlib would rewrite.

import glob
import os
import re
from typing import Any, TypeVar

import click

C = TypeVar("C", bound=click.Command)
_NAMES = ("file", "files")
_METAVAR = re.compile("FILE|FOLDER|PATH")


def _on_windows() -> bool:
    return os.name == "nt"


def expanding_files(command: C, in_rulebooks: bool = False) -> C:
    """A parameter takes files if its name or its metavar says so, which covers any new command too."""
    for param in command.params:
        named = param.name in _NAMES or _METAVAR.search(param.metavar or "")
        if param.callback is None and (named or (in_rulebooks and isinstance(param, click.Argument))):
            param.callback = expanded
    for inner in getattr(command, "commands", {}).values():
        expanding_files(inner, command.name == "rulebook")  # any rulebook may be a file
    return command


def expanded(_: click.Context, __: click.Parameter, given: Any) -> Any:
    if not (_on_windows() and given):
        return given
    if isinstance(given, tuple):
        return tuple(name for pattern in given for name in _named_by(pattern))
    first, *others = _named_by(given)
    if others:
        raise click.BadParameter(f"{given} matches {len(others) + 1} files. Name one, like {first}.")
    return first


def _named_by(pattern: str) -> list[str]:
    if "://" in pattern or os.path.lexists(pattern):
        return [pattern]
    if re.match(r"~($|[/\\])", pattern):
        pattern = os.path.expanduser("~") + pattern[1:]
    pattern = os.path.expandvars(pattern)
    # Brackets are common in file names, and Excel keeps a ~$ file beside each open workbook.
    matches = glob.glob(pattern.replace("[", "[[]"), recursive=True)
    return sorted(name for name in matches if not os.path.basename(name).startswith("~$")) or [pattern]
