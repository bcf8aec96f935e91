"""Rulebooks: their text, parsed and compiled. The built-in ones are in `projections/regimes/`."""
