"""The stages of the search for conflicts and shadowed patterns, in their order."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice

from bunkei.lint.conflicts.comparing import Comparer
from bunkei.lint.conflicts.effort import MOST_ENTRIES, STAGE_BUDGET, Effort, leads
from bunkei.lint.conflicts.pairing import Pairing
from bunkei.lint.conflicts.suspects import Suspects
from bunkei.lint.context import Context
from bunkei.syntax.documents import Entry


class Search:
    """One search of the dictionaries as they stand. With a `focus`, only for what concerns those entries."""

    def __init__(self, context: Context, focus: set[Entry] | None = None) -> None:
        self._effort = Effort(context, focus)
        self.context, self.results = context, self._effort.results

    def steps(self) -> Iterator[None]:
        """Does the work in short steps, between which it can wait for as long as nothing is edited."""
        effort, comparer = self._effort, Comparer(self._effort)
        yield from effort.words.catch_up()
        for bucket in effort.bounded(effort.candidates.crowded(), "entries that have the same words"):
            comparer.examine_pools(bucket)
            for one, other in islice(combinations(filter(leads, bucket), 2), MOST_ENTRIES):
                comparer.compare(one, other)
            yield
        for pair in effort.bounded(effort.candidates.inflected(), "entries that are forms of one word"):
            if pair:
                comparer.compare(*pair)
            yield
        yield from effort.families.gather()
        yield from Pairing(effort, comparer).steps()
        for one, other in effort.bounded(effort.candidates.overlapping(effort.give_up), "terms that overlap"):
            if effort.spent > STAGE_BUDGET and effort.focus is None:
                effort.give_up(one.entry, "the terms that overlap, from this one on")
                break
            effort.spent += 1
            comparer.compare_overlap(one, other)
            yield
        yield from Suspects(effort).steps()
