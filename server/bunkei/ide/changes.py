"""What unsaved edits have done: the sentences whose translation differs from the saved state."""

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from bunkei.errors import ProjectError
from bunkei.lint.outcomes import Question, outcome_of, question_of
from bunkei.project.corpus import corpus_of
from bunkei.project.decoding import Undecodable
from bunkei.project.files import Stamp, read, stamp_of
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Delta, Document, Entry, TestLine
from bunkei.syntax.spans import with_line_feeds


class Change(NamedTuple):
    sentence: str
    old: str
    new: str
    where: TestLine | tuple[Path, int]
    """Its test line, or its file of the corpus and its line there."""

    @property
    def line(self) -> tuple[Path, int]:
        return (self.where.file.path, self.where.line) if isinstance(self.where, TestLine) else self.where


def summary(changes: list[Change]) -> list[tuple[str, list[Change]]]:
    """Titles that fit on one line together, each with the changes that it stands for."""
    first, *rest = changes
    titles = [(f"Changes “{first.sentence}”: {first.old} → {first.new}", [first])]
    return titles + [(f"and {len(rest):,} more", rest)] * bool(rest)


def sentences_of(project: Project, without: Container[object] = ()) -> dict[Question, TestLine | tuple[Path, int]]:
    """Those of its test lines and its corpus, each with its first place."""
    sentences: dict[Question, TestLine | tuple[Path, int]] = {}
    for file in project.context.pattern_files:
        for line in sorted(file.tests, key=lambda line: line.place):
            if line.test and line not in without:
                sentences.setdefault(question_of(line.test), line)
    for path, number, text in corpus_of(project.layer):
        sentences.setdefault((text, None), (path, number))
    return sentences


@dataclass
class _Unsaved:
    stamp: Stamp | None
    added: dict[Entry | TestLine, None] = field(default_factory=dict)
    removed: Counter[str] = field(default_factory=Counter)
    """The texts of the saved items that are gone."""


class Changes:
    """While nothing is unsaved it only notes each sentence's translation, which the checks work out anyway."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._unsaved: dict[Path, _Unsaved] = {}
        self._saved: dict[tuple[Path, Question], str] = {}
        self._on_disk: Workspace | None = None
        """Loaded only if a sentence was not noted before the first edit."""
        self.by_entry: dict[Entry, list[Change]] = {}
        workspace.listeners.append(self._edited)

    def update(self, projects: list[Project]) -> bool:
        """Brings `by_entry` up to date, and says whether it has changed."""
        self._notice_saves()
        found: dict[Entry, list[Change]] = {}
        for project in projects:
            if not project.faults:
                self._compare(project, found)
        self._on_disk = None
        found, self.by_entry = self.by_entry, found
        return found != self.by_entry

    def _edited(self, document: Document, delta: Delta) -> None:
        if document.path not in self._workspace.files.open:
            self._unsaved.pop(document.path, None)
            self._disk_changed()
            return
        if document.path not in self._unsaved:
            self._unsaved[document.path] = _Unsaved(stamp_of(document.path))
        unsaved = self._unsaved[document.path]
        for item in delta.removed:
            if isinstance(item, Entry | TestLine) and unsaved.added.pop(item, True):
                unsaved.removed[item.text] += 1
        for item in delta.added:
            if unsaved.removed[item.text]:
                unsaved.removed[item.text] -= 1
            elif isinstance(item, Entry | TestLine):
                unsaved.added[item] = None

    def _disk_changed(self) -> None:
        self._saved.clear()
        self._on_disk = None

    def _notice_saves(self) -> None:
        files = self._workspace.files
        for path, unsaved in list(self._unsaved.items()):
            if path not in files.open:
                del self._unsaved[path]
            elif (stamp := stamp_of(path)) != unsaved.stamp:
                unsaved.stamp = stamp
                self._disk_changed()
                if _text_on_disk(path, files.encodings.get(path)) == files.documents[path].text:
                    del self._unsaved[path]

    def _compare(self, project: Project, found: dict[Entry, list[Change]]) -> None:
        unsaved = [each for path, each in self._unsaved.items() if self._is_in(project, path)]
        added = {item for each in unsaved for item in each.added}
        edited = [item for each in unsaved for item in each.added if isinstance(item, Entry) and item.is_present]
        sentences = sentences_of(project, added)
        for question, where in sentences.items() if edited or not unsaved else ():
            outcome = project.context.outcomes.get(question)
            if not unsaved:
                self._saved[project.root, question] = outcome.translation
            elif (old := self._as_saved(project, question)) not in (None, outcome.translation):
                # A pattern may also change a sentence by no longer matching it.
                used = [entry for entry in edited if entry in outcome.patterns]
                near = [entry for entry in edited if outcome.words.issuperset((entry.key or "").split())]
                for entry in used or near or edited:
                    found.setdefault(entry, []).append(Change(question[0], old or "", outcome.translation, where))

    def _is_in(self, project: Project, path: Path) -> bool:
        return self._workspace.files.documents.get(path) in project.documents

    def _as_saved(self, project: Project, question: Question) -> str | None:
        if (project.root, question) not in self._saved:
            if self._on_disk is None:
                self._on_disk = Workspace(pause=project.translator.pause)
                self._on_disk.layers.shallow = self._workspace.layers.shallow
            try:
                saved = self._on_disk.project(project.root)
                saved.require_whole()
            except ProjectError:
                return None
            self._saved[project.root, question] = outcome_of(saved.translator, *question).translation
        return self._saved[project.root, question]


def _text_on_disk(path: Path, encoding: str | None) -> str | None:
    try:
        return with_line_feeds(read(path, encoding).text)
    except Undecodable:
        return None
