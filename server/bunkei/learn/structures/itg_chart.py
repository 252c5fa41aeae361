"""Finds the best derivation of a pair. A cell is a source span with a target span."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from bunkei.learn.structures.itg_shaping import Derivation
from bunkei.learn.structures.itg_weights import (
    INVERSION,
    NEVER,
    Places,
    Promise,
    Scores,
    best_within,
    link_gains,
    span_weights,
    unlinked_scores,
)
from bunkei.learn.structures.trees import Brackets, Span


class Chart:
    """All the source spans of one width are filled at once. With a beam, each has only that many cells.

    A span's weight counts once, at the node that splits it, however many empty words of the other side join it.
    """

    def __init__(
        self, chances: Sequence[Sequence[float]], source: Brackets | None, target: Brackets | None, beam: int | None
    ) -> None:
        self._gains = link_gains(chances)
        self._lengths = n, m = self._gains.shape
        self._source_weights, self._target_weights = span_weights(n, source), span_weights(m, target)
        self._unlinked_target = unlinked_scores(self._target_weights)
        self._is_target_guided = bool(self._target_weights.any())

        spans, places = np.triu_indices(n + 1, 1), np.arange(m + 1)
        self._numbers = np.zeros((n + 1, n + 1), np.intp)
        self._numbers[spans] = np.arange(len(spans[0]))
        # By source span and the target's two ends in either order, so that all the cells with one end are a row.
        self._scores = np.full((len(spans[0]), m + 1, m + 1), NEVER, np.int32)
        self._scores[:, places, places] = unlinked_scores(self._source_weights)[spans][:, None]

        self._starts, self._ends = np.triu_indices(m + 1, 1)
        starts, ends = self._starts[:, None], self._ends[:, None]
        # What splitting each target span at each place adds.
        self._splits = np.where((starts < places) & (places < ends), self._target_weights[starts, ends], NEVER)
        self._splits[(places == starts) | (places == ends)] = 0
        self._fill(beam if beam is not None and beam < len(starts) else None)

    @property
    def score(self) -> int:
        return int(self._scores[self._numbers[0, -1], 0, -1])

    def _fill(self, beam: int | None) -> None:
        n = self._lengths[0]
        promise = Promise(self._gains, self._target_weights, self._starts, self._ends) if beam else None
        every = np.arange(len(self._starts))[None]
        self._fill_words()
        for width in range(1, n + 1):
            starts = np.arange(n + 1 - width)
            ends = starts + width
            # The whole source keeps every cell, so that whatever survives below can be padded into a tree.
            cells = promise.best(starts, ends, beam) if promise and beam and width < n else every
            if width > 1:
                self._join(starts, ends, cells)
            # Otherwise it makes no difference where empty target words join, and single words have taken them.
            if beam or self._is_target_guided:
                self._pad(self._numbers[starts, ends][:, None], cells)

    def _fill_words(self) -> None:
        words = self._numbers.diagonal(1)[:, None]
        if self._is_target_guided:
            self._store(words, np.flatnonzero(self._ends - self._starts == 1), self._gains)
        else:
            self._store(words, np.arange(len(self._starts)), best_within(self._gains)[self._starts, self._ends].T)

    def _store(self, spans: Places, cells: Places, scores: Scores) -> None:
        starts, ends = self._starts[cells], self._ends[cells]
        self._scores[spans, starts, ends] = self._scores[spans, ends, starts] = np.maximum(scores, NEVER)

    def _rows(self, spans: Places, places: Places) -> Scores:
        size = self._lengths[1] + 1
        rows: Scores = self._scores.reshape(-1, size).take(spans * size + places, axis=0)
        return rows

    def _join(self, starts: Places, ends: Places, cells: Places) -> None:
        splits = starts + np.arange(1, ends[0])[:, None]
        left, right = self._numbers[starts, splits][..., None], self._numbers[splits, ends][..., None]
        first, last = self._starts[cells], self._ends[cells]
        straight = (self._rows(left, first) + self._rows(right, last)).max(0)
        inverted = (self._rows(left, last) + self._rows(right, first)).max(0) - INVERSION
        best = (np.maximum(straight, inverted) + self._splits[cells]).max(-1)
        self._store(self._numbers[starts, ends][:, None], cells, best + self._source_weights[starts, ends][:, None])

    def _pad(self, spans: Places, cells: Places) -> None:
        """Lets cells grow by runs of empty target words, until none gains by it."""
        first, last, splits = self._starts[cells], self._ends[cells], self._splits[cells]
        after, before = self._unlinked_target[last] + splits, self._unlinked_target[first] + splits
        while True:
            best = np.maximum(self._rows(spans, first) + after, self._rows(spans, last) + before).max(-1)
            if (best <= self._scores[spans, first, last]).all():
                return
            self._store(spans, cells, best)

    def derivation(self) -> Derivation:
        return self._derived(Span(0, self._lengths[0]), Span(0, self._lengths[1]))

    def _derived(self, source: Span, target: Span) -> Derivation:
        """Finds again the step that gave a cell its score, which is cheaper than recording every cell's."""
        (s, t), (u, v) = source, target
        own = self._scores[self._numbers[s, t]]
        if t - s == 1 and (v - u <= 1 or not self._is_target_guided):
            if u == v or not own[u, v]:
                return Derivation(source, target)
            return Derivation(source, target, link=u + int(self._gains[s, u:v].argmax()))
        wanted = np.full(v - u + 1, own[u, v])
        wanted[1:-1] -= self._target_weights[u, v]
        if t - s > 1 and (joined := self._split(source, target, wanted - self._source_weights[s, t])):
            return joined
        for kept, other in ((u, v), (v, u)):
            found = own[kept, u : v + 1] + self._unlinked_target[other, u : v + 1] == wanted
            found[other - u] = False
            if found.any():
                inner = Span(*sorted((kept, u + int(found.argmax()))))
                return Derivation(source, target, (self._derived(source, inner),))
        raise AssertionError("a cell's score has no derivation")

    def _split(self, source: Span, target: Span, wanted: Scores) -> Derivation | None:
        """The earliest split wins a tie, which leaves an empty source word with the words after it."""
        (s, t), (u, v) = source, target
        left, right = self._numbers[s, s + 1 : t], self._numbers[s + 1 : t, t]
        for is_inverted, one, other in ((False, u, v), (True, v, u)):
            sums = self._scores[left, one, u : v + 1] + self._scores[right, other, u : v + 1]
            found = sums == wanted + INVERSION * is_inverted
            row, column = divmod(int(found.argmax()), len(wanted))
            if found[row, column]:
                parts = Span(u, u + column), Span(u + column, v)
                children = (
                    self._derived(Span(s, s + 1 + row), parts[is_inverted]),
                    self._derived(Span(s + 1 + row, t), parts[not is_inverted]),
                )
                return Derivation(source, target, children, is_inverted)
        return None
