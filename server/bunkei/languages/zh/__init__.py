"""Chinese, as a source language and as a target. docs/chinese.md is its manual."""

from collections.abc import Sequence
from typing import ClassVar

from bunkei.languages.base import Language, Reading, Token
from bunkei.languages.zh import analysis, text

__all__ = ["Chinese"]


class Chinese(Language):
    sentence_separator: ClassVar[str] = ""

    @property
    def traditional(self) -> bool:
        subtags = set(self.code.lower().replace("_", "-").split("-"))
        return "hans" not in subtags and not subtags.isdisjoint(("hant", "tw", "hk", "mo"))

    def sentences(self, text: str) -> list[str]:
        return analysis.sentences(text)

    def tokenise(self, sentence: str) -> list[Token]:
        # The segmenter's dictionary is simplified, so traditional words have to be guessed.
        return analysis.tokenise(sentence, guess=self.traditional)

    def is_final_mark(self, spelling: str) -> bool:
        return super().is_final_mark(spelling.replace("．", "。"))

    def readings(self, spelling: str) -> Sequence[Reading]:
        return analysis.readings(spelling) or super().readings(spelling)

    def knows(self, word: str, pos: str) -> bool:
        return any(reading.features.has("pos", pos) for reading in analysis.readings(word))

    def other_lemmas(self, word: str) -> Sequence[str]:
        """Nothing inflects, so loading a dictionary need not load the segmenter."""
        return ()

    def join(self, words: Sequence[str], sentence: bool) -> str:
        return text.join(words, self.traditional)

    def punctuation(self, mark: str) -> str:
        return text.punctuation(mark, self.traditional)
