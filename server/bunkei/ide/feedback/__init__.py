"""Learning from a corrected translation: approving it, and proposing a pattern that explains it."""
