"""The target sides that generation passed over."""

from collections.abc import Iterator
from copy import copy

from bunkei.engine.deferred import Bound, bind_tree, plainly_bound
from bunkei.engine.forest import Node
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode
from bunkei.ide.explain.conditions import element_name, failures, words_of
from bunkei.ide.explain.ranking import Ranking, copy_of
from bunkei.ide.explain.results import Rival
from bunkei.model.features import Features, show_feature
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import UNBOUND, Constraints


def passed_over(ranking: Ranking, only: Pattern | None = None) -> Iterator[Rival]:
    """Of every pool in the winning tree, or `only` of one entry."""
    for tree in ranking.trees:
        bound = bind_tree(tree, ranking.sentence)
        for target in ranking.generated(tree).walk():
            if isinstance(target, TargetNode) and (node := target.source):
                yield from _at(ranking, tree, node, target.features, bound.get(node) or plainly_bound(node), only)


def _at(
    ranking: Ranking, tree: Node, node: Node, features: Features, bound: Bound, only: Pattern | None
) -> Iterator[Rival]:
    pool, refer = node.pattern.pool, ranking.references.entry
    sides = [(member, n) for member in pool for n in range(len(member.schema.targets))]
    if len(sides) < 2:
        return
    blocked = ranking.chart.cells.blocked.get((node.start, node.end), {})
    overriders = {m: blocked[m.name] for m in pool if m is not node.pattern and m.name and m.name in blocked}
    failed = {
        side: _failure(*side, features, node, bound, ranking.sentence) for side in sides if side[0] not in overriders
    }
    chosen = next((side for side, why in failed.items() if not why), next(iter(failed)))
    answers = "" if failed[chosen] else " and ".join(_answers(*chosen, node, bound, ranking.sentence))
    for member, n in sides:
        if (member, n) == chosen or only not in (None, member):
            continue
        name, step, winner = f"its target side{f' {n + 1}' if len(member.schema.targets) > 1 else ''}", None, chosen[0]
        if member in overriders:
            step, winner = 2, overriders[member]
            reason = f"the winner has @overrides={member.name} and matches the same words"
        elif why := failed[member, n]:
            reason = f"{name} {why}" + ("; no side's conditions hold, so the first is used" if failed[chosen] else "")
        elif member is winner:
            reason = f"{name} would do, but side {chosen[1] + 1} comes first and its conditions hold"
        else:
            step, reason = 7, f"{name} would do, but it is pooled after one whose conditions hold"
        if answers and member not in overriders:
            reason += f"; for the chosen side, {answers}"
        yield Rival(
            "side", step, words_of(ranking.sentence, node.start, node.end), (refer(member.entry),),
            (refer(winner.entry),), reason, None, ranking.said(tree, _forced(tree, node, member, n)), True,
        )  # fmt: skip


def _source_child(pattern: Pattern, node: Node, place: int, sentence: Sentence) -> str:
    child = node.children[place]
    return f'the source\'s {element_name(pattern, place)}, "{words_of(sentence, child.start, child.end)}",'


def _answers(pattern: Pattern, n: int, node: Node, bound: Bound, sentence: Sentence) -> Iterator[str]:
    """What the source children have of the features that a side asks about."""
    for _, place, name in dict.fromkeys(pattern.schema.targets[n].questions):
        if name not in pattern.schema.table.subtrees:
            values = bound.narrowed[place]
            has = show_feature(name, values[name]) if name in values else f"no {name}"
            yield f"{_source_child(pattern, node, place, sentence)} has {has}"


def _failure(pattern: Pattern, n: int, features: Features, node: Node, bound: Bound, sentence: Sentence) -> str:
    count, side = len(pattern.schema.variables), pattern.schema.targets[n]
    bindings, asked = (bound.bindings + [UNBOUND] * count)[:count], {each.key: each for each in side.questions}
    found: list[str] = []
    for key, allowed, required in side.conditions.tests:
        if question := asked.get(key):
            alone = Constraints(((question.feature, allowed, required),))
            holder = _source_child(pattern, node, question.place, sentence)
            found += failures(pattern, alone, bound.narrowed[question.place], bindings, "", holder, {})
    if not found:
        values = side.seen(features.values, bound.narrowed)
        found += failures(pattern, side.conditions, values, bindings, "", f"the target {pattern.category}", {})
    return "; ".join(why.strip() if why.startswith(" ") else f"fails, as {why}" for why in found)


def _forced(tree: Node, node: Node, pattern: Pattern, n: int) -> Node:
    """A copy of the tree in which this node has just the one target side."""
    alone = copy(pattern)
    alone.schema, alone.pool = copy(pattern.schema), (alone,)
    alone.schema.targets = (pattern.schema.targets[n],)
    result = copy_of(tree)
    next(new for old, new in zip(tree.walk(), result.walk(), strict=True) if old is node).pattern = alone
    return result
