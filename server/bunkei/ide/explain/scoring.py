"""The candidates of a learned dictionary, with the scores that ranked them."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node
from bunkei.engine.learned.beam import HAND_WRITTEN, steps_of
from bunkei.engine.learned.decoder import Decoded
from bunkei.engine.translator import Translator
from bunkei.ide.explain.locating import References
from bunkei.ide.explain.results import Candidate
from bunkei.model.learned import Learned
from bunkei.model.ngrams import END, START
from bunkei.syntax.documents import Entry

MOST_CANDIDATES = 5
_MOST_COMPARED = 100
_DIGITS = 3


class Scoring:
    def __init__(self, translator: Translator, analysis: Analysis, decoded: Decoded, references: References) -> None:
        self._translator, self._analysis, self._decoded, self._references = translator, analysis, decoded, references

    def best(self) -> tuple[Candidate, ...]:
        """The winner, and then the best way to each other translation."""
        firsts: dict[str, int] = {}
        for number in range(min(len(self._decoded.scored), _MOST_COMPARED)):
            firsts.setdefault(self._said(self._decoded.tree(number)), number)
            if len(firsts) == MOST_CANDIDATES:
                break
        return tuple(map(self.candidate, firsts.values()))

    def best_with(self, entry: Entry) -> Candidate | None:
        numbers = (
            number
            for number, (_, each) in enumerate(self._decoded.scored)
            if any(option.entry is entry for option in steps_of(each)[1])
        )
        return next(map(self.candidate, numbers), None)

    def candidate(self, number: int) -> Candidate:
        decoded = self._decoded
        tree, scores = decoded.tree(number), decoded.scores(number)
        total = scores.weights + scores.language_model
        shared = {node.pattern.entry for node in self._analysis.nodes}
        entries = dict.fromkeys(node.pattern.entry for node in tree.walk())
        return Candidate(
            translation=self._said(tree),
            rank=scores.rank,
            score=round(total, _DIGITS),
            weights=round(scores.weights, _DIGITS),
            language_model=round(scores.language_model, _DIGITS),
            hand_written_words=round((decoded.scored[number][0] - total) / HAND_WRITTEN),
            unseen=tuple(self._trigrams(number, scores.unseen)),
            patterns=tuple(self._references.entry(entry) for entry in entries if entry not in shared),
        )

    def _said(self, tree: Node) -> str:
        translator, analysis = self._translator, self._analysis
        translator.pause()
        return translator.render(
            translator.pieces(tree, analysis.sentence), analysis.parse.chart, analysis.category
        ).text

    def _trigrams(self, number: int, places: tuple[int, ...]) -> Iterator[str]:
        decoded = self._decoded
        before = [START] * decoded.is_sentence
        words = [*before, *steps_of(decoded.scored[number][1])[0], *decoded.tail, END]
        for end in (place + len(before) + 1 for place in places):
            yield " ".join(self._words.get(word, "<unknown>") for word in islice(words, max(end - 3, 0), end))

    @cached_property
    def _words(self) -> dict[int, str]:
        numbers = self._decoded.learned.model.numbers
        return {START: "<start>", END: "<end>"} | {number: word for word, number in numbers.items()}


def stuck_with(translator: Translator, analysis: Analysis) -> Learned | None:
    """The learned dictionary whose fragments were translated, since it had no candidate and none comes after it."""
    grammar = translator.grammar
    if analysis.decoded or not analysis.passed_over:
        return None
    last = grammar.learned[len(analysis.passed_over) - 1]
    return None if any(d.files for d in grammar.dictionaries[last.rank + 1 :]) else last


def why_passed_over(translator: Translator, analysis: Analysis) -> dict[Learned, str]:
    """Each learned dictionary that gave way to a later one, with the end of a sentence that says why."""
    stuck = stuck_with(translator, analysis)
    return {
        learned: f"its best candidate has rank {rank}, and min_rank is {translator.min_rank}"
        if rank
        else "it has no candidate for the whole"
        for learned, rank in zip(translator.grammar.learned, analysis.passed_over, strict=False)
        if learned is not stuck
    }
