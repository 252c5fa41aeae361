"""Fuzzing of the parsers. docs/limits.md says how to run it."""
