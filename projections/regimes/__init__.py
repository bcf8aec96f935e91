"""The built-in rulebooks, which are YAML files in this folder."""
