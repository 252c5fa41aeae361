"""What a pattern does with strings and subtrees. Parsing never sees it, so they cannot split packed phrases."""

from collections.abc import Iterable
from typing import NamedTuple

from bunkei.model.table import Table
from bunkei.syntax.tree import Feature

Links = tuple[tuple[str, int], ...]
"""Features, each with the number of its variable."""


class Deferred(NamedTuple):
    """The string and subtree features written on one word, child or left-hand side of a source side."""

    texts: tuple[tuple[str, int], ...] = ()
    """A string feature and the value that it is given."""
    strings: Links = ()
    subtrees: Links = ()


def deferred(features: Iterable[Feature], table: Table, variables: dict[str, int]) -> Deferred:
    """Numbers any new variable in `variables`."""
    texts, strings, subtrees = [], [], []
    for feature in sorted(features, key=lambda feature: feature.name.text):
        name = feature.name.text
        if not table.is_deferred(name):
            continue
        if feature.variable:
            link = name, variables.setdefault(feature.variable.text, len(variables))
            subtrees += [link] if name in table.subtrees else []
            strings += [link] if name in table.strings else []
        elif name in table.strings:
            value = table.value_for(name, (value.text for value in feature.values))
            texts.append((name, ~value if feature.negated else value))
    return Deferred(tuple(texts), tuple(strings), tuple(subtrees))
