"""Counts the patterns that were found, keeps those worth having, and gives each the figures that make its weight."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import log10
from typing import NamedTuple

import numpy as np

from bunkei.learn.alignment import NOTHING, Links, WordTable
from bunkei.learn.corpus import Pair
from bunkei.learn.extraction import Array, identities, literal_words
from bunkei.learn.notation import Side, Slot

FEATURES = {
    "target given source": 0.5,
    "source given target": 0.45,
    "target words given source words": 0.2,
    "source words given target words": 0.3,
    "seen once": -0.3,
    "rarity": -0.3,
    "pattern": -0.15,
    "variables": 0.1,
    "reordering": 0.3,
    "target words": 0.8,
    "unlinked source words": -0.15,
    "unlinked target words": 0.2,
}
"""With the factors from which tuning starts."""
MOST_SENSES = 15
_SMALL_CORPUS = 300_000
"""Up to so many different patterns, one that was seen once is kept whatever its form."""
import os

ONCE = [int(x) for x in os.environ.get("ONCE", "3,0,0").split(",")]


class Table(NamedTuple):
    found: Array
    """The first finding of each pattern, in the order of the corpus."""
    features: Array


class WordScores:
    """For each pair, running sums over its words of their log probabilities, and of whether they are unlinked."""

    def __init__(self, pairs: Sequence[Pair], alignments: Sequence[Links]) -> None:
        table, sums = WordTable(pairs, alignments), (list[tuple[float, int]](), list[tuple[float, int]]())
        for pair, links in zip(pairs, alignments, strict=True):
            chances: tuple[list[list[float]], ...] = tuple([[] for _ in words] for words in (pair.source, pair.target))
            for i, j in links:
                chances[0][i].append(table.backward(pair.source[i], pair.target[j]))
                chances[1][j].append(table.forward(pair.source[i], pair.target[j]))
            alone = (table.backward(w, NOTHING) for w in pair.source), (table.forward(NOTHING, w) for w in pair.target)
            for side in (0, 1):
                scores = [
                    log10(sum(own) / len(own) if own else chance)
                    for own, chance in zip(chances[side], alone[side], strict=True)
                ]
                sums[side].extend(
                    zip(
                        [0.0, *accumulate(scores)], [0, *accumulate(int(not own) for own in chances[side])], strict=True
                    )
                )
        self._sums = [np.array(each) for each in sums]
        lengths = np.array([(len(pair.source) + 1, len(pair.target) + 1) for pair in pairs])
        self._starts = lengths.cumsum(0) - lengths

    def of(self, found: Array, side: int) -> Array:
        """Both sums, over each pattern's own words in the source (0) or the target (1)."""
        ends = self._sums[side][
            self._starts[found["pair"], side][:, None, None] + found["spans"][:, :, 2 * side :][:, :, :2]
        ]
        spans = ends[:, :, 1] - ends[:, :, 0]
        own: Array = spans[:, 0] - spans[:, 1] - spans[:, 2]
        return own


def tabulate(found: Array, words: WordScores) -> Table:
    """`found` is in the order of the corpus."""
    _, first, counts = np.unique(identities(found), return_index=True, return_counts=True)
    found = found[first]
    totals = []
    for side in ("source", "target"):
        groups = np.unique(found[side], return_inverse=True)[1]
        totals.append(np.bincount(groups, counts)[groups])
    variables = (found["spans"][:, 1:, 1] > found["spans"][:, 1:, 0]).sum(1)
    lengths = literal_words(found["spans"])
    is_kept = counts > 1
    # Most patterns are seen once, and say no more than the shorter ones that they are made of.
    is_kept |= (lengths[:, 0] <= np.array(ONCE)[variables]) & (totals[0] < 20) | (len(found) < _SMALL_CORPUS)
    is_kept &= counts * 500 > totals[0]
    found, counts, variables, lengths = (each[is_kept] for each in (found, counts, variables, lengths))
    source, target, spans = words.of(found, 0), words.of(found, 1), found["spans"]
    is_reordered = (variables == 2) & (spans[:, 2, 2] < spans[:, 1, 2])
    columns = [np.log10((counts - 0.5) / each[is_kept]) for each in totals]
    columns += [target[:, 0], source[:, 0], counts == 1, counts**-0.5, np.ones(len(found)), variables, is_reordered]
    features = np.stack([*columns, lengths[:, 1], source[:, 1], target[:, 1]], 1)
    return _best_senses(Table(found, features))


def _best_senses(table: Table) -> Table:
    # A target word's factor makes up for the language model, which has no say here.
    factors = np.array([0.0 if name == "target words" else factor for name, factor in FEATURES.items()])
    merits = table.features @ factors
    order = np.lexsort((-merits, table.found["source"]))
    sources = table.found["source"][order]
    best = np.searchsorted(sources, sources)
    order = order[(np.arange(len(order)) - best < MOST_SENSES) & (merits[order] > merits[order][best] - 3)]
    spans = table.found["spans"][order].reshape(-1, 12)
    order = order[np.lexsort((*spans.T[::-1], table.found["pair"][order]))]
    return Table(table.found[order], table.features[order])


def sides(found: Array, pairs: Sequence[Pair]) -> Iterator[tuple[Side, Side, Pair]]:
    for start in range(0, len(found), 10_000):
        some = found[start : start + 10_000]
        for number, spans in zip(some["pair"].tolist(), some["spans"].tolist(), strict=True):
            pair = pairs[number]
            yield _side(pair.source, [s[:2] for s in spans]), _side(pair.target, [s[2:] for s in spans]), pair


def _side(words: Sequence[str], spans: Iterable[list[int]]) -> Side:
    (start, end), one, other = spans
    side: list[str | Slot] = list(words[:end])
    for (low, high), number in sorted(((one, 1), (other, 2)), reverse=True):
        if high > low:
            side[low:high] = [Slot(number)]
    return side[start:]
