"""The events in force under the two clocks, folded into facts."""
