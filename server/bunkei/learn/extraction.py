"""Finds every phrase pair that agrees with the word alignment, and every way to put variables in it.

A corpus has hundreds of these for each sentence, so they are rows of arrays, and their sides are known by hashes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from hashlib import blake2b
from itertools import accumulate
from typing import Any

import numpy as np

from bunkei.learn.alignment import Links
from bunkei.learn.corpus import MOST_WORDS, Pair

Array = np.ndarray[Any, Any]
FOUND = np.dtype([("source", "u8"), ("target", "u8"), ("pair", "u4"), ("spans", "u1", (3, 4))])
"""The spans are of the whole and of two variables: where each starts and ends in the source, then in the target.
An unused variable has an empty span at the end of the whole."""

LONGEST_PHRASE = 12
MOST_ELEMENTS = 6
"""On the source side of a pattern."""
_MOST_TARGET_WORDS = 10
_MOST_LOOSE = 2
"""How many unlinked target words a phrase may take in at each end."""
_BASE = 0x9E3779B97F4A7C15
_POWERS = np.array([pow(_BASE, n, 2**64) for n in range(MOST_WORDS + 1)], np.uint64)


def extract(pairs: Sequence[Pair], alignments: Sequence[Links], first: int) -> Array:
    """Rows of `FOUND`, each pattern once for a pair. `first` is the number of the first pair."""
    listed = [(n, *each) for n, pair in enumerate(pairs) for each in _phrases(pair, alignments[n])]
    phrases = np.array(listed, np.int32).reshape(-1, 7)
    owner, spans, links = phrases[:, 0], phrases[:, 1:5], phrases[:, 5]
    widths, tight = spans[:, 1] - spans[:, 0], np.flatnonzero(phrases[:, 6])

    outer, inner = _matches(owner, owner[tight])
    inner = tight[inner]
    fits = (spans[inner, 0] >= spans[outer, 0]) & (spans[inner, 1] <= spans[outer, 1]) & (links[inner] < links[outer])
    outer, inner = outer[fits], inner[fits]
    left, right = _matches(outer, outer)
    whole, one, other = outer[left], inner[left], inner[right]
    # Two variables side by side could divide their words anywhere, and a pattern needs a linked word of its own.
    fits = (spans[one, 1] < spans[other, 0]) & (links[one] + links[other] < links[whole])
    fits &= widths[whole] - widths[one] - widths[other] + 2 <= MOST_ELEMENTS
    whole, one, other = whole[fits], one[fits], other[fits]
    fits = widths[outer] - widths[inner] + 1 <= MOST_ELEMENTS
    outer, inner, plain = outer[fits], inner[fits], np.flatnonzero(widths <= MOST_ELEMENTS)

    unused = spans[:, [1, 1, 3, 3]]
    parts = [spans[plain], unused[plain], unused[plain]], [spans[outer], spans[inner], unused[outer]]
    every = np.concatenate([np.stack(each, 1) for each in (*parts, [spans[whole], spans[one], spans[other]])])
    owners = owner[np.concatenate([plain, outer, whole])]
    fits = literal_words(every)[:, 1] <= _MOST_TARGET_WORDS
    every, owners = every[fits], owners[fits]

    found = np.empty(len(every), FOUND)
    found["source"] = _hashes([pair.source for pair in pairs], owners, every[:, :, :2])
    found["target"] = _hashes([pair.target for pair in pairs], owners, every[:, :, 2:])
    found["pair"], found["spans"] = owners + first, every
    return found[np.unique(identities(found) + found["pair"], return_index=True)[1]]


def identities(found: Array) -> Array:
    mixed: Array = found["source"] * np.uint64(0xD6E8FEB86659FD93) + (
        found["target"] ^ found["target"] >> np.uint64(29)
    )
    return mixed


def literal_words(spans: Array) -> Array:
    """How many words each row has in the source, and in the target."""
    widths = spans[:, :, 1::2].astype(np.int16) - spans[:, :, ::2]
    words: Array = widths[:, 0] - widths[:, 1] - widths[:, 2]
    return words


def _phrases(pair: Pair, links: Links) -> Iterator[tuple[int, ...]]:
    """Each span, its number of links, and whether it has linked words at all four ends."""
    targets: list[list[int]] = [[] for _ in pair.source]
    counts = [0] * len(pair.target)
    for i, j in links:
        targets[i].append(j)
        counts[j] += 1
    before = [0, *accumulate(counts)]
    for start in range(len(targets)):
        low, high, inside = len(counts), 0, 0
        for end, own in enumerate(targets[start : start + LONGEST_PHRASE], start + 1):
            if own:
                low, high, inside = min(low, own[0]), max(high, own[-1] + 1), inside + len(own)
            if not inside or before[high] - before[low] != inside:
                continue
            for left in range(low, max(low - _MOST_LOOSE, 0) - 1, -1):
                for right in range(high, min(high + _MOST_LOOSE, len(counts)) + 1):
                    if before[right] - before[left] == inside:
                        yield (
                            start,
                            end,
                            left,
                            right,
                            inside,
                            bool(own and targets[start] and (left, right) == (low, high)),
                        )


def _matches(ours: Array, theirs: Array) -> tuple[Array, Array]:
    """The places of every two equal numbers of these sorted arrays."""
    starts = np.searchsorted(theirs, ours)
    counts = np.searchsorted(theirs, ours, "right") - starts
    return np.repeat(np.arange(len(ours)), counts), np.arange(counts.sum()) + np.repeat(
        starts - counts.cumsum() + counts, counts
    )


def _hashes(sentences: Sequence[Sequence[str]], owners: Array, spans: Array) -> Array:
    """Polynomial, so that the hash of a run of words comes from those of two beginnings of its sentence."""
    beginnings = np.zeros((len(sentences), MOST_WORDS + 1), np.uint64)
    for n, words in enumerate(sentences):
        beginnings[n, 1 : len(words) + 1] = [*map(_hash, words)]
    for length in range(1, MOST_WORDS + 1):
        beginnings[:, length] += beginnings[:, length - 1] * np.uint64(_BASE)

    def extended(hashes: Array, start: Array, end: Array) -> Array:
        longer: Array = (hashes - beginnings[owners, start]) * _POWERS[end - start] + beginnings[owners, end]
        return longer

    rows, is_swapped = np.arange(len(spans)), spans[:, 2, 0] < spans[:, 1, 0]
    hashes, at = np.zeros(len(spans), np.uint64), spans[:, 0, 0]
    for number in (1 + is_swapped, 2 - is_swapped):
        start, end = spans[rows, number].T
        hashes = extended(hashes, at, start)
        variable = np.array([0, _hash(" 1"), _hash(" 2")], np.uint64)[number]
        hashes, at = np.where(end > start, hashes * np.uint64(_BASE) + variable, hashes), end
    return extended(hashes, at, spans[:, 0, 1])


@lru_cache(maxsize=200_000)
def _hash(word: str) -> int:
    return int.from_bytes(blake2b(word.encode(), digest_size=8).digest(), "little")
