"""Chooses the patterns that may be shadowed, and asks for a proof of each."""

from __future__ import annotations

from collections.abc import Iterator

from bunkei.lint.conflicts.effort import Effort
from bunkei.lint.conflicts.families import is_rule
from bunkei.lint.conflicts.skeletons import Token, skeleton_of
from bunkei.model.patterns import Pattern, tally


class Suspects:
    def __init__(self, effort: Effort) -> None:
        self._effort = effort
        self._composed: dict[object, bool] = {}

    def steps(self) -> Iterator[None]:
        for pattern in self._effort.bounded(
            self._effort.candidates.outranked_words(), "entries that a marked one may shadow"
        ):
            self._examine(pattern)
            yield
        for key in self._effort.candidates.focus_keys if self._effort.focus is not None else ():
            for pattern in self._effort.grammar.bucket(key):
                self._examine(pattern)
            yield
        for clan in self._effort.bounded(
            self._effort.families.clans if self._effort.focus is None else (), "entries that may be shadowed"
        ):
            first = self._rules_under(clan[0].keys[0])
            if not any(self._is_suspect(pattern, by_features=False) for pattern in first):
                yield
                continue
            for family in clan:
                for key in self._effort.bounded(family.keys, "entries that may be shadowed", is_stage=False):
                    shadowed = [self._examine(pattern) for pattern in self._rules_under(key)]
                    yield
                    if not any(shadowed):
                        break

    def _rules_under(self, key: str) -> list[Pattern]:
        return [
            p for p in self._effort.grammar.bucket(key) if is_rule(p.schema) and p not in self._effort.grammar.cycles
        ]

    def _is_suspect(self, pattern: Pattern, by_features: bool = True) -> bool:
        if pattern.entry.file not in self._effort.context.own:
            return False
        if pattern.name in self._effort.candidates.overridden:
            return True
        tools, skeleton = self._effort.tools(pattern), skeleton_of(pattern)
        children = [symbol for symbol in skeleton.symbols if not isinstance(symbol, Token)]
        if pattern.mark != "-" and any(map(tools.shadows.has_few_phrases, children)):
            return True
        rank, key = tally(pattern.cost)[:4], pattern.entry.key or ""
        twins = [p for p in self._effort.grammar.bucket(key) if p.cost < pattern.cost and tally(p.cost)[:4] < rank]
        twins = [twin for twin in twins if skeleton_of(twin)[:2] == skeleton[:2]]
        if any(not by_features or tools.shadows.may_cover(twin, pattern) for twin in twins):
            return True
        # All the families of a clan have the same other derivations.
        family = self._effort.families.of_key.get(key)
        blanked = tuple(bool(symbol.key) if isinstance(symbol, Token) else symbol for symbol in skeleton.symbols)
        shared: object = (
            (family.clan[0], skeleton._replace(symbols=()), blanked) if family and family.clan[1:] else skeleton
        )
        if (shared := (pattern.rank, shared)) not in self._composed:
            self._effort.spent += 2
            costs = tools.skeletons.composed(skeleton)
            self._composed[shared] = any(cost and tally(cost)[:4] < rank for cost in costs)
        return self._composed[shared]

    def _examine(self, pattern: Pattern) -> bool:
        is_open = pattern.entry not in self._effort.results.shadows and self._is_suspect(pattern)
        self._effort.spent += 3 * is_open
        if is_open and (shadow := self._effort.tools(pattern).shadows.of(pattern)):
            self._effort.results.shadows[pattern.entry] = shadow
        return pattern.entry in self._effort.results.shadows
