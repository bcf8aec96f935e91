"""What follows from events: timeline, facts, figures. Pure: no database, no clock."""
