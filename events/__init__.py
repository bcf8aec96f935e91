"""What can happen: event models, value parsing and upcasters. No I/O."""
