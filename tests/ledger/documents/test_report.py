"""The report, opened as a file in Chromium."""

import json
import re
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

from events.numbers import parse_number
from ledger.documents.pages.amounts import fitting
from tests.chromium import MARKUP, launched_browser, scrolls_sideways
from tests.ledger.documents import cases
from tests.support import events

STORM = cases.CASES["scenario"].scenario


@pytest.fixture(scope="module")
def browser():
    with launched_browser() as launched:
        yield launched


@pytest.fixture
def visit(browser):
    """Opens a report. Whatever the test then does, the page must ask for nothing and report no error."""
    page, opened, trouble = browser.new_page(), set(), []
    page.on("request", lambda request: request.url in opened or trouble.append(request.url))
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error))

    def open_report(file="out.html", width=1280):
        opened.add(url := Path(file).resolve().as_uri())
        page.set_viewport_size({"width": width, "height": 800})
        page.goto(url)
        return page

    yield open_report
    page.close()
    assert trouble == []


def amount(text):
    return Decimal(text.replace(",", ""))


def marks(figure):
    """The left, top and bottom of each bar that can be seen."""
    return figure.evaluate(
        """figure => [...figure.querySelectorAll('.series rect.rect')]
            .filter(bar => getComputedStyle(bar).fill !== 'rgba(0, 0, 0, 0)')
            .map(bar => bar.getBBox()).filter(box => box.height > 0)
            .map(box => [Math.round(box.x), box.y, box.y + box.height])"""
    )


@pytest.mark.parametrize(
    "name",
    [
        "at-dso",
        "keds",
        "lt-dso",
        "nl-a",
        "ro-tso",
        "stadtwerk",
        "supplier",
        "assets",
        "no-periods",
        "scenario",
    ],
)
def test_it_stands_alone_fits_a_phone_and_its_links_lead_somewhere(name, demo_file, visit):
    with cases.opened(name, demo_file, ".") as ledger:
        cases.view(name, ledger).report(cases.CASES[name].operator, "out.html")
    page = visit(width=390)
    assert not scrolls_sideways(page)
    dead = "[...document.links].map(a => a.hash).filter(to => !document.getElementById(to.slice(1)))"
    assert set(page.evaluate(dead)) <= {"#closed"}
    assert page.locator("script").count() == 0
    assert page.locator("#events tbody tr").count() > 0


def test_it_shows_the_statement_the_clocks_and_its_charts(demo, run, visit):
    run("report coastal out.html --as-of 2024-01-31")
    page = visit()
    header = page.inner_text("header")
    assert demo.head in header and "2024-01-31" in header
    assert "AUD millions" in page.inner_text("#statement")
    caps = page.locator(".statement tr", has_text="Total allowable revenue").locator("td").all_inner_texts()
    assert caps == ["*1,450.00", "*1,470.08", "*1,498.30", "*1,488.09", "*1,585.81"]
    assert page.locator(".pygal-chart").count() == 4
    assert "owed to customers" in page.locator("figure").nth(2).inner_text()


@pytest.mark.parametrize("width", [1280, 390])
def test_a_figure_opens_into_its_explanation_and_on_down_to_an_event(demo, visit, width):
    demo.report("coastal", "out.html")
    page = visit(width=width)
    panel = page.locator(".panel:visible")
    assert panel.count() == 0
    page.get_by_role("link", name="*1,498.30").click()
    assert panel.locator("h3").inner_text() == "TAR 2021 = 1,498,296,316.00"
    assert "AAR + I + B + sum(C)" in panel.inner_text() and "Drift" in panel.inner_text()
    panel.get_by_role("link", name="C 2021", exact=True).click()
    assert panel.locator("h3").inner_text() == "C 2021 = 16,800,000.00"
    box = panel.bounding_box()
    assert box["x"] >= 0 and box["x"] + box["width"] <= width
    panel.get_by_role("link", name="'storm'").click()
    assert panel.count() == 0 and "C=19200000" in page.inner_text("tr:target")
    page.go_back()
    panel.get_by_role("link", name="Close").click()
    assert panel.count() == 0


