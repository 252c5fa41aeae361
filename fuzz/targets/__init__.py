"""Each target has `holds(data)`, which raises if these bytes break a property, `SEEDS` to start from, and `WORDS`."""

NAMES = ("patterns", "tables", "rules", "sheets", "imports")
