"""An explanation as a tree."""

from collections.abc import Iterator
from typing import Any

from cli.output import Output
from cli.views.wording import event_text, values_text
from events.numbers import plain
from events.values import path
from ledger.api.auditing import Trace
from projections.audit.explanation import Explanation
from projections.evaluation.approvals import approval_lines

_COLUMNS = (
    "depth",
    "operator",
    "symbol",
    "year",
    "item",
    "label",
    "value",
    "unit",
    "status",
    "formula",
    "working",
    "source",
    "events",
    "overridden",
    "repeated",
    "cells",
)


def show_trace(out: Output, trace: Trace) -> None:
    header = {
        "version": trace.version,
        **trace.basis._asdict(),
        "rulebook": trace.rulebook,
        "rulebook_hash": trace.rulebook_hash,
    }
    out.emit(header | vars(trace.tree), lambda: _tree(out, trace), _flattened(trace.tree, 0), _COLUMNS)


def _flattened(node: Explanation, depth: int) -> Iterator[dict[str, Any]]:
    yield vars(node) | {"depth": depth, "cells": [event.cell for event in node.events if event.cell]}
    for child in node.children:
        yield from _flattened(child, depth + 1)


def _tree(out: Output, trace: Trace) -> None:
    _node(out, trace.tree, trace.tree.operator, "", "")
    if trace.tree.missing:
        out.say()
        out.say("It is missing because:", "yellow")
        for reason in trace.tree.missing:
            out.say(reason, first="  - ")
    if any(row["truncated"] for row in _flattened(trace.tree, 0)):
        out.say()
        out.say("... marks a figure with more beneath it: explain it, or raise --depth.", "dim")


def _node(out: Output, node: Explanation, operator: str | None, first: str, rest: str) -> None:
    name = (
        f"{node.symbol} {node.item}"
        if node.kind == "series"
        else f"{path(node.symbol, node.item)} {node.year}"
    )
    name = f"{node.operator}: {name}" if node.operator not in (None, operator) else name
    title = f"{name}{' restated' * node.restated} = {out.number(node.value, node.unit)}"
    if node.repeated:
        out.say(f"{title} (shown elsewhere)", first=first, rest=rest)
        return
    status = "" if node.value is None else f" [{node.status}]"
    out.say(f"{title}  {node.label}{status}{' ...' * node.truncated}", "bold", first, rest + "  ")
    beside = rest + ("|  " if node.children else "   ")
    for lead, text, style in _details(out, node):
        out.say(text, style, beside + lead, beside + " " * len(lead))
    for index, child in enumerate(node.children, 1):
        last = index == len(node.children)
        _node(
            out,
            child,
            node.operator or operator,
            rest + ("`- " if last else "+- "),
            rest + ("   " if last else "|  "),
        )


def _details(out: Output, node: Explanation) -> Iterator[tuple[str, str, str]]:
    if node.determination and node.treatment:
        yield from (
            ("", line, "")
            for line in approval_lines(
                node.determination, node.treatment, lambda amount: out.number(amount, node.unit)
            )
        )
    if node.restated and node.determination:
        yield "", "Restated, it is the approved amount plus all that its formula has since moved.", "dim"
    if node.formula:
        yield ("not recorded, so = " if node.kind == "default" else "= "), node.formula, ""
        if node.working not in (None, node.formula) and not node.truncated:
            yield "= ", node.working or "", ""
    if node.source and node.kind != "input":
        yield "clause: ", node.source, "dim"
    if node.ours and node.kind != "input":
        yield "our convention: ", node.ours, "dim"
    if link := node.rebased:
        base = f"{link.base}=100" if link.base else "a new base"
        factor = (
            f"the factor that links the bases at {link.linked_at}" if link.linked_at else "a given factor"
        )
        yield "= ", f"{plain(link.published)} as published on {base}, times {link.factor:.10g}, {factor}", ""
    for event in node.events:
        is_part = node.events[1:] and node.symbol in event.values
        part = f" ({values_text({node.symbol: event.values[node.symbol]}, 4)})" if is_part else ""
        yield "from ", event_text(event) + part, ""
        for correction in event.corrections:
            yield (
                "resolved by " if correction.type == "resolution" else "corrected by ",
                f"{correction.title}: {values_text(correction.values, 4)} ({correction.note})".replace(
                    ":  (", " (", 1
                ),
                "",
            )
        if documents := [d.name for own in (event, *event.corrections) for d in own.documents]:
            yield "evidence: ", "; ".join(dict.fromkeys(documents)), ""
        if event.cell:
            yield "read at ", event.cell, ""
    for event in node.overridden:
        yield (
            "overrides ",
            f"{event.title}, decided {event.decided_on}: {values_text(event.values, 4)}",
            "dim",
        )
    if node.missing and not node.children and not node.truncated:
        yield "", node.missing[0], "yellow"