def test_it_lists_checks_gaps_and_what_is_missing(demo, visit):
    demo.report("harbour", "harbour.html")
    assert visit("harbour.html").locator("#checks td.breach").count() > 0
    demo.report("keds", "keds.html")
    page = visit("keds.html")
    assert page.locator("#reconciliation td.gap").count() > 0
    assert "EURIBOR 2017 is not recorded" in page.inner_text(".gaps")


def test_a_linked_operators_figure_is_not_opened(demo):
    demo.report("distribution", "out.html")
    text = Path("out.html").read_text()
    assert "supplier: WHEA" in text and "IMPC" not in text and "whea-2014" not in text


def stacked(figure):
    """Each year's bars added up, read off the chart's own axis."""
    guides = figure.evaluate(
        """figure => Object.fromEntries([...figure.querySelectorAll('.axis.y .guides')]
            .map(own => [own.querySelector('text').textContent, own.querySelector('path').getBBox().y]))"""
    )
    zero = guides.pop("0")
    label, level = guides.popitem()
    per_pixel = float(parse_number(label.replace(",", ""))) / (zero - level)
    heights = {}
    for x, top, bottom in sorted(marks(figure)):
        heights[x] = heights.get(x, 0) + (bottom - top) * (1 if top + bottom < 2 * zero else -1)
    return [height * per_pixel for height in heights.values()]


def test_the_gap_and_the_adjustments_have_charts_of_their_own(demo, visit):
    demo.report("coastal", "out.html")
    page = visit()
    caps, base, revenue = (
        [float(f.value) for f in demo.figures("coastal", [name])] for name in ("TAR", "AAR", "DUOS_REVENUE")
    )
    gaps = [earned - cap for earned, cap in zip(revenue[:4], caps[:4], strict=True)]  # 2023 is only assumed
    assert stacked(page.locator("figure", has_text="Revenue less the cap")) == pytest.approx(gaps, rel=1e-3)
    adjustments = page.locator("figure", has_text="Adjustments to the cap")
    added = [cap - part for cap, part in zip(caps[1:], base[1:], strict=True)]  # nothing in the first year
    assert stacked(adjustments) == pytest.approx(added, rel=1e-3)
    assert "Not drawn: Adjusted smoothed revenue, 1.43bn to 1.60bn." in adjustments.inner_text()


def test_the_main_parts_and_the_adjustments_stack_up_to_the_cap(demo, visit):
    demo.report("stadtwerk", "out.html")
    page = visit()
    main, added = (
        stacked(page.locator("figure", has_text=own)) for own in ("parts of the cap", "Adjustments")
    )
    caps = [float(figure.value) for figure in demo.figures("stadtwerk", ["RC"])]
    assert list(map(sum, zip(main, added, strict=True))) == pytest.approx(caps, rel=1e-4)


@pytest.mark.parametrize(
    ("largest", "chosen", "unit", "shown"),
    [
        ("999999.99", None, "EUR", "999,999.99"),
        ("-1234567", None, "EUR thousands", "-1,235"),
        ("1450000000", None, "EUR millions", "1,450.00"),
        ("1450000000", "units", "EUR", "1,450,000,000.00"),
        ("2600", "thousands", "EUR thousands", "3"),
    ],
)
def test_money_is_shown_in_a_unit_that_fits(largest, chosen, unit, shown):
    money = fitting("EUR", [None, Decimal(5), Decimal(largest)], chosen)
    assert (str(money), money(Decimal(largest)), money(Decimal("0.05"), "rate")) == (unit, shown, "5.00%")


