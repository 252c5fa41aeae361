"""Rotation and flattening: turns a binary derivation into a tree with only the nodes that say something."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from bunkei.learn.structures.trees import MISFIT, Brackets, Span, Tree


class Derivation(NamedTuple):
    """Target words that no child covers are empty. A leaf is one source word."""

    source: Span
    target: Span
    children: tuple[Derivation, ...] = ()
    is_inverted: bool = False
    link: int | None = None
    """A leaf's target word."""


class _Node(NamedTuple):
    source: Span
    target: Span | None
    """From its first linked word to its last, or a whole phrase of the target. None with no link."""
    children: tuple[_Node, ...] = ()
    is_inverted: bool | None = None
    """None if either order gives the same words."""


def shaped(derivation: Derivation, source: Brackets | None, target: Brackets | None) -> Tree:
    """Empty target words rise to the lowest node with words on both sides of them, but stay in their own phrase."""
    root = _flattened(derivation, source.phrases if source else {}, target.phrases if target else {})
    whole = derivation.target
    if not root.children and root.target != whole:
        root = _Node(root.source, whole, (root,))
    return _placed(root, whole, source or Brackets({}, (MISFIT,) * root.source.end))


def _flattened(step: Derivation, sources: Mapping[Span, str], targets: Mapping[Span, str]) -> _Node:
    parts = [_flattened(child, sources, targets) for child in step.children]
    if not parts:
        return _Node(step.source, None if step.link is None else Span(step.link, step.link + 1))
    linked = [part.target for part in parts if part.target]
    target = None
    if linked:
        target = step.target if step.target in targets else Span(min(linked).start, max(linked).end)
    if len(parts) == 1 and parts[0].target == target:
        return parts[0]
    is_inverted = step.is_inverted if len(linked) > 1 else None
    children: list[_Node] = []
    for part in parts:
        is_phrase = (part.source in sources and part.source != step.source) or (
            part.target in targets and part.target != target
        )
        turns = None not in (is_inverted, part.is_inverted) and is_inverted != part.is_inverted
        if is_phrase or turns or not part.children:
            children.append(part)
        else:
            children += part.children
            is_inverted = part.is_inverted if is_inverted is None else is_inverted
    return _Node(step.source, target, tuple(children), is_inverted)


def _placed(node: _Node, target: Span, source: Brackets) -> Tree:
    """Gives each empty word a leaf, and a place in the other sentence."""
    if not node.children:
        return Tree(source.tags[node.source.start], node.source, target)
    is_inverted = bool(node.is_inverted)
    children: list[Tree] = []
    reached, edge = target.start, node.source.end if is_inverted else node.source.start
    for child in node.children[::-1] if is_inverted else node.children:
        span = child.target or Span(reached, reached)
        children += [*_empty_words(edge, reached, span.start), _placed(child, span, source)]
        reached, edge = span.end, child.source.start if is_inverted else child.source.end
    children += _empty_words(edge, reached, target.end)
    label = source.phrases.get(node.source, MISFIT)
    return Tree(label, node.source, target, tuple(children[::-1] if is_inverted else children), is_inverted)


def _empty_words(place: int, start: int, end: int) -> list[Tree]:
    return [Tree(MISFIT, Span(place, place), Span(word, word + 1)) for word in range(start, end)]
