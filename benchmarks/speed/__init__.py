"""Bunkei's speed beside lt-comp and NLTK. docs/speed.md gives the method."""
