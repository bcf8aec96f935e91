"""What each kind of number opens, and that it is always that same amount."""

import html
import re
from urllib.parse import urlsplit

import pytest
from freezegun import freeze_time

from tests.support import events

# A linked number, or in a panel a linked name with its number beside it.
NUMBER = re.compile(r'<a [^>]*href="(/operators/[^"]*)">([*+-]*[\d,.]+%?|yes|no|missing)</a>')
ROW = re.compile(
    r'<td><a [^>]*href="(/operators/[^"]*)">[^<]*</a>(?:<small>[^<]*</small>)?</td><td class="n">([^<]*)<'
)
HARBOUR = "/operators/harbour?in=units"
STORM = "/operators/coastal/what-if?without=storm&in=units"


def numbers(response):
    found = [*NUMBER.findall(response.text), *ROW.findall(response.text)]
    return [(html.unescape(address), shown.lstrip("*+")) for address, shown in found]


def opened(get, address, shown):
    panel = get(f"{address}{'&' if '?' in address else '?'}part=panel")
    assert re.search("<h3>.* = (.*)</h3>", panel.text, re.DOTALL)[1].strip() == shown, address
    return panel


def click(get, response, shown, kind=""):
    return opened(get, *next(own for own in numbers(response) if own[1] == shown and kind in own[0]))


def one_of_each_kind(links):
    """The last of each: it has the most behind it."""
    kinds = re.compile(
        "postings|balances|schedule|judged|value|limit|headroom|what-if/[a-z]+|OPENING|CLOSING"
    )
    return {tuple(kinds.findall(urlsplit(own[0]).path)): own for own in links}.values()


@pytest.mark.parametrize(
    "address",
    [
        HARBOUR,
        "/operators/coastal?in=units&as_of=2021-12-31",
        "/operators/coastal?in=units&through=storm",
        "/operators/dso-a?in=units",
        "/operators/avista?in=units",
        "/operators/supplier?in=units",
        f"{STORM}&as_of=2022-12-31",
        "/operators/nl-a/what-if?in=units&input=OPEX&year=2015&value=70k",
    ],
)
def test_a_number_opens_that_same_amount_and_so_does_what_it_lists(get, address):
    links = one_of_each_kind(numbers(get(address)))
    assert len(links) > 2
    for own in links:
        for beneath in numbers(opened(get, *own))[-1:]:
            opened(get, *beneath)


def test_a_running_balance_lists_its_postings_and_each_opens(get):
    panel = click(get, get(HARBOUR), "-4,000.00", "/balances/")
    assert [shown for _, shown in numbers(panel)] == ["0.00", "-1,000,000.00", "996,000.00"]
    assert "with its sign reversed" in click(get, panel, "-1,000,000.00").said
    assert "DUOS_REVENUE 2019 = 996,000.00" in click(get, panel, "996,000.00").said


def test_a_check_opens_the_figures_of_the_day_on_which_it_was_judged(get):
    # The tariff was to collect 400 too little: 411.83 with half a year at 6%. Later it was 4,000.
    panel = click(get, get(HARBOUR), "411.83", "/value")
    assert "Judged as of 2019-05-20" in panel.said and "= abs(DUOS_CLOSING) = abs(-411.83)" in panel.said
    closing = click(get, panel, "-411.83")
    assert "As the check read it on 2019-05-20" in closing.said
    assert all("/judged/2019-05-20/" in address for address, _ in numbers(closing))


def test_a_scenarios_numbers_stay_supposed_down_to_the_changed_input(get):
    page = get("/operators/coastal/what-if?in=units&input=I&year=2021&value=1.41m")
    assert "Supposed" not in click(get, page, "1,498,296,316.00").said
    cap = click(get, page, "1,499,296,316.00")
    changed = click(get, cap, "1,410,000.00")
    assert "Supposed, not recorded" in cap.said and "Supposed, not recorded" in changed.said
    assert "Corrected by scenario correction" in changed.said
    assert [shown for _, shown in numbers(click(get, page, "1,000,000.00"))] == [
        "1,498,296,316.00",
        "1,499,296,316.00",
    ]
    as_a_page = get(numbers(cap)[0][0])
    assert "Supposed, not recorded" in as_a_page.said and "Decided by any date" in as_a_page.said


@pytest.fixture
def small(ledger, pages_of):
    given = """
        - {type: operator, rulebook: au-aer-2019, currency: AUD}
        - {type: period, year: 2019, years: 1, values: {AR: 700, WACC: 0%}, ref: reset}
        - {type: revenue-report, year: 2019, basis: actual, values: {DUOS_REVENUE: 600}}
    """
    ledger.append(events(given, operator="new", decided_on="2019-01-01"))
    return pages_of("ledger.db")


def test_a_return_beyond_the_last_period_says_that_it_is_projected(small):
    panel = click(small, small("/operators/new"), "100.00", "/schedule/")
    assert "DUOS returned in 2020" in panel.said and "TAR 2020, projected" in panel.said
    assert numbers(panel) == []


def test_a_baseline_that_counts_a_future_decision_opens_with_it(ledger, small):
    ledger.append(
        events("- {type: pass-through, year: 2019, values: {C: 50}}", operator="new", decided_on="2020-01-02")
    )
    with freeze_time("2020-01-01 12:00"):  # it was recorded further east
        page = small("/operators/new/what-if?input=I&year=2019&value=1")
        assert "counting decisions of any date" in click(small, page, "750.00").said


def test_a_panel_explains_its_page_though_an_event_has_been_recorded_since(ledger, small):
    seen = re.search(r'data-through="(\d+)"', small("/operators/new").text)[1]
    ledger.correct("reset", {"AR": 800}, reason="Misread")
    opened(small, f"/operators/new/figures/TAR/2019?seen={seen}", "700.00")
    opened(small, "/operators/new/figures/TAR/2019", "800.00")


def test_a_closed_account_adds_up_to_nothing(ledger, small):
    given = """
        - {type: operator, operator: heir, rulebook: au-aer-2019, currency: AUD}
        - {type: period, operator: heir, year: 2020, years: 1, values: {AR: 900, WACC: 0%}}
        - {type: transfer, operator: new, to: heir, year: 2020}
    """
    ledger.append(events(given, decided_on="2020-06-01"))
    last = [own for own in numbers(small("/operators/new")) if "/balances/" in own[0]][-1]
    panel = opened(small, last[0], "0.00")
    assert [shown for _, shown in numbers(panel)] == ["-100.00", "100.00"]
    assert "Handed on to heir" in click(small, panel, "100.00").said


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("postings/DUOS/0", "has 11 lines, so no line 0"),
        ("balances/DUS/1", "account 'DUS' has 0 lines"),
        ("schedule/DUOS/stranded", "Nothing of harbour's account 'DUOS' is stranded"),
        ("checks/WITHIN_CAP/2030/value", "has no check 'WITHIN_CAP' in 2030"),
        ("judged/soon/TAR/2020", "'soon' is not a date"),
        ("what-if/figures/harbour/TAR/2020", "Nothing is supposed yet"),
    ],
)
def test_an_explanation_of_nothing_names_the_cause(get, address, cause):
    assert cause in get(f"/operators/harbour/{address}", 400).said
