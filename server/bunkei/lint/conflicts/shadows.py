"""Proves that a pattern loses wherever it matches.

Its words are tried in every form, and so is a child whose category has only a few phrases. Any other child is open:
one sample stands for it, which is a proof only if the winning tree would take any other phrase in its place.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import product
from math import prod
from typing import NamedTuple

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node, Packed, Step, Word, tree_of
from bunkei.engine.rivals import best_tree_by, matches_of
from bunkei.lint.conflicts.covering import CanBuild, carriers, covers, covers_children, implies
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Witness
from bunkei.lint.possible import Possible
from bunkei.lint.samples import Sample, Samples
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern, tally
from bunkei.model.schemas import State
from bunkei.syntax.documents import Entry

_MOST_PHRASES = 60
_MOST_FILLINGS = 150


class Shadow(NamedTuple):
    loser: Entry
    winner: Entry
    step: int
    """Of the ranking."""
    witness: Witness


class Shadows:
    """Good until the next edit."""

    def __init__(self, context: Context, samples: Samples, recovering: bool, overridden: set[str]) -> None:
        self._context, self._samples, self._recovering, self._overridden = context, samples, recovering, overridden
        self._possible = Possible(context)
        self._all: dict[str, list[Sample] | None] = {}

    def of(self, pattern: Pattern) -> Shadow | None:
        sample = next(self._samples.of_pattern(pattern), None)
        if sample is None or not (losses := self._losses(pattern, sample)):
            return None
        analysis, step, winner = losses[0]
        # A `-` pattern is a fallback for words yet to come, so the present vocabulary proves nothing against it.
        can_build = None if pattern.mark == "-" else self._possible.can_build
        if not self._loses_by_logic(pattern, winner.pattern, can_build) and not self._loses_always(
            pattern, can_build, step, winner
        ):
            return None
        chart, category = analysis.parse.chart, pattern.category
        own = self._context.translator.render([tree_of(Packed(0, winner.end, step))], chart, category, only=pattern)
        witness = Witness(analysis.sentence.text, category, (analysis.output.text, own.text))
        costs = zip(tally(winner.packed.cost)[1:4], tally(step.cost)[1:4], strict=True)
        lost_at = next((n for n, (a, b) in enumerate(costs, 3) if a != b), 2)
        return Shadow(
            pattern.entry, winner.pattern.entry, 2 if pattern.name in winner.pattern.overrides else lost_at, witness
        )

    def may_cover(self, rival: Pattern, pattern: Pattern) -> bool:
        return covers_children(rival, pattern, None if pattern.mark == "-" else self._possible.can_build)

    def has_few_phrases(self, category: str) -> bool:
        return self._all_phrases(category) is not None

    def _losses(self, pattern: Pattern, sample: Sample) -> list[tuple[Analysis, Step, Node]] | None:
        """Each match of the pattern with the tree that beats it, or None if one of them is not beaten."""
        text = self._samples.text(sample.words)
        analysis = self._context.translator.analyse(text, pattern.category, True, self._recovering)
        chart, end = analysis.parse.chart, len(analysis.sentence)
        removed = {removal.step: removal for removal in chart.cells.removals}
        steps = list(matches_of(chart, pattern, 0, end))
        blocker = chart.cells.blocked.get((0, end), {}).get(pattern.name or "")
        losses = []
        for step in steps:
            if blocker is not None:
                winner = best_tree_by(chart, blocker, 0, end)
            else:
                better = [
                    node
                    for node in chart.nodes(pattern.category, 0, end)
                    if tally(node.cost)[:4] < tally(step.cost)[:4]
                    and self._serves(node.features, step.dot.state.features)
                ]
                winner = tree_of(min(better, key=lambda node: node.cost)) if better and step not in removed else None
            if winner is None or winner.pattern.rank != pattern.rank or winner.pattern is pattern:
                return None
            if blocker is None and any(node.pattern.name in self._overridden for node in winner.walk()):
                return None
            losses.append((analysis, step, winner))
        return losses if analysis.parse.roots or blocker else None

    @cached_property
    def _tested(self) -> set[str]:
        """The features that can make a difference to parsing."""
        trees = (shape.tree for shape in self._context.grammar.shapes if shape.tree)
        return {f.name.text for tree in trees for child in tree.source.children for f in child.features}

    def _serves(self, winner: Features, loser: Features) -> bool:
        """Whether a phrase with the winner's features fits wherever one with the loser's does."""
        a, b = winner.values, loser.values
        return all(name in a and name in b and not b[name] & ~a[name] for name in self._tested & {*a, *b})

    def _loses_by_logic(self, pattern: Pattern, winner: Pattern, can_build: CanBuild | None) -> bool:
        if not covers(winner, pattern, can_build):
            return False
        if pattern.name in winner.overrides:
            return True
        # Features that come by the same route are the same, or wider, for every match.
        table, theirs, ours = self._context.table, winner.schema, pattern.schema
        relevant = {name for name in self._tested if table.is_kept(pattern.category, name)}

        def routes(which: Pattern) -> object:
            left, shared = which.schema.left, carriers(which)
            return {name: shared.get(v) for name, v in left.takes if name in relevant}, relevant & {
                n for n, _ in left.sets
            }

        same_route = theirs.head == ours.head and routes(winner) == routes(pattern)
        narrowed = can_build is not None and not covers(winner, pattern) and winner.schema.head is not None
        is_better = tally(winner.cost)[:4] < tally(pattern.cost)[:4]
        return is_better and (not relevant or (same_route and not narrowed))

    def _loses_always(self, pattern: Pattern, can_build: CanBuild | None, first: Step, beaten_by: Node) -> bool:
        read_as = {w.start: w.features for node in beaten_by.walk() for w in node.children if isinstance(w, Word)}
        closed: dict[int, list[Sample]] = {}
        for place, (element, word) in enumerate(zip(pattern.schema.elements, pattern.words, strict=True)):
            if word is not None:
                options = self._samples.forms(pattern, place) if word.keys else None
                reading = read_as.get(first.children()[place].start)
                if options and reading and not word.pos and not element.is_head and len(pattern.words) > 1:
                    # An idiom's bare noun also matches as a verb, but only in phrases that nobody writes.
                    options = [o for o in options if o.features.values.get("pos") == reading.values.get("pos")]
            else:
                options = self._all_phrases(element.category or "") if can_build else None
            if options is not None:
                free = [0] * len(pattern.schema.variables)
                closed[place] = [
                    o for o in options if element.constraints.match(o.features.values, free[:]) is not None
                ]
        while prod(map(len, closed.values())) > _MOST_FILLINGS:
            children = [place for place in closed if pattern.words[place] is None]
            if not children:
                return False
            del closed[max(children, key=lambda place: len(closed[place]))]
        opened = [place for place in range(len(pattern.words)) if place not in closed]
        for choice in product(*closed.values()):
            sample = next(self._samples.of_pattern(pattern, dict(zip(closed, choice, strict=True))), None)
            if sample is None and not opened:
                continue
            losses = self._losses(pattern, sample) if sample else None
            if not losses or not all(
                self._takes_any(pattern, step, opened, tree, can_build) for _, step, tree in losses
            ):
                return False
        return True

    def _takes_any(
        self, pattern: Pattern, step: Step, opened: list[int], winner: Node, can_build: CanBuild | None
    ) -> bool:
        """Whether the winning tree would still stand with any other phrases in the open places."""
        table, children, schema = self._context.table, step.children(), pattern.schema
        is_blocked = pattern.name in winner.pattern.overrides
        relevant = set() if is_blocked else {name for name in self._tested if table.is_kept(pattern.category, name)}
        if opened and any(name in relevant for name, _ in schema.left.takes):
            return False
        for place in opened:
            path = next(_paths_to(winner, children[place]), None)
            if path is None:
                return False
            known, flowing = schema.elements[place], None
            # Up from the child, for as long as its features are handed on.
            for node, at in path:
                element, shared = node.pattern.schema.elements[at], carriers(node.pattern)
                tests = [test for test in element.constraints.tests if flowing is None or test[0] in flowing]
                shares = [v for name, v in element.constraints.shares if flowing is None or name in flowing]
                taken = {v for name, v in node.pattern.schema.left.takes}
                if not implies(known, tests, can_build) or any(len(shared[v]) > 1 or v in taken for v in shares):
                    return False
                own = {name for name in table.features if not known.category or table.is_kept(known.category, name)}
                overwritten = {name for name, _ in node.pattern.schema.left.sets}
                flowing = {f for f in (own if flowing is None else flowing) if table.is_kept(node.pattern.category, f)}
                flowing = flowing - overwritten if element.is_head else set()
            ours = {
                name
                for name in relevant
                if known.is_head and (not known.category or table.is_kept(known.category, name))
            }
            if ours - {name for name, _ in schema.left.sets} != relevant & (flowing or set()):
                return False
        return True

    def _all_phrases(self, category: str) -> list[Sample] | None:
        """Every phrase of a category, if there are only a few."""
        if category not in self._all:
            self._all[category] = None  # A category that comes back to itself has no end of them.
            self._all[category] = self._enumerate(category)
        return self._all[category]

    def _enumerate(self, category: str) -> list[Sample] | None:
        grammar, shapes = self._context.grammar, self._context.builders.get(category, ())
        if not 0 < sum(grammar.shapes[shape] for shape in shapes) <= _MOST_PHRASES // 2:
            return None
        found: list[Sample] = []
        for entry in sorted((entry for shape in shapes for entry in grammar.entries(shape)), key=grammar.order):
            pattern = grammar.pattern(entry)
            if pattern is None:
                return None
            partial: list[tuple[State, tuple[str, ...]]] = [(pattern.schema.start, ())]
            for place, word in enumerate(pattern.words):
                child = pattern.schema.elements[place].category
                options = (
                    self._all_phrases(child) if child else word and word.keys and self._samples.forms(pattern, place)
                )
                if not isinstance(options, list) or len(partial) > _MOST_PHRASES:
                    return None
                moves = ((state.move(o.features), words + o.words) for state, words in partial for o in options)
                partial = [(state, words) for state, words in moves if state is not None]
            if pattern.rank < grammar.ordinary or self._recovering:
                found += [Sample(words, state.features) for state, words in partial]
        return list(dict.fromkeys(found)) if len(found) <= _MOST_PHRASES else None


def _paths_to(node: Node, wanted: Packed | Word) -> Iterator[list[tuple[Node, int]]]:
    """From the parent of this very phrase, or of `_` on this word, up to the root."""
    for at, child in enumerate(node.children):
        if isinstance(child, Word):
            word = node.pattern.words[at]
            if isinstance(wanted, Word) and child.start == wanted.start and word and not word.keys:
                yield [(node, at)]
        elif child.packed is wanted:
            yield [(node, at)]
        elif child.start <= wanted.start and wanted.end <= child.end:
            yield from ([*path, (node, at)] for path in _paths_to(child, wanted))
