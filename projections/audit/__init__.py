"""How a figure arose: explanation, history, log and reconciliation."""
