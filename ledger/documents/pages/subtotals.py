"""Sums a statement's long lists by class, so that a register of thousands of assets fits a page."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import groupby

from events.numbers import EXACT
from projections.evaluation.figure import Figure
from projections.formulas.items import prefix
from projections.formulas.world import STATUSES
from projections.statements.statement import Line, Statement

MOST_ITEMS = 25  # of one symbol in one year

# Each subtotal, and the figures that it adds up.
Subtotals = dict[Figure, list[Figure]]


def with_subtotals(statement: Statement) -> tuple[Statement, Subtotals]:
    subtotals: Subtotals = {}
    blocks = []
    for block in statement.blocks:
        by_symbol = (list(own) for _, own in groupby(block.lines, lambda line: line.symbol))
        blocks.append(block._replace(lines=tuple(line for own in by_symbol for line in _few(own, subtotals))))
    return statement._replace(blocks=tuple(blocks)), subtotals


def _few(lines: list[Line], subtotals: Subtotals) -> Iterator[Line]:
    """Only money adds up: a list of prices stays whole."""
    if lines[0].unit != "money" or all(len(column) <= MOST_ITEMS for column in _columns(lines)):
        yield from lines
        return
    classes: dict[str, list[Line]] = {}
    for line in lines:
        classes.setdefault(prefix(line.item or "", 1), []).append(line)
    for name, own in sorted(classes.items()) if len(classes) <= MOST_ITEMS else [("all", lines)]:
        if len(own) == 1:
            yield own[0]
            continue
        item, columns = f"{name} ({len(own):,} items)", _columns(own)
        figures = tuple(_sum(item, column) if column else None for column in columns)
        subtotals.update((figure, column) for figure, column in zip(figures, columns, strict=True) if figure)
        yield own[0]._replace(item=item, figures=figures)


def _columns(lines: Sequence[Line]) -> list[list[Figure]]:
    return [list(filter(None, column)) for column in zip(*(line.figures for line in lines), strict=True)]


def _sum(item: str, figures: list[Figure]) -> Figure:
    values = [figure.value for figure in figures if figure.value is not None]
    if len(values) < len(figures):
        gaps = frozenset(gap for figure in figures for gap in figure.gaps)
        return figures[0]._replace(item=item, value=None, status="missing", gaps=gaps)
    statuses = {figure.status for figure in figures}
    weakest = next((status for status in reversed(STATUSES) if status in statuses), "determined")
    return figures[0]._replace(item=item, value=reduce(EXACT.add, values, Decimal(0)), status=weakest)
