"""YAML, JSON and JSON Lines. The figures are invented."""

import pytest

OBJECT = (
    '{"type": "annual-update", "operator": "north", "decided_on": "2019-05-21", "year": 2019, '
    '"source": "Décision €", "values": {"I": 1234567890123456789.01}}'
)
FILES = {"e.yaml": f"- {OBJECT}\n".replace('"', ""), "e.json": f"[\n{OBJECT}\n]", "e.jsonl": f"{OBJECT}\n\n"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", FILES)
def test_every_encoding_keeps_every_letter_and_digit(name, encoding, imported):
    (event,) = imported(FILES[name].replace("\n", "\r\n").encode(encoding), name=name)
    assert (event["source"], event["values"]) == ("Décision €", {"I": "1234567890123456789.01"})


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("e.json", f"[\n{OBJECT},\n", "line 3: the list must end here"),
        ("e.json", '[\n{"type": 1,}]', "line 2: not valid JSON"),
        ("e.json", '[{"year": 1, "year": 2}]', "line 1: 'year' is given twice"),
        (
            "e.jsonl",
            f"{OBJECT}\n" + OBJECT.replace("1234567890123456789.01", "NaN"),
            "line 2: values: I: 'NaN'",
        ),
        ("e.yaml", "- type: x\n\tyear: 1\n", "line 2: not valid YAML"),
        ("e.yaml", "- note: Решение\n".encode("cp1251"), "a code page other than Windows-1252"),
        ("e.yaml", "- note: 表サスグ\n".encode("cp932"), "a code page other than Windows-1252"),
        ("e.yaml", "- type:\xa0period\n  year: 2019\n", "line 1: holds a no-break space"),
        ("e.yaml", "- é".encode() + "é".encode("cp1252"), "mixes UTF-8 with another encoding"),
        ("e.yaml", b"- note: text\n- note: a\0\n", "line 2: holds a NUL"),
        ("e.doc", "text", "has no header row"),
    ],
)
def test_a_faulty_file_is_refused_with_its_place(name, content, cause, refused):
    message = refused(content, name=name)
    assert name in message and cause in message


@pytest.mark.parametrize(
    ("name", "cause"), [("e.json", "larger than the limit of 4 MB"), ("e.yaml", "more than 10,000 values")]
)
def test_a_huge_event_is_refused_before_its_end_is_read(name, cause, refused):
    never_closed = '[{"values": {' + "".join(f'"item{n}": 1, ' for n in range(700_000))
    assert cause in refused(never_closed, name=name)


def test_lines_are_counted_to_the_end_of_a_long_json_file(refused):
    padded = OBJECT + " " * 2**20 + "\n"
    assert "line 12: not valid JSON" in refused(padded * 10 + '{"type":\n1,}', name="e.jsonl")


def test_a_file_with_no_events_is_pointed_out(ledger, saved, run):
    assert "e.yaml holds no events" in run(f"import {saved('# none yet', 'e.yaml')}").stderr


def test_options_for_tables_are_not_ignored(refused):
    assert "are for tables" in refused(FILES["e.yaml"], "--in thousands", "e.yaml")
