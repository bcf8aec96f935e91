"""Alternatives: comparison, causes, solve and sweep."""
