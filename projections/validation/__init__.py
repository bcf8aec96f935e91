"""What new events must satisfy."""
