"""A project as it would be after a correction. The real one is never touched, so the work can stop at any moment."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from bunkei.engine.sentence import Sentence
from bunkei.errors import LimitError
from bunkei.ide.changes import Change, sentences_of
from bunkei.ide.feedback.rewrites import Home, Rewrite
from bunkei.limits import MOST_SENTENCE_CHARACTERS
from bunkei.lint.outcomes import Question, outcome_of
from bunkei.model.dictionary import Dictionary
from bunkei.project.layers import splitter
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, PatternFile, TestLine

Extra = Iterable[tuple[Path, int, str]]
"""More sentences to compare, each after its file and line."""


class Effect(NamedTuple):
    change: Change
    breaks: bool
    """A test line passes now, and would not."""

    @property
    def summary(self) -> dict[str, object]:
        """Its fields in JSON, but for its place."""
        return {"source": self.change.sentence, "old": self.change.old, "new": self.change.new, "breaks": self.breaks}


def remembering(project: Project, memory: Rewrite) -> Project:
    new, memories = Document(memory.path, memory.new), project.layer.memories
    changed = [new if each.path == new.path else each for each in memories]
    layer = replace(project.layer, memories=changed if new in changed else [new, *memories])
    return Project(layer, project.translator.pause)


class Trial:
    """The project with a scratch file that ranks as the end of the pattern's home does."""

    def __init__(self, project: Project, home: Home) -> None:
        layer, (source, target) = project.layer, project.layer.languages
        self.file = PatternFile(home.path, "", source)
        dictionaries = list(layer.dictionaries)
        self._dictionary = Dictionary(source, target, splitter(source))
        if home.dictionary is None:
            self._dictionary.set_files([self.file])
            dictionaries.insert(0, self._dictionary)
        else:
            files = list(dictionaries[home.dictionary].files)
            files.insert(sum(file.path <= home.path for file in files), self.file)
            self._dictionary.set_files(files)
            self._dictionary.model = dictionaries[home.dictionary].model
            dictionaries[home.dictionary] = self._dictionary
        self.project = Project(replace(layer, dictionaries=dictionaries), project.translator.pause)

    def put(self, text: str) -> None:
        delta = self.file.replace(text)
        self._dictionary.update(delta)
        self.project.changed(self.file, delta)

    def may_change(self, text: str) -> bool:
        """Whether the sentence has the words of a scratch pattern, or is made from a remembered one."""
        translator = self.project.translator
        keys = [set((entry.key or "").split()) for entry in self.file.entries()]
        near = [unit.source for unit in translator.memory.near(text)] if translator.memory else []
        return any(key <= Sentence(each, translator.source).places.keys() for each in (text, *near) for key in keys)


def effects(old: Project, new: Project, is_concerned: Callable[[str], bool], extra: Extra) -> Iterator[Effect]:
    sentences: dict[Question, TestLine | tuple[Path, int]] = sentences_of(old)
    for path, number, text in extra:
        sentences.setdefault((text, None), (path, number))
    for question, where in sentences.items():
        old.translator.pause()
        pieces = old.translator.source.sentences(question[0])
        if not any(len(piece) <= MOST_SENTENCE_CHARACTERS and is_concerned(piece) for piece in pieces):
            continue
        try:
            before = old.context.outcomes.known(question) or outcome_of(old.translator, *question)
            after = outcome_of(new.translator, *question)
        except LimitError:
            continue
        test = where.test if isinstance(where, TestLine) else None
        breaks = bool(test and before.passes(test) and not after.passes(test))
        if breaks or before.translation != after.translation:
            yield Effect(Change(question[0], before.translation, after.translation, where), breaks)
