"""The rivals of a parse, each with the one step of the ranking at which it lost."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import Literal

from bunkei.engine.analysis import Analysis
from bunkei.engine.cells import Removal
from bunkei.engine.forest import Node, Packed, Step, Word, tree_of
from bunkei.engine.generation import generate
from bunkei.engine.rivals import Alternatives, Choice
from bunkei.engine.target import TargetNode
from bunkei.ide.explain.conditions import words_of
from bunkei.ide.explain.locating import References
from bunkei.ide.explain.results import Reference, Rival
from bunkei.ide.explain.scoring import Scoring
from bunkei.model.patterns import Pattern, tally
from bunkei.project.project import Project

_Match = tuple[Pattern, int, int]
_Kind = Literal["pattern", "split", "reading"]
_ON_TOPIC = "preference for the active topics"
_COUNTED = (
    (1, "nodes that an earlier dictionary would prune"),
    (3, "patterns marked -"),
    (4, "unmarked patterns"),
    (5, "patterns in all"),
    (6, _ON_TOPIC),
    (6, "sum of weights"),
    (6, "entries whose topics are not active"),
)


class Ranking:
    def __init__(self, project: Project, analysis: Analysis, references: References) -> None:
        self.translator, self.analysis, self.references = project.translator, analysis, references
        self.chart, self.sentence = analysis.parse.chart, analysis.sentence
        self.trees = [piece for piece in analysis.pieces if isinstance(piece, Node)]
        self.scoring = Scoring(self.translator, analysis, analysis.decoded, references) if analysis.decoded else None
        """It takes the place of steps 3 to 7."""

    @cached_property
    def _alternatives(self) -> dict[Node, Alternatives]:
        return {
            tree: Alternatives(self.chart.nodes(tree.pattern.category, tree.start, tree.end), tree.packed)
            for tree in (() if self.scoring else self.trees)
        }

    def generated(self, tree: Node) -> TargetNode:
        """Afresh, since the post generator has edited the analysis's own target tree."""
        return generate(tree, self.sentence, self.chart.cells.blocked, self.translator.style)

    def said(self, tree: Node, rival: Node) -> str:
        """The sentence's translation with a rival in place of one of its trees."""
        self.translator.pause()
        pieces = [rival if piece is tree else piece for piece in self.analysis.pieces]
        return self.translator.render(pieces, self.chart, self.analysis.category).text

    def outranked(self) -> Iterator[Rival]:
        """Each tree that leaves the winner at one place, or has a match that none before it has.

        They come closest first, but each pattern gets a hearing before any has a second.
        """
        met = {match for tree in self.trees for match in _matches(tree)}
        seen = {_signature(tree) for tree in self.trees}
        heard: Counter[Pattern] = Counter()
        queue = []
        for tree, found in self._alternatives.items():
            for choice in found.choices:
                if _is_only_turn(choice, tree) or _is_new(choice, met):
                    queue.append((heard[choice.step.dot.pattern] > 0, choice, tree))
                    heard[choice.step.dot.pattern] += 1
        for _, choice, tree in sorted(queue, key=lambda item: (item[0], item[1].extra)):
            if _is_only_turn(choice, tree) or _is_new(choice, met):
                rival = self._alternatives[tree].tree(choice)
                if (signature := _signature(rival)) not in seen:
                    seen.add(signature)
                    met.update(_matches(rival))
                    compared = self._compare(tree, rival, choice)
                    # Most words have a second reading, which is no rival if it changes nothing.
                    if compared.kind != "reading" or compared.translation != self.analysis.output.text:
                        yield compared

    def best_with(self, patterns: Collection[Pattern]) -> Rival | None:
        """The best whole tree that uses one of these."""
        for tree, found in self._alternatives.items():
            for choice in found.choices:
                if isinstance(choice.at, Packed) and choice.step.dot.pattern in patterns:
                    return self._compare(tree, found.tree(choice), choice)
        return None

    def removals(self) -> list[Removal]:
        """One for each pattern and run of words; first those where the winning tree has a phrase of their category."""
        used = {(node.pattern.category, node.start, node.end) for node in self.analysis.nodes}
        found: dict[_Match, Removal] = {}
        for removal in sorted(self.chart.cells.removals, key=lambda each: (each.start, each.end, each.step.cost)):
            found.setdefault((removal.step.dot.pattern, removal.start, removal.end), removal)
        return sorted(found.values(), key=lambda r: (r.step.dot.pattern.category, r.start, r.end) not in used)

    def removed(self, removal: Removal) -> Rival:
        start, end, step, why, by = removal
        pattern, packed = step.dot.pattern, Packed(start, end, step)
        if why == "override":
            reason = f"the winner has @overrides={pattern.name} and matches the same words"
        else:
            reason = f"an earlier dictionary builds {pattern.category} over the same words"
        translation, is_whole = self._said_with(packed)
        return Rival(
            "pattern", 2 if why == "override" else 1, words_of(self.sentence, start, end), self._refer([pattern]),
            self._refer([by]), reason, None, translation, is_whole,
        )  # fmt: skip

    def _said_with(self, loser: Packed) -> tuple[str, bool]:
        """In the whole sentence if it fits where a phrase of the winning tree stands, and else by itself."""
        phrase = tree_of(loser)
        for tree in self.trees:
            copy = copy_of(tree)
            holders: list[Node] = []
            for node in copy.walk():
                holders = [holder for holder in holders if holder.end > node.start]
                if (node.pattern.category, node.start, node.end) == (loser.category, loser.start, loser.end):
                    node.packed, node.pattern, node.children = loser, phrase.pattern, phrase.children
                    if all(map(_rebuild, reversed(holders))):
                        return self.said(tree, copy), True
                    break
                holders.append(node)
        return self.translator.render([phrase], self.chart, loser.category).text, False

    def _compare(self, winner: Node, rival: Node, choice: Choice) -> Rival:
        ours, theirs = _matches(rival), _matches(winner)
        gained, lost = [m for m in ours if m not in theirs], [m for m in theirs if m not in ours]
        patterns, winners = [m[0] for m in gained], [m[0] for m in lost]
        spans = [m[1:] for m in gained + lost]
        kind: _Kind = "pattern" if sorted(patterns, key=id) != sorted(winners, key=id) else "split"
        step, figures, topic = 7, None, None
        reason, span, first, is_reading = self._first_difference(winner, rival)
        if choice.extra:
            cost = winner.packed.cost
            step, noun, a, b = next(
                (step, noun, a, b)
                for (step, noun), a, b in zip(_COUNTED, tally(cost + choice.extra), tally(cost), strict=True)
                if a != b
            )
            figures, reason = (a, b), f"{noun}: {a:.10g} against the winner's {b:.10g}"
            if noun == _ON_TOPIC:
                topic = self._deciding_topic(winners, patterns)
        if not spans:
            kind, spans = "reading" if is_reading else "split", [span]
        elif kind == "pattern":
            # A pattern that both use, only over other words, is not what parts them.
            patterns, winners = _surplus(patterns, winners), _surplus(winners, patterns)
        if step == 7 and kind == "pattern":
            patterns, winners = [first[1], *patterns], [first[0], *winners]
        phrase = words_of(self.sentence, min(s[0] for s in spans), max(s[1] for s in spans))
        return Rival(
            kind, step, phrase, self._refer(patterns or [first[1]]), self._refer(winners or [first[0]]), reason,
            figures, self.said(winner, rival), True, topic,
        )  # fmt: skip

    def _deciding_topic(self, winners: list[Pattern], losers: list[Pattern]) -> str | None:
        """The earliest of which the winner has more entries."""
        ours, theirs = (Counter(topic for pattern in each for topic in pattern.topics) for each in (winners, losers))
        return next((topic for topic in self.translator.grammar.topics if ours[topic] > theirs[topic]), None)

    def _first_difference(self, winner: Node, rival: Node) -> tuple[str, tuple[int, int], list[Pattern], bool]:
        """Step 7's walk: what decides, over which words, the two patterns there, and whether it is a reading."""
        pairs: list[tuple[Node | Word, Node | Word, Pattern]] = [(winner, rival, winner.pattern)]
        while pairs:
            a, b, above = pairs.pop()
            span = a.start, max(a.end, b.end)
            won, lost = (words_of(self.sentence, each.start, each.end) for each in (a, b))
            if isinstance(a, Node) and isinstance(b, Node):
                if a.pattern is not b.pattern:
                    one, other = self._refer([a.pattern, b.pattern])
                    reason = f"all else is equal, and {one.label} comes before {other.label}"
                    return reason, span, [a.pattern, b.pattern], False
                if a.end != b.end:
                    reason = f'all else is equal, and the longer child wins: "{won}" against "{lost}"'
                    return reason, span, [above, above], False
                pairs += [(c, d, a.pattern) for c, d in zip(a.children[::-1], b.children[::-1], strict=True)]
            elif isinstance(a, Word) and isinstance(b, Word) and a.order != b.order:
                reason = f'the analyser reads "{won}" as {a.lemma}:{a.features} before {b.lemma}:{b.features}'
                return reason, span, [above, above], True
        return "all is equal", (winner.start, winner.end), [winner.pattern, rival.pattern], False

    def _refer(self, patterns: Iterable[Pattern]) -> tuple[Reference, ...]:
        return tuple(self.references.entry(pattern.entry) for pattern in dict.fromkeys(patterns))


