"""A phrase dictionary, and patterns whose variables take phrases, which nest and join."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import reduce
from itertools import combinations, groupby
from operator import and_

import numpy as np

from bunkei.learn.alignment import Links
from bunkei.learn.corpus import Pair
from bunkei.learn.draft import trial_project
from bunkei.learn.extraction import Array, extract
from bunkei.learn.notation import Notation, Rule, Side, Slot
from bunkei.learn.phrase_table import FEATURES, Table, WordScores, sides, tabulate, tally
from bunkei.learn.smoothing import estimate
from bunkei.learn.steps import Track, silently
from bunkei.learn.tuning import Trial, held_out, tune
from bunkei.model.ngrams import Settings
from bunkei.project.parallel import forked_map

SETTINGS = Settings(order=5, beam=100, reach=14)
_WORDS_A_BATCH = 4000
_JOINS = (
    ("A sentence is one phrase, or several in a row.", "S", "[1:X]", "[1:X]", 0.0),
    ("", "S", "[1:S] [2:X]", "[1:S] [2:X]", -0.12),
    ("Two phrases make one, in either order.", "X", "[1:X] [2:X]", "[1:X] [2:X]", -0.4),
    ("", "X", "[1:X] [2:X]", "[2:X] [1:X]", -0.2),
    ("A word that no pattern has is carried over.", "X", "_", "_", -3.0),
)
_INVERSION, _UNTUNED_INVERSION = 3, -2.0
"""A small corpus's language model cannot tell who saw whom, so there the patterns alone should reorder."""


def learn_phrases(
    pairs: Sequence[Pair], alignments: Sequence[Links], notation: Notation, jobs: int, track: Track
) -> tuple[dict[str, str], bytes]:
    """The pattern files, and the model."""
    trials, spared = held_out(pairs)
    found, counts, fewer = tally(_extracted(pairs, alignments, jobs, track), spared)
    words = WordScores(pairs, alignments)
    table = tabulate(found, counts, words)
    factors = np.array([*FEATURES.values(), *(join[-1] for join in _JOINS)])
    if trials:
        tried = _needed_by(trials, tabulate(found, fewer, words), pairs)
        del found, counts, fewer
        model = estimate([pair.target for n, pair in enumerate(pairs) if n not in spared], SETTINGS)
        with trial_project(_files(tried, factors, pairs, notation, silently), model, notation) as project:
            factors = tune(project, _all_features(tried), factors, trials, jobs, track)
    else:
        factors[len(FEATURES) + _INVERSION] = _UNTUNED_INVERSION
    return _files(table, factors, pairs, notation, track), estimate([pair.target for pair in pairs], SETTINGS)


def _needed_by(trials: Sequence[Trial], table: Table, pairs: Sequence[Pair]) -> Table:
    """The patterns of which some trial has every run of words."""
    havers: dict[tuple[str | Slot, ...], int] = {}
    for n, trial in enumerate(trials):
        for start, end in combinations(range(len(trial.words) + 1), 2):
            havers[trial.words[start:end]] = havers.get(trial.words[start:end], 0) | 1 << n

    def is_needed(source: Side) -> bool:
        runs = (tuple(run) for is_word, run in groupby(source, lambda item: isinstance(item, str)) if is_word)
        return bool(reduce(and_, (havers.get(run, 0) for run in runs)))

    _, first, groups = np.unique(table.found["source"], return_index=True, return_inverse=True)
    wanted = np.array([is_needed(source) for source, _, _ in sides(table.found[first], pairs)], bool)[groups]
    return Table(table.found[wanted], table.features[wanted])


def _extracted(pairs: Sequence[Pair], alignments: Sequence[Links], jobs: int, track: Track) -> Array:
    step = max(_WORDS_A_BATCH * len(pairs) // sum(len(pair.source) for pair in pairs), 1)
    starts = range(0, len(pairs), step)

    def batch(start: int) -> Array:
        found = extract(pairs[start : start + step], alignments[start : start + step], start)
        return found[np.argsort(found["pair"], kind="stable")]

    with closing(forked_map(batch, starts, jobs)) as results:
        return np.concatenate([*track(results, "finding phrases", len(starts))])


def _all_features(table: Table) -> Array:
    """The joining patterns come first, and each is a feature of its own."""
    count, (rows, columns) = len(_JOINS), table.features.shape
    return np.block([[np.zeros((count, columns)), np.eye(count)], [table.features, np.zeros((rows, count))]])


def _files(table: Table, factors: Array, pairs: Sequence[Pair], notation: Notation, track: Track) -> dict[str, str]:
    lines = []
    for (comment, category, source, target, _), weight in zip(_JOINS, factors[len(FEATURES) :], strict=True):
        lines += [f"# {comment}"] * bool(comment) + [notation.framed(category, source, target, weight)]
    weights = (table.features * factors[: len(FEATURES)]).sum(1).round(2).tolist()
    each = zip(track(sides(table.found, pairs), "writing patterns", len(weights)), weights, strict=True)
    rules = (Rule("X", source, target, weight, pair) for (source, target, pair), weight in each)
    return {"joins.pat": "\n".join([*lines, ""]), **dict(notation.files(rules, "phrases"))}
