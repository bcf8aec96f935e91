"""Finds a rulebook's text, built in or in a file, and the texts it builds on."""

from functools import cache
from pathlib import Path

import projections
from events import limits
from events.errors import InputError, quoted, suggestion
from ledger.readers.files.text import read_text
from ledger.readers.public_holidays import public_holidays
from projections.rulebook.document import read_header
from projections.rulebook.lint import check_rulebook
from projections.rulebook.model import Rulebook

BUILT_IN = Path(projections.__file__).parent / "regimes"
DEMO = Path(__file__).parent.parent / "examples"
EXAMPLES_SUFFIX = ".examples.yaml"
_SUFFIXES = (".yaml", ".yml")
Texts = tuple[tuple[str, str], ...]


def built_in_files() -> dict[str, Path]:
    return {
        path.stem: path for path in sorted(BUILT_IN.glob("*.yaml")) if not path.name.endswith(EXAMPLES_SUFFIX)
    }


def names_a_rulebook(name: str) -> bool:
    return name in built_in_files() or name.lower().endswith(_SUFFIXES)


def adoptable_rulebooks() -> list[Rulebook]:
    """Those an operator can adopt, which leaves out the parts they share."""
    texts = [rulebook_texts(name) for name in built_in_files()]
    return [checked(own) for own in texts if not read_header(*own[-1]).flag("part")]


def rulebook_path(name: str, folder: Path | None = None) -> Path:
    """A relative path starts from `folder`."""
    path = built_in_files().get(name)
    if path is None:
        path = (folder or Path()) / name
        if path.suffix.lower() not in _SUFFIXES:
            fix = suggestion(name, built_in_files()) or " `revledger rulebook list` names them."
            raise InputError(f"{quoted(name)} is neither a built-in rulebook nor a .yaml file.{fix}")
        if path.name.endswith(EXAMPLES_SUFFIX):
            own = path.name.removesuffix(EXAMPLES_SUFFIX)
            raise InputError(f"{path} holds a rulebook's examples. Name the rulebook itself, {own}.yaml.")
    return path


def rulebook_texts(name: str, folder: Path | None = None) -> Texts:
    """(file name, text), each after everything it builds on."""
    found: dict[Path, tuple[str, str]] = {}
    _gather(rulebook_path(name, folder), found, ())
    return tuple(found.values())


def _gather(path: Path, found: dict[Path, tuple[str, str]], builders: tuple[Path, ...]) -> None:
    text = read_text(path, limits.RULEBOOK_BYTES)
    file = path.name if path.parent == BUILT_IN else str(path)
    header = read_header(file, text)
    header.text("name")
    for name in header.names("extends"):
        base = built_in_files().get(name) or path.parent / name
        # A rulebook is untrusted, so it may name no file but a rulebook beside it.
        if base.parent != BUILT_IN and (
            Path(name).name != name or base.suffix.lower() not in _SUFFIXES or base.is_symlink()
        ):
            fix = suggestion(name, built_in_files())
            raise header.problem(
                "extends", f"{quoted(name)} is neither built in nor a .yaml file in the same folder.{fix}"
            )
        if base in (path, *builders) or len(found) + len(builders) >= limits.RULEBOOK_BASES:
            raise header.problem(
                "extends", f"builds on itself, or on more than {limits.RULEBOOK_BASES} rulebooks."
            )
        if base not in found:
            _gather(base, found, (*builders, path))
    found[path] = (file, text)


@cache
def checked(texts: Texts) -> Rulebook:
    rulebook = check_rulebook(texts)
    if Path(texts[-1][0]).exists():  # a user's file: the built-in ones need not wait for the calendar
        public_holidays(rulebook.holidays, texts[-1][0])
    return rulebook
