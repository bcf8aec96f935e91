"""JSON about an operator with very many items."""

import json

import pytest


@pytest.fixture(autouse=True)
def _tariff(ledger):
    own, prices = {"operator": "net", "decided_on": "2020-01-01"}, {f"c{n}": n for n in range(101)}
    ledger.append(
        [
            {"type": "operator", **own, "rulebook": "au-aer-2019", "currency": "AUD"},
            {"type": "period", **own, "year": 2020, "years": 1},
            {
                "type": "tariff",
                **own,
                "year": 2020,
                "values": {"PRICE": prices, "QUANTITY": {"c1": 2, "c7": 3}},
            },
        ]
    )


def test_an_item_cites_its_own_value_and_not_every_other(run):
    cited = {"PRICE": {"c7": "7"}, "QUANTITY": {"c1": "2", "c7": "3"}}
    assert json.loads(run("explain net PRICE/c7 2020 --format json").stdout)["events"][0]["values"] == cited
    moved = json.loads(run("diff net --from 2 --format json").stdout)
    assert [m["events"][0]["values"] for m in moved if (m["symbol"], m["item"]) == ("PRICE", "c7")] == [cited]


@pytest.mark.parametrize("start", [2, 3], ids=["many", "none"])
def test_a_list_written_in_pieces_is_laid_out_as_a_whole_one(run, start):
    text = run(f"diff net --from {start} --format json").stdout
    assert text == json.dumps(json.loads(text), indent=2) + "\n"
    assert (text == "[]\n") == (start == 3)
