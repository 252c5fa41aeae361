"""The templates that one pair's tree gives."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bunkei.learn.corpus import Pair
from bunkei.learn.notation import Slot
from bunkei.learn.structures.trees import MISFIT, Span, Tree

START = "S"
_INNER_SENTENCE = "Clause"
_OPEN_CLASSES = frozenset(("N", "V", "Adj", "Adv", "Pron", "Num", MISFIT))
"""The tags that become variables. Other words stay in the template as they are."""
_MOST_CHILDREN = 6
_MOST_CONTEXT = 5
"""Source words in a template without variables."""
_MOST_TARGET_WORDS = 8


class Template(NamedTuple):
    category: str
    source: tuple[str | Slot, ...]
    target: tuple[str | Slot, ...]

    @property
    def slots(self) -> int:
        return sum(isinstance(item, Slot) for item in self.source)


class Finding(NamedTuple):
    template: Template
    source: Span
    target: Span
    general: Template | None = None
    """If it names a word that the node's structure template has a variable for, that template."""
    place: int = 0
    """Of that word, on the source side."""


def findings(pair: Pair, tree: Tree) -> Iterator[Finding]:
    for node in _phrases(tree):
        category = START if node is tree and _width(node.source) > 1 else _category(node)
        if _width(node.source) <= _MOST_CONTEXT and _width(node.target) <= _MOST_TARGET_WORDS:
            yield _literal(pair, category, node.source, node.target)
        if _width(node.source) > 1:
            children = _children(node)
            yield from _structures(pair, node, category, children)
            yield from _runs(pair, node, children)


def _width(span: Span) -> int:
    return span.end - span.start


def _children(node: Tree) -> list[Tree]:
    """Those with source words. A node that only adds target words to one phrase counts as that phrase."""
    children = [child for child in node.children if _width(child.source)]
    return _children(children[0]) if len(children) == 1 and _width(node.source) > 1 else children


def _phrases(tree: Tree) -> Iterator[Tree]:
    stack = [tree] if _width(tree.source) else []
    while stack:
        yield (node := stack.pop())
        stack += _children(node) if _width(node.source) > 1 else []


def _category(node: Tree) -> str:
    while (_width(node.source) == 1 or node.label == MISFIT) and (inner := _only_child(node)):
        node = inner
    return _INNER_SENTENCE if node.label == START else node.label


def _only_child(node: Tree) -> Tree | None:
    return next((child for child in node.children if child.source == node.source), None)


def _literal(pair: Pair, category: str, source: Span, target: Span) -> Finding:
    return Finding(Template(category, pair.source[slice(*source)], pair.target[slice(*target)]), source, target)


def _structures(pair: Pair, node: Tree, category: str, children: Sequence[Tree]) -> Iterator[Finding]:
    """The node's structure template, and that again with each of its words in turn in place of the variable."""
    open_ones = [
        child
        for child in children
        if _width(child.target) and (_width(child.source) > 1 or _category(child) in _OPEN_CLASSES)
    ]
    general = _template(pair, node, category, open_ones)
    if not open_ones or len(general.source) > _MOST_CHILDREN:
        return
    yield Finding(general, node.source, node.target)
    for number, child in enumerate(open_ones, 1):
        if _width(child.source) == 1 and len(open_ones) > 1:
            specific = _template(pair, node, category, [other for other in open_ones if other is not child])
            place = general.source.index(Slot(number, _category(child)))
            yield Finding(specific, node.source, node.target, general, place)


def _template(pair: Pair, node: Tree, category: str, variables: Sequence[Tree]) -> Template:
    slots = [Slot(number, _category(child)) for number, child in enumerate(variables, 1)]

    def side(words: Sequence[str], whole: Span, spans: list[Span]) -> tuple[str | Slot, ...]:
        items = list[str | Slot](words[: whole.end])
        for span, slot in sorted(zip(spans, slots, strict=True), reverse=True):
            items[slice(*span)] = [slot]
        return tuple(items[whole.start :])

    source = side(pair.source, node.source, [child.source for child in variables])
    return Template(category, source, side(pair.target, node.target, [child.target for child in variables]))


def _runs(pair: Pair, node: Tree, children: Sequence[Tree]) -> Iterator[Finding]:
    """A word with its neighbours, where they are no phrase: its context may reach into the next one."""
    links = [
        (n.source.start, n.target.start) for n in node.walk() if not n.children and _width(n.source) * _width(n.target)
    ]
    edges = [child.source.start for child in children[1:]]
    whole = [child.source for child in _phrases(node)]
    for start in range(node.source.start, node.source.end):
        for end in range(start + 2, min(start + _MOST_CONTEXT, node.source.end) + 1):
            if any(start < edge < end for edge in edges) and (start, end) not in whole:
                inside = [j for i, j in links if start <= i < end]
                target = Span(min(inside, default=0), max(inside, default=-1) + 1)
                is_apart = inside and sum(target.start <= j < target.end for _, j in links) == len(inside)
                if is_apart and _width(target) <= _MOST_TARGET_WORDS:
                    yield _literal(pair, MISFIT, Span(start, end), target)
