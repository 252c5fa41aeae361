"""Compares two patterns, and has the engine confirm a tie between them."""

from __future__ import annotations

from itertools import islice
from operator import eq

from bunkei.engine.rivals import best_tree_by
from bunkei.engine.ties import Tie, ties
from bunkei.lint.conflicts.alignment import Alignment, alignments
from bunkei.lint.conflicts.covering import are_exclusive
from bunkei.lint.conflicts.effort import Effort, leads
from bunkei.lint.conflicts.results import Conflict
from bunkei.lint.conflicts.skeletons import added, skeleton_of
from bunkei.lint.conflicts.witnesses import Overlap
from bunkei.lint.diagnostics import Witness
from bunkei.model.features import NO_FEATURES
from bunkei.model.patterns import Pattern
from bunkei.model.pools import never_chosen

_TRIES = 4


class Comparer:
    def __init__(self, effort: Effort) -> None:
        self._effort = effort
        self._probed: dict[tuple[str, str], list[Tie]] = {}

    def examine_pools(self, bucket: list[Pattern]) -> None:
        for first in bucket:
            for loser, winner in never_chosen(first.pool).items() if leads(first) and len(first.pool) > 1 else ():
                is_duplicate = any(loser.identity == other.identity for other in first.pool[: first.pool.index(loser)])
                if (
                    self._effort.concerns(winner, loser)
                    and not is_duplicate
                    and winner.name not in self._effort.candidates.overridden
                ):
                    self._prove_pooled(winner, loser)

    def _prove_pooled(self, winner: Pattern, loser: Pattern) -> None:
        translator, samples = self._effort.context.translator, self._effort.tools(loser).witnesses.samples
        for sample in islice(samples.of_pattern(loser), _TRIES):
            self._effort.spent += 3
            text = samples.text(sample.words)
            analysis = translator.analyse(text, loser.category, keep_all=True)
            chart = analysis.parse.chart
            tree = best_tree_by(chart, loser, 0, len(analysis.sentence))
            if tree is None or any(
                r.step.dot.pattern in loser.pool and r.end - r.start == tree.end for r in chart.cells.removals
            ):
                continue
            own = [translator.render([tree], chart, loser.category, only=each).text for each in (winner, loser)]
            if own[0] != own[1]:
                actual = translator.join(translator.translate(text, loser.category))
                witness = Witness(text, loser.category, tuple(dict.fromkeys([*own, actual])))
                self._effort.results.conflicts[frozenset((winner.entry, loser.entry))] = Conflict(
                    winner.entry, loser.entry, witness, True
                )
                return

    def compare(self, one: Pattern, other: Pattern) -> tuple[bool, bool]:
        """Whether they might tie, features aside, and whether they do, whatever they then say."""
        if (one.category, one.rank) != (other.category, other.rank) or not self._effort.concerns(one, other):
            return False, False
        if frozenset((one.entry, other.entry)) in self._effort.results.conflicts:
            return True, True
        tools, pair = self._effort.tools(one), (skeleton_of(one), skeleton_of(other))
        if pair[0].symbols == pair[1].symbols and one.cost != other.cost and one.words.count(None) < 2:
            return False, False
        if pair not in tools.aligned:
            self._effort.spent += 1
            tools.aligned[pair] = alignments(*pair, tools.skeletons, self._effort.candidates.homonyms)
        does_tie = False
        for pieces in tools.aligned[pair]:
            if self._is_ruled_out(one, other, pieces):
                continue
            self._effort.spent += 3
            for overlap in islice(tools.witnesses.overlaps((one, other), pieces), _TRIES):
                does_tie = True
                if self._confirm(one, other, one.category, overlap):
                    return True, True
            if tools.witnesses.gave_up:
                self._effort.give_up(
                    other.entry, "some phrases that this and another pattern may both match", one.entry
                )
        return bool(tools.aligned[pair]), does_tie

    def _is_ruled_out(self, one: Pattern, other: Pattern, pieces: Alignment) -> bool:
        """By two children over the same words that want different values of a feature that has only one."""
        for piece in pieces:
            a, b = one.schema.elements[piece.places[0]], other.schema.elements[piece.places[1]]
            if a.category and a.category == b.category and are_exclusive(a, b, self._effort.candidates.plural):
                sharing = [each for each in pieces if any(map(eq, each.places, piece.places))]
                if len(sharing) == 1:
                    return True
        return False

    def compare_overlap(self, one: Pattern, other: Pattern) -> None:
        """The last word of one is the first word of the other, as in "ice cream" and "cream cake"."""
        tools, a, b = self._effort.tools(one), skeleton_of(one), skeleton_of(other)
        left = tools.skeletons.derive((a.category, *b.symbols[1:]))
        right = tools.skeletons.derive((*a.symbols[:-1], b.category))
        balanced = [c for c in sorted(left) if c in right and added(left[c], [a.cost]) & added(right[c], [b.cost])]
        samples = tools.witnesses.samples
        for first in islice(samples.of_pattern(one), 1) if balanced else ():
            for second in islice(samples.of_pattern(other), 2):
                words = (*first.words[:-1], *second.words)
                parsed = tools.witnesses.phrases(words)
                for category in sorted(
                    parsed.keys() & balanced, key=lambda name: (min(c for _, c in parsed[name]), name)
                ):
                    features = parsed[category][0][0] if parsed[category] else NO_FEATURES
                    if self._confirm(one, other, category, Overlap(words, (features, features))):
                        return

    def _confirm(self, one: Pattern, other: Pattern, category: str, overlap: Overlap) -> bool:
        """Translates the phrase, and if that settles nothing, whole sentences around it."""
        witnesses, start = self._effort.tools(one).witnesses, self._effort.context.translator.start
        pair = {one.entry, other.entry}
        found = self._ties(witnesses.samples.text(overlap.words), category)
        if any(
            tie.is_conflict and (tie.is_packed or category == start) and {tie.winner, tie.loser} & pair for tie in found
        ):
            return True
        unsettled = [tie for tie in found if tie.is_conflict and not tie.is_packed]
        alone = (
            overlap.features[0] is overlap.features[1] and len(witnesses.phrases(overlap.words).get(category, ())) < 2
        )
        is_moot = any({tie.winner, tie.loser} == pair for tie in found) or alone
        if category == start or (is_moot and not unsettled):
            return False
        wanted = [pair, *({tie.winner, tie.loser} for tie in unsettled)]
        return any(
            tie.is_conflict and {tie.winner, tie.loser} in wanted
            for words in witnesses.sentences(category, overlap)
            for tie in self._ties(witnesses.samples.text(words), start)
        )

    def _ties(self, text: str, category: str) -> list[Tie]:
        if (text, category) not in self._probed:
            self._effort.spent += 3
            translator = self._effort.context.translator
            analyses = translator.translate(text, category)
            found = self._probed[text, category] = list(ties(translator, analyses[0])) if len(analyses) == 1 else []
            for tie in found:
                if tie.is_conflict and (tie.is_packed or category == translator.start):
                    self._effort.results.note(tie)
        return self._probed[text, category]
