"""Chooses the factors that make patterns' weights of their figures, by how well held-out sentences then translate."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bunkei.engine.learned.beam import steps_of
from bunkei.engine.learned.decoder import decode
from bunkei.engine.sentence import Sentence
from bunkei.learn.corpus import Pair
from bunkei.learn.extraction import Array
from bunkei.learn.steps import Track, in_batches
from bunkei.project.project import Project
from bunkei.syntax.documents import Entry

ROUNDS = 3
_MOST_SENTENCES = 1000
_LEAST_SENTENCES = 100
_LONGEST = 20
_ORDERS = 4
_SHARPNESS = 2.0
_STEPS = 150
_PULL = 0.02
"""Towards the factors that found the candidates, since others might find worse ones that are not among these."""


class Trial(NamedTuple):
    text: str
    words: tuple[str, ...]
    references: list[tuple[str, ...]]


def held_out(pairs: Sequence[Pair]) -> tuple[list[Trial], set[int]]:
    """An even slice of the sources, and the numbers of all their pairs. A small corpus cannot spare one."""
    numbers: dict[tuple[str, ...], list[int]] = {}
    for n, pair in enumerate(pairs):
        if len(pair.source) <= _LONGEST:
            numbers.setdefault(pair.source, []).append(n)
    groups = list(numbers.values())
    chosen = groups[:: max(len(groups) // _MOST_SENTENCES, 10)][:_MOST_SENTENCES]
    chosen = chosen if len(chosen) >= _LEAST_SENTENCES else []
    trials = [
        Trial(pairs[group[0]].source_text, pairs[group[0]].source, [pairs[n].target for n in group]) for group in chosen
    ]
    return trials, {n for group in chosen for n in group}


def tune(project: Project, features: Array, factors: Array, trials: Sequence[Trial], jobs: int, track: Track) -> Array:
    """`features` has a row for each entry of the project's learned dictionary, as they are written."""
    learned, translator = project.grammar.learned[0], project.translator
    rows: Mapping[Entry, int] = {
        entry: n for n, entry in enumerate(entry for file in learned.dictionary.files for entry in file.entries())
    }
    assert len(rows) == len(features), "every learned entry is well formed"

    def candidates(trial: Trial) -> dict[bytes, Array]:
        """For each: its figures, its language-model score, and its counts for BLEU."""
        decoded = decode(translator, learned, Sentence(trial.text, translator.source), translator.start)
        references = [[*map(learned.model.numbers.get, words)] for words in trial.references]
        wanted: Counter[tuple[int | None, ...]] = Counter()
        for reference in references:
            wanted |= _ngrams(reference)
        found = []
        for score, candidate in decoded.scored:
            words, options = steps_of(candidate)
            figures = features[[rows[option.entry] for option in options]].sum(0)
            right = [0] * _ORDERS
            for ngram, count in (_ngrams(words) & wanted).items():
                right[len(ngram) - 1] += count
            nearest = min((len(each) for each in references), key=lambda length: (abs(length - len(words)), length))
            counts = *right, *(max(len(words) - n, 0) for n in range(_ORDERS)), nearest
            found.append(np.array([*figures, score - sum(option.weight for option in options), *counts]).round(4))
        return {row.tobytes(): row for row in found}

    pools: list[dict[bytes, Array]] = [{} for _ in trials]
    for number in range(1, ROUNDS + 1):
        weights = features @ factors
        learned.reweigh(lambda entry, weights=weights: float(weights[rows[entry]]))  # type: ignore[misc]
        found = list(in_batches(candidates, trials, jobs, track, f"tuning, round {number} of {ROUNDS}"))
        for pool, more in zip(pools, found, strict=True):
            pool |= more
        factors = _fitted([np.array(list(pool.values())) for pool in pools if pool], factors)
    return factors


def _ngrams(words: Sequence[int | None]) -> Counter[tuple[int | None, ...]]:
    return Counter(tuple(words[at : at + n]) for n in range(1, _ORDERS + 1) for at in range(len(words) - n + 1))


def _fitted(pools: Sequence[Array], start: Array) -> Array:
    """Climbs the BLEU that is expected if each candidate is as likely as its score says, by Adam's rule."""
    if not pools:
        return start
    rows, sizes = np.concatenate(pools), np.array([len(pool) for pool in pools])
    figures, counts, starts = rows[:, : len(start) + 1], rows[:, len(start) + 1 :], sizes.cumsum() - sizes
    origin = np.append(start, 1.0)
    factors, mean, square = origin.copy(), np.zeros(len(origin)), np.zeros(len(origin))
    for step in range(1, _STEPS + 1):
        scores = _SHARPNESS * (figures * factors).sum(1)
        chances = np.exp(scores - np.maximum.reduceat(scores, starts).repeat(sizes))
        chances /= np.add.reduceat(chances, starts).repeat(sizes)
        totals = (counts * chances[:, None]).sum(0) + 1
        slopes = np.concatenate([1 / totals[:_ORDERS], -1 / totals[_ORDERS:-1], [0]]) / _ORDERS
        # The penalty for brevity sets in smoothly, or the climb would rock to and fro across its edge.
        ratio = totals[-1] / totals[_ORDERS]
        is_short = 1 / (1 + np.exp(np.clip((1 - ratio) * 100, -50, 50)))
        slopes[[_ORDERS, -1]] += is_short * np.array([ratio, -1]) / totals[_ORDERS]
        gains = (counts * slopes).sum(1)
        gains -= np.add.reduceat(chances * gains, starts).repeat(sizes)
        slope = _SHARPNESS * (figures * (chances * gains)[:, None]).sum(0) - _PULL * (factors - origin)
        mean, square = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2
        factors += 0.02 * mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-9)
    # Only ratios matter, and the language model's factor is always 1.
    fitted: Array = factors[:-1] / max(factors[-1], 0.2)
    return fitted.round(3)
