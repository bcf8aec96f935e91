"""Writes a scenario as a file of ordinary events."""

from collections.abc import Sequence
from pathlib import Path

import orjson
import yaml

from events.entry import Entry
from ledger.documents.saving import replacing


def write_scenario(entries: Sequence[Entry], path: Path) -> None:
    records = [{"type": entry.type} | entry.body for entry in entries]
    with replacing(path, ".yaml", ".yml", ".json", ".jsonl") as file:
        if path.suffix.lower() == ".json":
            file.write(orjson.dumps(records, option=orjson.OPT_INDENT_2))
        elif path.suffix.lower() == ".jsonl":
            file.writelines(orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE) for record in records)
        else:
            file.write(yaml.safe_dump(records, sort_keys=False, allow_unicode=True, encoding="utf-8"))
