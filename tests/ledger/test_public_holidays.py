from datetime import date
from pathlib import Path

import pytest

from ledger import InputError, Ledger
from ledger.readers import rulebook_files
from ledger.readers.public_holidays import public_holidays

REGISTER = "record operator own --rulebook own.yaml --currency EUR --decided-on 2015-01-01"


def rulebook(country):
    Path("own.yaml").write_text(f"name: own\nextends: [xk-ero-dso]\nholidays: '{country}'\n")


def test_kosovo_has_its_independence_day():
    assert date(2016, 2, 17) in public_holidays("XK")


def test_every_built_in_country_is_known():
    countries = {book.holidays for book in Ledger.built_in_rulebooks()} - {""}
    assert countries and all(date(2021, 1, 1) in public_holidays(country) for country in countries)


@pytest.mark.parametrize("country", ["KS", "xk", "utils"])
def test_an_unknown_country_is_refused(ledger, run, country):
    rulebook(country)
    for line in ("rulebook check own.yaml", REGISTER):
        assert f"own.yaml: holidays: no public holidays are known for '{country}'" in run(line, 2).stderr


def test_one_already_stored_gives_no_late_deadline(ledger, run, monkeypatch):
    rulebook("ZZ")
    monkeypatch.setattr(rulebook_files, "public_holidays", lambda *_: ())
    run(REGISTER)
    run("record period own --year 2016 --years 1 --decided-on 2015-01-01")
    with pytest.raises(InputError, match="no public holidays are known for 'ZZ'"):
        ledger.status("own")
    run("figures own")
