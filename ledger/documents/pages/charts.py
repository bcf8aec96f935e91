"""Charts as inline SVG. Floats appear here only, to place marks on a picture."""

import math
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
_MOST_GUIDES = 5
_STEPS = {"Raises it": COLOURS[2], "Lowers it": COLOURS[5], "Difference": COLOURS[0]}
# A strict content security policy allows no script and no inline style, so report.css styles the picture.
_UNWANTED = re.compile(
    r"<defs>.*?</defs>|<!--.*?-->|<\?xml.*?\?>|<title>.*?</title>|<desc .*?</desc>| (?:id|style)=\"[^\"]*\"",
    re.DOTALL,
)
Values = Sequence[Decimal | None]
Series = dict[str, Values]


class Chart(NamedTuple):
    title: str
    svg: Markup
    legend: list[tuple[str, str]]
    note: str = ""


def _axis(reached: Sequence[Decimal], percent: bool) -> list[dict[str, Any]]:
    """Guides at round numbers, labelled with as many digits as tell them apart."""
    low, high = float(min(reached)), float(max(reached))
    if high - low <= abs(high) * 1e-9:
        low, high = low - (abs(low) / 20 or 1), high + (abs(high) / 20 or 1)
    rough = (high - low) / _MOST_GUIDES
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough)
    levels = [step * n for n in range(math.floor(low / step), math.ceil(high / step) + 1)]
    largest = max(map(abs, levels))
    sizes = ((1e9, "bn"), (1e6, "m"), (1e3, "k"))
    size, suffix = next((own for own in sizes if largest >= own[0] and step >= own[0] / 10), (1, ""))
    size, suffix = (0.01, "%") if percent else (size, suffix)
    places = max(0, -math.floor(math.log10(step / size) + 1e-9))
    return [{"value": at, "label": f"{at / size:,.{places}f}{suffix}" if at else "0"} for at in levels]


def _drawn(
    kind: Any,
    series: Iterable[Sequence[Any]],
    colours: Sequence[str],
    reached: Sequence[Decimal],
    percent: bool = False,
    **options: Any,
) -> Markup:
    """Only numbers and years go into the picture. Names stay in the legend, where they are escaped."""
    guides = _axis(reached, percent)
    chart = kind(
        style=Style(label_font_size=13, major_label_font_size=13),
        css=[],
        js=[],
        show_legend=False,
        truncate_label=-1,
        width=460,
        height=250,
        margin=10,
        margin_right=30,
        y_labels=guides,
        range=(guides[0]["value"], guides[-1]["value"]),
        **options,
    )
    for values in series:
        chart.add("", [float(value) if isinstance(value, Decimal) else value for value in values])
    svg = _UNWANTED.sub("", chart.render(is_unicode=True))
    svg = re.sub(r'serie-(\d+) color-\d+"', lambda found: f'" color="{colours[int(found[1])]}"', svg)
    return Markup(svg)


def _thinned(labels: Sequence[str], most: int) -> list[str]:
    step = -(-len(labels) // most)
    return [label if index % step == 0 else "" for index, label in enumerate(labels)]


def _known(series: Iterable[Values]) -> list[Decimal]:
    return [value for values in series for value in values if value is not None]


def stack_ends(series: Iterable[Values]) -> list[Decimal]:
    """How far each year's stack reaches on either side of zero."""
    return [
        sum((side(value, ZERO) for value in year if value), ZERO)
        for year in zip(*series, strict=True)
        for side in (min, max)
    ]


def _by_year(
    kind: Any, title: str, years: Sequence[str], series: Series, reached: list[Decimal], **options: Any
) -> Chart | None:
    """A chart of nothing but zeros says nothing, and has no scale."""
    series = {name: values for name, values in series.items() if _known([values])}
    if not any(map(any, series.values())):
        return None
    colours = list(islice(cycle(COLOURS), len(series)))
    labels = _thinned(years, _MOST_YEAR_LABELS)
    svg = _drawn(kind, series.values(), colours, reached, x_labels=labels, **options)
    return Chart(title, svg, list(zip(series, colours, strict=True)))


def stack(title: str, years: Sequence[str], series: Series) -> Chart | None:
    drawn: Series = {name: [v or None for v in values] for name, values in series.items()}
    return _by_year(pygal.StackedBar, title, years, drawn, [ZERO, *stack_ends(drawn.values())])


def lines(title: str, years: Sequence[str], series: Series, with_zero: bool) -> Chart | None:
    """A missing year breaks the line."""
    reached = _known(series.values()) + [ZERO] * with_zero
    return _by_year(pygal.Line, title, years, series, reached, dots_size=4, allow_interruptions=True)


def steps(title: str, values: Values, percent: bool) -> Chart | None:
    """Each value holds until the next. Steps are numbered as the table beside them is."""
    if not (reached := _known([values])):
        return None
    treads = [
        (number + end, None) if value is None else (number + end, float(value))
        for number, value in enumerate(values, 1)
        for end in (-0.5, 0.5)
    ]
    numbers = _thinned([str(n) for n in range(1, len(values) + 1)], _MOST_STEP_LABELS)
    svg = _drawn(
        pygal.XY,
        [treads],
        COLOURS,
        reached,
        percent,
        x_labels=[{"value": int(label), "label": label} for label in numbers if label],
        xrange=(0.5, len(values) + 0.5),
        show_dots=False,
        allow_interruptions=True,
    )
    return Chart(title, svg, [])


def waterfall(title: str, attribution: Attribution) -> Chart:
    """Each cause starts where the last ended. Bars are numbered as the table beside them is."""
    bars: list[tuple[str, Decimal, Decimal]] = []
    level = ZERO
    for cause in attribution.causes:
        start, level = level, level + (cause.effect or ZERO)
        bars.append(("Raises it", start, level) if level > start else ("Lowers it", level, start))
    total = attribution.difference or ZERO
    bars.append(("Difference", min(total, ZERO), max(total, ZERO)))

    # A stack grows away from zero: on each side, a blank up to the bar and then the bar's part on that side.
    series: list[Values] = []
    for spans in (
        [(name, max(low, ZERO), max(high, ZERO)) for name, low, high in bars],
        [(name, min(high, ZERO), min(low, ZERO)) for name, low, high in bars],
    ):
        series.append([near or None for _, near, _ in spans])
        series += [
            [(far - near or None) if name == own else None for name, near, far in spans] for own in _STEPS
        ]
    labels = [*_thinned([str(n) for n in range(1, len(bars))], _MOST_STEP_LABELS), "All"]
    colours = ("transparent", *_STEPS.values()) * 2
    svg = _drawn(pygal.StackedBar, series, colours, stack_ends(series), x_labels=labels)
    return Chart(title, svg, list(_STEPS.items()))
