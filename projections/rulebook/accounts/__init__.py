"""An account is declared once, and the engine writes its lines as ordinary formulas.

That is what lets one evaluator work out, explain and export them.
"""
