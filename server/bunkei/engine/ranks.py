"""How far a learned dictionary's translation can be trusted."""

from collections.abc import Iterable
from typing import Literal

Rank = Literal["A", "B", "C", "D"]
RANKS: tuple[Rank, ...] = ("A", "B", "C", "D")
"""Best first: none, one, two, or more of its trigrams were never seen in the corpus."""


def rank_for(unseen_trigrams: int) -> Rank:
    return RANKS[min(unseen_trigrams, len(RANKS) - 1)]


def lowest(ranks: Iterable[Rank | None]) -> Rank | None:
    """Of a line's sentences. It has none unless each of them has one."""
    found = list(ranks)
    return None if None in found else max(filter(None, found), default=None)
