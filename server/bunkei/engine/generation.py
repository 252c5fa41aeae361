"""Builds the target tree from the source tree, top-down and without backtracking."""

from collections.abc import Collection, Mapping

from bunkei.engine.forest import Node, Word
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import UNBOUND, Target
from bunkei.syntax.entries import unquote

Blocked = Mapping[tuple[int, int], Collection[str]]


def generate(
    root: Node, sentence: Sentence, blocked: Blocked, style: dict[str, int], only: Pattern | None = None
) -> TargetNode:
    """`only` takes the place of its whole pool, which shows what that entry would say by itself."""
    given = root.pattern.schema.table.kept(root.pattern.category, style)
    top = TargetNode(root.pattern.category, root.features.updated(given), source=root)
    unfilled = [(top, root)]
    for target, node in unfilled:
        schema = node.pattern.schema
        narrowed, bindings = schema.bind([child.features for child in node.children])
        pool = node.pattern.pool
        if only is not None and only in pool:
            pool = (only,)
        elif len(pool) > 1 and (names := blocked.get((node.start, node.end))):
            pool = [member for member in pool if member is node.pattern or member.name not in names]
        pattern, side, inherited, bindings = _choose(pool, target.features, bindings)
        target.pattern = pattern
        for element in side.elements:
            values = {} if element.origin < 0 else dict(narrowed[element.origin])
            if element.is_head:
                values.update(inherited)
            element.constraints.assign(values, bindings)
            child = None if element.origin < 0 else node.children[element.origin]
            if isinstance(child, Node):
                category = child.pattern.category
                below = TargetNode(category, Features.of(schema.table.kept(category, values)), source=child)
                target.children.append(below)
                unfilled.append((below, child))
            elif isinstance(child, Word):
                spelling = sentence.spelling(child.start, child.end)
                target.children.append(TargetWord(spelling, Features.of(values), carried=True))
            elif element.token is not None:
                token, features = pattern.spell(element.token), Features.of(values)
                text = features.single("baseForm") if "baseForm" in values else None
                target.children.append(TargetWord(text or unquote(token), features, fixed=token[0] == '"'))
    return top


def _choose(
    pool: Collection[Pattern], features: Features, source_bindings: list[int]
) -> tuple[Pattern, Target, Mapping[str, int], list[int]]:
    """The first target side whose conditions hold, else the first, with the node's features as it narrows them."""
    fallback = None
    for pattern in pool:
        # A pool's entries number the source side's variables alike, but each may have more of its own.
        count = len(pattern.schema.variables)
        bindings = (source_bindings + [UNBOUND] * count)[:count]
        for side in pattern.schema.targets:
            if not side.conditions.tests and not side.conditions.shares:
                return pattern, side, features.values, bindings
            tried = bindings.copy()
            values = side.conditions.match(features.values, tried)
            if values is not None:
                return pattern, side, values, tried
            fallback = fallback or (pattern, side, features.values, bindings)
    assert fallback is not None, "every entry has a target side"
    return fallback
