"""A browser for the tests of pages."""

from contextlib import contextmanager

from tests.support import program

QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
]
MARKUP = "</title></svg><script>document.title='run'</script><img src=x onerror=alert(1)>\"'&amp;"


@contextmanager
def launched_browser():
    chromium = program("chromium", "chromium-browser", "google-chrome", install="chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield launched
        launched.close()


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")
