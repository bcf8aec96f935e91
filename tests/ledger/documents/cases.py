"""Ledgers that documents are made from: the worked examples, with these events added."""

import shutil
from pathlib import Path
from typing import NamedTuple

from ledger import Ledger
from tests.support import events


class Case(NamedTuple):
    operator: str
    added: str = "[]"
    scenario: str = ""


ITEMS = range(400)

RULEBOOK = """
name: awkward
title: What a spreadsheet finds hard
cap: CAP
inputs:
  COST: {label: Cost, unit: money, set_by: [annual-update], items: required, source: s}
  LAG: {label: Lag, unit: years, set_by: [period], whole: true, source: s}
  BASE: {label: Base, unit: money, set_by: [annual-update], source: s}
  GROSS: {label: Costs are gross, unit: flag, set_by: [period], source: s}
  HELD: {label: Held, unit: money, set_by: [annual-update], source: s, default: "HELD[t-1] if LAG > 9 else 7"}
figures:
  TOTAL: {label: Total, unit: money, source: s, formula: sum(COST)}
  WEIGHED: {label: Weighed, unit: money, source: s,
            formula: "mean(COST[j] * BASE / (1 + COST[j]) for j in items(COST) if COST[j] > 2)"}
  LAGGED: {label: Lagged, unit: money, source: s, formula: "BASE[t - LAG]"}
  UP: {label: Up, unit: money, source: s, formula: "BASE if GROSS else DOWN[first] * 1.1"}
  DOWN: {label: Down, unit: money, source: s, formula: "UP[first] / 1.1 if GROSS else BASE"}
  SIGNS: {label: Signs, unit: factor, source: s,
          formula: "-LAG ** 2 + (-LAG) ** 2 * 3 - (BASE - (LAG - 1)) / (2 / LAG)
                    + 2 ** (LAG + 1) ** 2 + 2 ** -LAG"}
  NESTED: {label: Nested, unit: flag, source: s, formula: "DEEP"}
  ONLY_GROSS: {label: Only if gross, unit: money, source: s, when: GROSS, formula: "round(BASE / 7, 2)"}
  CAP: {label: Cap, unit: money, source: s, formula: TOTAL + UP + HELD}
statement:
  - {title: Cap, lines: [TOTAL, LAGGED, CAP]}
""".replace("DEEP", " and ".join(["BASE > 1"] * 45 + ["abs(" * 30 + "LAG" + ")" * 30]))

_COSTS = ", ".join(f"line-{n}: {n}.25" for n in ITEMS)
_STORM = """
- {type: retraction, target: storm, reason: No storm}
- {type: correction, target: update-2022, reason: A tougher X, values: {X: 1%}}
- {type: correction, target: update-2020, reason: A better bonus, values: {S: 2.5%}}
"""

