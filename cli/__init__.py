"""The `revledger` command: options in, rendered results out. No arithmetic."""
