"""From aligned pairs to a dictionary of templates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from bunkei.learn.alignment import Alignment, WordTable
from bunkei.learn.corpus import Pair
from bunkei.learn.draft import trial_project
from bunkei.learn.extraction import Array
from bunkei.learn.notation import Notation
from bunkei.learn.smoothing import estimate
from bunkei.learn.steps import Track, in_batches
from bunkei.learn.structures import writing
from bunkei.learn.structures.chances import WordChances
from bunkei.learn.structures.itg import align_structure
from bunkei.learn.structures.selection import FEATURES, figures, select
from bunkei.learn.structures.templates import Finding, Template, findings
from bunkei.learn.structures.trees import Brackets
from bunkei.learn.tuning import held_out, tune
from bunkei.model.ngrams import Settings

SETTINGS = Settings(order=4, beam=30, reach=10)
Guides = Callable[[Pair], tuple[Brackets | None, Brackets | None]]
Examples = Mapping[Template, tuple[int, Finding]]
"""The shortest finding of each template, with the number of its pair."""


def learn_structures(
    pairs: Sequence[Pair],
    alignment: Alignment,
    guides: Guides,
    notation: Notation,
    settings: Mapping[str, str],
    jobs: int,
    track: Track,
) -> tuple[dict[str, str], bytes]:
    """The pattern files, and the model. The test lines will hold under these `settings` of the manifest."""
    trials, spared = held_out(pairs)
    counts, fewer, examples = _counted(pairs, alignment, guides, spared, jobs, track)
    words, factors = WordTable(pairs, alignment.both), np.array([*FEATURES.values(), *writing.JOINS.values()])
    if trials:
        tried = _Draft(fewer, examples, words, notation)
        model = estimate([pair.target for n, pair in enumerate(pairs) if n not in spared], SETTINGS)
        with trial_project(tried.texts(factors), model, notation) as project:
            factors = tune(project, tried.features(), factors, trials, jobs, track)
    draft, model = _Draft(counts, examples, words, notation), estimate([pair.target for pair in pairs], SETTINGS)
    shown = {each: writing.example_of(pairs[examples[each][0]], examples[each][1], notation) for each in draft.kept}
    distinct = sorted(set(shown.values()))
    with trial_project(draft.texts(factors), model, notation, settings) as project:
        found = in_batches(lambda each: writing.test_line(project.translator, each), distinct, jobs, track, "testing")
        lines = dict(zip(distinct, found, strict=True))
    notes = {
        each: f" # count {counts[each]}, line {pairs[examples[each][0]].line}\n{lines[example]}"
        for each, example in shown.items()
    }
    return draft.texts(factors, notes), model


def _counted(
    pairs: Sequence[Pair], alignment: Alignment, guides: Guides, spared: set[int], jobs: int, track: Track
) -> tuple[Counter[Template], Counter[Template], Examples]:
    """In all pairs, and in those that are not spared."""
    chances = WordChances(pairs, alignment)

    def of_pair(n: int) -> list[Finding]:
        return list(findings(pairs[n], align_structure(chances.of(pairs[n], alignment.both[n]), *guides(pairs[n]))))

    counts, aside, examples = Counter[Template](), Counter[Template](), dict[Template, tuple[int, Finding]]()
    for n, found in enumerate(in_batches(of_pair, range(len(pairs)), jobs, track, "aligning structures")):
        for finding in found:
            template = finding.template
            counts[template] += 1
            if n in spared:
                aside[template] += 1
            if template not in examples or _length(finding) < _length(examples[template][1]):
                examples[template] = n, finding
    return counts, counts - aside, examples


def _length(finding: Finding) -> int:
    return finding.source.end - finding.source.start


class _Draft:
    def __init__(self, counts: Counter[Template], examples: Examples, words: WordTable, notation: Notation) -> None:
        self._notation = notation
        self._files = writing.layout(writing.usable(select(counts, examples)))
        self.kept = [template for templates in self._files.values() for template in templates]
        self._figures = np.array(figures(self.kept, counts, words), float).reshape(-1, len(FEATURES))

    def texts(self, factors: Array, notes: Mapping[Template, str] | None = None) -> dict[str, str]:
        weights = (self._figures * factors[: len(FEATURES)]).sum(1).round(2).tolist()
        joins, _ = writing.joins(self.kept, factors[len(FEATURES) :].tolist(), self._notation)
        files = writing.texts(self._files, dict(zip(self.kept, weights, strict=True)), self._notation, notes or {})
        # The name puts it first, as `features` has it.
        return {"anything.pat": joins, **files}

    def features(self) -> Array:
        """A row for each entry, as they are written."""
        _, kinds = writing.joins(self.kept, [*writing.JOINS.values()], self._notation)
        own = np.array([[kind == n for n in range(len(writing.JOINS))] for kind in kinds], float)
        above, beside = np.zeros((len(own), len(FEATURES))), np.zeros((len(self.kept), len(writing.JOINS)))
        return np.block([[above, own], [self._figures, beside]])
