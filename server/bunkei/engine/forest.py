"""The packed forest that parsing builds, the last step of the ranking, and the single trees read off the forest."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bunkei.model.features import Features
from bunkei.model.patterns import Dot, Pattern

_LONG_PHRASE = 16


class Word:
    """A reading of a token, or of the several tokens of a quoted word."""

    __slots__ = ("end", "features", "lemma", "order", "start")
    cost = 0

    def __init__(self, start: int, end: int, lemma: str, features: Features, order: int) -> None:
        self.start, self.end, self.lemma, self.features, self.order = start, end, lemma, features, order


class Step:
    """The best way to match a pattern up to a dot: the step before, and the child that got it here."""

    __slots__ = ("before", "child", "cost", "dot", "rivals")

    def __init__(self, dot: Dot, cost: int, before: Step | None, child: Packed | Word) -> None:
        self.dot, self.cost, self.before, self.child = dot, cost, before, child
        self.rivals: list[Step] | None = None
        """The other ways that cost the same; when explaining, all the others."""

    def children(self, instead: Mapping[object, Step] | None = None) -> list[Packed | Word]:
        children = []
        step: Step | None = self
        while step is not None:
            if instead:
                step = instead.get(step, step)
            children.append(step.child)
            step = step.before
        children.reverse()
        return children


class Packed:
    """All the parses of some words that have one category and the same features."""

    __slots__ = ("category", "compared", "cost", "end", "features", "rivals", "start", "step")

    def __init__(self, start: int, end: int, step: Step) -> None:
        self.start, self.end, self.step, self.cost = start, end, step, step.cost
        self.category = step.dot.pattern.category
        self.features = step.dot.state.features
        self.rivals: list[Step] | None = None
        """As in `Step`, the ways by other patterns."""
        self.compared: dict[Packed, int] | None = None
        """Below 0 where it comes before that node. Without this, each tie in a long sentence would walk all of it."""

    def offer(self, step: Step, keep_all: bool) -> None:
        rivals = self.rivals or []
        if step.cost < self.cost or (step.cost == self.cost and comes_first(step, self.step)):
            if step.cost < self.cost and not keep_all:
                self.step, self.cost, self.rivals = step, step.cost, None
                return
            self.step, self.cost, step = step, step.cost, self.step
        elif step.cost > self.cost and not keep_all:
            return
        rivals.append(step)
        self.rivals = rivals


def comes_first(one: Step, other: Step) -> bool:
    """File order: top-down and left to right, the pattern written first, the longer child, the earlier reading."""
    if one.dot.pattern is not other.dot.pattern:
        return one.dot.pattern.order < other.dot.pattern.order
    ours = one.children()
    pairs = list(zip(reversed(ours), reversed(other.children()), strict=True))
    # The long pairs that the walk is inside, each with how many pairs were waiting when it went in.
    inside: list[tuple[int, dict[Packed, int], Packed]] = []
    order = 0
    while pairs and not order:
        while inside and inside[-1][0] >= len(pairs):
            _, known, rival = inside.pop()
            known[rival] = 0
        a, b = pairs.pop()
        if a is b:
            continue
        if isinstance(a, Packed) and isinstance(b, Packed):
            if a.step.dot.pattern is not b.step.dot.pattern:
                order = -1 if a.step.dot.pattern.order < b.step.dot.pattern.order else 1
            elif a.end != b.end:
                order = b.end - a.end
            elif a.compared and b in a.compared:
                order = a.compared[b]
            else:
                # A node over all the words may yet change, but a shorter one is settled.
                if _LONG_PHRASE < a.end - a.start < ours[-1].end - ours[0].start:
                    if a.compared is None:
                        a.compared = {}
                    inside.append((len(pairs), a.compared, b))
                pairs += zip(reversed(a.step.children()), reversed(b.step.children()), strict=True)
        elif isinstance(a, Word) and isinstance(b, Word):
            order = a.order - b.order
    for _, known, rival in inside:
        known[rival] = order
    return order < 0


def best_of(nodes: list[Packed]) -> Packed:
    best = nodes[0]
    for node in nodes[1:]:
        if node.cost < best.cost or (node.cost == best.cost and comes_first(node.step, best.step)):
            best = node
    return best


@dataclass(eq=False, slots=True)
class Node:
    """A node of one source tree."""

    packed: Packed
    pattern: Pattern
    children: list[Node | Word]

    @property
    def features(self) -> Features:
        return self.packed.features

    @property
    def start(self) -> int:
        return self.packed.start

    @property
    def end(self) -> int:
        return self.packed.end

    def walk(self) -> Iterator[Node]:
        """This node and those below it, top-down and left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += [child for child in reversed(node.children) if isinstance(child, Node)]


def tree_of(packed: Packed, instead: Mapping[object, Step] | None = None) -> Node:
    """The best tree, or the one that takes a rival `instead` of the best step of some nodes or steps."""

    def node_for(packed: Packed) -> Node:
        step = instead.get(packed, packed.step) if instead else packed.step
        node = Node(packed, step.dot.pattern, [])
        unfilled.append((node, step))
        return node

    unfilled: list[tuple[Node, Step]] = []
    root = node_for(packed)
    for node, step in unfilled:
        node.children = [node_for(child) if isinstance(child, Packed) else child for child in step.children(instead)]
    return root
