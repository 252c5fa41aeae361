"""Learning patterns from sentence pairs, and measuring translations against references."""