def test_the_waterfall_adds_up(demo, run, visit):
    Path("three-changes.yaml").write_text(STORM)
    run("report coastal out.html --scenario three-changes.yaml --exact")
    page = visit()
    assert page.inner_text("#scenarios h2") == "Scenario: three-changes"
    baseline, *effects, scenario = map(amount, page.locator(".causes .n").all_inner_texts())
    supposed = demo.at(scenario="three-changes.yaml").figure("coastal", "TAR", 2023).value
    assert (baseline, scenario) == (1585812625, round(supposed, 2))
    assert len(effects) == 3 and abs(baseline + sum(effects) - scenario) <= Decimal("0.02")

    # Each bar runs from one running total to the next; the third crosses zero.
    spans = {}
    for x, top, bottom in sorted(marks(page.locator("#scenarios figure"))):
        spans[x] = (spans.get(x, (top,))[0], bottom)
    *_, (top, zero) = spans.values()
    scale = float(scenario - baseline) / (zero - top)
    levels = [float(sum(effects[:count])) for count in range(4)]
    expected = [
        level for ends in (*pairwise(levels), (0, levels[-1])) for level in sorted(ends, reverse=True)
    ]
    assert [(zero - y) * scale for span in spans.values() for y in span] == pytest.approx(expected, abs=1000)


def test_a_scenario_may_be_a_generator_or_change_nothing(demo, visit):
    demo.report("coastal", "out.html", [iter(events(STORM)), []])
    page = visit()
    assert page.locator(".causes tr").count() == 5
    assert "No cap or balance that has a value on both sides differs." in page.inner_text("#scenarios")


def test_markup_stays_text(ledger, visit):
    def said(what):
        return f"{what}{MARKUP}"

    money = {"unit": "money", "source": said("clause")}
    rulebook = {
        "name": "marked",
        "title": said("title"),
        "cap": "CAP",
        "cap_parts": ["COST"],
        "inputs": {"COST": money | {"label": said("label"), "set_by": ["period"], "items": "required"}},
        "figures": {"CAP": money | {"label": said("cap"), "formula": "sum(COST)", "ours": said("ours")}},
        "accounts": {
            "OWED": {"label": said("account"), "flow": "CAP", "rate": "0", "source": "s"}
            | {"convention": "year-end", "positive": "owed-to-operator"}
        },
        "statement": [{"title": said("section"), "lines": ["COST", "CAP"]}],
    }
    Path("marked.yaml").write_text(json.dumps(rulebook))
    shared = {"operator": "x", "decided_on": "2020-01-01", "source": said("source"), "note": said("note")}
    item = "<img src=x>" + "long" * 40
    ledger.append(
        [
            shared | {"type": "operator", "rulebook": "marked.yaml", "currency": "EUR", "name": said("name")},
            shared | {"type": "period", "year": 2020, "years": 2, "values": {"COST": {item: 5}}},
        ],
    )
    change = {"type": "correction", "target": "2", "reason": said("reason"), "values": {"COST": {item: 6}}}
    scenario = Path("<img src=x>.json")
    scenario.write_text(json.dumps([change]))
    ledger.report("x", "out.html", [scenario])

    page = visit(width=390)
    assert page.locator("script, img").count() == 0 and page.locator(".pygal-chart").count() == 4
    assert page.title() == f"{said('name')}: audit report"
    text = page.text_content("body")
    for what in ("title", "label", "cap", "clause", "ours", "account", "section", "source", "note", "reason"):
        assert said(what) in text
    assert item in text and "Scenario: <img src=x>" in text
    assert not scrolls_sideways(page)


def test_twenty_years_print_within_the_page(ledger, visit):
    year = {"type": "annual-update", "values": {"HICP": "2%", "EURIBOR": "1%", "REUE": "9m", "WHEA": 300}}
    given = """
        - {type: operator, rulebook: xk-ero-dso, currency: EUR}
        - {type: period, year: 2000, years: 20,
           values: {S: 9%, E: 2%, OPMC_FIRST: 6000m, LSSA: 10%, DEPC_FORECAST: 2m, RTNC_FORECAST: 3m}}
        """
    shared = {"operator": "long", "decided_on": "2000-01-01"}
    ledger.append([*events(given, **shared), *(shared | year | {"year": y} for y in range(2000, 2020))])
    ledger.report("long", "out.html")
    page = visit(width=1016)  # A4 on its side, less the margins
    page.emulate_media(media="print")
    assert not scrolls_sideways(page) and not page.is_visible("nav")
    assert len(set(re.findall(r"20\d\d-\d\d", " ".join(page.locator("thead").all_inner_texts())))) == 20
