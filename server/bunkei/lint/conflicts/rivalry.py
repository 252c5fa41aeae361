"""Keeps the results of the search until an edit outdates them."""

from collections.abc import Iterator

from bunkei.lint.conflicts.search import Results, Search
from bunkei.lint.context import Context, Watcher
from bunkei.lint.outcomes import question_of
from bunkei.syntax.documents import Delta


class Rivalry(Watcher):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._search: tuple[Search, Iterator[None]] | None = None

    def changed(self, delta: Delta, keys: set[str]) -> None:
        if keys:
            self._search = None

    def results(self) -> Results:
        """The search's, and the conflicts that test lines ran into. If it is stopped, it goes on from there."""
        context, translator = self.context, self.context.translator
        if self._search is None:
            search = Search(context)
            self._search = search, search.steps()
        search, steps = self._search
        pause = translator.pause
        # An exception in mid-step would end the generator, and the steps are short.
        translator.pause = lambda: None
        try:
            for _ in steps:
                pause()
        except Exception:
            self._search = None
            raise
        finally:
            translator.pause = pause
        results = Results(dict(search.results.conflicts), search.results.shadows, search.results.gave_up)
        for file in context.pattern_files:
            for test in filter(None, (line.test for line in sorted(file.tests, key=lambda line: line.place))):
                for tie in context.outcomes.get(question_of(test)).conflicts:
                    if tie.is_packed or tie.category == translator.start:
                        results.note(tie)
        context.gave_up = results.gave_up
        return results
