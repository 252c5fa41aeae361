"""Where the brackets of a pair come from: files of parses, and a project's own grammar."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

from bunkei.engine.forest import Node, best_of, tree_of
from bunkei.engine.fragments import fragments
from bunkei.engine.sentence import Sentence
from bunkei.errors import InputError
from bunkei.languages import Language
from bunkei.learn.corpus import Pair
from bunkei.learn.structures.parsing_trees import brackets_of
from bunkei.learn.structures.treebanks import Treebank, read_brackets
from bunkei.learn.structures.treebanks_matching import Parsed, carried_over, joined
from bunkei.learn.structures.trees import Brackets
from bunkei.project.language_codes import language_of
from bunkei.project.layout import shipped
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace


class EngineParser:
    """Brackets by the source sides of a project's patterns. What does not parse has those of its fragments."""

    def __init__(self, project: Project) -> None:
        self.translator = project.translator

    def brackets(self, pair: Pair) -> Brackets:
        text, language = pair.source_text, self.translator.source
        return carried_over(joined([*map(self._parsed, language.sentences(text))]), text, language.tokenise(text))

    def _parsed(self, text: str) -> Parsed:
        translator = self.translator
        sentence = Sentence(text, translator.source)
        parse = translator.parse(sentence, translator.start)
        pieces: list[Node | int]
        if parse.roots:
            pieces = translator.pieces(tree_of(best_of(parse.roots)), sentence)
        else:
            pieces = [n if isinstance(n, int) else tree_of(n) for n in fragments(parse.chart, translator.start)]
        return Parsed(tuple(text[token.start : token.end] for token in sentence.tokens), brackets_of(pieces, sentence))


@dataclass(frozen=True)
class Guides:
    """Called with a pair, it gives the brackets of the source and of the target, where there are any."""

    source: Language
    target: Language
    source_file: Treebank | None
    target_file: Treebank | None
    parser: EngineParser | None

    def __call__(self, pair: Pair) -> tuple[Brackets | None, Brackets | None]:
        source = _looked_up(self.source_file, pair.source_text, self.source)
        if source is None and self.parser:
            source = self.parser.brackets(pair)
        return source, _looked_up(self.target_file, pair.target_text, self.target)

    def notes(self, pairs: Sequence[Pair], only: Pair | None = None) -> list[str]:
        """What the files lack, of all the pairs or `only` one. A file that has none of them all is an error."""
        notes = []
        if not (self.source_file or self.parser):
            notes.append(f"nothing parses {self.source.code}; for real phrases give --source-brackets or --parser")
        for file, language, text_of in (
            (self.source_file, self.source, attrgetter("source_text")),
            (self.target_file, self.target, attrgetter("target_text")),
        ):
            if file is None:
                continue
            if not any(file.find(text_of(pair)) for pair in pairs):
                raise InputError(f"{file.path}: it has none of the corpus's {language.code} sentences")
            if lines := [pair.line for pair in ([only] if only else pairs) if not file.find(text_of(pair))]:
                some = f"{len(lines):,} of the {len(pairs):,} sentences, the first on line {lines[0]}"
                notes.append(f"{file.path} lacks {'this sentence' if only else some}")
        return notes


def guides(
    source: Language,
    target: Language,
    source_brackets: str | None = None,
    target_brackets: str | None = None,
    parser: str | None = None,
    encoding: str | None = None,
) -> Guides:
    """The parser, which for English is en-ja unless another is named, takes the sources that no file has."""
    files = [
        None if name is None else read_brackets(Path(name), encoding) for name in (source_brackets, target_brackets)
    ]
    if parser is None and language_of(source.code) != "en":
        return Guides(source, target, files[0], files[1], None)
    project = Workspace().project(shipped()["en-ja"]) if parser is None else Workspace().named(parser)
    project.require_whole()
    if language_of(theirs := project.translator.source.code) != language_of(source.code):
        raise InputError(f"--parser {parser}: it parses {theirs}, and the source language is {source.code}")
    return Guides(source, target, files[0], files[1], EngineParser(project))


def _looked_up(file: Treebank | None, text: str, language: Language) -> Brackets | None:
    return file.brackets(text, language.tokenise(text)) if file else None