# Less the Dutch and German operators that differ from these only in their numbers.
DEMO = [
    *("at-dso", "avista", "coastal", "distribution", "dso-b", "example-dnsp", "generator", "harbour", "keds"),
    *("kostt", "lt-dso", "nl-a", "no-675", "ro-tso", "stadtwerk", "supplier", "transmission"),
]
# The supplier has a rule change and an extraordinary event; the generator has an asset base.
CASES = {name: Case(name) for name in DEMO} | {
    "drift": Case(
        "coastal",
        """
        - {type: determination, operator: coastal, decided_on: 2021-05-21, year: 2021, values: {AAR: 1440m}}
        """,
    ),
    "decisions": Case(
        "stadtwerk",
        """
        - &fix {type: determination, operator: stadtwerk, decided_on: 2020-12-20, year: 2021,
                difference: timing, values: {RC: 48m}}
        - {<<: *fix, year: 2019, difference: discretion, values: {YEAR_BALANCE: 1m}}
        - {<<: *fix, decided_on: 2021-12-20, year: 2022, difference: discretion, final: true,
           values: {RC: 49m}}
        - {<<: *fix, year: 2023, difference: null, values: {RC: 51m}}
        - {type: transfer, operator: stadtwerk, to: dso-b, decided_on: 2023-01-01, year: 2023, share: 30%}
        """,
    ),
    "successor": Case(
        "keds",
        "- {type: transfer, operator: distribution, to: keds, decided_on: 2016-03-01, year: 2016, share: .5}",
    ),
    "assets": Case(
        "plant",
        """
        - {type: operator, operator: plant, decided_on: 2010-01-04, currency: EUR, rulebook: xk-ero-dso}
        - {type: period, operator: plant, decided_on: 2010-01-04, year: 2010, years: 4,
           values: {S: 9%, E: 2%, OPMC_FIRST: 6m, WACC: 10%, ASSET_LIFE: {lines: 30, it: 2.5}, LSSA: 10%}}
        - {type: investment, operator: plant, decided_on: 2010-01-04, year: 2006,
           values: {INVESTMENT: {lines/old: 90m}}}
        - {type: investment, operator: plant, decided_on: 2010-01-05, year: 2010,
           values: {INVESTMENT: {it: 3m}}}
        - {type: investment, operator: plant, decided_on: 2010-01-06, year: 2011,
           values: {DISPOSAL: {lines/old: 4m}}}
        - &year {type: annual-update, operator: plant, decided_on: 2010-02-01, year: 2010,
                 values: {EURIBOR: 1%, HICP: 2%, REUE: 1m, WHEA: 30}}
        - {<<: *year, year: 2011}
        - {<<: *year, year: 2012}
        - {<<: *year, year: 2013}
        - {type: determination, operator: plant, decided_on: 2011-03-01, year: 2011, values: {OPMC: 6.1m}}
        - {type: determination, operator: plant, decided_on: 2011-03-02, year: 2011, values: {MAR: 22m}}
        - {type: extraordinary-event, operator: plant, decided_on: 2012-09-01, occurred_on: 2012-08-01,
           year: 2012, values: {IMPACT: -3m}}
        """,
    ),
    "missing": Case(
        "bare",
        """
        - {type: operator, operator: bare, decided_on: 2019-04-30, rulebook: au-aer-2019, currency: AUD}
        - {type: period, operator: bare, decided_on: 2019-04-30, year: 2019, years: 3,
           values: {AR: 10m, WACC: 5%}}
        """,
    ),
    "no-periods": Case(
        "new", "- {type: operator, operator: new, decided_on: 2019-04-30, rulebook: de-aregv, currency: EUR}"
    ),
    "scenario": Case("coastal", scenario=_STORM),
    "awkward": Case(
        "awkward",
        f"""
        - {{type: operator, operator: awkward, decided_on: 2019-01-01, rulebook: RULEBOOK, currency: EUR}}
        - {{type: period, operator: awkward, decided_on: 2019-01-01, year: 2020, years: 1,
            values: {{LAG: 1, GROSS: 1}}}}
        - {{type: annual-update, operator: awkward, decided_on: 2019-01-01, year: 2019, values: {{BASE: 90}}}}
        - {{type: annual-update, operator: awkward, decided_on: 2019-01-01, year: 2020,
            values: {{BASE: 100, COST: {{{_COSTS}}}}}}}
        """,
    ),
}
# Recorded afterwards, so that the determinations did not know them.
_LATE = {
    "drift": "- {type: correction, target: update-2020, reason: Misread, values: {X: 1.3%, I: 900k}}",
    "decisions": """
        - {type: revenue-report, operator: stadtwerk, decided_on: 2024-01-01, year: 2019, basis: actual,
           values: {REVENUE: 45m}}
        """,
    "assets": """
        - {type: annual-update, operator: plant, decided_on: 2012-01-01, year: 2010, values: {HICP: 3.5%}}
        """,
}


def opened(name, demo_file, folder):
    """A ledger of its own in `folder`, with the case's events recorded."""
    file, rulebook = Path(folder, f"{name}.db"), Path(folder, "awkward.yaml")
    shutil.copy(demo_file, file)
    rulebook.write_text(RULEBOOK)
    ledger = Ledger(file, recorded_by="analyst")
    for text in (CASES[name].added.replace("RULEBOOK", f"'{rulebook}'"), _LATE.get(name, "[]")):
        if added := events(text):
            ledger.append(added)
    return ledger


def view(name, ledger):
    scenario = CASES[name].scenario
    return ledger.at(scenario=events(scenario)) if scenario else ledger
