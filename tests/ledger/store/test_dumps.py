import json
import re
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import pytest

from tests.databases import rows, sql, started

INTEGRITY = (Path(__file__).parents[3] / "docs" / "integrity.md").read_text()
TEXTS = "SELECT hash, text FROM rulebooks ORDER BY hash"


def test_from_sqlite_to_postgresql_and_back(demo, cluster, run):
    server = cluster.new_database()
    run("dump out.jsonl")
    run(f"--db {server} restore out.jsonl")
    run(f"--db {server} dump back.jsonl")
    run("--db back.db restore back.jsonl")
    assert Path("out.jsonl").read_bytes() == Path("back.jsonl").read_bytes()
    assert rows("ledger.db") == rows(server) == rows("back.db")
    assert sql("ledger.db", TEXTS) == sql("back.db", TEXTS)
    run(f"--db {server} verify --head {demo.head}")


def test_the_manuals_few_lines_check_a_dump(run):
    started("ledger.db")
    Path("letter.txt").write_text("Approved.")
    head = run("attach storm letter.txt").output.split()[-1]
    run("dump backup.jsonl")
    checker = re.search(r"```python\n(.*?)```", INTEGRITY, re.DOTALL)[1]
    assert len(checker.splitlines()) <= 20

    def check(text):
        Path("backup.jsonl").write_text(text, encoding="utf-8")
        # Isolated, and without site-packages, so that it can use nothing of ours.
        return subprocess.run([sys.executable, "-IS", "-c", checker], capture_output=True, text=True)

    dump = Path("backup.jsonl").read_text(encoding="utf-8")
    assert check(dump).stdout.split() == [head]
    assert "changed: 3" in check(dump.replace('\\"2000000', '\\"2000001')).stderr
    assert "changed: a rulebook" in check(dump.replace("Figure 13.1", "Figure 13.9")).stderr

    def replaced(kind, line):
        lines = [own for own in dump.split("\n") if not own.startswith(f'{{"{kind}"')]
        return "\n".join([lines[0], *([json.dumps(line)] if line else []), *lines[1:]])

    # A forger changes the digest with the content, and leaves the events alone.
    forged = sha256(b"forged").hexdigest()
    assert "1 lacks" in check(replaced("rulebook", {"rulebook": forged, "text": "forged"})).stderr
    assert "7 lacks" in check(replaced("document", {"document": forged, "base64": "Zm9yZ2Vk"})).stderr
    assert "7 lacks" in check(replaced("document", None)).stderr
    assert "changed: a rulebook or document" in check(dump.replace("QXBwcm92ZWQu", "Zm9yZ2Vk")).stderr
    assert "cut short" in check(dump[: dump.rindex("\n", 0, -1)]).stderr


DAMAGE = {
    "edited": (lambda text: text.replace('\\"2000000', '\\"2000001'), "Event #3 does not match its hash"),
    "cut at a line": (lambda text: text[: text.rindex("\n", 0, -1)], "holds 5 of 6 events"),
    "cut in a line": (lambda text: text[:-20], "cut short"),
    "newer": (lambda text: text.replace('"version":2', '"version":3', 1), "has format version 3"),
    "events": (lambda _: '{"type": "operator"}', "use `revledger import`"),
}


@pytest.mark.parametrize("how", DAMAGE)
def test_a_damaged_dump_creates_nothing(how, address, run):
    started("source.db")
    run("--db source.db dump backup.jsonl")
    damage, cause = DAMAGE[how]
    Path("bad.jsonl").write_text(damage(Path("backup.jsonl").read_text(encoding="utf-8")), encoding="utf-8")
    assert cause in run("restore bad.jsonl", 2).output
    run("restore backup.jsonl")
    assert rows(address) == rows("source.db")


def test_a_dump_that_passed_through_windows_restores(run):
    head = started("source.db")
    run("--db source.db dump backup.jsonl")
    Path("saved.jsonl").write_bytes(
        b"\xef\xbb\xbf" + Path("backup.jsonl").read_bytes().replace(b"\n", b"\r\n")
    )
    assert head in run("restore saved.jsonl").output


def test_a_dump_saved_as_utf16_is_refused_with_that_cause(run):
    started("source.db")
    run("--db source.db dump backup.jsonl")
    Path("saved.jsonl").write_text(Path("backup.jsonl").read_text(encoding="utf-8"), encoding="utf-16")
    assert "was saved as UTF-16" in run("restore saved.jsonl", 2).output


def test_a_dump_never_overwrites_a_ledger(run):
    started("ledger.db")
    assert "is a database" in run("dump ledger.db", 2).output
    assert len(rows("ledger.db")) == 6
