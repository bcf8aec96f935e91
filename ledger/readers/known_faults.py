"""What is known to be wrong with the texts of built-in rulebooks that earlier releases shipped."""

from collections.abc import Iterable
from functools import cache

from events import limits
from events.yaml_text import load_yaml
from ledger.readers.files.text import read_text
from ledger.readers.rulebook_files import BUILT_IN

FAULTS = BUILT_IN / "released" / "faults.yaml"


@cache
def _by_hash() -> dict[str, list[str]]:
    return {text["hash"]: text["faults"] for text in load_yaml(read_text(FAULTS, limits.RULEBOOK_BYTES))}


def faults_of(hashes: Iterable[str]) -> list[str]:
    """A rulebook has its own text's faults, then those of the texts it builds on."""
    return list(dict.fromkeys(fault for text in reversed(list(hashes)) for fault in _by_hash().get(text, ())))
