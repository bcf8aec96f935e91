"""A ledger stored by any release opens whole, and gives the figures that it gave then."""

import csv
import json
import shutil
from pathlib import Path

import pytest

from ledger.store.schema import FORMAT_VERSION
from tests.databases import approval

FIXTURES = Path(__file__).parents[2] / "fixtures"
each_format = pytest.mark.parametrize("version", [*range(1, FORMAT_VERSION + 1), "1-determinations"])


def figures(text):
    fields = ("operator", "symbol", "year", "item", "value", "status")
    return [[row[field] for field in fields] for row in csv.DictReader(text.splitlines())]


def assert_whole(folder, run):
    with (folder / "dump.jsonl").open(encoding="utf-8") as dump:
        header = json.loads(next(dump))
    run(f"verify --head {header['head']}")
    assert len(json.loads(run("log --format json").stdout)) == header["events"]
    listed = run("figures --all --as-of 2026-01-01 --format csv").stdout
    assert figures(listed) == figures((folder / "figures.csv").read_text(encoding="utf-8"))

    Path("next.json").write_text(
        json.dumps([approval("next") | {"operator": "au" if "determinations" in folder.name else "coastal"}])
    )
    run(f"import next.json --expect-head {header['head']}")
    run(f"verify --head {header['head']}")


@each_format
def test_the_sqlite_file_opens(version, run):
    folder = FIXTURES / f"format-{version}"
    shutil.copyfile(folder / "ledger.db", "ledger.db")
    assert_whole(folder, run)


@each_format
def test_the_dump_restores(version, address, run):
    folder = FIXTURES / f"format-{version}"
    shutil.copyfile(folder / "dump.jsonl", "dump.jsonl")
    run("restore dump.jsonl")
    assert_whole(folder, run)


def test_format_2_gives_back_its_documents_and_proposals(run):
    shutil.copyfile(FIXTURES / "format-2" / "ledger.db", "ledger.db")
    run("evidence levy --save papers")
    assert Path("papers/letter.txt").read_bytes() == b"An invented letter, which approves the levy.\n"
    assert Path("papers/submission.csv").read_bytes() == b"symbol,item,value\nC,levy,3000000\n"
    states = {own["ref"]: own["state"] for own in json.loads(run("proposals --format json").stdout)}
    assert states == {"fire": "approved", "hail": "rejected", "frost": "open", "lift": "approved"}
    run("--by checker approve frost")
