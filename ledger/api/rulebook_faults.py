"""Tells an operator that the rulebook text which its ledger holds has since been mended."""

import shlex
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from events.entry import Entry
from ledger.readers.known_faults import faults_of
from ledger.readers.rulebook_files import built_in_files
from projections.evaluation.evaluator import Evaluator
from projections.statements.compliance import CheckResult
from projections.statements.status import Finding
from projections.timeline.licensee import Licensee

FAULT_CHECK = "RULEBOOK_FAULT"


class RulebookFault(NamedTuple):
    """`year` is the first under the faulty text, and `fix` the command that adopts the mended one."""

    operator: str
    rulebook: str
    year: int
    fault: str
    fix: str


def first_year(licensee: Licensee) -> int:
    """The earliest that any event concerns: a base year's inputs come under a rulebook too."""
    years = [e.body[field] for e in licensee.entries for field in ("year", "base_year") if field in e.body]
    return min(years, default=int(licensee.registration.decided_on[:4]))


def adoptions_from(licensee: Licensee, year: int) -> list[tuple[int, Entry]]:
    """Each adoption that is in force in this year or later, with the first such year."""
    starts = sorted({year, *(change.year for change in licensee.rule_changes if change.year > year)})
    found: dict[int, tuple[int, Entry]] = {}
    for start in starts:
        found.setdefault(licensee.adoption(start).seq, (start, licensee.adoption(start)))
    return list(found.values())


def faults_held(evaluator: Evaluator, operator: str) -> list[RulebookFault]:
    licensee = evaluator.calculation(operator).licensee
    found: dict[str, RulebookFault] = {}
    for year, adoption in adoptions_from(
        licensee, licensee.years[0] if licensee.years else first_year(licensee)
    ):
        for fault in faults_of(adoption.derived["rulebook"]):
            name = licensee.record.rulebook(adoption).name
            found.setdefault(fault, RulebookFault(operator, name, year, fault, _fix(adoption, year)))
    return list(found.values())


def _fix(adoption: Entry, year: int) -> str:
    name = adoption.body["rulebook"]
    if name in built_in_files():
        return f"revledger rulebook upgrade {adoption.stream}"
    # Adopting the user's own file again brings in today's text of whatever it builds on.
    return f"revledger record rule-change {adoption.stream} --year {year} --rulebook {shlex.quote(name)}"


def fault_findings(evaluator: Evaluator, operator: str) -> Iterator[Finding]:
    """A `rulebook` finding for each fault, and then an `upgrade` one with the command."""
    for _, own in groupby(faults_held(evaluator, operator), lambda held: held.fix):
        faults = list(own)
        for kind, held, detail in [
            *(("rulebook", f, f.fault) for f in faults),
            ("upgrade", faults[0], faults[0].fix),
        ]:
            yield Finding(operator, kind, held.rulebook, held.year, None, None, None, None, detail)


def fault_lines(evaluator: Evaluator, operator: str) -> tuple[str, ...]:
    return tuple(map(_line, fault_findings(evaluator, operator)))


def fault_notices(evaluator: Evaluator, operator: str) -> Iterator[CheckResult]:
    for found in fault_findings(evaluator, operator):
        named = (operator, FAULT_CHECK, _line(found), found.year, found.symbol)
        yield CheckResult(*named, None, "", None, None, "notice", "flag", "", ())


def _line(found: Finding) -> str:
    if found.kind == "upgrade":
        return f"To mend: {found.detail}"
    return f"Fault in this ledger's {found.symbol}: {found.detail}"
