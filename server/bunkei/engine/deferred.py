"""Works out the string and subtree features of the chosen tree, bottom-up."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from bunkei.engine.forest import Node, Word
from bunkei.engine.sentence import Sentence
from bunkei.model.features import bit
from bunkei.model.table import LEMMA
from bunkei.syntax.tree import SUBTREE

Subtrees = Mapping[str, Node]


class Bound(NamedTuple):
    """A node's match, with all its features."""

    values: Mapping[str, int]
    """The node's own, strings included."""
    subtrees: Subtrees
    narrowed: list[dict[str, int]]
    """Those of each word and child."""
    bindings: list[int]
    stored: Mapping[int, Node]
    """The variables that hold a subtree."""


def plainly_bound(node: Node) -> Bound:
    """Where there are no strings or subtrees."""
    narrowed, bindings = node.pattern.schema.bind([child.features for child in node.children])
    return Bound(node.features.values, {}, narrowed, bindings, {})


def bind_tree(root: Node, sentence: Sentence) -> dict[Node, Bound]:
    """Every node's match; or none, if no source side has a string or subtree."""
    found: dict[Node, Bound] = {}
    if root.pattern.schema.table.is_deferring:
        for node in reversed(list(root.walk())):
            found[node] = _bind(node, found, sentence)
    return found


def _bind(node: Node, below: Mapping[Node, Bound], sentence: Sentence) -> Bound:
    schema = node.pattern.schema
    table = schema.table
    _, _, narrowed, bindings, _ = plainly_bound(node)
    stored: dict[int, Node] = {}
    subtrees: dict[str, Node] = {}
    rows = list(zip(node.children, schema.deferred, narrowed, strict=True))
    for place, (child, written, values) in enumerate(rows):
        if isinstance(child, Word):
            values.update(written.texts)
            if any(name == LEMMA for name, _ in written.strings):
                values[LEMMA] = bit(_lemma(child, sentence))
        else:
            held = below[child]
            values.update({name: value for name, value in held.values.items() if name not in child.features.values})
            for name, variable in written.subtrees:
                if subtree := child if name == SUBTREE else held.subtrees.get(name):
                    stored.setdefault(variable, subtree)
            if place == schema.head:
                subtrees.update(held.subtrees)
        for name, variable in written.strings:
            bindings[variable] = bindings[variable] or values.get(name, 0)
    for child, written, values in rows:
        if isinstance(child, Word):
            values.update({name: bindings[n] for name, n in written.strings if bindings[n] and name not in values})
    left = schema.deferred_left
    own = {} if schema.head is None else dict(narrowed[schema.head])
    own.update(left.texts)
    own.update({name: bindings[n] for name, n in left.strings + schema.left.takes if bindings[n]})
    subtrees.update({name: stored[n] for name, n in left.subtrees if n in stored})
    own = {**table.kept(schema.category, own), **node.features.values}
    return Bound(own, table.kept(schema.category, subtrees), narrowed, bindings, stored)


def _lemma(word: Word, sentence: Sentence) -> str:
    """The analyser's lemmas are in lower case, which would spoil a name."""
    spelling = sentence.spelling(word.start, word.end)
    if word.end - word.start > 1:
        return spelling
    is_known = sentence.language.knows(word.lemma, word.features.single("pos") or "")
    return spelling if word.lemma == sentence.folded[word.start] and not is_known else word.lemma
