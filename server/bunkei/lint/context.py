"""What rules may know of a project."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar, cast

from bunkei.engine.translator import Translator
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.outcomes import Outcomes
from bunkei.model.grammar import Grammar
from bunkei.model.table import Table
from bunkei.syntax.documents import Delta, Document, PatternFile
from bunkei.syntax.expanded import Definition
from bunkei.syntax.postgen import RuleFeature, RuleFile
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tables import TableFile

_CATEGORY = re.compile(r"(?<![\w-])[^\W\d][\w-]*\s*[:：]\s*(\w[\w.\-]*)")


class Watcher:
    """What some rules work out and keep between edits."""

    def __init__(self, context: Context) -> None:
        self.context = context

    def changed(self, delta: Delta, keys: set[str]) -> None:
        """A pattern file was edited, which touched these keys of the index."""
        raise NotImplementedError


class _HandWritten(Watcher):
    """It follows edits, since compiling a large grammar again at every key would take seconds."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        old = context.translator
        translator = Translator(context.grammar.hand_written(), old.source, old.target, old.post, old.start)
        translator.style = old.style
        own = {document: None for document in context.own if not context.is_learned(document)}
        self.inner = replace(context, translator=translator, own=own)

    def changed(self, delta: Delta, keys: set[str]) -> None:
        if not self.context.is_learned_edit(delta):
            if any(item.file in self.inner.grammar.ranks for item in (*delta.added, *delta.removed)):
                self.inner.grammar.update(delta)
            self.inner.changed(delta, keys)


W = TypeVar("W", bound=Watcher)


@dataclass(eq=False)
class Context:
    translator: Translator
    own: Mapping[Document, None]
    """The project's own files in path order. Only they get diagnostics."""
    tables: Mapping[Document, TableFile]
    rule_files: Mapping[Document, RuleFile]
    setup: Sequence[tuple[str, Finding]] = ()
    """What was found, by code, in reading the manifest and the files."""
    start_place: Place | None = None
    """Where the project's own manifest names the start category."""
    is_whole: bool = True
    """False if a file or a parent is missing, when most checks would only report what follows from that."""
    templates: Mapping[str, Definition] = field(default_factory=dict)
    is_hasty: bool = field(default=False, init=False)
    """A project check may keep to what was edited last; it will be run again in full."""
    gave_up: list[Finding] = field(default_factory=list, init=False)
    """Where the last search for conflicts stopped at one of its bounds."""
    _builders: tuple[int, dict[str, list[Shape]]] = field(default=(-1, {}), init=False)

    @cached_property
    def outcomes(self) -> Outcomes:
        return Outcomes(self.translator)

    @cached_property
    def watchers(self) -> dict[type[Watcher], Watcher]:
        return {}

    def watcher(self, kind: type[W]) -> W:
        """The project's one watcher of this kind."""
        if kind not in self.watchers:
            self.watchers[kind] = kind(self)
        return cast(W, self.watchers[kind])

    def changed(self, delta: Delta, keys: set[str]) -> None:
        self.outcomes.invalidate(keys)
        for watcher in self.watchers.values():
            watcher.changed(delta, keys)

    @property
    def grammar(self) -> Grammar:
        return self.translator.grammar

    @property
    def table(self) -> Table:
        return self.translator.grammar.table

    @property
    def pattern_files(self) -> list[PatternFile]:
        return [file for file in self.own if isinstance(file, PatternFile)]

    @property
    def builders(self) -> dict[str, list[Shape]]:
        """The shapes that build each category. Broken ones count, or one slip would undefine a category."""
        if self._builders[0] != self.grammar.shapes_revision:
            builders: dict[str, list[Shape]] = {}
            for shape in self.grammar.shapes:
                if shape.tree is not None:
                    builders.setdefault(shape.tree.source.category.text, []).append(shape)
                elif guess := _CATEGORY.search(shape.text):
                    builders.setdefault(guess[1], []).append(shape)
            self._builders = self.grammar.shapes_revision, builders
        return self._builders[1]

    def is_learned(self, document: Document) -> bool:
        return isinstance(document, PatternFile) and self.grammar.is_learned(document)

    def hand_written(self) -> Context:
        """Without the learned dictionaries."""
        inner = self.watcher(_HandWritten).inner
        inner.translator.pause, inner.translator.abort = self.translator.pause, self.translator.abort
        return inner

    def is_learned_edit(self, delta: Delta) -> bool:
        return all(self.is_learned(item.file) for item in (*delta.added, *delta.removed))

    def own_shapes(self) -> dict[Shape, None]:
        return {shape: None for file in self.pattern_files for shape in file.by_shape}

    def rule_features(self, document: Document) -> tuple[RuleFeature, ...]:
        """The features written in a file of post-generator rules; none in any other file."""
        parsed = self.rule_files.get(document)
        return () if parsed is None else parsed.features

    def found_in_setup(self, code: str, document: Document) -> Iterator[Finding]:
        return (finding for found, finding in self.setup if found == code and finding.place.owner is document)
