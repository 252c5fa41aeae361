"""What the stages of one search share: its tools, its budget and its results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import TypeVar

from bunkei.lint.conflicts.alignment import Alignment
from bunkei.lint.conflicts.candidates import Candidates
from bunkei.lint.conflicts.families import Families
from bunkei.lint.conflicts.results import GaveUp, Results
from bunkei.lint.conflicts.shadows import Shadows
from bunkei.lint.conflicts.skeletons import Skeleton, Skeletons
from bunkei.lint.conflicts.witnesses import Witnesses
from bunkei.lint.conflicts.words import Words
from bunkei.lint.context import Context
from bunkei.model.patterns import Pattern
from bunkei.syntax.documents import Entry

T = TypeVar("T")
MOST_ENTRIES = 3000
"""Of one kind of candidate, such as the members of a family in which a conflict has turned up."""
LARGE = 50_000
"""Entries. In a project with more, each stage of a full search has a budget, counted in comparisons."""
STAGE_BUDGET = 2500
_BREATH_COST = 20


class Tools:
    """There is a set for the ordinary dictionaries, and one that takes in the recovery dictionaries too."""

    def __init__(self, context: Context, words: Words, candidates: Candidates, recovering: bool) -> None:
        self.skeletons = Skeletons(context.grammar, words, recovering)
        self.witnesses = Witnesses(context, recovering, candidates.plural)
        self.shadows = Shadows(context, self.witnesses.samples, recovering, candidates.overridden)
        self.aligned: dict[tuple[Skeleton, Skeleton], list[Alignment]] = {}


class Effort:
    """With a `focus`, only what concerns those entries counts."""

    def __init__(self, context: Context, focus: set[Entry] | None) -> None:
        self.results = Results()
        self.context, self.grammar, self.focus = context, context.grammar, focus
        self.words = context.watcher(Words)
        self.candidates = Candidates(context, self.words, focus)
        own = sum(len(entries) for file in context.pattern_files for entries in file.by_shape.values())
        self.families = Families(context.grammar, self.words, by_frames=sum(self.grammar.shapes.values()) > LARGE)
        self.budget = STAGE_BUDGET if own > LARGE and focus is None else inf
        self.spent = 0
        self._tool_sets: dict[bool, Tools] = {}

    def tools(self, pattern: Pattern) -> Tools:
        recovering = pattern.rank >= self.grammar.ordinary
        if recovering not in self._tool_sets:
            self._tool_sets[recovering] = Tools(self.context, self.words, self.candidates, recovering)
        return self._tool_sets[recovering]

    def concerns(self, one: Pattern, other: Pattern) -> bool:
        if self.focus is not None and one.entry not in self.focus and other.entry not in self.focus:
            return False
        return one.entry.file in self.context.own or other.entry.file in self.context.own

    def bounded(self, items: Iterable[T], what: str, is_stage: bool = True) -> Iterator[T]:
        self.spent = 0 if is_stage else self.spent
        for n, item in enumerate(items):
            if n == 10 * MOST_ENTRIES or self.spent > self.budget:
                self.give_up(None, f"all the {what}")
                return
            self.spent += _BREATH_COST if item is None else 0
            self.grammar.shed()
            yield item

    def give_up(self, entry: Entry | None, what: str, other: Entry | None = None) -> None:
        stop = GaveUp(what, tuple(filter(None, (entry, other))))
        if len(self.results.gave_up) < MOST_ENTRIES and stop not in self.results.gave_up[-8:]:
            self.results.gave_up.append(stop)


def leads(pattern: Pattern) -> bool:
    """It stands for its pool."""
    return pattern.pool[0] is pattern
