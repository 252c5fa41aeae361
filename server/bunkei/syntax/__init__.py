"""Text to entries with spans, and back. Nothing here raises on bad text."""
