"""Brackets over one sentence, and trees over a pair."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

MISFIT = "X"
"""The label of a node that is no phrase of the source's own parse."""


class Span(NamedTuple):
    """Tokens from `start` up to, but not including, `end`."""

    start: int
    end: int


class Brackets(NamedTuple):
    """A parse, which may be partial. Its phrases do not cross."""

    phrases: dict[Span, str]
    """Of two or more tokens, each with its category."""
    tags: tuple[str, ...]
    """A category for each token."""


class Tree(NamedTuple):
    """A leaf has at most one word on each side, and an empty span where it has none."""

    label: str
    source: Span
    target: Span
    children: tuple[Tree, ...] = ()
    """In the order of the source. They cover both spans."""
    is_inverted: bool = False
    """The target has the children in the opposite order."""

    def walk(self) -> Iterator[Tree]:
        """This node and those below it, top-down and left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.children)