def copy_of(tree: Node) -> Node:
    """Not from the chart, whose best tree is not the one that scores chose."""
    copies = {node: Node(node.packed, node.pattern, []) for node in tree.walk()}
    for node, copy in copies.items():
        copy.children = [copies[child] if isinstance(child, Node) else child for child in node.children]
    return copies[tree]


def _is_only_turn(choice: Choice, tree: Node) -> bool:
    at = choice.at
    if isinstance(at, Packed):
        return choice.turns == 1 and (choice.step is not at.step or (at.start, at.end) == (tree.start, tree.end))
    return choice.turns == 1 and choice.step is not at


def _is_new(choice: Choice, met: Collection[_Match]) -> bool:
    return isinstance(choice.at, Packed) and (choice.step.dot.pattern, choice.at.start, choice.at.end) not in met


def _rebuild(node: Node) -> bool:
    """Works out a node's features again after a child has changed; False if its pattern no longer matches."""
    dot = node.pattern.first
    for child in node.children:
        if (moved := dot[child.features]) is None:
            return False
        dot = moved
    node.packed = Packed(node.start, node.end, Step(dot, 0, None, node.packed))
    return True


def _surplus(patterns: list[Pattern], others: list[Pattern]) -> list[Pattern]:
    return [pattern for pattern in patterns if patterns.count(pattern) > others.count(pattern)]


def _matches(tree: Node) -> dict[_Match, None]:
    return dict.fromkeys((node.pattern, node.start, node.end) for node in tree.walk())


def _signature(tree: Node) -> tuple[object, ...]:
    return tuple(
        (node.pattern, node.start, node.end, *(child.order for child in node.children if isinstance(child, Word)))
        for node in tree.walk()
    )
