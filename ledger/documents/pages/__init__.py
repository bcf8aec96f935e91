"""Web pages: the report, and the templates and charts that it shares with `serve`."""
