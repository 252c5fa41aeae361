"""Subject fields: an entry names its own with `@topic`, and the active ones reorder the senses of a word."""

import unicodedata
from collections.abc import Collection, Sequence

from bunkei.syntax.documents import Entry

AUTO = "auto"
"""Among the active topics, it stands for those that the text suggests."""


def topics_of(entry: Entry) -> frozenset[str]:
    tree = entry.shape.tree
    names = tree.attribute("@topic") if tree and tree.attributes else ()
    return frozenset(unicodedata.normalize("NFC", entry.spell(name)) for name in names)


def preference(topics: Collection[str], active: Sequence[str]) -> int:
    """0 if none of them is active, 1 for the last active topic, and one more for each place before that."""
    return next((len(active) - n for n, topic in enumerate(active) if topic in topics), 0)
