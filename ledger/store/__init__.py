"""The append-only store, on SQLAlchemy Core."""
