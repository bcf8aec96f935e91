"""From the cells of a statistics office's file to releases of a series."""
