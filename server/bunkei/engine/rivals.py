"""Reads the losers out of a chart that kept them."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed, Step, tree_of
from bunkei.model.patterns import Pattern


def matches_of(chart: Chart, pattern: Pattern, start: int, end: int) -> Iterator[Step]:
    """The complete matches of a pattern, or of its pool, over these words, whether they won or not."""
    steps = [step for node in chart.nodes(pattern.category, start, end) for step in (node.step, *(node.rivals or ()))]
    steps += [removal.step for removal in chart.cells.removals if (removal.start, removal.end) == (start, end)]
    return (step for step in steps if step.dot.pattern in pattern.pool)


def best_tree_by(chart: Chart, pattern: Pattern, start: int, end: int) -> Node | None:
    steps = list(matches_of(chart, pattern, start, end))
    if not steps:
        return None
    packed = Packed(start, end, steps[0])
    for step in steps[1:]:
        packed.offer(step, False)
    return tree_of(Packed(start, end, packed.step))


class Choice(NamedTuple):
    """One way to build a node, or to match a pattern up to a dot."""

    extra: int
    """How much dearer than the winner the best whole tree with this choice is."""
    turns: int
    """At how many places that tree leaves the best way."""
    at: Packed | Step
    step: Step


class Alternatives:
    """Every choice that some whole tree makes, and the best such tree.

    Losers that were packed apart by their features meet the winner only higher up, so looking at one node's rivals is
    not enough. This finds the cheapest way down from a root to each of them.
    """

    def __init__(self, roots: Sequence[Packed], winner: Packed) -> None:
        self.choices: list[Choice] = []
        """Cheapest first."""
        self._above: dict[Packed | Step, Choice | None] = {}
        arrival = count()
        heap: list[tuple[int, int, int, Packed | Step, Choice | None]] = [
            (root.cost - winner.cost, int(root is not winner), next(arrival), root, None) for root in roots
        ]
        heapq.heapify(heap)
        while heap:
            extra, turns, _, at, above = heapq.heappop(heap)
            if at in self._above:
                continue
            self._above[at] = above
            best = at.step if isinstance(at, Packed) else at
            for step in (best, *(at.rivals or ())):
                choice = Choice(extra + step.cost - best.cost, turns + (step is not best), at, step)
                self.choices.append(choice)
                for below in (step,) if isinstance(at, Packed) else (step.before, step.child):
                    if isinstance(below, Packed | Step) and below not in self._above:
                        heapq.heappush(heap, (choice.extra, choice.turns, next(arrival), below, choice))
        self.choices.sort(key=lambda choice: choice[:2])

    def tree(self, choice: Choice) -> Node:
        instead: dict[object, Step] = {choice.at: choice.step}
        while (above := self._above[choice.at]) is not None:
            choice = above
            instead[choice.at] = choice.step
        assert isinstance(choice.at, Packed), "every way down starts at a root"
        return tree_of(choice.at, instead)
