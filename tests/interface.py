"""Lists what programs can rely on, one line each. `python -m tests.interface` prints today's list."""

import dataclasses
import inspect
import json
import shlex
import shutil
import tempfile
from pathlib import Path

import click
from click.testing import CliRunner

import ledger
from cli.main import main

FIXTURES = Path(__file__).parent / "fixtures"
JSON_COMMANDS = [
    *("operators", "figures keds", "show keds", "balance coastal --on 2023-06-30", "status coastal"),
    *("balance coastal --statement", "check example-dnsp", "reconcile keds", "log --operator coastal"),
    *("log 30", "explain coastal TAR 2021", "history coastal TAR 2021", "diff coastal --from 2021-01-01"),
    *("series show abs-cpi", "rulebook list", "rulebook show keds", "verify"),
    "what-if coastal --set X@2021=1%",
    "what-if coastal --set X@2021=1% --symbol TAR --year 2021",
    "sweep coastal --vary X@2021 --from 0 --to 2% --symbol TAR --year 2022",
    "solve coastal --vary X@2021 --symbol TAR --year 2021 --target 1500m",
    "record annual-update coastal --year 2022 I=1m --dry-run",
]
_KEYED_BY_DATA = {"values", "links", "computed"}


def _arguments(name, function):
    for position, argument in enumerate(inspect.signature(function).parameters.values()):
        if position == 0 and argument.name in ("self", "view"):
            continue
        place = "keyword" if argument.kind in (argument.KEYWORD_ONLY, argument.VAR_KEYWORD) else position
        default = "" if argument.default is argument.empty else f" = {argument.default!r}"
        yield f"argument {name}({argument.name}) at {place}{default}"


def python_names():
    for name in ledger.__all__:
        kind = getattr(ledger, name)
        yield f"name {name}"
        if dataclasses.is_dataclass(kind):
            yield from (f"field {name}.{field.name}" for field in dataclasses.fields(kind))
        yield from (f"field {name}.{field} at {n}" for n, field in enumerate(getattr(kind, "_fields", ())))
        yield from (f"field {name}.{field}" for field in getattr(kind, "model_fields", ()))
        if issubclass(kind, tuple):
            own = (member for member in vars(kind) if member[0] != "_" and member not in kind._fields)
            yield from (f"member {name}.{member}" for member in own)
    yield from _arguments("Ledger", ledger.Ledger)
    for name, member in inspect.getmembers(ledger.Ledger):
        if name[0] != "_":
            yield f"member Ledger.{name}"
            yield from _arguments(f"Ledger.{name}", member) if callable(member) else ()


def flags(command=main, name="revledger"):
    yield f"command {name}"
    for param in command.params:
        spellings = param.opts if isinstance(param, click.Option) else [param.name.upper()]
        yield from (f"flag {name} {flag}" for flag in spellings)
        yield from (f"choice {name} {spellings[0]} {one}" for one in getattr(param.type, "choices", ()))
    for inner in command.list_commands(None) if isinstance(command, click.Group) else ():
        yield from flags(command.get_command(None, inner), f"{name} {inner}")


def _paths(data, path=""):
    if isinstance(data, list):
        yield from (found for member in data for found in _paths(member, f"{path}[]"))
    elif isinstance(data, dict):
        for key, member in data.items():
            yield f"{path}.{key}"
            if key not in _KEYED_BY_DATA and f".{key}[" not in path:
                yield from _paths(member, f"{path}.{key}")


def json_fields():
    with tempfile.TemporaryDirectory() as folder:
        db = str(shutil.copy(FIXTURES / "format-1" / "ledger.db", folder))
        for line in JSON_COMMANDS:
            result = CliRunner().invoke(
                main, ["--db", db, "--by", "a", *shlex.split(line), "--format", "json"]
            )
            assert result.exit_code in (0, 1) and result.stdout, f"{line}: {result.output}"
            yield from (f"json {line}: {path}" for path in _paths(json.loads(result.stdout)))


def interface():
    return {*python_names(), *flags(), *json_fields()}


if __name__ == "__main__":
    print(*sorted(interface()), sep="\n")
