"""The search for priority conflicts and shadowed patterns. docs/conflicts.md describes its method and its bounds."""
