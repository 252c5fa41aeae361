"""Features, patterns, dictionaries and their indexes."""
