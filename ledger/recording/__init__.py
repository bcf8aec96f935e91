"""From drafts to a committed batch, and its receipt."""
