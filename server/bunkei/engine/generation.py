"""Builds the target tree from the source tree, top-down and without backtracking."""

from collections import deque
from collections.abc import Collection, Mapping, Sequence

from bunkei.engine.deferred import Bound, Subtrees, bind_tree, plainly_bound
from bunkei.engine.forest import Node, Word
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import UNBOUND, Element, Target
from bunkei.syntax.entries import unquote

Blocked = Mapping[tuple[int, int], Collection[str]]


def generate(
    root: Node, sentence: Sentence, blocked: Blocked, style: dict[str, int], only: Pattern | None = None
) -> TargetNode:
    """`only` takes the place of its whole pool, which shows what that entry would say by itself."""
    generation = _Generation(sentence, bind_tree(root, sentence), blocked, only)
    top = generation.start(root, {**generation.values(root), **style}, {})
    generation.finish()
    return top


class _Generation:
    """No source phrase is generated twice, so subtrees can neither loop nor multiply."""

    def __init__(self, sentence: Sentence, bound: dict[Node, Bound], blocked: Blocked, only: Pattern | None) -> None:
        self._sentence, self._bound, self._blocked, self._only = sentence, bound, blocked, only
        self._started: set[Node] = set()
        self._unfilled: deque[tuple[TargetNode, Node, Subtrees]] = deque()
        self._waiting: deque[tuple[TargetNode, Node, bool]] = deque()
        """Stored children, each with the phrase that stored it and whether it came before that one's head."""

    def values(self, node: Node) -> Mapping[str, int]:
        return self._bound[node].values if self._bound else node.features.values

    def start(self, node: Node, values: dict[str, int], given: Subtrees) -> TargetNode:
        category, table = node.pattern.category, node.pattern.schema.table
        target = TargetNode(category, Features.of(table.kept(category, values)), source=node)
        if self._bound:
            self._started.add(node)
            given = table.kept(category, {**self._bound[node].subtrees, **given})
        self._unfilled.append((target, node, given))
        return target

    def finish(self) -> None:
        while self._unfilled or self._waiting:
            if self._unfilled:
                self._fill(*self._unfilled.popleft())
                continue
            # A stored child that nothing asked for stays with its phrase, or its words would be lost.
            owner, child, is_before = self._waiting.popleft()
            if child not in self._started:
                below = self.start(child, dict(self.values(child)), {})
                owner.children.insert(0 if is_before else len(owner.children), below)

    def _pool(self, node: Node) -> Sequence[Pattern]:
        pool = node.pattern.pool
        if self._only is not None and self._only in pool:
            return (self._only,)
        if len(pool) > 1 and (names := self._blocked.get((node.start, node.end))):
            return [member for member in pool if member is node.pattern or member.name not in names]
        return pool

    def _fill(self, target: TargetNode, node: Node, subtrees: Subtrees) -> None:
        bound = self._bound[node] if self._bound else plainly_bound(node)
        pattern, side, inherited, bindings = _choose(self._pool(node), target.features, bound)
        target.pattern = pattern
        stored = self._stored(node, side, subtrees) if self._bound else {}
        for element in side.elements:
            child: Node | Word | None
            if element.stored is not None:
                child = stored.get(element.stored)
                if child is None or child.pattern.category != element.category:
                    continue
                values = dict(self.values(child))
            elif element.origin < 0:
                child, values = None, {}
            else:
                child, values = node.children[element.origin], dict(bound.narrowed[element.origin])
            if element.is_head:
                values.update(inherited)
            element.constraints.assign(values, bindings)
            if not isinstance(child, Node):
                target.children.append(self._word(pattern, element, child, Features.of(values)))
            elif child not in self._started:
                given = dict(subtrees) if element.is_head else {}
                if element.subtrees:
                    given.update({name: stored[n] for name, n in element.subtrees if n in stored})
                target.children.append(self.start(child, values, given))
        if pattern.schema.stored_places:
            self._keep(target, node, pattern)

    def _keep(self, target: TargetNode, node: Node, pattern: Pattern) -> None:
        head, places = pattern.schema.head or 0, pattern.schema.stored_places
        # Those before the head are each put first, so the nearest must go first.
        for place in sorted(places, key=lambda place: abs(place - head)):
            if isinstance(child := node.children[place], Node):
                self._waiting.append((target, child, place <= head))

    def _stored(self, node: Node, side: Target, subtrees: Subtrees) -> dict[int, Node]:
        """The source side's subtree variables, and those that the target side's conditions bind."""
        held = dict(subtrees)
        for key, place, name in side.questions:
            if isinstance(child := node.children[place], Node) and name in self._bound[child].subtrees:
                held[key] = self._bound[child].subtrees[name]
        return {**{n: held[name] for name, n in side.subtrees if name in held}, **self._bound[node].stored}

    def _word(self, pattern: Pattern, element: Element, carried: Word | None, features: Features) -> TargetWord:
        if carried is not None:
            return TargetWord(self._sentence.spelling(carried.start, carried.end), features, carried=True)
        assert element.token is not None, "a word that is not carried over is written"
        token = pattern.spell(element.token)
        text = features.single("baseForm") if "baseForm" in features.values else None
        return TargetWord(text or unquote(token), features, fixed=token[0] == '"')


def _choose(
    pool: Collection[Pattern], features: Features, bound: Bound
) -> tuple[Pattern, Target, Mapping[str, int], list[int]]:
    """The first target side whose conditions hold, else the first, with the node's features as it narrows them."""
    fallback = None
    for pattern in pool:
        # A pool's entries number the source side's variables alike, but each may have more of its own.
        count = len(pattern.schema.variables)
        bindings = (bound.bindings + [UNBOUND] * count)[:count]
        for side in pattern.schema.targets:
            if not side.conditions.tests and not side.conditions.shares:
                return pattern, side, features.values, bindings
            tried = bindings.copy()
            values = side.conditions.match(side.seen(features.values, bound.narrowed), tried)
            if values is not None:
                for question in side.questions:
                    values.pop(question.key, None)
                return pattern, side, values, tried
            fallback = fallback or (pattern, side, features.values, bindings)
    assert fallback is not None, "every entry has a target side"
    return fallback
