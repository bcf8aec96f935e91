"""From the cells of a table to drafts of events."""
