"""Carries the slow results of a check from one run to the next, in the cache.

A test line's outcome is good for as long as no entry that its sentence could meet has changed, and the search for
conflicts for as long as none at all has. The cache holds a short mark and the key of each entry of the smaller files,
so comparing tells which keys an edit touched. A change to a big file, a table, a rule file or a manifest discards all.
"""

from hashlib import blake2b

from bunkei.lint.conflicts.rivalry import Rivalry
from bunkei.lint.outcomes import Question
from bunkei.project import cache
from bunkei.project.files import stamp_of
from bunkei.project.models import model_paths
from bunkei.project.portable import Portable
from bunkei.project.project import Project
from bunkei.syntax.documents import BLOCK_SIZE, PatternFile

_MOST_ENTRIES = 20_000
"""Of a file whose entries are marked one by one."""
_MOST_KEYS = 1000
Marks = list[list[str]]


class Remembered:
    def __init__(self, project: Project, portable: Portable) -> None:
        self._context, self._portable = project.context, portable
        self._name = f"results of {project.root}"
        ranks = project.grammar.ranks
        small = [file for file in ranks if len(file.blocks) * BLOCK_SIZE < _MOST_ENTRIES]
        small = [file for file in small if not project.grammar.is_learned(file)]
        whole = [d for d in project.documents if not isinstance(d, PatternFile) or (d in ranks and d not in small)]
        models = [stamp_of(p) for each in project.layer.chain() for p in model_paths(each.root, each.manifest).values()]
        order = [(str(file.path), rank) for file, rank in ranks.items()], project.layer.languages, models
        self._key = cache.digest(repr(order), *(document.fingerprint or document.text for document in whole))
        self._marks = [_marks(file) for file in small]

    def restore(self, questions: list[Question]) -> None:
        data = cache.read(self._name, self._key)
        if data is None:
            return
        touched = {key for old, new in zip(data["marks"], self._marks, strict=True) for key in _touched(old, new)}
        changed, asked = [key.split() for key in touched], set(questions)
        for row in data["outcomes"] if len(changed) < _MOST_KEYS else ():
            if (row[0], row[1]) in asked and not any(map(set(row[2]).issuperset, changed)):
                self._context.outcomes.put(*self._portable.outcome(row))
        if data["search"] and not touched:
            self._context.watcher(Rivalry).adopt(self._portable.results(data["search"]))

    def save(self) -> None:
        rows = [self._portable.outcome_row(*pair) for pair in self._context.outcomes.all().items()]
        found = self._context.watcher(Rivalry).finished
        search = found and self._portable.results_row(found)
        cache.write(self._name, self._key, {"marks": self._marks, "outcomes": rows, "search": search})


def _marks(file: PatternFile) -> Marks:
    entries = (entry for entry in file.entries() if entry.key is not None)
    return [[blake2b(e.text.encode("utf-8", "surrogatepass"), digest_size=8).hexdigest(), e.key or ""] for e in entries]


def _touched(old: Marks, new: Marks) -> set[str]:
    """All from the first difference to the last, since moving an entry can decide a tie."""
    start, shorter = 0, min(len(old), len(new))
    while start < shorter and old[start] == new[start]:
        start += 1
    end = 0
    while end < shorter - start and old[-1 - end] == new[-1 - end]:
        end += 1
    return {key for marks in (old, new) for _, key in marks[start : len(marks) - end]}
