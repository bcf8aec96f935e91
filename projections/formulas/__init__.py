"""The formula language. docs/rulebook-reference.md describes it for authors."""
