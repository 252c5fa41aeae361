"""The grammar's weights, and the estimate by which cells are pruned.

Scores are scaled logarithms, in whole numbers so that ties are true ties. They are relative to leaving every word
empty: an empty word adds nothing, and a link gains what it saves over two empty words.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import log

import numpy as np
from numpy.typing import NDArray

from bunkei.learn.structures.trees import Brackets

Scores = NDArray[np.int32]
Places = NDArray[np.intp]

EXACT, CROSSING, EMPTY = 10, 0.0001, 0.0001
SCALE = 10_000
INVERSION = 1
"""The least cost there is, so that the straight order wins a tie."""
NEVER = -(2**29)
"""Three of these still fit in 32 bits."""


def link_gains(chances: Sequence[Sequence[float]]) -> Scores:
    """Nothing for words that are better left empty."""
    ratios = np.maximum(np.asarray(chances, dtype=float) / EMPTY**2, 1)
    gains: Scores = np.rint(np.log(ratios) * SCALE).astype(np.int32)
    return gains


def span_weights(length: int, brackets: Brackets | None) -> Scores:
    """By start and end. A span that is neither a phrase nor across one has the weight 1, which scores nothing."""
    weights = np.zeros((length + 1, length + 1), np.int32)
    for start, end in brackets.phrases if brackets else ():
        weights[:start, start + 1 : end] = weights[start + 1 : end, end + 1 :] = round(log(CROSSING) * SCALE)
        weights[start, end] = round(log(EXACT) * SCALE) if end - start > 1 else 0
    return weights


def unlinked_scores(weights: Scores) -> Scores:
    """The best score of each span when all its words are empty, by its two ends in either order."""
    best = np.zeros_like(weights)
    for width in range(2, len(weights)) if weights.any() else ():
        starts = np.arange(len(weights) - width)
        ends, splits = starts + width, starts + np.arange(1, width)[:, None]
        scores = (best[starts, splits] + best[splits, ends]).max(0) + weights[starts, ends]
        best[starts, ends] = best[ends, starts] = scores
    return best


def best_within(gains: Scores) -> Scores:
    """For each span of columns, by start and end, each row's best gain in it."""
    columns = gains.T
    best = np.zeros((len(columns) + 1, len(columns) + 1, len(gains)), np.int32)
    for start in range(len(columns)):
        best[start, start + 1 :] = np.maximum.accumulate(columns[start:])
    return best


class Promise:
    """What a cell's words could gain inside it and the other words outside it, if each took its best partner."""

    def __init__(self, gains: Scores, target_weights: Scores, starts: Places, ends: Places) -> None:
        self._starts, self._ends = starts, ends
        self._by_source = self._running(gains)[starts, ends].T
        self._by_target = self._running(gains.T)
        # Twice, as each link is counted from both of its words.
        self._weights = 2 * target_weights[starts, ends]

    @staticmethod
    def _running(gains: Scores) -> Scores:
        """For each span of columns, running sums of how much more the rows gain inside it than outside."""
        within = best_within(gains)
        lead = within - np.maximum(within[0, :, None], within[None, :, -1])
        sums: Scores = np.pad(lead, ((0, 0), (0, 0), (1, 0))).cumsum(2, dtype=np.int32)
        return sums

    def best(self, starts: Places, ends: Places, count: int) -> Places:
        """For each of these source spans, the numbers of the most promising target spans."""
        sums = self._by_target[starts, ends]
        promise = self._by_source[ends] - self._by_source[starts] + sums[:, self._ends] - sums[:, self._starts]
        return np.argsort(-(promise + self._weights), axis=1, kind="stable")[:, :count]
