"""The one evaluator: figures, determinations and their working."""
