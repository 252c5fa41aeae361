"""Over a pattern: the test lines that use it, and its rivals. Only what the checks have already found counts."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from bunkei.ide.named import Named, values_of
from bunkei.lint.context import Context, Watcher
from bunkei.lint.outcomes import Outcome, question_of
from bunkei.model.grammar import Grammar
from bunkei.model.patterns import Pattern
from bunkei.project.project import Project
from bunkei.syntax.documents import Delta, Document, Entry, Item, PatternFile, TestLine

MOST_LENSES = 500
_MOST_SEARCHED = 1500
"""Further down a file, only the entries that a test line uses or a diagnostic names get lenses."""
_LARGEST_BUCKET = 200

_TITLES = {
    "tests": ("1 test line", "{} test lines"),
    "conflicts": ("conflicts with 1 pattern", "conflicts with {} patterns"),
    "shadowed": ("shadowed by 1 pattern", "shadowed by {} patterns"),
    "shadows": ("shadows 1 pattern", "shadows {} patterns"),
    "replaced": ("replaced by 1 pattern", "replaced by {} patterns"),
    "replaces": ("replaces 1 pattern", "replaces {} patterns"),
    "overridden": ("overridden by 1 pattern", "overridden by {} patterns"),
    "overrides": ("overrides 1 pattern", "overrides {} patterns"),
    "pooled": ("pooled with 1 entry", "pooled with {} entries"),
    "senses": ("1 other sense", "{} other senses"),
}
_RELATIONS = {"priority-conflict": ("conflicts", "conflicts"), "shadowed-pattern": ("shadowed", "shadows")}


class Lens(NamedTuple):
    entry: Entry
    kind: str
    items: Sequence[Item]

    @property
    def title(self) -> str:
        return _TITLES[self.kind][len(self.items) > 1].format(f"{len(self.items):,}")


class _LastOutcomes(Watcher):
    """An edit outdates outcomes. The old ones stand in until there are new, or lines would jump at every key."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._outcomes: dict[TestLine, Outcome] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        for item in delta.removed:
            if isinstance(item, TestLine):
                self._outcomes.pop(item, None)

    def patterns(self, line: TestLine) -> tuple[Entry, ...]:
        if line.test and (known := self.context.outcomes.known(question_of(line.test))):
            self._outcomes[line] = known
        return self._outcomes[line].patterns if line in self._outcomes else ()


def lenses(project: Project, file: Document, others: Sequence[Project] = ()) -> list[Lens]:
    """Of the `others`, those that extend the file's project add their test lines and their replacements."""
    if not isinstance(file, PatternFile) or not file.by_shape:
        return []
    projects = [project, *(other for other in others if other is not project and file in other.documents)]
    found: dict[Entry, dict[str, dict[Item, None]]] = {}
    for each in projects:
        last = each.context.watcher(_LastOutcomes)
        for line in (line for own in each.context.pattern_files for line in own.tests):
            for entry in last.patterns(line):
                if entry.block.file is file:
                    found.setdefault(entry, {}).setdefault("tests", {})[line] = None
    for entry, kind, rival in _diagnosed(project):
        if entry.file is file:
            found.setdefault(entry, {}).setdefault(kind, {})[rival] = None
    made: list[Lens] = []
    entries = {*islice(file.entries(), _MOST_SEARCHED), *(entry for entry in found if entry.is_present)}
    for entry in sorted(entries, key=lambda entry: entry.place):
        related = found.get(entry, {})
        for kind, rival in (pair for each in projects for pair in _rivals(each.context, entry)):
            # A rival is named once, by the most telling relation.
            if not any(rival in items for items in related.values()):
                related.setdefault(kind, {})[rival] = None
        made += [Lens(entry, kind, list(related[kind])) for kind in _TITLES if kind in related] if related else []
        if len(made) >= MOST_LENSES:
            break
    return made[:MOST_LENSES]


def _diagnosed(project: Project) -> Iterator[tuple[Entry, str, Entry]]:
    files = {file.path: file for file in project.grammar.ranks}
    for file in project.context.pattern_files:
        for found in project.linter.diagnostics(file) if file.by_shape else ():
            for related in found.related if found.code in _RELATIONS else ():
                here = file.item_at(found.range.start)
                there = files[related.path].item_at(related.range.start) if related.path in files else None
                if isinstance(here, Entry) and isinstance(there, Entry) and here is not there:
                    yield here, _RELATIONS[found.code][0], there
                    yield there, _RELATIONS[found.code][1], here


def _rivals(context: Context, entry: Entry) -> Iterator[tuple[str, Entry]]:
    if entry.shape.tree and entry.shape.tree.attributes:
        named = context.watcher(Named)
        for attribute, kind, index in (
            ("@name", "overridden", named.overriders),
            ("@overrides", "overrides", named.bearers),
        ):
            yield from (
                (kind, e) for name in values_of(entry, attribute) for e in index.get(name, ()) if e is not entry
            )
    grammar, key = context.grammar, entry.key
    if (
        key is None
        or (size := _size(grammar, key) + grammar.is_learned(entry.file)) < 2
        or (key and size > _LARGEST_BUCKET)
    ):
        return
    if (pattern := grammar.pattern(entry)) is None:
        return
    signature, category = pattern.schema.signature, pattern.category
    for other in grammar.bucket(key):
        if other is pattern or other.category != category:
            continue
        is_same = other.schema.signature == signature and other.words == pattern.words
        if is_same and other.rank != pattern.rank:
            yield "replaced" if other.rank < pattern.rank else "replaces", other.entry
        elif other in pattern.pool:
            yield "pooled", other.entry
        elif key and _outline(other) == _outline(pattern):
            yield "senses", other.entry


def _size(grammar: Grammar, key: str) -> int:
    return sum(len(dictionary.index.get(key, ())) for dictionary in grammar.dictionaries if not dictionary.model)


def _outline(pattern: Pattern) -> list[object]:
    return [w.keys if w else e.category for w, e in zip(pattern.words, pattern.schema.elements, strict=True)]
