"""What keeps the ledger on this computer, and users' text from running."""

import re

from flask import Response, request

_OWN_HOST = re.compile(r"(localhost|127\.0\.0\.1)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
    "img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refuse_strangers() -> Response | None:
    """A web site can point a name of its own at this computer, and would then be let read the pages."""
    if not _OWN_HOST.fullmatch(request.headers.get("Host", "")):
        said = "This server answers only to localhost and 127.0.0.1. A proxy must send one as the Host.\n"
        return Response(said, 421, mimetype="text/plain")
    if request.method not in ("GET", "HEAD"):
        said = "These pages are read-only. Record with the revledger command.\n"
        return Response(said, 405, {"Allow": "GET, HEAD"}, mimetype="text/plain")
    return None


def with_policy(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
