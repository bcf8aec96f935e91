"""Reads users' files: events, tables and index series."""
