"""The target tree, which generation builds and the post generator edits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from bunkei.model.features import Features

if TYPE_CHECKING:
    from bunkei.engine.forest import Node
    from bunkei.model.patterns import Pattern


@dataclass(eq=False, slots=True)
class TargetWord:
    text: str
    features: Features
    fixed: bool = False
    carried: bool = False
    spelling: str = ""
    """What the synthesiser made of it."""


@dataclass(eq=False, slots=True)
class TargetNode:
    category: str
    features: Features
    children: list[TargetNode | TargetWord] = field(default_factory=list)
    source: Node | None = None
    pattern: Pattern | None = None
    """The entry whose target side was used; with pooling, not always the one that built `source`."""

    def walk(self) -> Iterator[TargetNode | TargetWord]:
        """This node and all below it, top-down and left to right."""
        stack: list[TargetNode | TargetWord] = [self]
        while stack:
            top = stack.pop()
            yield top
            if isinstance(top, TargetNode):
                stack += reversed(top.children)

    def words(self) -> list[TargetWord]:
        return [item for item in self.walk() if isinstance(item, TargetWord)]
