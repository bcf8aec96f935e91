"""The report's charts, as inline SVG. Floats appear here only, to place marks on a picture."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import pygal
from markupsafe import Markup
from pygal.style import Style

from projections.comparison import Attribution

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
)
Series = dict[str, list[Decimal | None]]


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
    kind: Any,
    title: str,
    labels: Sequence[str],
    series: Series,
    colours: Sequence[str] = COLOURS,
    **options: Any,
) -> Chart:
    style = Style(
        background="transparent",
        plot_background="transparent",
        foreground="#333",
        foreground_strong="#111",
        opacity="1",
        opacity_hover="1",
        font_family="sans-serif",
        label_font_size=13,
        major_label_font_size=13,
        colors=tuple(colours),
    )
    # The legend is HTML, so that it wraps on a phone. An empty `js` keeps the page off the network.
    chart = kind(
        style=style,
        width=460,
        height=270,
        margin=12,
        margin_right=34,
        js=[],
        show_legend=False,
        max_scale=7,
        truncate_label=-1,
        value_formatter=_short,
        **options,
    )
    step = -(-len(labels) // 6) or 1
    chart.x_labels = [label if index % step == 0 else "" for index, label in enumerate(labels)]
    for name, values in series.items():
        chart.add(name, [None if value is None else float(value) for value in values])
    svg = re.sub(
        r"<script.*?</script>|<!--.*?-->|<\?xml.*?\?>|<title>Pygal</title>",
        "",
        chart.render(is_unicode=True),
        flags=re.DOTALL,
    )
    legend = [(name, colours[index % len(colours)]) for index, name in enumerate(series) if name]
    return Chart(title, Markup(svg), legend)


def _with_values(series: Series) -> Series:
    return {name: values for name, values in series.items() if any(value is not None for value in values)}


def bars(title: str, labels: Sequence[str], series: Series, stacked: bool = False) -> Chart | None:
    series = {name: values for name, values in _with_values(series).items() if any(values) or not stacked}
    return _drawn(pygal.StackedBar if stacked else pygal.Bar, title, labels, series) if series else None


def lines(title: str, labels: Sequence[str], series: Series) -> Chart | None:
    series = _with_values(series)
    return (
        _drawn(pygal.Line, title, labels, series, include_x_axis=True, dots_size=4, stroke_style={"width": 2})
        if series
        else None
    )


def waterfall(title: str, attribution: Attribution) -> Chart:
    """Each cause starts where the last ended. Bars are numbered as the table beside them is."""
    zero = Decimal(0)
    names = ("", "Raises it", "Lowers it", "Difference")
    # A stack grows away from zero, so a bar that crosses zero is drawn as a part on each side.
    above: Series = {name: [] for name in names}
    below: Series = {name: [] for name in names}
    level = zero
    steps = [(cause.effect or zero, False) for cause in attribution.causes] + [
        (attribution.difference or zero, True)
    ]
    for effect, is_total in steps:
        low, high = sorted((zero, effect) if is_total else (level, level + effect))
        level += effect
        name = names[3] if is_total else names[1] if effect > 0 else names[2]
        for side, blank, bar in (
            (above, max(low, zero), max(high, zero) - max(low, zero)),
            (below, min(high, zero), min(low, zero) - min(high, zero)),
        ):
            for key, values in side.items():
                values.append((blank if key == "" else bar if key == name else zero) or None)
    colours = ("transparent", COLOURS[2], COLOURS[5], COLOURS[0])
    labels = [str(index) for index in range(1, len(steps))] + ["Total"]
    chart = _drawn(
        pygal.StackedBar,
        title,
        labels,
        above | {f" {name}": values for name, values in below.items()},
        colours * 2,
    )
    return chart._replace(legend=list(zip(names[1:], colours[1:], strict=True)))
