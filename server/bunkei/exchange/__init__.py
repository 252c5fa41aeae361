"""Import and export: glossaries, term bases, lexicons and translation memories."""
