"""The report of an operator with more items than a page can list."""

import re
from pathlib import Path

import pytest

from ledger.documents.pages import report_panels


@pytest.fixture
def report(ledger):
    def written(assets, **lives):
        own = {"operator": "net", "decided_on": "2015-01-01"}
        ledger.append(
            [
                {"type": "operator", **own, "rulebook": "lt-nerc-gas", "currency": "EUR"},
                {"type": "period", **own, "year": 2015, "years": 2, "values": {"ASSET_LIFE": lives}},
                {"type": "investment", **own, "year": 2015, "values": {"INVESTMENT": assets}},
            ]
        )
        ledger.report("net", "out.html")
        return Path("out.html").read_text()

    return written


def panel(page, title):
    return next(own for own in page.split("<aside")[1:] if re.search(rf"<h3>{re.escape(title)}\s* =", own))


PIPES = {f"pipes/{n}": 10 * n for n in range(1, 31)}  # 4,650 in all


def test_a_long_list_is_summed_by_class_and_opens_into_its_largest_items(report):
    page = report(PIPES | {"meters/all": 80}, pipes=10, meters=4)
    statement = page[page.index('id="statement"') : page.index('id="checks"')]
    assert "pipes (30 items)" in statement and "meters/all" in statement and "pipes/7" not in statement
    total = panel(page, "ASSET_DEPRECIATION/pipes (30 items) 2016")
    assert (
        "= 465.00" in total and "other 27: <code>revledger figures net --symbol ASSET_DEPRECIATION" in total
    )
    assert re.findall(r"pipes/(\d+)", total) == ["30", "29", "28"]
    assert "other 28: <code>revledger explain net RAB 2015" in panel(page, "RAB 2015")


def test_a_sum_with_one_item_missing_is_missing(report):
    page = report({f"class-{n}": 100 for n in range(30)}, **{f"class-{n}": 10 for n in range(29)})
    total = panel(page, "ASSET_DEPRECIATION/all (30 items) 2016")
    assert "= missing" in total and "ASSET_LIFE/class-29" in total


def test_items_beyond_the_limit_lead_to_the_command_that_explains_them(report, monkeypatch):
    monkeypatch.setattr(report_panels, "MOST_ITEM_PANELS", 4)
    page = report(PIPES, pipes=10)
    assert len(re.findall(r"<h3>\w+/pipes/", page)) == 4
    assert 'href="#left-out"' in page and "revledger explain net SYMBOL/ITEM YEAR --through 3" in page
    assert set(re.findall('href="#([^"]+)"', page)) - set(re.findall('id="([^"]+)"', page)) == {"closed"}
