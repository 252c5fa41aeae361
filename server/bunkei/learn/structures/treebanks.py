"""Files of parses from another parser, looked up by the text of a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from bunkei.errors import InputError
from bunkei.languages.base import Token
from bunkei.learn.structures.treebanks_conllu import conllu_sentences
from bunkei.learn.structures.treebanks_matching import Parsed, carried_over, joined, squeezed
from bunkei.learn.structures.treebanks_penn import penn_sentences
from bunkei.learn.structures.trees import Brackets
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.reading import read_bytes


class Treebank:
    def __init__(self, path: Path, sentences: Iterable[Parsed]) -> None:
        self.path = path
        self.sentences = list(sentences)
        self._exact: dict[str, Parsed] = {}
        self._by_letters: dict[str, Parsed] = {}
        for sentence in self.sentences:
            for text in filter(None, (sentence.text, "".join(sentence.words))):
                self._exact.setdefault(squeezed(text), sentence)
                self._by_letters.setdefault(_letters(text), sentence)

    def brackets(self, text: str, tokens: Sequence[Token]) -> Brackets | None:
        """Over those of the text's tokens that are not blank."""
        found = self.find(text)
        return carried_over(found, text, tokens) if found else None

    def find(self, text: str) -> Parsed | None:
        """Parsers respell punctuation, and split a text into sentences, so neither has to be the same."""
        if found := self._exact.get(squeezed(text)):
            return found
        runs = re.findall(r"[^\W_]+", squeezed(text))
        covers: dict[int, list[Parsed]] = {0: []}
        for end in range(1, len(runs) + 1):
            for start, before in covers.items():
                if found := self._by_letters.get("".join(runs[start:end])):
                    covers[end] = [*before, found]
                    break
        return joined(covers[len(runs)]) if covers.get(len(runs)) else None


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, squeezed(text)))


def read_brackets(path: Path, encoding: str | None = None) -> Treebank:
    """Penn brackets or CoNLL-U, told apart by their content."""
    try:
        text = decode(read_bytes(path, streams=True), encoding, flag=True).text
    except Undecodable as error:
        raise InputError(f"{path}: {error}") from None
    first = next((line for line in map(str.strip, text.split("\n")) if line and not line.startswith("#")), None)
    if first is None:
        raise InputError(f"{path}: it has no parses")
    if not (first.startswith("(") or first[0].isdigit()):
        raise InputError(f"{path}: it is neither Penn brackets, such as (S (NP (PRP I)) (VP (VBP run))), nor CoNLL-U")
    return Treebank(path, (penn_sentences if first.startswith("(") else conllu_sentences)(text, str(path)))


def read_conllu(path: Path, encoding: str | None = None) -> list[Parsed]:
    """The sentences in order, each in the file's own words."""
    return read_brackets(path, encoding).sentences
