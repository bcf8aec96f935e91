"""From bytes to cells, and what a cell says."""
