"""Japanese, as a target language and as a source. docs/japanese.md is its manual."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from bunkei.languages.base import PARTS_OF_SPEECH, Language, Leaf, Reading, Token
from bunkei.languages.ja import analysis, synthesis, text
from bunkei.languages.ja.features import FEATURE_NOTES, SYNTHESISER_FEATURES, TENSES

__all__ = ["Japanese"]


class Japanese(Language):
    analyser_features: ClassVar[Mapping[str, tuple[str, ...]]] = {"pos": PARTS_OF_SPEECH, "tense": TENSES}
    synthesiser_features: ClassVar[Mapping[str, tuple[str, ...]]] = SYNTHESISER_FEATURES
    feature_notes: ClassVar[Mapping[str, str]] = FEATURE_NOTES
    sentence_separator: ClassVar[str] = ""

    def sentences(self, text: str) -> list[str]:
        return analysis.sentences(text)

    def tokenise(self, sentence: str) -> list[Token]:
        return analysis.tokenise(sentence)

    def is_final_mark(self, spelling: str) -> bool:
        return super().is_final_mark(spelling.replace("．", "。").replace("｡", "。"))

    def readings(self, spelling: str) -> Sequence[Reading]:
        return analysis.readings(spelling) or super().readings(spelling)

    def knows(self, word: str, pos: str) -> bool:
        return any(reading.features.has("pos", pos) for reading in analysis.readings(word))

    def stems(self, spelling: str) -> Sequence[str]:
        return tuple(dict.fromkeys((*super().stems(spelling), *(found.lemma for found in self.readings(spelling)))))

    def inflect(self, leaves: Sequence[Leaf]) -> list[str]:
        return synthesis.inflect(leaves)

    def join(self, words: Sequence[str], sentence: bool) -> str:
        return text.join(words)

    def punctuation(self, mark: str) -> str:
        return text.punctuation(mark)
