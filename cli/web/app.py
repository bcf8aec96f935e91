"""The web application: its pages, and a page for each way of failing."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from flask import Flask, Response, current_app, request, send_from_directory
from werkzeug.exceptions import HTTPException

from cli.web import (
    breakdown_pages,
    event_pages,
    guards,
    operator_pages,
    proposal_pages,
    sector_page,
    what_if_page,
)
from cli.web.visit import end_visit, render
from events.errors import InputError, LedgerError, quoted
from ledger.documents.pages.rendering import TEMPLATES
from ledger.store.redaction import redacted


def create_app(db: str, holidays: Sequence[date] = ()) -> Flask:
    app = Flask(__name__, root_path=str(Path(__file__).parent))
    app.config.update(LEDGER=db, HOLIDAYS=tuple(holidays))
    # A redirect would name this server's own address, which is wrong behind a proxy.
    app.url_map.merge_slashes = app.url_map.strict_slashes = False
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.with_policy)
    app.teardown_request(end_visit)
    app.add_url_rule("/report.css", "report_css", lambda: send_from_directory(TEMPLATES, "report.css"))
    for module in (sector_page, operator_pages, breakdown_pages, what_if_page, event_pages, proposal_pages):
        app.register_blueprint(module.pages)
    app.register_error_handler(Exception, _failure)
    return app


def _failure(error: Exception) -> Response:
    if isinstance(error, InputError):
        code, title, cause = 400, "That cannot be shown", str(error)
    elif isinstance(error, LedgerError):
        code, title, cause = 503, "The ledger cannot be read", str(error)
    elif isinstance(error, HTTPException):
        code, title, cause = error.code or 400, error.name, error.description or ""
        if request.url_rule is None and code == 404:
            cause = f"There is no page at {quoted(request.path)}. Check that the whole address was copied."
    else:
        current_app.logger.error("%r failed", request.full_path, exc_info=error)
        code, title = 500, "This page failed"
        cause = "The server's terminal has the details. `revledger verify` shows if the ledger is damaged."
    return render("failure.html", code, title=title, problems=redacted(cause).splitlines())
