"""Structure alignment: parses both sentences of a pair at once with an inversion transduction grammar."""

from __future__ import annotations

from collections.abc import Sequence

from bunkei.errors import InputError
from bunkei.learn.structures.itg_shaping import shaped
from bunkei.learn.structures.trees import Brackets, Tree

BEAM = 64
"""How many target spans each source span is tried with. A target of ten words has fewer."""
LONGEST = 100
"""The chart grows with the fourth power of the length, and takes 200 MB here."""


def align_structure(
    chances: Sequence[Sequence[float]], source: Brackets | None, target: Brackets | None = None, beam: int | None = BEAM
) -> Tree:
    """`chances[i][j]` is the chance that source word i translates as target word j. With no beam, it is exact."""
    from bunkei.learn.structures.itg_chart import Chart

    if not len(chances) or not len(chances[0]):
        raise InputError("a sentence of the pair has no words")
    if (length := max(len(chances), len(chances[0]))) > LONGEST:
        raise InputError(f"a sentence of {length} words is too long to align; the most is {LONGEST}")
    return shaped(Chart(chances, source, target, beam).derivation(), source, target)
