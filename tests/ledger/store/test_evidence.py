"""Documents kept with events."""

import json
import os
import zipfile
from hashlib import sha256
from pathlib import Path

import openpyxl
import pytest
from sqlalchemy import Engine, event

from events import limits
from ledger import Evidence, InputError, Ledger
from ledger.documents.evidence_files import safe_name
from ledger.readers import any_file
from tests.databases import REFUSED, approval, rows, sql, started, tamper

LETTER = b"%PDF-1.7 signed \x00\xff\r\n" * 3
NAMED = Evidence("letter.pdf", sha256(LETTER).hexdigest(), 60)
RECORD = "record pass-through north --year 2020 --decided-on 2020-05-01 --ref flood C=5"
IMPORT = "import submission.xlsx --operator north --year 2020 --decided-on 2020-05-01 --ref sent"
STORED = "SELECT count(*) FROM documents"


@pytest.fixture(autouse=True)
def _letter():
    Path("letter.pdf").write_bytes(LETTER)


@pytest.fixture
def north():
    started("ledger.db")
    with Ledger() as ledger:
        yield ledger


def submission(sheet="Revenue"):
    """C/flood stands in D14, and C/levy in D15."""
    book = openpyxl.Workbook()
    book.active.title = sheet
    for row, cells in enumerate([("symbol", "item", "value"), ("C", "flood", 7), ("C", "levy", 9)], 13):
        for column, value in enumerate(cells, 2):
            book.active.cell(row, column, value)
    book.save("submission.xlsx")


def test_a_document_is_stored_once_and_comes_back_the_same_from_a_copy(address, run):
    started(address)
    run(f"{RECORD} --attach letter.pdf")
    run("attach storm letter.pdf")
    assert sql(address, STORED) == [(1,)] and NAMED.sha256 in rows(address)[6][5]
    run("dump all.jsonl")
    run("--db copy.db restore all.jsonl")
    for db, ref in ((address, "flood"), ("copy.db", "storm")):
        listed = run(f"--db {db} evidence {ref} --save out/{ref} --format json").stdout
        assert json.loads(listed) == [NAMED._asdict()]
        assert Path("out", ref, "letter.pdf").read_bytes() == LETTER
    for change in ("DELETE FROM documents", "UPDATE documents SET content = content"):
        with pytest.raises(REFUSED, match="append-only"):
            sql(address, change)


@pytest.mark.parametrize("change", ["UPDATE documents SET content = 'forged'", "DELETE FROM documents"])
def test_a_changed_document_is_found_and_never_handed_out(change, address, run):
    started(address)
    run(f"{RECORD} --attach letter.pdf")
    tamper(address, change)
    assert "Event #7 names a document, letter.pdf," in run("verify", 1).output
    assert "has been changed or removed" in run("evidence flood --save out", 2).output
    assert "No dump was written" in run("dump all.jsonl", 2).output
    assert not Path("out").exists()
    run("dump before.jsonl --through 6")


def test_a_dump_with_a_document_changed_dropped_or_added_is_refused(north, run):
    north.attach("storm", "letter.pdf")
    north.dump("all.jsonl")
    *others, document, last = Path("all.jsonl").read_text().splitlines()
    extra = json.dumps({"document": sha256(b"forged").hexdigest(), "base64": "Zm9yZ2Vk"})
    for lines, cause in (
        ([document.replace("JVBE", "JVBF")], "does not match its hash"),
        ([extra], "Event #7 names a document"),
        ([document, extra], "a document that no event names"),
    ):
        Path("bad.jsonl").write_text("\n".join([*others, *lines, last]))
        assert cause in run("--db copy.db restore bad.jsonl", 2).output
        assert list(Path().glob("copy.db*")) == []


def test_attaching_never_changes_what_is_a_repeat(north, run):
    north.append([approval("with")], attach=["letter.pdf"])
    assert north.append([approval("with")]).skipped == 1
    north.append([approval("without")])
    again = north.append([approval("without")], attach="letter.pdf")
    assert again.skipped == 1 and "Use `revledger attach`" in again.warnings[0]
    assert north.evidence("without") == [] and north.attach("with", "letter.pdf").skipped == 1
    submission()
    run(IMPORT)
    submission("Renamed")
    assert "Recorded 0 events" in run(IMPORT).output
    assert sql("ledger.db", STORED) == [(2,)]


