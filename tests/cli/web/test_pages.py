"""What the served pages say, and what they refuse."""

import html
import re
import socket
from io import BytesIO
from pathlib import Path
from textwrap import dedent

import openpyxl
import pytest

from cli.web import sector_page
from ledger import Ledger
from tests.support import events

STORM = "/operators/coastal/what-if?without=storm"


def listed(response):
    return re.findall(r'<th scope="row"><a href="/operators/([^"?]+)', response.text)


def link(response, text):
    return html.unescape(re.search(rf'href="([^"]*)">{re.escape(text)}<', response.text)[1])


def test_the_sector_gives_caps_and_says_who_is_owed(get):
    said = get("/?words=COASTAL+net&as_of=2024-01-31&in=units").said
    assert "1,585,812,625.00 AUD 2023-24, determined" in said
    # Revenue estimated at 1,436.95m against 1,450m, with half a year at 5.72%: 13.05m * 1.0572 ** 0.5.
    assert (
        "13.42m AUD owed to the operator 2020-06-30, estimate" in get("/?words=coastal&as_of=2020-06-30").said
    )


def test_the_sector_sorts_within_currencies_and_filters(get, monkeypatch):
    monkeypatch.setattr(sector_page, "WORKING_SECONDS", 600)
    australian = "/?rulebook=au-aer-2019"
    assert listed(get(f"{australian}&sort=cap")) == ["harbour", "example-dnsp", "coastal"]
    assert listed(get(f"{australian}&sort=breaches&order=down"))[0] == "harbour"
    assert listed(get(f"{australian}&only=breach&words=invented")) == ["harbour"]
    assert listed(get("/?group=nl-gas&order=down")) == ["nl-c", "nl-b", "nl-a"]
    # By amount alone, the Romanian cap of about 300 would come first.
    assert listed(get("/?words=example&sort=cap")) == ["example-dnsp", "ro-tso"]
    assert "No operator matches." in get("/?words=nobody").said


def test_a_long_sector_comes_in_screenfuls_and_says_when_it_is_incomplete(get, monkeypatch):
    monkeypatch.setattr(sector_page, "SCREENFUL", 2)
    monkeypatch.setattr(sector_page, "WORKING_SECONDS", 0)
    address = "/?group=nl-gas&sort=cap&order=down&as_of=2021-06-01"
    assert "not complete yet: 1 of 3" in get(address).said and "not complete yet: 2 of 3" in get(address).said
    first = get(address)
    assert "not complete" not in first.said and listed(first) == ["nl-c", "nl-b"]
    assert listed(get(link(first, "Next"))) == ["nl-a"]
    assert "There is no page 3" in get(f"{address}&page=3", 404).said


