"""Word alignment by sil-thot's eflomal model, and the word probabilities that follow from it."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from typing import Any

from bunkei.errors import BunkeiError
from bunkei.languages import Language
from bunkei.learn.corpus import Pair
from bunkei.learn.steps import Track
from bunkei.project.parallel import forked_map

Links = tuple[tuple[int, int], ...]
"""Places in the source and the target, sorted."""
NOTHING = ""
_COMMON = 20
_LEAST_COMMON_WORDS = 5


@dataclass(frozen=True)
class Alignment:
    forward: list[Links]
    """Each target word has at most one source word."""
    backward: list[Links]
    both: list[Links]
    """By grow-diag-final-and."""


def require_aligner() -> None:
    if find_spec("thot") is None:
        raise BunkeiError("learning needs a word aligner; install it with: pip install '.[learn]'")


def align(pairs: Sequence[Pair], source: Language, target: Language, jobs: int, track: Track) -> Alignment:
    """Words are aligned by their lemmas, which are seen more often than their forms."""
    sides = _lemmas([pair.source for pair in pairs], source), _lemmas([pair.target for pair in pairs], target)

    def one_way(is_backward: bool) -> list[Links]:
        # The first process alone draws the bar: the other keeps pace with it.
        found = _trained(*(sides[::-1] if is_backward else sides), None if is_backward and jobs != 1 else track)
        return [tuple(sorted((b, a) for a, b in links)) for links in found] if is_backward else found

    with closing(forked_map(one_way, [False, True], 1 if jobs == 1 else 2)) as results:
        forward, backward = results
    both = [_symmetrised(*each) for each in zip(pairs, forward, backward, strict=True)]
    return Alignment(forward, backward, both)


def _lemmas(sentences: Sequence[Sequence[str]], language: Language) -> list[list[str]]:
    numbers: dict[str, str] = {}

    @cache
    def lemma(word: str) -> str:
        # Numbers, so that no word can be mistaken for one of the library's own.
        return numbers.setdefault(language.readings(word)[0].lemma, str(len(numbers)))

    return [[*map(lemma, words)] for words in sentences]


def _thot() -> Any:
    # With several threads its sums, and so its choices, would vary from run to run.
    os.environ["OMP_NUM_THREADS"] = "1"
    import thot

    return thot


def _trained(sources: list[list[str]], targets: list[list[str]], track: Track | None) -> list[Links]:
    model = _thot().alignment.EflomalAlignmentModel()
    model.seed, model.deterministic, model.emit_training_alignments = 1, True, True
    for source, target in zip(sources, targets, strict=True):
        model.add_sentence_pair(source, target)
    model.start_training()
    rounds = range(model.scheduled_iterations)
    for _ in track(rounds, "aligning words", len(rounds)) if track else rounds:
        model.train()
    model.end_training()
    return [_links(model.get_training_alignment(n)[1]) for n in range(len(sources))]


def _links(matrix: Any) -> Links:
    return tuple(zip(*(places.tolist() for places in matrix.to_numpy().nonzero()), strict=True))


def _symmetrised(pair: Pair, forward: Links, backward: Links) -> Links:
    matrices = [_thot().common.WordAlignmentMatrix(len(pair.source), len(pair.target)) for _ in range(2)]
    for matrix, links in zip(matrices, (forward, backward), strict=True):
        for link in links:
            matrix.set(*link)
    matrices[0].grow_diag_final_and(matrices[1])
    return _links(matrices[0])


class WordTable:
    """How often words are linked. A word with no link counts as linked to `NOTHING`."""

    def __init__(self, pairs: Iterable[Pair], alignments: Iterable[Links]) -> None:
        self.counts: Counter[tuple[str, str]] = Counter()
        for pair, links in zip(pairs, alignments, strict=True):
            sources, targets = {i for i, _ in links}, {j for _, j in links}
            self.counts.update((pair.source[i], pair.target[j]) for i, j in links)
            self.counts.update((word, NOTHING) for i, word in enumerate(pair.source) if i not in sources)
            self.counts.update((NOTHING, word) for j, word in enumerate(pair.target) if j not in targets)
        self.sources: Counter[str] = Counter()
        self.targets: Counter[str] = Counter()
        for (source, target), count in self.counts.items():
            self.sources[source] += count
            self.targets[target] += count

    def forward(self, source: str, target: str) -> float:
        """The probability of the target word, given the source word."""
        return self.counts[source, target] / (self.sources[source] or 1)

    def backward(self, source: str, target: str) -> float:
        return self.counts[source, target] / (self.targets[target] or 1)


def misaligned(pairs: Sequence[Pair], alignment: Alignment) -> set[int]:
    """The pairs with several common words, none of which has a translation there that it often has elsewhere."""
    table, found = WordTable(pairs, alignment.both), set()
    for n, (pair, links) in enumerate(zip(pairs, alignment.both, strict=True)):
        if sum(table.sources[word] >= _COMMON and word.isalnum() for word in pair.source) >= _LEAST_COMMON_WORDS:
            linked = ((pair.source[i], pair.target[j]) for i, j in links if pair.source[i].isalnum())
            if not any(table.counts[each] > 1 and table.forward(*each) > 0.02 for each in linked):
                found.add(n)
    return found
