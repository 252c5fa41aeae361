"""The chance that one word translates as another, from the word aligner's links."""

from __future__ import annotations

from collections.abc import Sequence
from math import sqrt

from bunkei.learn.alignment import Alignment, Links, WordTable
from bunkei.learn.corpus import Pair
from bunkei.model.words import fold

_SAME_SPELLING = 0.5
_LEAST = 0.01
"""Any chance over 1e-8 beats two empty words, so stray links from elsewhere in the corpus have to count as none."""
_UNLINKED = 0.001
"""Leaves a pair that the aligner passed over able to fill a gap, but not worth crossing a bracket for."""


class WordChances:
    def __init__(self, pairs: Sequence[Pair], alignment: Alignment) -> None:
        # A link that both directions found counts twice.
        table = WordTable([*pairs, *pairs], [*alignment.forward, *alignment.backward])
        self._chances: dict[str, dict[str, float]] = {}
        for source, target in table.counts:
            chance = sqrt(table.forward(source, target) * table.backward(source, target))
            self._chances.setdefault(source, {})[target] = chance

    def of(self, pair: Pair, links: Links | None = None) -> list[list[float]]:
        """By source word and target word. `links` are the aligner's for this pair, and are favoured."""
        linked, folded = set(links or ()), [*map(fold, pair.target)]
        other = 1 if links is None else _UNLINKED
        rows = []
        for i, word in enumerate(pair.source):
            known, row = self._chances.get(word, {}), []
            for j, translation in enumerate(pair.target):
                chance = max(known.get(translation, 0.0), _SAME_SPELLING if word == folded[j] else 0.0)
                if (i, j) in linked:
                    row.append(max(chance, _LEAST**2))
                else:
                    row.append(chance * other if chance >= _LEAST else 0.0)
            rows.append(row)
        return rows
