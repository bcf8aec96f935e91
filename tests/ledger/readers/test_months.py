"""Tables by month and quarter. The rulebook and the figures are invented."""

from datetime import date
from pathlib import Path

import pytest

from events.errors import InputError
from events.values import each_value, path
from ledger import TableOptions
from tests.ledger.readers.workbooks import write_xlsx

RULES = """\
name: gas
title: Gas costs
year_starts: {starts}
inputs:
  COST: {{label: Gas cost, unit: money, set_by: [revenue-report], items: months}}
  LEVY: {{label: Levy, unit: money, set_by: [revenue-report], items: quarters}}
  RATE: {{label: Interest rate, unit: rate, set_by: [annual-update], items: quarters}}
  FEE: {{label: Fee, unit: money, set_by: [annual-update]}}
"""
WINTER = "2011:COST/2011-12=5 2012:COST/2012-01=6"


@pytest.fixture
def read(ledger):
    for operator, starts in (("calendar", "01-01"), ("july", "07-01"), ("march", "03-01")):
        Path(f"{operator}.yaml").write_text(RULES.format(starts=starts))
        shared = {"operator": operator, "decided_on": "2010-01-15"}
        registration = {"type": "operator", "rulebook": f"{operator}.yaml", "currency": "CAD"}
        ledger.append([registration | shared, {"type": "period", "year": 2010, "years": 5} | shared])

    def read(content, operator="calendar"):
        Path("t").write_bytes(content.encode() if isinstance(content, str) else content)
        options = TableOptions({"operator": operator, "decided_on": "2013-05-02", "basis": "actual"})
        recorded = ledger.import_files("t", table=options, dry_run=True).recorded
        return " ".join(f"{e.year}:{path(s, i)}={n}" for e in recorded for s, i, n in each_value(e.values))

    return read


def test_ways_to_write_the_same_months(read):
    dates = [None, (date(2011, 12, 1), "mmm-yy"), (date(2012, 1, 31), "mmm-yy")]
    for content in (
        ",Dec 2011,January 2012\nGas cost,5,6\n",
        ",2011-12,2012-01\nCOST,5,6\n",
        ",Dec-11,Jan-12\nCOST,5,6\n",
        ",31/12/2011,31/01/2012,Total\nCOST,5,6,11\n",
        ",2011,2012\n,Dez,Jan\nCOST,5,6\n",
        "Dec 2011,Jan 2012,line\n5,6,COST\n",
        "Prepared,May 2012\n,Dec 2011,Jan 2012\nCOST,5,6\n",
        "month,COST\n2011-12,5\n2012-01,6\nTotal,11\n",
        ",COST\n2011-12,5\n2012-01,6\n",
        "year,month,COST\n2011,December,5\n2012,January,6\n",
        "symbol,month,value\nCOST,Dec 2011,5\nCOST,01/2012,6\n",
        "symbol,item,value\nCOST,2011-12,5\nCOST,Jan 2012,6\n",
        write_xlsx("t.xlsx", {"T": [dates, ["COST", 5, 6]]}),
    ):
        assert read(content) == WINTER, content


def test_a_month_goes_to_its_regulatory_year(read):
    assert read(",Jun 2012,Jul 2012\nCOST,5,6\n", "july") == "2011:COST/2012-06=5 2012:COST/2012-07=6"
    assert read(",Jun 2012\nCOST,5\n", "july") == "2011:COST/2012-06=5"
    assert read(",2012-Q2,Q3 2012\nRATE,1%,2%\n", "july") == "2011:RATE/2012-Q2=0.01 2012:RATE/2012-Q3=0.02"


def test_months_beside_quarters_and_years(read):
    assert (
        read(",Feb 2012,Mar 2012,Apr 2012\nRATE,1%,1%,2%\n")
        == "2012:RATE/2012-Q1=0.01 2012:RATE/2012-Q2=0.02"
    )
    assert read(",Mar 2012,Jun 2012\nLEVY,5,6\n") == "2012:LEVY/2012-Q1=5 2012:LEVY/2012-Q2=6"
    both = "2012:COST/2012-01=5 2012:COST/2012-02=6"
    assert read(",Jan 2012,Feb 2012,2012\nCOST,5,6,11\nFEE,,,3\n") == f"{both} 2012:FEE=3"
    assert read(",Jan 2012,Feb 2012,Q1 2012\nCOST,5,6,\nLEVY,,,3\n") == f"{both} 2012:LEVY/2012-Q1=3"
    assert (
        read(
            write_xlsx(
                "t.xlsx", {"T": [[None, 2012], [None, "Jan", "Feb"], ["COST", 5, 6]]}, {"T": [(0, 1, 0, 2)]}
            )
        )
        == both
    )


def test_a_quarter_that_two_years_share(read):
    both = "2011:RATE/2012-Q1=0.01 2012:RATE/2012-Q1=0.01"
    assert read("year,quarter,RATE\n2011,2012-Q1,1%\n2012,2012-Q1,1%\n", "march") == both
    assert read(",Feb 2012,Mar 2012\nRATE,1%,1%\n", "march") == both
    with pytest.raises(InputError, match="lies in the regulatory years 2011 and 2012"):
        read(",2012-Q1\nRATE,1%\n", "march")


def test_a_doubtful_month_is_refused(read):
    for content, operator, cause in (
        (",Jan 2012,Feb 2012\nFEE,5,6\n", "calendar", "FEE takes one value a year"),
        (",Jan 2012,Feb 2012\nLEVY,5,\n", "calendar", "LEVY is kept in quarters"),
        (",2012-Q1\nCOST,5\n", "calendar", "COST is kept in months"),
        (",Jan 2012,Feb 2012\nRATE,1%,2%\n", "calendar", "RATE/2012-Q1 is given twice"),
        (",Jan 2012,Feb 2012,2012\nCOST,5,6,20\n", "calendar", "its parts add up to 11"),
        (",01/02/2012,01/03/2012\nCOST,5,6\n", "calendar", "--date-order"),
        (",Jan,Feb\nCOST,5,6\n", "calendar", "'Jan' has no year"),
        (",2011-12\nCOST,5\n", "calendar", "COST"),
        (",2012,2012\n,Jan,Feb\nCOST,5,6\n", "july", "could be of either calendar year"),
        ("symbol,year,month,value\nCOST,2012,Jan 2012,5\n", "july", "lies in the regulatory year 2011"),
    ):
        with pytest.raises(InputError, match=cause):
            read(content, operator)
