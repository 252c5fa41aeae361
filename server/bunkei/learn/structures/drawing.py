"""A pair's tree as bracket notation, as lines for a terminal, and as plain data."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass

from bunkei.learn.structures.trees import Tree

EMPTY = "e"


@dataclass(frozen=True)
class Aligned:
    tree: Tree
    source: tuple[str, ...]
    """The words, as they are to be shown."""
    target: tuple[str, ...]

    def words(self, node: Tree) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return self.source[slice(*node.source)], self.target[slice(*node.target)]


def notation(aligned: Aligned, node: Tree | None = None) -> str:
    """`[ ]` keeps the order of its parts in the translation, and `< >` reverses it."""
    node = node or aligned.tree
    if not node.children:
        return "/".join(" ".join(map(_quoted, side)) or EMPTY for side in aligned.words(node))
    opening, closing = _marks(node)
    return opening + " ".join(notation(aligned, child) for child in node.children) + closing + node.label


def _marks(node: Tree) -> tuple[str, str]:
    return ("<", ">") if node.is_inverted else ("[", "]")


def _quoted(word: str) -> str:
    """A word that could be taken for part of the notation."""
    return json.dumps(word, ensure_ascii=False) if word == EMPTY or set(word) & set('[]<>/" ') else word


def tree_lines(aligned: Aligned, node: Tree | None = None, lead: str = "", indent: str = "") -> Iterator[str]:
    """A line for each node. A phrase has the words of each side, in that side's order."""
    node = node or aligned.tree
    if not node.children:
        yield f"{lead}{node.label}  {notation(aligned, node)}"
        return
    source, target = (" ".join(side) or EMPTY for side in aligned.words(node))
    yield f"{lead}{node.label} {' '.join(_marks(node))}  {source} / {target}"
    for child in node.children[:-1]:
        yield from tree_lines(aligned, child, indent + "├─ ", indent + "│  ")
    yield from tree_lines(aligned, node.children[-1], indent + "└─ ", indent + "   ")


def tree_data(node: Tree) -> dict[str, object]:
    return {
        "label": node.label,
        "source": list(node.source),
        "target": list(node.target),
        "inverted": node.is_inverted,
        "children": [*map(tree_data, node.children)],
    }
