"""The manual's examples are run, each page in a folder of its own."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import click
import pytest

from cli.main import main
from events import limits
from events.models import MODELS
from projections.formulas.calls import FUNCTION_NAMES
from projections.formulas.units import UNITS
from projections.formulas.world import CALENDAR_NAMES

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def page(name):
    return (ROOT / "docs" / name).read_text()


def commands(group=main, prefix=""):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        yield prefix + name, command
        if isinstance(command, click.Group):
            yield from commands(command, f"{name} ")


@pytest.mark.parametrize(
    "path", [path for path in PAGES if "```console" in path.read_text()], ids=lambda path: path.stem
)
def test_a_pages_commands_print_what_it_shows(path, run, demo_file):
    text = path.read_text()
    if not re.search(r"^\$ revledger (init|demo)$", text, re.MULTILINE):
        shutil.copy(demo_file, "ledger.db")
    for language, title, body in BLOCK.findall(text):
        if title:
            Path(title).write_text(body)
        for example in body.replace("\\\n", " ").split("$ revledger ")[1:] if language == "console" else ():
            line, *shown = example.splitlines()
            line, _, code = line.partition("# exits ")
            rest = "".join(run(shlex.join(shlex.split(line, comments=True)), int(code or 0)).output.split())
            for expected in ("".join(own.split()) for own in shown if own.strip() != "..."):
                assert expected in rest, f"{line}: {expected}"
                rest = rest.partition(expected)[2] if expected else rest


def test_the_python_examples_run(demo):
    blocks = [body for language, _, body in BLOCK.findall(page("python.md")) if language == "python"]
    Path("examples.py").write_text("\n".join(blocks))
    assert runpy.run_path("examples.py")["krev"].value == 4744131


@pytest.mark.parametrize(
    ("name", "command"), list(commands()), ids=lambda given: given if isinstance(given, str) else ""
)
def test_every_command_and_option_is_documented(name, command):
    assert "Example" in command.help and "revledger " in command.help
    reference = page("commands.md")
    assert f"`{name}" in reference
    options = [param.opts[0] for param in command.params if isinstance(param, click.Option)]
    assert [option for option in options if not re.search(rf"{option}\b", reference)] == []


def test_every_event_field_function_and_unit_is_documented():
    fields = {*MODELS, *(field for model in MODELS.values() for field in model.model_fields)}
    assert [name for name in fields if f"`{name}`" not in page("events.md")] == []
    language = page("rulebook-reference.md") + page("accounts.md") + page("months.md")
    assert [
        name
        for name in (*FUNCTION_NAMES, *CALENDAR_NAMES, *UNITS)
        if not re.search(rf"`{name}[`(]", language)
    ] == []


def test_every_limit_is_stated():
    stated = page("limits.md").replace(",", "")
    for name, limit in vars(limits).items():
        if name.isupper():
            spellings = (
                [limit] if not name.endswith("BYTES") else [f"{limit // 2**20} MB", f"{limit // 2**10} kB"]
            )
            assert any(re.search(rf"(?<![0-9]){spelling}(?![0-9])", stated) for spelling in spellings), name


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", path.read_text())
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_the_architecture_page_names_files_that_exist():
    named = re.findall(r"`((?:events|projections|ledger|cli)/[\w/.]*)`", page("architecture.md"))
    assert len(named) > 20 and [name for name in named if not (ROOT / name).exists()] == []