def test_explain_ends_at_the_cell_and_follows_a_correction(north, run):
    submission()
    run(IMPORT)
    said = run("explain north C/flood 2020").stdout
    assert said.splitlines()[-1].strip() == "read at submission.xlsx, Revenue!D14"
    assert north.document("sent", north.evidence("sent")[0].sha256) == Path("submission.xlsx").read_bytes()

    def cells():
        return [north.explain("north", f"C/{item}", 2020).tree.events[0].cell for item in ("flood", "levy")]

    north.correct("sent", {"C/flood": 8}, "Misread")
    assert cells() == [None, "submission.xlsx, Revenue!D15"]
    Path("fix.csv").write_text("type,target,reason,symbol,item,value\ncorrection,sent,Again,C,flood,6\n")
    north.import_files("fix.csv")
    assert cells() == ["fix.csv, F2", "submission.xlsx, Revenue!D15"]


def test_a_table_can_be_left_out_and_still_gives_its_cells(north, run):
    submission("Tom's caps")
    run(f"{IMPORT} --no-attach")
    assert north.evidence("sent") == [] and sql("ledger.db", STORED) == [(0,)]
    assert "submission.xlsx, 'Tom''s caps'!D15" in run("explain north C/levy 2020").stdout


def test_each_event_gets_its_own_table_and_no_other(north, run):
    for name in ("a", "b"):
        Path(f"{name}.csv").write_text(
            f"operator,year,decided_on,ref,symbol,value\nnorth,2020,2020-05-01,{name},C,1\n"
        )
    Path("c.json").write_text(json.dumps([approval("c")]))
    run("import a.csv b.csv c.json --attach letter.pdf")
    names = [[own.name for own in north.evidence(ref)] for ref in "abc"]
    assert names == [["a.csv", "letter.pdf"], ["b.csv", "letter.pdf"], ["letter.pdf"]]


def test_a_proposed_table_keeps_its_cells_when_the_file_is_gone(north, run):
    submission()
    run(f"{IMPORT} --propose filing")
    Path("submission.xlsx").unlink()
    run("--by checker approve filing --attach letter.pdf")
    assert north.explain("north", "C/levy", 2020).tree.events[0].cell == "submission.xlsx, Revenue!D15"
    assert [own.name for own in north.evidence("sent")] == ["submission.xlsx", "letter.pdf"]
    assert north.verify().documents == 2


def test_a_series_keeps_its_publishers_file_and_cells(demo, run):
    Path("cpi.csv").write_text("period,index\n2018-Q4,114.1\n2019-Q4,116.3\n")
    run("series import cpi.csv abs-cpi")
    assert "read at cpi.csv, B3" in run("explain coastal CPI_CHANGE 2020").stdout
    assert [own.name for own in demo.evidence(demo.basis.through)] == ["cpi.csv"]


def test_a_table_that_is_saved_during_its_import_is_refused(north, run, monkeypatch):
    def then_saved(*arguments, read=any_file.read_files):
        readings = read(*arguments)
        submission("Saved again")
        return readings

    submission()
    monkeypatch.setattr(any_file, "read_files", then_saved)
    assert "was saved while it was being imported" in run(IMPORT, 2).output


def test_a_later_attachment_obeys_the_clock_and_a_retraction_and_moves_nothing(north):
    figures = north.figures("north")
    north.attach("storm", "letter.pdf")
    assert north.figures("north") == figures
    assert north.explain("north", "C", 2019).tree.events[0].documents == (NAMED,)
    assert north.at(through=6).evidence("storm") == []
    north.retract(7, "Another decision's letter")
    assert north.evidence("storm") == [] and north.evidence(7) == [NAMED]
    north.attach("storm", "letter.pdf", ref="after-all")
    north.retract("storm", "Refused on appeal")
    assert north.evidence("storm") == [NAMED] and north.verify().ok


