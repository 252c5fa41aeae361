"""A translation memory: approved translations, found by their source text or by one that is nearly the same."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from bunkei.model.words import fold, normalise

_NEAR = 5
_LEAST_LIKENESS = 50


class Approved(NamedTuple):
    source: str
    target: str
    file: Path
    line: int
    """From 1."""


def _key(text: str) -> str:
    return " ".join(normalise(text).split())


class Memory:
    def __init__(self, units: Sequence[Approved]) -> None:
        """The strongest come first."""
        self._all = units

    @cached_property
    def _units(self) -> dict[str, Approved]:
        units: dict[str, Approved] = {}
        for unit in self._all:
            units.setdefault(_key(unit.source), unit)
        return units

    @cached_property
    def _listed(self) -> tuple[list[str], list[Approved]]:
        return [*map(fold, self._units)], [*self._units.values()]

    def exact(self, text: str) -> Approved | None:
        return self._units.get(_key(text))

    def near(self, text: str) -> list[Approved]:
        """The few most like it, best first."""
        from rapidfuzz import fuzz, process

        texts, units = self._listed
        found = process.extract(fold(_key(text)), texts, scorer=fuzz.ratio, limit=_NEAR, score_cutoff=_LEAST_LIKENESS)
        return [units[n] for _, _, n in found]
