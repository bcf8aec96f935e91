from pathlib import Path

import pytest


def write(formula):
    Path("own.yaml").write_text(f"""
name: own
title: Own
source: Invented
inputs:
  X: {{label: X, unit: money, set_by: [annual-update]}}
figures:
  CAP: {{label: Cap, unit: money, formula: "{formula}"}}
statement: [{{title: Cap, lines: [CAP]}}]
""")


@pytest.mark.parametrize(
    "formula",
    ["min(X + 5, 2,000,000)", "max(X,1,250)", "min(X, 2,5%)", "min(X, X - 2,500)", "min(X,X-2,000)"],
)
def test_a_number_with_a_comma_is_refused(run, formula):
    write(formula)
    assert "line 8: CAP formula" in (said := run("rulebook check own.yaml", 2).output)
    assert "separate numbers" in " ".join(said.split())


@pytest.mark.parametrize("formula", ["min(X*2,100)", "max(0,100)", "min(X, 2, 500)", "min(X*2,100,X)"])
def test_a_comma_between_arguments_is_not(run, formula):
    write(formula)
    assert "sound" in run("rulebook check own.yaml").output
