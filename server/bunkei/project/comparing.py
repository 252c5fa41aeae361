"""Translates with a project and with its past, and finds what is responsible for each difference."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from bunkei.engine.analysis import Analysis, Status, worst
from bunkei.project.history import Past
from bunkei.project.layout import kind_of
from bunkei.project.models import model_paths
from bunkei.project.project import Project
from bunkei.project.reading import read_bytes
from bunkei.syntax.documents import Entry
from bunkei.syntax.formatting import format_patterns

_QUOTED_OR_GAP = re.compile(r'("(?:[^"\\\n]|\\.)*")|(?:\s|#[^\n]*)+')
_COMMENT = re.compile(r"#[^\n]*")
_MOST_FORMATTED = 100
How = Literal["added", "removed", "edited", "moved"]


@dataclass(frozen=True)
class Cause:
    how: How
    what: str
    path: Path
    line: int | None = None
    """In the old file if it was removed, else in the new."""
    old: str = ""
    new: str = ""


@dataclass(frozen=True)
class Difference:
    old: str
    new: str
    old_status: Status
    new_status: Status
    causes: tuple[Cause, ...]


class Comparison:
    def __init__(self, past: Past, project: Project) -> None:
        self._past, self._old, self._new = past, past.project, project
        self._texts: dict[Entry, str] = {}

    def difference(self, text: str, category: str | None = None) -> Difference | None:
        before, after = (project.translator.translate(text, category) for project in (self._old, self._new))
        old, new = self._old.translator.join(before), self._new.translator.join(after)
        if old == new:
            return None
        old_status, new_status = (worst(each.status for each in analyses) for analyses in (before, after))
        return Difference(old, new, old_status, new_status, self._causes(before, after))

    def _causes(self, before: list[Analysis], after: list[Analysis]) -> tuple[Cause, ...]:
        """Patterns and rules that either translation used come first; only without one is a wider change blamed."""
        old, new = _used(before), _used(after)
        causes = self._memories(before, after) or [*self._patterns(old, new), *self._rules(before, after)]
        causes = causes or self._patterns(_overriding(before), _overriding(after))
        if not causes:
            losers = set(map(self._text, old))
            ordered = (entry for entry in new if not self._new.grammar.is_learned(entry.file))
            moved = [entry for entry in ordered if self._text(entry) not in losers]
            causes = self._settings or [
                Cause("moved", "pattern", e.file.path, e.line, "", self._text(e)) for e in moved
            ]
        return tuple(causes)

    def _memories(self, before: list[Analysis], after: list[Analysis]) -> list[Cause]:
        old, new = ({unit.source: unit for each in side if (unit := each.recalled)} for side in (before, after))
        causes = []
        for source, unit in (old | new).items():
            was, now = (side[source].target if source in side else "" for side in (old, new))
            how: How = "edited" if was and now else "added" if now else "removed"
            if was != now:
                causes.append(
                    Cause(how, "approved translation", self._past.original(unit.file), unit.line - 1, was, now)
                )
        return causes

    def _text(self, entry: Entry) -> str:
        """On one line and without comments, so that formatting is no edit."""
        if entry not in self._texts:
            flat = _QUOTED_OR_GAP.sub(lambda match: match[1] or " ", entry.text)
            self._texts[entry] = format_patterns(flat, entry.file.language).strip()
        return self._texts[entry]

    def _only_in(self, project: Project, other: Project, key: str | None) -> list[Entry]:
        ours, others = _filed(project, key), _filed(other, key)
        # A learned dictionary has thousands under one key, too many to format.
        written = {entry.text for entry in others}
        ours = [entry for entry in ours if entry.text not in written]
        if project.grammar.learned and len(others) > _MOST_FORMATTED:
            squeezed = {_squeezed(entry) for entry in ours}
            others = [entry for entry in others if _squeezed(entry) in squeezed]
        theirs = set(map(self._text, others if ours else ()))
        return [entry for entry in ours if self._text(entry) not in theirs]

    def _patterns(self, old: list[Entry], new: list[Entry]) -> list[Cause]:
        gone = [entry for entry in old if entry in self._only_in(self._old, self._new, entry.key)]
        come = [entry for entry in new if entry in self._only_in(self._new, self._old, entry.key)]
        causes = []
        for entry in come:
            was = self._counterpart(entry, [*gone, *self._only_in(self._old, self._new, entry.key)])
            gone = [other for other in gone if other is not was]
            how: How = "edited" if was else "added"
            causes.append(self._cause(how, entry, was))
        for entry in gone:
            others = [other for other in self._only_in(self._new, self._old, entry.key) if other not in come]
            if now := self._counterpart(entry, others):
                causes.append(self._cause("edited", now, entry))
            else:
                path = self._past.original(entry.file.path)
                causes.append(Cause("removed", "pattern", path, entry.line, self._text(entry)))
        return causes

    def _cause(self, how: How, entry: Entry, was: Entry | None) -> Cause:
        return Cause(how, "pattern", entry.file.path, entry.line, self._text(was) if was else "", self._text(entry))

    def _counterpart(self, entry: Entry, others: list[Entry]) -> Entry | None:
        """The same pattern at the other time: it has the same source elements, or else stands in the same place."""
        from rapidfuzz.fuzz import ratio

        def place(each: Entry) -> tuple[Path, int, str]:
            return self._past.original(each.file.path), each.line, _outline(each)[0]

        alike = [other for other in others if _outline(other) == _outline(entry)]
        alike = alike or [other for other in others if place(other) == place(entry)]
        return max(alike, key=lambda other: ratio(self._text(other), self._text(entry)), default=None)

    def _rules(self, before: list[Analysis], after: list[Analysis]) -> Iterator[Cause]:
        old, new = self._rule_texts
        applied = dict.fromkeys(edit.rule.name for each in (*before, *after) for edit in each.output.edits)
        for name in applied:
            if name not in new or name not in old or old[name][2] != new[name][2]:
                how: How = "removed" if name not in new else "edited" if name in old else "added"
                path, line, _ = new.get(name) or old[name]
                yield Cause(how, f"rule '{name}'", self._past.original(path), line)

    @cached_property
    def _rule_texts(self) -> list[dict[str, tuple[Path, int, str]]]:
        found = []
        for project in (self._old, self._new):
            rules: dict[str, tuple[Path, int, str]] = {}
            for file, parsed in project.context.rule_files.items():
                for rule in parsed.rules:
                    path, line, text = rules.get(rule.name) or (file.path, file.text.count("\n", 0, rule.start), "")
                    rules[rule.name] = path, line, text + "".join(file.text[rule.start : rule.end].split())
            found.append(rules)
        return found

    @cached_property
    def _settings(self) -> list[Cause]:
        """The tables, manifests, models and rule files that say something else now."""
        old, new = self._said(self._old), self._said(self._new)
        names: dict[str | None, str] = {"table": "table", "manifest": "manifest", "rules": "order of rules"}
        return [
            Cause(
                "removed" if p not in new else "edited" if p in old else "added", names.get(kind_of(p.name), "model"), p
            )
            for p in sorted(old.keys() | new.keys())
            if old.get(p) != new.get(p) and (kind_of(p.name) != "rules" or self._rules_moved)
        ]

    @cached_property
    def _rules_moved(self) -> bool:
        old, new = self._rule_texts
        return [name for name in old if name in new] != [name for name in new if name in old]

    def _said(self, project: Project) -> dict[Path, object]:
        said: dict[Path, object] = {f.path: "".join(_COMMENT.sub("", f.text).split()) for f in project.context.tables}
        said |= {file.path: [rule.name for rule in parsed.rules] for file, parsed in project.context.rule_files.items()}
        for layer in project.layer.chain():
            if (manifest := layer.manifest).document:
                parent = layer.parent and self._past.original(layer.parent.root)
                said[manifest.document.path] = {
                    **manifest.texts,
                    **manifest.lists,
                    "extends": parent,
                    "style": manifest.style,
                    "learned": manifest.learned,
                    "topics": manifest.topics,
                }
                said |= {path: read_bytes(path) for path in model_paths(layer.root, manifest).values()}
        return {self._past.original(path): value for path, value in said.items()}


def _squeezed(entry: Entry) -> str:
    return "".join(entry.text.split())


def _used(analyses: list[Analysis]) -> list[Entry]:
    return list(dict.fromkeys(pattern.entry for analysis in analyses for pattern in analysis.patterns))


def _overriding(analyses: list[Analysis]) -> list[Entry]:
    """An override can decide a translation without being part of it."""
    return [pattern.entry for analysis in analyses for pattern in analysis.parse.candidates if pattern.overrides]


def _filed(project: Project, key: str | None) -> list[Entry]:
    return [entry for dictionary in project.grammar.dictionaries for entry in dictionary.index.get(key or "", ())]


def _outline(entry: Entry) -> list[str]:
    """Its category and source elements, without features."""
    assert entry.shape.tree is not None, "only sound entries are in an index"
    source = entry.shape.tree.source
    words = [entry.spell(word.token) for word in source.words]
    return [source.category.text, *(f"[{child.category.text}]" for child in source.children), *words]