def test_a_dry_run_and_a_refused_write_store_nothing(north, run):
    run(f"{RECORD} --attach letter.pdf --dry-run")
    run("attach storm letter.pdf --dry-run")
    run(f"{RECORD} NONSENSE=1 --attach letter.pdf", 2)
    assert sql("ledger.db", STORED) == [(0,)]


def test_a_file_that_cannot_be_a_document_is_refused_with_the_cause(north, run, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 2**20)
    Path("large.pdf").write_bytes(bytes(2**20 + 1))
    Path("empty.pdf").touch()
    os.mkfifo("pipe")
    causes = {"large.pdf": "limit of 1 MB", "empty.pdf": "is empty", "gone.pdf": "No such file"}
    for name, cause in (causes | dict.fromkeys((".", "pipe"), "not an ordinary file")).items():
        assert cause in run(f"{RECORD} --attach {name}", 2).output
    for write in (f"{RECORD} --attach ledger.db", "attach storm letter.pdf ledger.db"):
        assert "is the ledger itself" in run(write, 2).output
    with pytest.raises(InputError, match="holds no document"):
        north.append([{"type": "attachment", "target": "storm", "name": "x", "sha256": NAMED.sha256}])
    assert len(rows("ledger.db")) == 6


@pytest.mark.parametrize(
    ("name", "saved"),
    [
        ("../../up.pdf", "up.pdf"),
        ("/etc/letter", "letter"),
        ("..\\..\\up.pdf", "up.pdf"),
        ("C:up.pdf", "C_up.pdf"),
        ("..", "document"),
        (".profile", "profile"),
        ("NUL.txt", "_NUL.txt"),
        ("ledger.db-journal", "ledger.db-journal_"),
        ("ü" * 200 + ".pdf", "ü" * 90 + ".pdf"),
        ("Bescheid Nr. 4.pdf", "Bescheid Nr. 4.pdf"),
    ],
)
def test_a_saved_name_is_a_plain_file(name, saved):
    assert safe_name(name) == saved


def test_saving_stays_in_the_folder_and_replaces_nothing(north):
    north.attach("storm", "letter.pdf")
    north.append([{"type": "attachment", "target": "storm", "name": "../up.pdf", "sha256": NAMED.sha256}])
    Path("out").mkdir()
    Path("out/letter.pdf").write_text("mine")
    Path("out/up.pdf").symlink_to("../elsewhere")
    for _ in range(2):
        assert north.save_evidence("storm", "out") == [Path("out/letter (2).pdf"), Path("out/up (2).pdf")]
    assert Path("out/letter.pdf").read_text() == "mine" and not Path("elsewhere").exists()


def test_the_workbook_and_report_name_documents_and_nothing_loads_them(north, run):
    def listen(connection, cursor, statement, *_):
        statements.append(statement)

    submission()
    run(IMPORT)
    Path("<b>&.pdf").write_bytes(LETTER)
    north.attach("storm", "<b>&.pdf")
    statements = []
    event.listen(Engine, "before_cursor_execute", listen)
    for command in (
        "show north",
        "log",
        "log storm",
        "evidence 3",
        "export north n.xlsx",
        "report north n.html",
    ):
        run(command)
    event.remove(Engine, "before_cursor_execute", listen)
    assert statements and not [own for own in statements if "documents" in own]

    listed = [row[-1] for row in openpyxl.load_workbook("n.xlsx")["Events"].iter_rows(values_only=True)]
    assert listed[-1] == f"<b>&.pdf ({NAMED.sha256})" and listed[-2].startswith("submission.xlsx (")
    with zipfile.ZipFile("n.xlsx") as book:
        assert all(name.endswith((".xml", ".rels")) for name in book.namelist())
    page = Path("n.html").read_text()
    assert "Document: &lt;b&gt;&amp;.pdf" in page and "submission.xlsx, Revenue!D14" in page
    assert "JVBER" not in page and "%PDF" not in page
