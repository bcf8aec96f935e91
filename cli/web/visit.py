"""One request: the ledger under the clocks in its URL, and links that keep those clocks."""

from collections.abc import Callable, Collection
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

from flask import Response, abort, current_app, g, request, send_file, url_for

from events.errors import InputError, quoted, suggestion
from events.limits import LAST_YEAR
from events.values import path
from ledger.api import Ledger
from ledger.documents.evidence_files import safe_name
from ledger.documents.pages.amounts import WHOLE_UNITS
from ledger.documents.pages.rendering import environment
from projections.audit.basis import Basis

# Each clock, and what its control is called.
CLOCKS = {"as_of": "Decided by", "known_at": "Recorded by", "through": "Up to event"}
SCALES = (WHOLE_UNITS, "thousands", "millions")
LAST_DAY = f"{LAST_YEAR}-12-31"  # no decision can be dated later
_KEPT = (*CLOCKS, "in")
_TEMPLATES = environment(Path(__file__).parent / "templates")


class Shown(NamedTuple):
    """How the view stands to today's. `latest` is the last event recorded."""

    basis: Basis
    today: str
    latest: int


def given(name: str) -> str | None:
    return request.args.get(name, "").strip() or None


def one_of(name: str, choices: Collection[str]) -> str | None:
    if (value := given(name)) is not None and value not in choices:
        raise InputError(f"{name}={quoted(value)} is not offered. Use one of: {', '.join(choices)}.")
    return value


def counting_number(name: str) -> int | None:
    value = given(name)
    if value is not None and not (value.isascii() and value.isdigit() and len(value) < 10 and int(value)):
        raise InputError(f"{name}={quoted(value)} is not a whole number from 1 up.")
    return None if value is None else int(value)


def scale() -> str | None:
    return one_of("in", SCALES)


def visit(*settings: str, repeated: Collection[str] = ()) -> Ledger:
    """The ledger as it is now, under the URL's clocks. An unknown setting may be a mistyped clock."""
    known = (*_KEPT, *settings, *repeated, *(("seen",) if "part" in settings else ()))
    for name, values in request.args.lists():
        if name not in known:
            raise InputError(f"This page has no setting {quoted(name)}.{suggestion(name, known)}")
        if values[1:] and name not in repeated:
            raise InputError(f"The address gives {name} twice. Keep one.")
    scale()
    # Opened for each request, so that it outlives a restart of the database or a restored file.
    g.ledger = Ledger(current_app.config["LEDGER"])
    view: Ledger = g.ledger.at()
    today, latest = view.as_of.isoformat(), view.basis.through
    for clock, label in CLOCKS.items():
        try:
            view = view.at(table=None, **{clock: given(clock)})
        except InputError as error:
            raise error.at(label) from None
    # A panel explains the page that it opens over, though events may have been recorded since.
    if seen := counting_number("seen"):
        view = view.at(through=seen)
    g.shown = Shown(view.basis, today, latest)
    return view


def visit_operator(operator: str, *settings: str, repeated: Collection[str] = ()) -> Ledger:
    ledger = visit(*settings, repeated=repeated)
    try:
        ledger.rulebook(operator)
    except InputError as error:
        abort(404, str(error))
    return ledger


def end_visit(_: BaseException | None) -> None:
    if opened := g.pop("ledger", None):
        opened.close()


def link(endpoint: str, **settings: Any) -> str:
    if "kept" not in g:
        g.kept = {name: value for name in _KEPT if (value := given(name))}
    return url_for(endpoint, **g.kept | settings)


def changed(**settings: object) -> str:
    """This page with some settings changed, or with None dropped."""
    kept = [(name, value) for name, value in request.args.items(multi=True) if name not in settings]
    query = urlencode([*kept, *((name, value) for name, value in settings.items() if value is not None)])
    page = url_for(request.endpoint, **request.view_args or {}) if request.endpoint else "/"
    return f"{page}?{query}" if query else page


def figure_link(figure: Any) -> str:
    """Takes anything that names an operator, a symbol and a year. An index value leads to its event."""
    if figure.operator is None:
        released = figure.events and figure.events[0].seq
        return event_link(released) if released else link("events.search", words=figure.symbol)
    return figure_at(figure.operator, figure.symbol, figure.year, **item_settings(figure))


def item_settings(figure: Any) -> dict[str, str | None]:
    return {"item": figure.item or None, "restated": "yes" if getattr(figure, "restated", False) else None}


def named_figure(symbol: str) -> tuple[str, bool]:
    """What `item_settings` put in the URL: the name with its item, and whether it is restated."""
    return path(symbol, given("item")), bool(one_of("restated", ["yes"]))


def figure_at(operator: str, symbol: str, year: int, **settings: str | None) -> str:
    """A long statement has thousands of these, so the router builds only the first for each operator."""
    if any(settings.values()):
        return link("operator.figure", operator=operator, symbol=symbol, year=year, **settings)
    built = g.setdefault("figure_links", {})
    if operator not in built:
        built[operator] = link("operator.figure", operator=operator, symbol="-", year="-").partition("/-/-")
    before, _, clocks = built[operator]
    return f"{before}/{quote(symbol)}/{year}{clocks}"


def event_link(seq: int) -> str:
    return link("events.event", name=seq)


def document_link(seq: int, sha256: str) -> str:
    return link("events.document", name=seq, sha256=sha256)


_TEMPLATES.globals.update(
    {own.__name__: own for own in (link, changed, given, figure_link, figure_at, event_link, document_link)},
    url_for=url_for,
    request=request,
    CLOCKS=CLOCKS,
    SCALES=SCALES,
    KEPT=_KEPT,
    LAST_DAY=LAST_DAY,
)


def in_panel() -> bool:
    return bool(one_of("part", ["panel"]))


def explanation_page(template: str, /, **context: object) -> Response:
    """An explanation with no history: for the panel alone, or else as a page."""
    return render(template if in_panel() else "explained.html", shows=template, **context)


def render(template: str, code: int = 200, /, **context: object) -> Response:
    return Response(_TEMPLATES.get_template(template).render(shown=g.get("shown"), **context), code)


def download(name: str, content: bytes) -> Response:
    """Never shown in the browser, whatever it holds."""
    offer = partial(send_file, mimetype="application/octet-stream", as_attachment=True, conditional=False)
    return offer(BytesIO(content), download_name=safe_name(name))


def written(name: str, write: Callable[[Path], object]) -> Response:
    """A download of the file that one of the ledger's methods writes."""
    with TemporaryDirectory() as folder:
        file = Path(folder) / f"download{Path(name).suffix}"
        write(file)
        return download(name, file.read_bytes())
