"""One module for each family of commands. `cli.main` loads only the one that is run."""
