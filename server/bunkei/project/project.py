"""A project put together: its grammar, its translator and its linter."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from bunkei.engine.postgen import PostGenerator
from bunkei.engine.translator import Translator
from bunkei.errors import InputError, ProjectError
from bunkei.languages import language
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Diagnostic, Finding
from bunkei.lint.spelling import nearest
from bunkei.model.dictionary import Dictionary
from bunkei.model.grammar import Grammar
from bunkei.model.table import Declaration, Table
from bunkei.project.corpus import corpus_findings
from bunkei.project.layers import Layer, splitter
from bunkei.project.layout import kind_of, shown
from bunkei.project.memories import memory_of
from bunkei.project.style import style_findings, style_of
from bunkei.project.topics import inherited_topics, topic_findings
from bunkei.syntax.documents import Delta, PatternFile
from bunkei.syntax.postgen import parse_rules
from bunkei.syntax.tables import parse_table

if TYPE_CHECKING:
    from bunkei.lint.linter import Linter

_parse_table = lru_cache(maxsize=64)(parse_table)
_parse_rules = lru_cache(maxsize=64)(parse_rules)


class Project:
    """It follows edits to pattern files. Any other change makes the workspace put together a new one."""

    def __init__(self, layer: Layer, pause: Callable[[], None]) -> None:
        self.layer, self.root = layer, layer.root
        self.own = dict.fromkeys(layer.documents)
        chain = list(layer.chain())
        self.documents = dict.fromkeys(document for each in chain for document in each.documents)
        """Its own and its parents'."""
        source, target = map(language, layer.languages)
        tables = {d: _parse_table(d.text) for d in self.documents if kind_of(d.path.name) == "table"}
        rule_files = {d: _parse_rules(d.text) for d in self.documents if kind_of(d.path.name) == "rules"}
        declarations = [Declaration(file, s) for file, parsed in tables.items() for s in parsed.statements]
        table = Table(declarations, (source.analyser_features, target.synthesiser_features))
        dictionaries = [dictionary for each in chain for dictionary in each.dictionaries]
        self.grammar = Grammar(
            table,
            dictionaries or [Dictionary(*layer.languages, splitter(source.code))],
            [dictionary for each in chain for dictionary in each.recovery],
            source.analyser_features,
            [dictionary for each in chain for dictionary in each.lexicons],
            inherited_topics(layer),
        )
        post = PostGenerator([rule for parsed in rule_files.values() for rule in parsed.rules], table.value)
        self.translator = Translator(self.grammar, source, target, post, layer.setting("start") or "S")
        self.translator.pause = pause
        self.translator.min_rank = layer.setting("min_rank") or self.translator.min_rank
        self.translator.memory = memory_of(layer)
        self.translator.style = style_of(layer, table)

        setup = list(layer.findings)
        self.faults = [finding for each in chain for _, finding in each.findings]
        """What keeps it from being put together."""
        if inherited := self.faults[len(setup) :]:
            message = f"the project that this one extends cannot be loaded: {_describe(inherited[0])}"
            related = ((inherited[0].place, inherited[0].message),)
            place = layer.manifest.place("extends", layer.manifest.texts["extends"])
            setup.append(("invalid-manifest", Finding(message, place, related=related)))
        setup += [("invalid-manifest", finding) for finding in (*corpus_findings(layer), *style_findings(layer, table))]
        setup += [("invalid-template", finding) for finding in layer.templating.findings]
        self._setup, self._settled = setup, len(setup)
        """How many of the findings about the set-up no edit to a pattern can change."""
        start = layer.manifest.texts.get("start")
        start_place = layer.manifest.place("start", start) if start else None
        self.context = Context(
            self.translator,
            self.own,
            tables,
            rule_files,
            setup,
            start_place,
            not self.faults,
            layer.templating.definitions,
        )
        self._check_topics()

    def _check_topics(self) -> None:
        found = () if self.faults else topic_findings(self.layer, self.grammar)
        self._setup[self._settled :] = [("invalid-manifest", finding) for finding in found]

    @cached_property
    def linter(self) -> Linter:
        from bunkei.lint.linter import Linter

        levels = {code: level for each in [*self.layer.chain()][::-1] for code, level in each.manifest.levels.items()}
        return Linter(self.context, levels)

    def changed(self, file: PatternFile, delta: Delta) -> None:
        keys = self.grammar.update(delta) if file in self.grammar.ranks else set()
        self._check_topics()
        self.context.changed(delta, keys)
        if "linter" in self.__dict__:
            self.linter.changed(delta, keys)

    def check(self) -> list[Diagnostic]:
        self.linter.catch_up()
        return [diagnostic for document in self.own for diagnostic in self.linter.diagnostics(document)]

    def require_whole(self) -> None:
        """Translating without a part of the project would give wrong answers with no sign of it."""
        if self.faults:
            raise ProjectError("\n".join(map(_describe, self.faults)))

    def require_category(self, category: str | None) -> None:
        if category is not None and category not in self.context.builders:
            meant = nearest(category, self.context.builders)
            hint = f"; did you mean '{meant}'?" if meant else ""
            raise InputError(f"no pattern of {shown(self.root)} builds the category {category}{hint}")


def _describe(finding: Finding) -> str:
    path, (start, _) = finding.place.locate()
    return f"{shown(path)}:{start.line + 1}: {finding.message}"
