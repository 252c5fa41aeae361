"""The target sides that generation passed over."""

from collections.abc import Iterator
from copy import copy

from bunkei.engine.forest import Node
from bunkei.engine.generation import generate
from bunkei.engine.target import TargetNode
from bunkei.ide.explain.conditions import failures, words_of
from bunkei.ide.explain.ranking import Ranking, copy_of
from bunkei.ide.explain.results import Rival
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import UNBOUND


def passed_over(ranking: Ranking, only: Pattern | None = None) -> Iterator[Rival]:
    """Of every pool in the winning tree, or `only` of one entry."""
    for tree in ranking.trees:
        # Generated afresh, since the post generator has edited the analysis's own tree.
        for target in generate(tree, ranking.sentence, ranking.chart.cells.blocked, ranking.translator.style).walk():
            if isinstance(target, TargetNode) and target.source:
                yield from _at(ranking, tree, target.source, target.features, only)


def _at(ranking: Ranking, tree: Node, node: Node, features: Features, only: Pattern | None) -> Iterator[Rival]:
    pool, refer = node.pattern.pool, ranking.references.entry
    sides = [(member, n) for member in pool for n in range(len(member.schema.targets))]
    if len(sides) < 2:
        return
    blocked = ranking.chart.cells.blocked.get((node.start, node.end), {})
    overriders = {m: blocked[m.name] for m in pool if m is not node.pattern and m.name and m.name in blocked}
    _, bindings = node.pattern.schema.bind([child.features for child in node.children])
    failed = {side: _failure(*side, features, bindings) for side in sides if side[0] not in overriders}
    chosen = next((side for side, why in failed.items() if not why), next(iter(failed)))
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
        yield Rival(
            "side", step, words_of(ranking.sentence, node.start, node.end), (refer(member.entry),),
            (refer(winner.entry),), reason, None, ranking.said(tree, _forced(tree, node, member, n)), True,
        )  # fmt: skip


def _failure(pattern: Pattern, n: int, features: Features, source_bindings: list[int]) -> str:
    count = len(pattern.schema.variables)
    bindings, conditions = (source_bindings + [UNBOUND] * count)[:count], pattern.schema.targets[n].conditions
    found = failures(pattern, conditions, features.values, bindings, "", f"the target {pattern.category}", {})
    return "; ".join(why.strip() if why.startswith(" ") else f"fails, as {why}" for why in found)


def _forced(tree: Node, node: Node, pattern: Pattern, n: int) -> Node:
    """A copy of the tree in which this node has just the one target side."""
    alone = copy(pattern)
    alone.schema, alone.pool = copy(pattern.schema), (alone,)
    alone.schema.targets = (pattern.schema.targets[n],)
    result = copy_of(tree)
    next(new for old, new in zip(tree.walk(), result.walk(), strict=True) if old is node).pattern = alone
    return result
