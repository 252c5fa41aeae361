"""Counts the patterns that were found, keeps those worth having, and gives each the figures that make its weight."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import accumulate
from math import log10
from typing import NamedTuple

import numpy as np

from bunkei.learn.alignment import NOTHING, Links, WordTable
from bunkei.learn.corpus import Pair
from bunkei.learn.extraction import Array, identities, literal_words
from bunkei.learn.notation import Side, Slot

FEATURES = {
    "target given source": 0.45,
    "source given target": 0.55,
    "target words given source words": 0.06,
    "source words given target words": 0.14,
    "seen once": -0.05,
    "rarity": -0.05,
    "pattern": -0.08,
    "variables": -0.06,
    "reordering": 0.0,
    "target words": 0.54,
    "unlinked source words": -0.08,
    "unlinked target words": 0.0,
}
"""With the factors from which tuning starts."""
MOST_SENSES = 15
_SMALL_CORPUS = 300_000
"""Up to so many different patterns, one that was seen once is kept whatever its form."""
_SHORT = 3
_RARE = 20
"""In a larger one it must have no variable, at most `_SHORT` words, and a source seen less often than this."""
_LEAST_SHARE = 500
"""A translation must have one in so many of its source's findings."""
_MOST_BEHIND = 1.0
"""How far a translation's merit may lie behind the best one's."""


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


def tally(found: Array, spared: Collection[int]) -> tuple[Array, Array, Array]:
    """Each pattern's first finding, how many pairs have it, and how many of those that are not spared."""
    names = identities(found)
    aside = names[np.isin(found["pair"], list(spared))]
    order = names.argsort(kind="stable")
    names = names[order]
    starts = np.flatnonzero(np.r_[True, names[1:] != names[:-1]][: len(names)])
    counts = np.diff(starts, append=len(names)).astype(np.int32)
    fewer = counts.copy()
    np.subtract.at(fewer, np.searchsorted(starts, np.searchsorted(names, aside)), 1)
    del names
    return found[order[starts]], counts, fewer


def _totals(names: Array, counts: Array) -> Array:
    """For each row, the sum of the counts of the rows of its name."""
    order = names.argsort()
    names = names[order]
    starts = np.flatnonzero(np.r_[True, names[1:] != names[:-1]][: len(names)])
    totals = np.empty_like(counts)
    totals[order] = np.add.reduceat(counts[order], starts).repeat(np.diff(starts, append=len(names)))
    return totals


def tabulate(found: Array, counts: Array, words: WordScores) -> Table:
    totals = [_totals(found[side], counts) for side in ("source", "target")]
    variables = (found["spans"][:, 1:, 1] > found["spans"][:, 1:, 0]).sum(1, np.int8)
    lengths = literal_words(found["spans"])
    # Most patterns are seen once, and say no more than the shorter ones that they are made of.
    is_short = (variables == 0) & (lengths[:, 0] <= _SHORT) & (totals[0] < _RARE)
    is_kept = (counts > 1) | is_short | (len(found) < _SMALL_CORPUS)
    is_kept &= counts * _LEAST_SHARE > totals[0]
    found, counts, variables, lengths = found[is_kept], counts[is_kept], variables[is_kept], lengths[is_kept]
    source, target, spans = words.of(found, 0), words.of(found, 1), found["spans"]
    is_reordered = (variables == 2) & (spans[:, 2, 2] < spans[:, 1, 2])
    columns = [np.log10((counts - 0.5) / each[is_kept]) for each in totals]
    columns += [target[:, 0], source[:, 0], counts == 1, counts**-0.5, np.ones(len(found)), variables, is_reordered]
    features = np.stack([*columns, lengths[:, 1], source[:, 1], target[:, 1]], 1)
    return _best_senses(Table(found, features))


def _best_senses(table: Table) -> Table:
    # Both probabilities, and the words' own.
    merits = (table.features[:, :4] * [0.6, 0.4, 0.15, 0.2]).sum(1)
    order = np.lexsort((-merits, table.found["source"]))
    sources = table.found["source"][order]
    best = np.searchsorted(sources, sources)
    order = order[(np.arange(len(order)) - best < MOST_SENSES) & (merits[order] > merits[order][best] - _MOST_BEHIND)]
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
