"""Settles what is built over one run of words: unary patterns, dictionary order, overrides and packing."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterable, Iterator
from itertools import count
from typing import Literal, NamedTuple

from bunkei.engine.forest import Packed, Step
from bunkei.engine.rules import Rules
from bunkei.model.features import Features
from bunkei.model.patterns import PRUNED_COST, Pattern


class Removal(NamedTuple):
    """A match that steps 1 or 2 of the ranking threw out."""

    start: int
    end: int
    step: Step
    why: Literal["dictionary", "override"]
    by: Pattern


_Chain = tuple[str, Features, frozenset[str], frozenset[str]]


class Cells:
    def __init__(self, rules: Rules, prune: bool, several_dictionaries: bool, overriding: bool, keep_all: bool) -> None:
        self.rules, self.prune, self.keep_all = rules, prune, keep_all
        self.several_dictionaries, self.overriding = several_dictionaries, overriding
        self.removals: list[Removal] = []
        self.blocked: dict[tuple[int, int], dict[str, Pattern]] = {}
        """The names that are overridden over some words, and by what."""
        self._overriders: list[Step] = []

    def settle(self, start: int, end: int, steps: Collection[Step]) -> list[Packed]:
        """The nodes over these words, given the complete matches of patterns that are not unary."""
        removed = len(self.removals)
        nodes = self._close(start, end, steps, {})
        if self._overriders:
            blocked = {
                name: step.dot.pattern
                for step in self._overriders
                for name in step.dot.pattern.overrides
                if not _rests_on(step, name)
            }
            if blocked:
                del self.removals[removed:]
                self.blocked[start, end] = blocked
                nodes = self._close(start, end, steps, blocked)
            self._overriders = []
        return nodes

    def _close(self, start: int, end: int, matches: Iterable[Step], blocked: dict[str, Pattern]) -> list[Packed]:
        strata, unary, circular = self.rules.strata, self.rules.unary, self.rules.circular
        waiting: dict[int, list[Step]] = {}
        for step in matches:
            waiting.setdefault(strata.get(step.dot.pattern.category, 0), []).append(step)
        nodes: list[Packed] = []
        while waiting:
            stratum = min(waiting)
            steps = waiting.pop(stratum)
            if blocked:
                steps = [step for step in steps if self._is_free(start, end, step, blocked)]
            if stratum in circular:
                steps = self._go_round(start, end, steps, stratum, blocked)
            elif self.several_dictionaries and len(steps) > 1:
                steps = self._by_dictionary(start, end, steps)
            if self.overriding:
                self._overriders += [step for step in steps if step.dot.pattern.overrides]
            for node in self._pack(start, end, steps):
                nodes.append(node)
                for first in unary.get(node.category, ()):
                    dot = first[node.features]
                    if dot is not None and (above := strata[dot.pattern.category]) != stratum:
                        waiting.setdefault(above, []).append(Step(dot, node.cost + dot.pattern.cost, None, node))
        return nodes

    def _pack(self, start: int, end: int, steps: list[Step]) -> Iterable[Packed]:
        if len(steps) == 1:
            return (Packed(start, end, steps[0]),)
        nodes: dict[tuple[str, Features], Packed] = {}
        for step in steps:
            key = step.dot.pattern.category, step.dot.state.features
            if key in nodes:
                nodes[key].offer(step, self.keep_all)
            else:
                nodes[key] = Packed(start, end, step)
        return nodes.values()

    def _is_free(self, start: int, end: int, step: Step, blocked: dict[str, Pattern]) -> bool:
        by = blocked.get(step.dot.pattern.name or "")
        if by is not None:
            self.removals.append(Removal(start, end, step, "override", by))
        return by is None

    def _by_dictionary(self, start: int, end: int, steps: list[Step]) -> list[Step]:
        earliest = _earliest(step.dot.pattern for step in steps)
        kept = []
        for step in steps:
            first = earliest[step.dot.pattern.category]
            kept += [step] if step.dot.pattern.rank == first.rank else self._outranked(start, end, step, first, 1)
        return kept

    def _outranked(self, start: int, end: int, step: Step, by: Pattern, nodes: int) -> list[Step]:
        if self.prune:
            self.removals.append(Removal(start, end, step, "dictionary", by))
            return []
        return [_dearer(step, nodes * PRUNED_COST)]

    def _go_round(
        self, start: int, end: int, steps: list[Step], stratum: int, blocked: dict[str, Pattern]
    ) -> list[Step]:
        """Adds the steps of categories that are built on themselves, cheapest first.

        A chain of unary patterns escapes pruning if, for each of its categories, it holds a pattern of the earliest
        dictionary that builds that category here. So a pattern on top of the earliest one stays, and so does one
        beneath it, but only there.
        """
        chains = self._chains(start, end, steps, stratum, blocked, None)
        earliest = _earliest(step.dot.pattern for step, _ in chains)
        if all(step.dot.pattern.rank == earliest[step.dot.pattern.category].rank for step, _ in chains):
            return [step for step, _ in chains]
        kept = []
        for step, owed in self._chains(start, end, steps, stratum, blocked, earliest):
            losers = sum(pattern.category in owed for pattern in _chain(step))
            kept += self._outranked(start, end, step, earliest[min(owed)], losers) if owed else [step]
        return kept

    def _chains(
        self,
        start: int,
        end: int,
        steps: list[Step],
        stratum: int,
        blocked: dict[str, Pattern],
        earliest: dict[str, Pattern] | None,
    ) -> list[tuple[Step, frozenset[str]]]:
        """Every step of the stratum, with the categories for which its chain lacks the earliest dictionary."""
        found = []
        nodes: dict[_Chain, Packed] = {}
        heap: list[tuple[int, int, _Chain]] = []
        arrival = count()

        def add(step: Step, owed: frozenset[str], paid: frozenset[str]) -> None:
            category = step.dot.pattern.category
            if earliest and category not in paid:
                if step.dot.pattern.rank == earliest[category].rank:
                    owed, paid = owed - {category}, paid | {category}
                else:
                    owed |= {category}
            found.append((step, owed))
            key = category, step.dot.state.features, owed, paid
            if key not in nodes or step.cost < nodes[key].cost:
                heapq.heappush(heap, (step.cost, next(arrival), key))
            if key in nodes:
                nodes[key].offer(step, False)
            else:
                nodes[key] = Packed(start, end, step)

        for step in steps:
            add(step, frozenset(), frozenset())
        while heap:
            cost, _, key = heapq.heappop(heap)
            node = nodes[key]
            for first in self.rules.unary.get(node.category, ()) if cost == node.cost else ():
                dot = first[node.features]
                if dot is not None and self.rules.strata[dot.pattern.category] == stratum:
                    step = Step(dot, cost + dot.pattern.cost, None, node)
                    if not blocked or self._is_free(start, end, step, blocked):
                        add(step, key[2], key[3])
        return found


def _earliest(patterns: Iterable[Pattern]) -> dict[str, Pattern]:
    earliest: dict[str, Pattern] = {}
    for pattern in patterns:
        if pattern.category not in earliest or pattern.rank < earliest[pattern.category].rank:
            earliest[pattern.category] = pattern
    return earliest


def _dearer(step: Step, by: int) -> Step:
    dearer = Step(step.dot, step.cost + by, step.before, step.child)
    dearer.rivals = step.rivals and [_dearer(rival, by) for rival in step.rivals]
    return dearer


def _rests_on(step: Step, name: str) -> bool:
    """Whether blocking the name would take away this match itself."""
    return any(pattern.name == name for pattern in _chain(step))


def _chain(step: Step) -> Iterator[Pattern]:
    """The step's pattern, and those below it that cover the same words."""
    yield step.dot.pattern
    while step.before is None and isinstance(step.child, Packed):
        step = step.child.step
        yield step.dot.pattern
