"""The chart parser: Earley's dotted items, driven bottom-up, with packing.

It works from the last word to the first. When it reaches a word, everything that starts further right is known, so an
item that nothing can continue is never made. It needs no predictions, and so finds every phrase of every category,
which dictionary order, overrides and fragments all depend on.
"""

from collections.abc import Callable, Sequence

from bunkei.engine.cells import Cells
from bunkei.engine.forest import Packed, Step, Word, comes_first
from bunkei.engine.rules import Rules
from bunkei.engine.sentence import Sentence
from bunkei.model.patterns import Dot

BUDGET = 1_000_000
"""How many times one parse may try a child against a pattern. Past it, only short phrases are built."""
_SHORT_PHRASE = 6


class Chart:
    def __init__(
        self,
        sentence: Sentence,
        wordless: Rules,
        worded: Rules,
        *,
        prune: bool,
        keep_all: bool = False,
        pause: Callable[[], None],
        budget: int = BUDGET,
        reach: int | None = None,
    ) -> None:
        """`reach` is the most tokens in a phrase that does not start the sentence."""
        self._reach = reach or len(sentence)
        self.sentence = sentence
        self.is_pruned = prune
        self.starts: list[dict[str, list[Packed]]] = [{} for _ in range(len(sentence) + 1)]
        """The nodes that start at each token, by category, shortest first."""
        self.items: dict[tuple[int, int], dict[Dot, Step]] = {}
        """When explaining, the unfinished matches."""
        self.work = 0
        self.budget = budget
        self.ranks = wordless.ranks | worded.ranks
        several = len(self.ranks) > 1
        self.cells = Cells(wordless, prune, several, wordless.overriding or worded.overriding, keep_all)
        self._rules = (wordless, worded)
        self._keep_all = keep_all
        self._pause = pause
        self._openings: dict[tuple[str, int], list[Dot]] = {}
        seeds: dict[int, list[tuple[Dot, list[Word]]]] = {}
        for pattern in wordless.word_first + worded.word_first:
            assert pattern.first.word is not None
            for start, words in sentence.matches(pattern.first.word).items():
                seeds.setdefault(start, []).append((pattern.first, words))
        for start in sorted(seeds, reverse=True):
            self._row(start, seeds[start])

    @property
    def is_over_budget(self) -> bool:
        return self.work > self.budget

    def nodes(self, category: str, start: int, end: int) -> list[Packed]:
        return [node for node in self.starts[start].get(category, ()) if node.end == end]

    def _row(self, start: int, seeds: list[tuple[Dot, list[Word]]]) -> None:
        """Everything that starts at one token, shortest first."""
        ahead: dict[int, dict[Dot, Step]] = {}
        for first, words in seeds:
            self._extend(ahead, first, first.pattern.cost, None, words)
        starts, row, matches = self.starts, self.starts[start], self.sentence.matches
        while ahead:
            self._pause()
            end = min(ahead)
            steps = ahead.pop(end)
            if start and end - start > self._reach:
                return
            if self.work > self.budget and end - start > (_SHORT_PHRASE if self.work < 2 * self.budget else 1):
                return
            complete = [step for dot, step in steps.items() if dot.is_last]
            if complete:
                for node in self.cells.settle(start, end, complete):
                    row.setdefault(node.category, []).append(node)
                    for first in self._opened_by(node.category, end):
                        dot = first[node.features]
                        if dot is not None:
                            cost = node.cost + first.pattern.cost
                            held = steps.get(dot)
                            if held is None:
                                steps[dot] = Step(dot, cost, None, node)
                            elif cost <= held.cost or self._keep_all:
                                self._contest(steps, held, Step(dot, cost, None, node))
            following = starts[end]
            for dot, step in steps.items():
                if dot.category is not None:
                    if dot.category in following:
                        self._extend(ahead, dot, step.cost, step, following[dot.category])
                elif dot.word is not None and (words_here := matches(dot.word).get(end)):
                    self._extend(ahead, dot, step.cost, step, words_here)
            self.work += len(steps)
            if self._keep_all:
                self.items[start, end] = steps

    def _opened_by(self, category: str, end: int) -> list[Dot]:
        """The patterns that start with this category and whose second element can stand at `end`."""
        dots = self._openings.get((category, end))
        if dots is None:
            dots = self._openings[category, end] = []
            following, matches = self.starts[end], self.sentence.matches
            for rules in self._rules:
                for second, firsts in rules.child_first.get(category, {}).items():
                    if second in following if isinstance(second, str) else end in matches(second):
                        dots += firsts
        return dots

    def _extend(
        self,
        ahead: dict[int, dict[Dot, Step]],
        dot: Dot,
        cost: int,
        before: Step | None,
        children: Sequence[Packed | Word],
    ) -> None:
        self.work += len(children)
        starts, keep_all = self.starts, self._keep_all
        for child in children:
            moved = dot[child.features]
            if moved is None:
                continue
            end = child.end
            if moved.category is not None and moved.category not in starts[end] and not keep_all:
                continue
            total = cost + child.cost
            steps = ahead.get(end)
            if steps is None:
                ahead[end] = {moved: Step(moved, total, before, child)}
            elif (held := steps.get(moved)) is None:
                steps[moved] = Step(moved, total, before, child)
            elif total <= held.cost or keep_all:
                self._contest(steps, held, Step(moved, total, before, child))

    def _contest(self, steps: dict[Dot, Step], held: Step, step: Step) -> None:
        if step.cost < held.cost and not self._keep_all:
            steps[step.dot] = step
            return
        rivals = held.rivals or []
        if step.cost < held.cost or (step.cost == held.cost and comes_first(step, held)):
            held.rivals = None
            steps[step.dot], held, step = step, step, held
        rivals.append(step)
        held.rivals = rivals
        self.work += 4
