"""Estimates a language model from the corpus's translations."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from bunkei.model.ngrams import END, RESERVED, START, Columns, Settings, to_bytes

UNSEEN = -1000.0
"""Without smoothing, the score of a trigram that the corpus lacks."""
Array = np.ndarray[Any, Any]


def estimate(sentences: Sequence[Sequence[str]], settings: Settings, smooth: bool = True) -> bytes:
    """A model file, by interpolated modified Kneser-Ney smoothing or by plain relative frequency."""
    words = sorted({word for sentence in sentences for word in sentence})
    numbers, size = {word: n for n, word in enumerate(words, RESERVED)}, len(words) + RESERVED
    text = np.array([n for each in sentences for n in (START, *map(numbers.__getitem__, each), END)], np.int64)
    keys, shorter, counts, is_initial, ends = _count(text, size, settings.order)
    contexts, is_longest = keys // size, np.arange(len(keys)) >= ends[-2]
    backoffs = np.zeros(len(keys))
    if smooth:
        counts = np.where(is_longest | is_initial, counts, np.bincount(shorter[ends[1] :], minlength=len(keys)))
        counts[[0, 1 + START]] = 0
        chances = np.full(len(keys), 1 / size)
        for rows in map(slice, ends, ends[1:]):
            taken = _discounts(counts[rows])[np.minimum(counts[rows], 3)]
            totals = np.bincount(contexts[rows], counts[rows], len(keys))
            left = np.bincount(contexts[rows], taken, len(keys)) / np.maximum(totals, 1)
            own = (counts[rows] - taken) / totals[contexts[rows]]
            chances[rows] = own + left[contexts[rows]] * chances[shorter[rows]]
            backoffs[totals > 0] = np.log10(left[totals > 0])
        scores = np.log10(chances)
    else:
        is_whole = (is_longest | is_initial) & (contexts > 0)
        scores = np.where(is_whole, np.log10(np.maximum(counts, 1) / np.maximum(counts[contexts], 1)), UNSEEN)
    goes_on, states = np.bincount(contexts, minlength=len(keys)) > 0, np.arange(len(keys))
    for rows in map(slice, ends, ends[1:]):
        states[rows] = np.where(goes_on[rows], states[rows], states[shorter[rows]])
    columns = Columns._make(each.tolist() for each in (keys, scores, backoffs, shorter, states))
    return to_bytes(settings, words, columns)


def _count(text: Array, size: int, order: int) -> tuple[Array, Array, Array, Array, list[int]]:
    """The n-grams' keys, shorter rows and counts, whether they start a sentence, and where each order's rows end."""
    keys: list[Array] = [np.r_[0, :size]]
    shorter: list[Array] = [np.zeros(1 + size, np.int64)]
    rows, ends = text + 1, [1, 1 + size]
    counts, is_initial = [np.bincount(rows, minlength=1 + size)], [np.arange(1 + size) == 1 + START]
    for length in range(2, order + 1):
        # `rows` has the n-gram that ends at each word, or 0 where it would reach into the sentence before.
        places = np.flatnonzero((np.roll(rows, 1) > 0) & (text != START))
        found, first, inverse, count = np.unique(rows[places - 1] * size + text[places], True, True, True)
        keys.append(found)
        shorter.append(rows[places[first]])
        counts.append(count)
        is_initial.append(text[places[first] - length + 1] == START)
        rows = np.zeros_like(text)
        rows[places] = inverse + ends[-1]
        ends.append(ends[-1] + len(found))
    return np.concatenate(keys), np.concatenate(shorter), np.concatenate(counts), np.concatenate(is_initial), ends


def _discounts(counts: Array) -> Array:
    """For counts of 0, 1, 2 and more. A small corpus lacks the figures to estimate them."""
    having = np.bincount(np.minimum(counts, 5), minlength=6)
    if having[1:5].all():
        share = having[1] / (having[1] + 2 * having[2])
        found = np.array([0, *(n - (n + 1) * share * having[n + 1] / having[n] for n in (1, 2, 3))])
        if (found[1:] > 0).all():
            return found
    return np.array([0, 0.5, 1.0, 1.5])
