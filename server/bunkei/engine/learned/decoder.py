"""Parses a sentence with one learned dictionary and the hand-written ones above it, and ranks the candidates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed
from bunkei.engine.learned.beam import Beam, Candidate, steps_of
from bunkei.engine.ranks import Rank, rank_for
from bunkei.engine.rules import Rules
from bunkei.engine.sentence import Sentence
from bunkei.model.dictionary import in_key_order
from bunkei.model.grammar import Grammar
from bunkei.model.learned import Group, Learned
from bunkei.model.ngrams import END, START
from bunkei.model.patterns import Pattern
from bunkei.model.unary import find_cycles

if TYPE_CHECKING:
    from bunkei.engine.translator import Translator


class Scores(NamedTuple):
    rank: Rank
    weights: float
    """The sum of the learned patterns'."""
    language_model: float
    unseen: tuple[int, ...]
    """The places of the words, or of the end, that finish a trigram which the corpus lacks."""


@dataclass(eq=False)
class Decoded:
    learned: Learned
    chart: Chart
    patterns: list[Pattern]
    """Those with words that the sentence has, one for each source side."""
    roots: list[Packed]
    beam: Beam
    is_sentence: bool
    tail: list[int]

    @cached_property
    def scored(self) -> list[tuple[float, Candidate]]:
        """The candidates, best first; none if no pattern fits the whole."""
        return self.beam.whole(self.roots, self.is_sentence, self.tail)

    def tree(self, number: int = 0) -> Node:
        return self.beam.tree(self.scored[number][1])

    def scores(self, number: int = 0) -> Scores:
        model = self.learned.model
        words, options = steps_of(self.scored[number][1])
        words = [START, *words, *self.tail, END] if self.is_sentence else [*words, *self.tail]
        total, state = 0.0, model.start if self.is_sentence else 0
        for word in words[self.is_sentence :]:
            gain, state = model.step(state, word)
            total += gain
        unseen = [n for n in range(self.is_sentence, len(words)) if not model.has(words[max(n - 2, 0) : n + 1])]
        weights = sum(each.weight - each.favour for each in options if each.entry.file in self.learned.dictionary.files)
        return Scores(rank_for(len(unseen)), weights, total, tuple(n - self.is_sentence for n in unseen))


def _wordless_rules(grammar: Grammar, learned: Learned) -> tuple[dict[Pattern, Group], Rules]:
    """They serve every sentence, until an edit makes one of the two lists anew."""
    ours, theirs = learned.wordless, grammar.wordless
    known = learned.compiled
    if known is None or known[0] is not ours or known[1] is not theirs:
        groups = {group.pattern: group for group in ours}
        general = [*(pattern for pattern in theirs if pattern.rank < learned.rank), *groups]
        cycles = find_cycles([pattern for pattern in general if pattern.schema.is_unary])
        known = learned.compiled = ours, theirs, groups, Rules(pattern for pattern in general if pattern not in cycles)
    return known[2], known[3]


def decode(translator: Translator, learned: Learned, sentence: Sentence, category: str) -> Decoded:
    grammar, places = translator.grammar, sentence.places
    worded = {g.pattern: g for g in learned.groups_for(in_key_order(places), places, sentence.folded)}
    wordless, general = _wordless_rules(grammar, learned)
    above = [pattern for pattern in grammar.patterns_for(places) if pattern.rank < learned.rank]
    rules = general, Rules([*above, *worded])
    ends = [len(sentence), len(sentence) - 1] if sentence.has_final_mark else [len(sentence)]
    for prune in (True, False):
        chart = Chart(
            sentence,
            *rules,
            prune=prune,
            keep_all=True,
            pause=translator.pause,
            budget=translator.budget,
            reach=learned.model.settings.reach,
        )
        wholes = [] if chart.is_over_budget else [roots for end in ends if (roots := chart.nodes(category, 0, end))]
        if wholes or not any(removal.why == "dictionary" for removal in chart.cells.removals):
            break

    def preference(roots: list[Packed]) -> tuple[int, bool]:
        """A hand-written sentence wins even if it leaves the final mark, which no child of it should swallow."""
        pattern = roots[0].step.dot.pattern
        return pattern.rank, pattern.rank < learned.rank and roots[0].end == len(sentence) and not pattern.words[-1]

    roots = min(wholes, key=preference, default=[])
    marks = sentence.tokens[roots[0].end :] if roots else []
    tail = [learned.model.number(translator.target.punctuation(mark.text)) for mark in marks]
    beam = Beam(learned, chart, wordless | worded, translator.pause, grammar.topics)
    return Decoded(learned, chart, [*above, *worded], roots, beam, category == translator.start, tail)


def with_final_mark(translator: Translator, failed: Decoded) -> Decoded | None:
    """Patterns for whole sentences end in a mark, so a sentence that lacks one is tried with each."""
    sentence, language = failed.chart.sentence, translator.source
    if len(sentence) < 2 or failed.chart.is_over_budget or not sentence.tokens[-1].text[-1].isalnum():
        return None
    marked = (Sentence(sentence.text + language.punctuation(mark), language) for mark in ".?!")
    tries = (decode(translator, failed.learned, each, translator.start) for each in marked)
    return max((each for each in tries if each.scored), key=lambda each: each.scored[0][0], default=None)
