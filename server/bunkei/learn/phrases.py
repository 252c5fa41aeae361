"""A phrase dictionary, and patterns whose variables take phrases, which nest and join."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

import numpy as np

from bunkei.learn.alignment import Links
from bunkei.learn.corpus import Pair
from bunkei.learn.draft import trial_project
from bunkei.learn.extraction import Array, extract
from bunkei.learn.notation import Notation, Rule
from bunkei.learn.phrase_table import FEATURES, Table, WordScores, sides, tabulate
from bunkei.learn.smoothing import estimate
from bunkei.learn.steps import Track
from bunkei.learn.tuning import held_out, tune
from bunkei.model.ngrams import Settings
from bunkei.project.parallel import forked_map

SETTINGS = Settings(order=4, beam=40, reach=14)
_WORDS_A_BATCH = 4000
_JOINS = (
    ("A sentence is one phrase, or several in a row.", "S", "[1:X]", "[1:X]", 0.0),
    ("", "S", "[1:S] [2:X]", "[1:S] [2:X]", -0.3),
    ("Two phrases make one, in either order.", "X", "[1:X] [2:X]", "[1:X] [2:X]", -0.6),
    ("", "X", "[1:X] [2:X]", "[2:X] [1:X]", -0.4),
)


def learn_phrases(
    pairs: Sequence[Pair], alignments: Sequence[Links], notation: Notation, jobs: int, track: Track
) -> tuple[dict[str, str], bytes]:
    """The pattern files, and the model."""
    found, words = _extracted(pairs, alignments, jobs, track), WordScores(pairs, alignments)
    factors = np.array([*FEATURES.values(), *(join[-1] for join in _JOINS), _CARRYING])
    trials, spared = held_out(pairs)
    if trials:
        table = tabulate(found[~np.isin(found["pair"], list(spared))], words)
        model = estimate([pair.target for n, pair in enumerate(pairs) if n not in spared], SETTINGS)
        with trial_project(_files(table, factors, pairs, notation, track), model, notation) as project:
            factors = tune(project, _all_features(table), factors, trials, jobs, track)
    files = _files(tabulate(found, words), factors, pairs, notation, track)
    return files, estimate([pair.target for pair in pairs], SETTINGS)


_CARRYING = -6.0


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
    count, (rows, columns) = len(_JOINS) + 1, table.features.shape
    return np.block([[np.zeros((count, columns)), np.eye(count)], [table.features, np.zeros((rows, count))]])


def _files(table: Table, factors: Array, pairs: Sequence[Pair], notation: Notation, track: Track) -> dict[str, str]:
    lines = []
    for (comment, *parts, _), weight in zip(_JOINS, factors[len(FEATURES) :], strict=False):
        lines += [f"# {comment}"] * bool(comment) + [notation.framed(*parts, weight)]
    lines += ["# A word that no pattern has is carried over.", notation.framed("X", "_", "_", factors[-1]), ""]
    weights = (table.features * factors[: len(FEATURES)]).sum(1).round(2).tolist()
    each = zip(track(sides(table.found, pairs), "writing patterns", len(weights)), weights, strict=True)
    rules = (Rule("X", source, target, weight, pair) for (source, target, pair), weight in each)
    return {"joins.pat": "\n".join(lines), **dict(notation.files(rules, "phrases"))}
