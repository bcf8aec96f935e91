import html
import re
import shutil
from pathlib import Path

import pytest

from cli.web.app import create_app
from ledger import Ledger


@pytest.fixture(scope="session")
def audited_file(demo_file, tmp_path_factory):
    """The worked examples, a document kept with the storm's costs, and an open proposal to raise them."""
    folder = tmp_path_factory.mktemp("audited")
    decision = folder / "storm decision.html"
    decision.write_text("<p>The storm's costs are allowed.</p>")
    with Ledger(shutil.copy(demo_file, folder / "ledger.db"), recorded_by="analyst") as ledger:
        ledger.attach("storm", decision)
        ledger.correct("storm", {"C": "21m"}, reason="After the appeal", propose="storm/appeal")
    return Path(folder / "ledger.db")


@pytest.fixture(scope="session")
def pages_of():
    """Asks for pages without a socket, and checks each one's status. `.said` is its text without tags."""

    def client(db):
        own = create_app(str(db)).test_client()

        def get(address, code=200, **options):
            response = own.open(address, **options)
            assert response.status_code == code, response.text
            if response.mimetype == "text/html":
                response.said = " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())
            return response

        return get

    return client


@pytest.fixture(scope="session")
def get(pages_of, audited_file):
    return pages_of(audited_file)
