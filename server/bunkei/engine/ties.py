"""Finds where nothing but file order chose a sentence's translation."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node, Packed, Step, tree_of
from bunkei.engine.target import TargetNode
from bunkei.engine.translator import Translator
from bunkei.model.patterns import Pattern
from bunkei.model.pools import never_chosen
from bunkei.model.schemas import Constraints
from bunkei.syntax.documents import Entry

_MOST_TREES = 40


class Tie(NamedTuple):
    text: str
    category: str
    winner: Entry
    loser: Entry
    """Of the patterns in which the two trees differ, the one of each that is most to blame."""
    translations: tuple[str, str]
    """The winner's, which is the sentence's, and the loser's."""
    is_packed: bool = True
    """False if they give one phrase different features, by which a longer sentence may yet part them."""

    @property
    def is_conflict(self) -> bool:
        return self.translations[0] != self.translations[1]


def ties(translator: Translator, analysis: Analysis) -> Iterator[Tie]:
    """Those between different patterns, whether or not they say the same."""
    best = analysis.pieces[0] if analysis.parse.roots else None
    if not isinstance(best, Node) or analysis.decoded:
        return
    sentence, chart, category, said = analysis.sentence, analysis.parse.chart, analysis.category, analysis.output.text
    nodes = list(best.walk())
    if any(len(node.pattern.pool) > 1 for node in nodes):
        yield from _in_pools(translator, analysis)
    used, reported = Counter(node.pattern.pool[0] for node in nodes), set()
    for tree in islice(_tied_trees(analysis.parse.roots, best.packed), _MOST_TREES):
        others = list(tree.walk())
        theirs = Counter(node.pattern.pool[0] for node in others)
        if theirs == used:
            continue
        winner, loser = _senses(nodes, others) or (_widest(nodes, used - theirs), _widest(others, theirs - used))
        if winner.pattern.topics != loser.pattern.topics and winner.pattern.topics and loser.pattern.topics:
            # Senses of different fields are for the choice of topics to part.
            continue
        if (winner.pattern, loser.pattern) not in reported:
            text = translator.render(translator.pieces(tree, sentence), chart, category).text
            reported |= {(winner.pattern, loser.pattern)} if text != said else set()
            is_packed = _phrase(winner) != _phrase(loser) or winner.features is loser.features
            yield Tie(sentence.text, category, winner.pattern.entry, loser.pattern.entry, (said, text), is_packed)


def _senses(ours: list[Node], theirs: list[Node]) -> tuple[Node, Node] | None:
    """Two senses of a word. If the trees differ in that, it is to blame for their other differences."""
    words = {_phrase(node): node for node in theirs if None not in node.pattern.words}
    for node in ours:
        other = words.get(_phrase(node))
        if other and None not in node.pattern.words and other.pattern not in node.pattern.pool:
            return node, other
    return None


def _widest(nodes: list[Node], patterns: Container[Pattern]) -> Node:
    return max((node for node in nodes if node.pattern.pool[0] in patterns), key=lambda node: node.end - node.start)


def _phrase(node: Node) -> tuple[int, int, str]:
    return node.start, node.end, node.pattern.category


def _tied_trees(roots: list[Packed], best: Packed) -> Iterator[Node]:
    """The other trees of the best one's cost, those that differ from it in one place first."""
    queue: list[tuple[Packed, Mapping[object, Step]]] = [(best, {})]
    queue += [(root, {}) for root in roots if root is not best and root.cost == best.cost]
    seen = set()
    for root, instead in queue:
        if instead or root is not best:
            yield tree_of(root, instead)
        for place, rival in _choices(root, instead):
            key = root, frozenset([*instead.items(), (place, rival)])
            if key not in seen:
                seen.add(key)
                queue.append((root, {**instead, place: rival}))


def _choices(root: Packed, instead: Mapping[object, Step]) -> Iterator[tuple[object, Step]]:
    nodes = [root]
    for node in nodes:
        if node.rivals and node not in instead:
            yield from ((node, rival) for rival in node.rivals if rival.cost == node.cost)
        step: Step | None = instead.get(node, node.step)
        while step is not None:
            if step.rivals and step not in instead:
                yield from ((step, rival) for rival in step.rivals if rival.cost == step.cost)
            step = instead.get(step, step)
            if isinstance(step.child, Packed):
                nodes.append(step.child)
            step = step.before


def _in_pools(translator: Translator, analysis: Analysis) -> Iterator[Tie]:
    chart, category = analysis.parse.chart, analysis.category
    for node in analysis.output.tree.walk():
        if not isinstance(node, TargetNode) or node.pattern is None or len(node.pattern.pool) < 2:
            continue
        for loser in never_chosen(node.pattern.pool):
            fits = any(
                Constraints(side.conditions.tests).match(node.features.values, []) is not None
                for side in loser.schema.targets
            )
            if fits and loser is not node.pattern:
                texts = analysis.output.text, translator.render(analysis.pieces, chart, category, only=loser).text
                yield Tie(analysis.sentence.text, category, node.pattern.entry, loser.entry, texts)
