"""`revledger serve` itself, walked through in Chromium."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ledger import Ledger
from tests.chromium import MARKUP, launched_browser, scrolls_sideways
from tests.support import events

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def browser():
    with launched_browser() as launched:
        yield launched


@pytest.fixture(scope="module")
def served_file(audited_file, tmp_path_factory):
    return shutil.copy(audited_file, tmp_path_factory.mktemp("served"))


@pytest.fixture(scope="module")
def site(browser, served_file):
    command = [sys.executable, "-m", "cli", "--db", served_file, "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, site):
    """Whatever the test does, nothing may be asked of another site, or break the content security policy."""
    opened, trouble = browser.new_page(base_url=site), []
    opened.on("request", lambda request: request.url.startswith(site) or trouble.append(request.url))
    opened.on("console", lambda message: trouble.append(message.text))
    opened.on("pageerror", lambda error: trouble.append(error))
    yield opened
    opened.close()
    assert trouble == []


class Mouse:
    def __init__(self, page):
        self.page = page

    def press(self, target):
        target.click()

    def enter(self, target, text):
        target.fill(text)

    def choose(self, target, label):
        target.select_option(label=label)


class Keyboard(Mouse):
    def reach(self, target):
        """Tabs until the target has the focus."""
        element = target.element_handle()
        self.page.wait_for_load_state()
        for _ in range(150):
            if element.evaluate("element => element === document.activeElement"):
                return
            self.page.keyboard.press("Tab")
        pytest.fail(f"Tab never reaches {target}")

    def press(self, target):
        self.reach(target)
        self.page.keyboard.press("Enter")

    def enter(self, target, text):
        self.reach(target)
        self.page.keyboard.type(text)

    choose = enter


@pytest.fixture(params=[Mouse, Keyboard])
def user(request, page):
    return request.param(page)


def link(within, name):
    return within.get_by_role("link", name=name)


def test_from_the_sector_to_a_document(page, user):
    page.goto("/")
    user.enter(page.get_by_label("Name"), "coastal")
    user.press(page.get_by_role("button", name="Filter"))
    page.wait_for_url("**/?words=coastal")
    user.press(link(page, "Coastal Networks"))
    cap = link(page.locator(".statement").first, "*1,498.30")
    cap.wait_for()
    assert "AAR + I + B" not in page.content()  # it is fetched when asked for
    user.press(cap)
    panel = page.get_by_role("dialog")
    panel.get_by_text("TAR 2021 = 1,498,296,316.00").wait_for()
    page.keyboard.press("Escape")
    assert panel.count() == 0 and cap.evaluate("link => link === document.activeElement")
    user.press(cap)
    user.press(link(panel, "AAR 2021"))
    user.press(panel.get_by_role("button", name="Back"))
    user.press(link(panel, re.compile("^C 2021")))
    user.press(link(panel, "pass-through 'storm'"))
    page.wait_for_url("**/events/*")
    with page.expect_download() as download:
        user.press(link(page, "storm decision.html"))
    assert Path(download.value.path()).read_text() == "<p>The storm's costs are allowed.</p>"


def test_through_a_what_if(page, user):
    page.goto("/operators/coastal?in=units")
    user.press(link(page, "What if"))
    user.choose(page.locator("select[name=input]"), "Incentive scheme amounts (I)")
    user.enter(page.locator("[name=year]"), "2021")
    user.enter(page.locator("[name=value]"), "1.41m")
    user.choose(
        page.locator("select[name=without]"), page.locator("option", has_text="'storm'").text_content()
    )
    user.press(page.get_by_role("button", name="Compare"))
    page.get_by_text("in place of 410,000.00").wait_for()
    # The storm's 19.2m go, and the incentive is 1m more.
    assert "-18,200,000.00" in page.locator(".compared tr", has_text="2021-22").first.inner_text()
    page.goto(page.url.partition("#")[0])
    user.choose(page.locator("select[name=figure]"), "Total allowable revenue, 2021-22")
    user.press(page.get_by_role("button", name="Compare"))
    page.get_by_text("Why TAR 2021-22 differs").wait_for()
    assert page.locator(".causes .n").all_inner_texts()[1:3] == ["-19,200,000.00", "+1,000,000.00"]
    assert page.locator("#scenarios .pygal-chart").is_visible()
    with page.expect_download() as download:
        user.press(link(page, "Download the scenario"))
    assert "retraction" in Path(download.value.path()).read_text()


def test_numbers_that_are_not_recorded_figures_open_in_the_panel(page):
    user, panel = Keyboard(page), page.get_by_role("dialog")
    page.goto("/operators/coastal/what-if?input=I&year=2021&value=1.41m&in=units")
    user.press(link(page, "1,499,296,316.00"))
    user.press(link(panel, re.compile("^I 2021")))
    panel.get_by_text("I 2021 = 1,410,000.00").wait_for()
    assert "Supposed, not recorded" in panel.inner_text()
    page.goto("/operators/harbour?in=units")
    for shown in ("-4,000.00", "-1,000,000.00", "411.83"):
        link(page.locator(".postings, #checks"), shown).first.click()
        panel.get_by_role("heading", name=f"= {shown}").wait_for()
        page.keyboard.press("Escape")


def test_a_clock_keeps_the_rest_of_the_page(page):
    page.goto("/operators/coastal/what-if?input=I&year=2021&value=0&input=&year=&value=&without=")
    page.get_by_label("Decided by").fill("2021-06-01")
    page.get_by_role("button", name="Show").click()
    page.get_by_text("This is not today's view.").wait_for()
    assert "-410,000.00" in page.inner_text(".compared")


def test_users_text_stays_text_and_every_page_fits_a_phone(page, served_file):
    given = """
        - {type: operator, rulebook: au-aer-2019, currency: AUD}
        - {type: period, year: 2019, years: 1, values: {AR: 700}}
        - {type: pass-through, year: 2019}
    """
    item = "<img src=x>" + "long" * 30
    first, period, costs = events(
        given, operator="zürich", decided_on="2019-01-01", source=MARKUP, note=MARKUP
    )
    Path("a&b.txt").write_text("A decision")
    with Ledger(served_file) as ledger:
        ledger.append([first | {"name": MARKUP}, period, costs | {"values": {"C": {item: 5}}, "ref": MARKUP}])
        seq = ledger.basis.through
        ledger.correct(seq, {"C": {item: 6}}, reason=MARKUP, propose=MARKUP[1:])
    page.set_viewport_size({"width": 390, "height": 800})
    own = "/operators/zürich"
    for address in (
        *("/?words=zürich", own, f"{own}/figures/C/2019?item={item}", f"{own}/what-if?without={seq}"),
        *("/events?operator=zürich", f"/events/{seq}?figures=yes", "/proposals", f"/proposals/{seq + 1}"),
    ):
        page.goto(address)
        assert MARKUP[1:] in page.text_content("main"), address
        assert page.locator("img, body script").count() == 0 and not scrolls_sideways(page), address
    page.goto(own)
    page.locator(".statement tr", has_text=item).get_by_role("link").click()
    panel = page.get_by_role("dialog")
    assert MARKUP in panel.inner_text() and page.locator("img, body script").count() == 0
    assert panel.bounding_box()["width"] <= 390
