"""serve."""

import gc
import logging
import os
import socket
from datetime import date

import click

from cli.options import holidays_option, open_ledger, root_options
from events.errors import InputError

_LOOPBACK = "127.0.0.1"
_LARGEST_REQUEST = 64 * 2**10


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port."
)
@holidays_option
def serve(port: int, holidays: tuple[date, ...]) -> None:
    """Open the ledger in a browser, read-only, on this computer alone. Ctrl-C stops it.

    It has no log-in. Share it only behind a proxy that has one.

    \b
    Example:
      revledger serve --port 8000
    """
    from waitress.server import create_server

    from cli.web.app import create_app

    with open_ledger() as ledger:
        name = ledger.name
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise InputError(f"port {port} cannot be used: {cause}. Choose another with --port.") from None
    server = create_server(
        create_app(root_options()["db"], holidays),
        sockets=[listener],
        ident="revledger",
        max_request_header_size=_LARGEST_REQUEST,
        max_request_body_size=_LARGEST_REQUEST,
    )
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a waiting request is no fault
    gc.freeze()
    gc.set_threshold(100_000, 5, 5)  # other commands end before their garbage matters
    click.echo(f"Serving {name} at http://{_LOOPBACK}:{listener.getsockname()[1]}/ until you press Ctrl-C.")
    server.run()
