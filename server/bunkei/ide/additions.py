"""Actions that write something new: a test line, a pattern for a word, or one's own copy of an inherited pattern."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from bunkei.ide.drafting import entries_for
from bunkei.lint.diagnostics import Diagnostic, Edit
from bunkei.model.words import fold
from bunkei.project.editing import is_installed
from bunkei.project.project import Project
from bunkei.syntax.documents import Entry, PatternFile
from bunkei.syntax.shapes import Shape
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import Position, Range, position_at, replaced
from bunkei.syntax.testlines import Test, expecting, parse_test

NEW_FILE = "mine.pat"
_MOST_READINGS = 2
_LONGEST_TITLE = 60


class Action(NamedTuple):
    title: str
    kind: Literal["quickfix", "refactor.rewrite", "source.fixAll"]
    edits: tuple[Edit, ...]
    diagnostic: Diagnostic | None = None
    is_preferred: bool = False
    creates: Path | None = None
    """A file that must be made first."""


def add_witness(project: Project, file: PatternFile, found: Diagnostic) -> Iterator[Action]:
    if (witness := found.witness) is None or not witness.translations or isinstance(file, Sheet):
        return
    category = "" if witness.category == project.translator.start else f"[{witness.category}] "
    line = f"> {category}{witness.text}"
    test = parse_test(line)
    if not isinstance(test, Test) or test.sentence.text != witness.text or test.expected:
        return
    change = expecting(line, test, witness.translations[0])
    line = replaced(line, (change,)) if change else line
    if all(other.text != line for other in file.tests):
        last = found.range.end.line
        # Another entry may start on the line where this one ends.
        while (item := file.item_at(Position(last, len(file.line(last))))) and item.range.end.line > last:
            last = item.range.end.line
        end = Position(last, len(file.line(last)))
        edit = Edit(file.path, Range(end, end), f"\n{line}")
        yield Action(f"Add the witness '{_short(witness.text)}' as a test line", "quickfix", (edit,), found)


def add_words(project: Project, file: PatternFile, test: Test, words: Sequence[str]) -> Iterator[Action]:
    context, language = project.context, project.translator.source
    fallback = test.category.text if test.category else project.translator.start
    parts = language.analyser_features.get("pos", ())
    for word in words:
        readings = language.readings(word)
        kinds = dict.fromkeys((r.lemma, pos) for r in readings for pos in parts if r.features.has("pos", pos))
        drafts = []
        for lemma, pos in kinds:
            is_name = fold(word) == lemma and not (test.sentence.text.startswith(word) and language.knows(lemma, pos))
            spelling = word if is_name else lemma
            drafts.append((spelling, pos, entries_for(context, spelling, pos, fallback)))
        # A reading of which the project has no word is the least likely to be meant.
        usual = [draft for draft in drafts if draft[2][0].shapes] or drafts[:1]
        for spelling, pos, entries in usual[:_MOST_READINGS]:
            for entry in entries:
                title = f"Add a pattern for '{spelling}' ({pos}, {entry.outline})"
                yield from _append(project, _home(project, file, entry.shapes), title, "quickfix", entry.text)


def override(project: Project, entry: Entry) -> Iterator[Action]:
    """The entries that it pools with come too, since an earlier dictionary prunes them all."""
    grammar = project.grammar
    pattern = grammar.pattern(entry)
    if pattern is None or entry.key is None or entry.file in project.own or pattern.rank >= grammar.ordinary:
        return
    same = (p for p in grammar.bucket(entry.key) if p.entry.file in project.own and p.words == pattern.words)
    if any(other.schema.signature == pattern.schema.signature for other in same):
        return
    first = [file for d in project.layer.dictionaries[:1] for file in d.files if not isinstance(file, Sheet)]
    home = max(first, key=lambda file: _suitability(file, [entry.shape]), default=None)
    source = pattern.schema.tree.source
    title = f"Override {_short(entry.text[entry.offset(source.start) : entry.offset(source.end)])} in my dictionary"
    yield from _append(project, home, title, "refactor.rewrite", "\n".join(p.entry.text for p in pattern.pool))


def _home(project: Project, current: PatternFile, shapes: Sequence[Shape]) -> PatternFile | None:
    files = [
        file for dictionary in project.layer.dictionaries for file in dictionary.files if not isinstance(file, Sheet)
    ]
    # A learned file is the last resort: there a pattern must win by its score, and learning again replaces it.
    files = [file for file in files if not project.grammar.is_learned(file)] or files
    return max(files, key=lambda file: (*_suitability(file, shapes), file is current), default=None)


def _suitability(file: PatternFile, shapes: Sequence[Shape]) -> tuple[int, bool, bool]:
    """Where such entries are; else where any are; else not among test lines."""
    return sum(len(file.by_shape.get(shape, ())) for shape in shapes), bool(file.by_shape), not file.tests


def _append(
    project: Project, file: PatternFile | None, title: str, kind: Literal["quickfix", "refactor.rewrite"], text: str
) -> Iterator[Action]:
    if file is not None:
        block = file.blocks[-1]
        end = position_at(block.text, len(block.text), block.first_line)
        edit = Edit(file.path, Range(end, end), "\n" * bool(end.column) + text + "\n")
        if not is_installed(file.path):
            yield Action(f"{title} — {file.path.name}", kind, (edit,))
    elif "dictionaries" not in project.layer.manifest.lists and not os.path.lexists(path := project.root / NEW_FILE):
        edit = Edit(path, Range(Position(0, 0), Position(0, 0)), text + "\n")
        yield Action(f"{title} — new file {NEW_FILE}", kind, (edit,), creates=path)


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_TITLE else text[: _LONGEST_TITLE - 1] + "…"
