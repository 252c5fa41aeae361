"""The phrases that were stored in a feature, and where each was generated."""

from collections.abc import Iterator

from bunkei.engine.deferred import Bound, bind_tree
from bunkei.engine.forest import Node
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode
from bunkei.ide.explain.conditions import words_of
from bunkei.ide.explain.ranking import Ranking
from bunkei.ide.explain.results import Subtree
from bunkei.model.features import Features


def features_of(bound: Bound, sentence: Sentence) -> str:
    """With the strings, and each subtree as its words."""
    held = [f"{name}=«{words_of(sentence, node.start, node.end)}»" for name, node in sorted(bound.subtrees.items())]
    return ":".join(filter(None, [str(Features.of(dict(bound.values))), *held]))


def subtrees(ranking: Ranking) -> Iterator[Subtree]:
    sentence, refer = ranking.sentence, ranking.references.entry
    for tree in ranking.trees:
        bound = bind_tree(tree, sentence)
        if not any(each.stored for each in bound.values()):
            continue
        targets = [target for target in ranking.generated(tree).walk() if isinstance(target, TargetNode)]
        chosen = {target.source: target.pattern for target in targets}
        parents = {c.source: target for target in targets for c in target.children if isinstance(c, TargetNode)}
        for node in tree.walk():
            stored = bound[node].stored.values()
            for child in (child for child in node.children if isinstance(child, Node) and child in stored):
                parent = parents.get(child)
                source, pattern = (parent.source, parent.pattern) if parent else (None, None)
                yield Subtree(
                    words_of(sentence, child.start, child.end),
                    child.pattern.category,
                    refer((chosen.get(node) or node.pattern).entry),
                    refer(pattern.entry) if pattern else None,
                    words_of(sentence, source.start, source.end) if source else None,
                    is_moved=source not in (None, node),
                )
