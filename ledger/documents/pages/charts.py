"""The report's charts, as inline SVG. Floats appear here only, to place marks on a picture."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import cycle, islice
from typing import Any, NamedTuple

import pygal
from markupsafe import Markup
from pygal.style import Style

from projections.formulas.values import ZERO
from projections.what_if.comparison import Attribution

# Told apart with any colour vision (after Okabe and Ito), and in grey.
COLOURS = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#666666",
    "#B8A600",
    "#332288",
    "#999999",
    "#882255",
    "#44AA99",
)
_MOST_YEAR_LABELS = 6
_MOST_STEP_LABELS = 12
_STEPS = {"Raises it": COLOURS[2], "Lowers it": COLOURS[5], "Difference": COLOURS[0]}
Values = list[Decimal | None]
Series = dict[str, Values]


class Chart(NamedTuple):
    title: str
    svg: Markup
    legend: list[tuple[str, str]]


def _short(value: float) -> str:
    for size, suffix in ((1e9, "bn"), (1e6, "m"), (1e3, "k")):
        if abs(value) >= size:
            return f"{value / size:,.4g}{suffix}"
    return f"{round(value, 6):,.4g}"


def _drawn(
    kind: Any, labels: Sequence[str], series: Iterable[Values], colours: Sequence[str], **options: Any
) -> Markup:
    """Only numbers and years go into the picture. Names stay in the legend, where they are escaped."""
    style = Style(
        background="transparent",
        plot_background="transparent",
        foreground="#333",
        foreground_strong="#111",
        guide_stroke_color="#d9dee6",
        major_guide_stroke_color="#d9dee6",
        guide_stroke_dasharray="0",
        major_guide_stroke_dasharray="0",
        opacity="1",
        opacity_hover="1",
        font_family="sans-serif",
        label_font_size=13,
        major_label_font_size=13,
        colors=tuple(colours),
    )
    size = {"width": 460, "height": 270, "margin": 12, "margin_right": 34}
    # An empty `js` keeps the page off the network.
    chart = kind(
        style=style, js=[], show_legend=False, max_scale=7, truncate_label=-1, value_formatter=_short, **size
    )
    chart.config(**options)
    chart.x_labels = list(labels)
    for values in series:
        chart.add("", [None if value is None else float(value) for value in values])
    unwanted = r"<script.*?</script>|<!--.*?-->|<\?xml.*?\?>|<title>Pygal</title>"
    return Markup(re.sub(unwanted, "", chart.render(is_unicode=True), flags=re.DOTALL))


def _thinned(labels: Sequence[str], most: int) -> list[str]:
    step = -(-len(labels) // most)
    return [label if index % step == 0 else "" for index, label in enumerate(labels)]


def _by_year(kind: Any, title: str, years: Sequence[str], series: Series, **options: Any) -> Chart | None:
    """A chart of nothing but zeros says nothing, and has no scale."""
    series = {name: values for name, values in series.items() if any(v is not None for v in values)}
    if not any(map(any, series.values())):
        return None
    colours = list(islice(cycle(COLOURS), len(series)))
    svg = _drawn(kind, _thinned(years, _MOST_YEAR_LABELS), series.values(), colours, **options)
    return Chart(title, svg, list(zip(series, colours, strict=True)))


def bars(title: str, years: Sequence[str], series: Series) -> Chart | None:
    return _by_year(pygal.Bar, title, years, series)


def stack(title: str, years: Sequence[str], series: Series) -> Chart | None:
    drawn: Series = {name: [v or None for v in values] for name, values in series.items()}
    return _by_year(pygal.StackedBar, title, years, drawn)


def lines(title: str, years: Sequence[str], series: Series) -> Chart | None:
    """A missing year breaks the line."""
    return _by_year(
        pygal.Line, title, years, series, include_x_axis=True, dots_size=4, allow_interruptions=True
    )


def waterfall(title: str, attribution: Attribution) -> Chart:
    """Each cause starts where the last ended. Bars are numbered as the table beside them is."""
    steps: list[tuple[str, Decimal, Decimal]] = []
    level = ZERO
    for cause in attribution.causes:
        start, level = level, level + (cause.effect or ZERO)
        steps.append(("Raises it", start, level) if level > start else ("Lowers it", level, start))
    total = attribution.difference or ZERO
    steps.append(("Difference", min(total, ZERO), max(total, ZERO)))

    # A stack grows away from zero: on each side, a blank up to the bar and then the bar's part on that side.
    series: list[Values] = []
    for spans in (
        [(name, max(low, ZERO), max(high, ZERO)) for name, low, high in steps],
        [(name, min(high, ZERO), min(low, ZERO)) for name, low, high in steps],
    ):
        series.append([near or None for _, near, _ in spans])
        series += [
            [(far - near or None) if name == own else None for name, near, far in spans] for own in _STEPS
        ]
    numbers = _thinned([str(n) for n in range(1, len(steps))], _MOST_STEP_LABELS)
    colours = ("transparent", *_STEPS.values()) * 2
    return Chart(title, _drawn(pygal.StackedBar, [*numbers, "All"], series, colours), list(_STEPS.items()))
