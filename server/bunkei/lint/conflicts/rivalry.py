"""Keeps the results of the search until an edit outdates them."""

from collections.abc import Iterator

from bunkei.lint.conflicts.results import GaveUp, Results
from bunkei.lint.conflicts.search import Search
from bunkei.lint.conflicts.skeletons import skeleton_of
from bunkei.lint.context import Context, Watcher
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.outcomes import question_of
from bunkei.syntax.documents import Delta, Entry

_MOST_RECENT = 20


class Rivalry(Watcher):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._searches: dict[bool, tuple[Search, Iterator[None]]] = {}
        """The full one, and the hasty one that looks only at the recent entries."""
        self.finished: Results | None = None
        """Of the full search, while no edit has outdated them."""
        self._last = Results()
        self._recent: set[Entry] = set()

    def changed(self, delta: Delta, keys: set[str]) -> None:
        if keys and not self.context.is_learned_edit(delta):
            self._searches.clear()
            self.finished = None
            self._recent = {e for e in (*self._recent, *delta.added) if isinstance(e, Entry) and e.is_present}

    def results(self) -> Results:
        """The search's, and the conflicts that test lines ran into. If it is stopped, it goes on from there."""
        context = self.context
        if context.is_hasty:
            return self._hasty()
        found = self.search()
        results = Results(dict(found.conflicts), found.shadows, found.gave_up)
        for file in context.pattern_files:
            for test in filter(None, (line.test for line in sorted(file.tests, key=lambda line: line.place))):
                for tie in context.outcomes.get(question_of(test)).conflicts:
                    if tie.is_packed or tie.category == context.translator.start:
                        results.note(tie)
        self._last, self._recent, context.gave_up = results, set(), [*map(self._told, results.gave_up)]
        return results

    def adopt(self, results: Results) -> None:
        """Takes what another process found in these same dictionaries."""
        self.finished = results

    def _told(self, stop: GaveUp) -> Finding:
        here, *others = [*map(Place.whole, stop.entries)] or [Place(next(iter(self.context.own)), 0, 0)]
        related = tuple((other, "the other pattern") for other in others)
        return Finding(f"the search for conflicts did not try {stop.what}", here, related=related)

    def _hasty(self) -> Results:
        """What still stands of the last full results, and what concerns the entries written since."""
        new = self.search(self._recent) if 0 < len(self._recent) <= _MOST_RECENT else Results()
        conflicts = {pair: c for pair, c in self._last.conflicts.items() if c.winner.is_present and c.loser.is_present}
        shadows = {loser: s for loser, s in self._last.shadows.items() if s.winner.is_present and loser.is_present}
        return Results(conflicts | new.conflicts, shadows | new.shadows)

    def _ranked_by_steps(self) -> Context | None:
        """Without the learned dictionaries, where scores decide and not file order. None if no own file is left."""
        context, grammar = self.context, self.context.grammar
        if not grammar.learned:
            return context
        has_own = any(file in context.own and not grammar.is_learned(file) for file in grammar.ranks)
        return context.hand_written() if has_own else None

    def search(self, focus: set[Entry] | None = None) -> Results:
        is_hasty = focus is not None
        if self.finished is not None and not is_hasty:
            return self.finished
        if is_hasty not in self._searches:
            context = self._ranked_by_steps()
            if context is None:
                self.finished = Results()
                return self.finished
            search = Search(context, focus)
            self._searches[is_hasty] = search, search.steps()
        search, steps = self._searches[is_hasty]
        translator = search.context.translator
        pause = translator.pause
        # An exception in mid-step ends the generator, so there only an edit may stop the search.
        translator.pause, is_resting = translator.abort, False
        try:
            for _ in steps:
                is_resting = True
                pause()
                is_resting = False
        except BaseException:
            if not is_resting:
                del self._searches[is_hasty]
            raise
        finally:
            translator.pause = pause
        if not is_hasty:
            skeleton_of.cache_clear()
            self.finished = search.results
            self._searches.clear()
        return search.results