@pytest.mark.parametrize("operator", ["harbour", "nl-a", "supplier"])
def test_an_operators_links_lead_to_pages(get, operator):
    """Items, defaults, linked operators, peers and index values among them."""
    waiting = re.findall(r'href="(/operators/[^"]*/figures/[^"]*)"', get(f"/operators/{operator}").text)
    assert len(waiting) > 20
    for address in map(html.unescape, waiting[:: len(waiting) // 4]):
        panel = get(f"{address}{'&' if '?' in address else '?'}part=panel")
        deeper = html.unescape(re.findall('href="([^"]*)"', panel.text)[0])
        get(deeper)


def test_the_clocks_change_the_figures_are_plain_and_stay_on_every_link(get):
    assert "not today" not in get("/operators/coastal").said
    page = get("/operators/coastal?as_of=2020-12-31&through=storm")
    assert "decided by 2020-12-31. It leaves out what was recorded after event #" in page.said
    assert "*1,470.08" in page.said and "*1,498.30" not in page.said
    links = [
        own for own in re.findall('<a [^>]*href="(/[^"]*)"', page.text) if "as_of=2020-12-31&amp;" not in own
    ]
    assert links == ["/operators/coastal"] == [link(page, "Back to today")]
    assert "No operator is registered" in get("/?known_at=2001-01-01").said


def test_new_events_show_without_a_restart_and_a_kept_link_does_not_move(address, pages_of):
    given = """
        - {type: operator, rulebook: au-aer-2019, currency: AUD}
        - {type: period, year: 2019, years: 1, values: {AR: 700, WACC: 5%}, ref: reset}
    """
    with Ledger.create(address) as ledger:
        get = pages_of(address)
        assert "No operator is registered" in get("/").said
        ledger.append(events(given, operator="new", decided_on="2019-01-01"))
        before = get("/")
        ledger.correct("reset", {"AR": 800}, reason="Misread")
    assert "700 AUD" in before.said and "800 AUD" in get("/").said
    assert "700 AUD" in get(link(before, "A link that keeps these figures")).said
    assert "#3 correction" in get("/events?words=misread").said
    history = get("/operators/new/figures/TAR/2019")
    assert "800.00 +100.00" in history.said
    # A step chart: level, straight up, level.
    line = re.search(r'<path d="M([^"]*)" class="line reactive', history.text)[1]
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = (map(float, p) for p in re.findall(r"([\d.]+) ([\d.]+)", line))
    assert x0 < x1 == x2 < x3 and y0 == y1 > y2 == y3


def test_unexplained_and_stranded_money_and_the_schedule_are_shown(ledger, pages_of):
    book = """
        name: plain
        title: Plain
        cap: CAP
        revenue: SOLD
        inputs:
          COST: {label: Cost, unit: money, set_by: [period], source: s}
          SOLD: {label: Sold, unit: money, set_by: [revenue-report], source: s}
        figures:
          CAP: {label: Cap, unit: money, formula: COST, source: s}
        accounts:
          OWED: {label: Owed, LINK, rate: "0", convention: year-end, positive: owed-to-operator, source: s}
    """
    for name, tie in (("tied", "cap: CAP"), ("loose", "flow: CAP - SOLD")):
        Path(f"{name}.yaml").write_text(dedent(book).replace("LINK", tie))
        given = """
            - {type: period, year: 2020, years: 2, values: {COST: 1000}}
            - {type: determination, year: 2020, values: {CAP: 1300}}
            - {type: revenue-report, year: 2020, basis: actual, values: {SOLD: 1100}, decided_on: 2021-02-01}
        """
        shared = {"operator": name, "decided_on": "2019-06-01"}
        registration = shared | {"type": "operator", "rulebook": f"{name}.yaml", "currency": "EUR"}
        ledger.append([registration, *events(given, **shared)])
    get = pages_of("ledger.db")
    # Each was allowed 300 more than its formula, and collected 200 too little.
    assert listed(get("/?only=unexplained")) == ["loose", "tied"]
    stranded = get("/?only=stranded")
    assert listed(stranded) == ["loose"] and "300 EUR 200 EUR" in stranded.said
    assert "Year EUR 2021 +200.00" in get("/operators/tied").said
    assert "Stranded: no cap returns it +200.00" in get("/operators/loose").said
    assert "unexplained difference 300.00" in get("/operators/tied/figures/CAP/2020").said
    loose = "/operators/loose"
    assert "OWED_CLOSING 2020 = 200.00" in get(f"{loose}/schedule/OWED/stranded").said
    assert "Actual = 200.00" in get(f"{loose}/checks/STRANDED/2020/value?item=OWED").said
    for side, shown in {
        "value": "Actual = 1,300",
        "limit": "Limit = 1,000",
        "headroom": "Headroom = -300",
    }.items():
        assert f"{shown}.00" in get(f"{loose}/checks/UNEXPLAINED/2020/{side}?item=CAP").said


def test_a_months_posting_opens_that_months_figure(get):
    page = get("/operators/avista?in=units")
    accounts = page.text[page.text.index('id="accounts"') :]
    address = re.search(r'href="([^"]*)">348,647.02<', accounts)[1]
    assert "2010-09 2010 = 348,647.02" in get(html.unescape(address)).said
    # The last known balance is a month's, which the year's closing balance would not explain.
    assert link(get("/?words=avista"), "3.45m USD") == "/operators/avista#accounts"


def test_a_closed_operator_says_so(demo, pages_of):
    merger = "- {type: transfer, operator: dso-a, to: dso-b, year: 2022, decided_on: 2021-12-01}"
    demo.append(events(merger))
    get = pages_of("ledger.db")
    assert "closed from 2022" in get("/?words=dso-a").said and "closed" not in get("/?words=dso-b").said
    assert "handed on everything at the start of 2022" in get("/operators/dso-a").said
    assert "closed" not in get("/?words=dso-a&as_of=2021-11-30").said


def test_a_subtotal_opens_into_its_items(ledger, pages_of):
    given = """
        - {type: operator, rulebook: lt-nerc-gas, currency: EUR}
        - {type: period, year: 2015, years: 2, values: {ASSET_LIFE: {pipes: 10}}}
        - {type: investment, year: 2015}
    """
    *first, bought = events(given, operator="net", decided_on="2015-01-01")
    ledger.append([*first, bought | {"values": {"INVESTMENT": {f"pipes/{n}": 100 for n in range(30)}}}])
    get = pages_of("ledger.db")
    address = "/operators/net/items/ASSET_DEPRECIATION/2016"
    assert f'"{address}">300.00<' in get("/operators/net").text  # a tenth of thirty at 100
    items = get(address)
    assert items.said.count("pipes/") == 30 and "pipes/7 10.00" in items.said


def test_events_are_searched_by_what_a_reader_sees(get, audited_file):
    def found(query):
        return list(map(int, re.findall(r'<tr id="e(\d+)"', get(f"/events?{query}").text)))

    with Ledger(audited_file) as ledger:
        storm, last = ledger.event("storm").event.entry.seq, ledger.basis.through
    assert found("words=STORM+2021&type=pass-through") == found(f"words=%23{storm}") == [storm]
    assert (
        found("words=storm&type=pass-through&as_of=2020-01-01") == found("words=decided_on&type=tariff") == []
    )
    assert found("") == list(range(last, last - 50, -1)) and found("before=3") == [2, 1]


def test_an_open_proposal_shows_its_effect(get):
    said = get(link(get("/proposals"), "storm/appeal")).said
    assert "Its effect, if approved" in said and "C 2021 +1,800,000.00 16,800,000.00 18,600,000.00" in said


def test_a_what_if_downloads_as_a_scenario_and_a_workbook(get, demo):
    Path("saved.yaml").write_bytes(get(f"{STORM}&download=scenario").data)
    assert demo.at(scenario="saved.yaml").figure("coastal", "C", 2021).value == 16_800_000 - 19_200_000
    workbook = openpyxl.load_workbook(BytesIO(get(f"{STORM}&download=workbook").data), data_only=True)
    assert -2_400_000 in [cell for row in workbook["Statement"].values for cell in row]


@pytest.mark.parametrize(
    ("address", "code", "cause"),
    [
        ("/nothing", 404, "There is no page at '/nothing'"),
        ("/operators/costal", 404, "Did you mean coastal?"),
        ("/operators/%00", 404, "is not a registered operator"),
        ("/operators/coastal?as_of=1990-01-01", 404, "was not registered until"),
        ("/?as_of=2021-02-30", 400, "Decided by: '2021-02-30' is not a day"),
        ("/?as-of=2021-02-01", 400, "Did you mean as_of?"),
        ("/?as_of=2021-02-01&as_of=2022-02-01", 400, "gives as_of twice"),
        ("/?known_at=soon", 400, "Recorded by: 'soon' is not a time"),
        ("/?through=99999", 400, "there is no event #99999"),
        ("/?in=lakhs", 400, "Use one of: units, thousands, millions"),
        ("/?page=0", 400, "not a whole number from 1 up"),
        ("/operators/coastal/figures/TARR/2021", 400, "Did you mean TAR?"),
        ("/operators/coastal/figures/TAR/21", 400, "'21' is not a year"),
        ("/operators/coastal/what-if?input=X&year=2022", 400, "Change 1 has no value"),
        ("/operators/coastal/what-if?input=X&year=2022&value=lots", 400, "'lots' is not a number"),
        ("/operators/coastal/what-if?download=scenario", 400, "Nothing is supposed yet"),
        ("/events/strom", 404, "Did you mean storm?"),
        ("/events/storm/documents/abc", 404, "has no such document"),
        ("/events?operator=costal", 400, "Did you mean coastal?"),
        ("/proposals/1", 404, "is no proposal"),
    ],
)
def test_a_bad_address_gets_a_page_that_names_the_cause(get, address, code, cause):
    assert cause in get(address, code).said


def test_a_ledger_that_has_gone_and_a_fault_of_ours_get_pages_too(get, pages_of, monkeypatch):
    assert "There is no ledger at gone.db" in pages_of("gone.db")("/", 503).said
    monkeypatch.setattr(Ledger, "search", lambda *_, **__: 1 / 0)
    said = get("/events", 500).said
    assert "This page failed" in said and "Traceback" not in said and "division" not in said


def test_it_answers_only_to_its_own_name_and_only_reads(get):
    for host in ("ledger.example", "localhost.example", "127.0.0.1.example:8000", ""):
        assert "coastal" not in get("/operators/coastal", 421, headers={"Host": host}).text
    policy = get("/events", headers={"Host": "127.0.0.1:8000"}).headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "*" not in policy
    assert "read-only" in get("/", 405, method="POST").text


def test_a_document_is_only_ever_a_download(get):
    document = get(link(get("/events/storm"), "storm decision.html"))
    assert document.data == b"<p>The storm's costs are allowed.</p>"
    assert document.headers["Content-Disposition"] == 'attachment; filename="storm decision.html"'
    assert (document.mimetype, document.headers["X-Content-Type-Options"]) == (
        "application/octet-stream",
        "nosniff",
    )


def test_the_command_names_a_missing_ledger_and_a_port_in_use(run):
    assert "There is no ledger" in run("serve --port 0", 2).output
    run("init")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Choose another with --port" in run(f"serve --port {taken.getsockname()[1]}", 2).output
