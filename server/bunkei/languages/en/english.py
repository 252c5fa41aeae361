"""The `Language` interface, on the modules that do each job."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar

from bunkei.languages.base import PARTS_OF_SPEECH, Language, Leaf, Reading, Token
from bunkei.languages.en import analyser, joining, paradigms, synthesiser, tokeniser
from bunkei.languages.en.features import CONJUGATIONS, PERSONS
from bunkei.languages.en.sentences import split_sentences
from bunkei.model.words import fold

_INFLECTING = {"pos": PARTS_OF_SPEECH, "personNum": PERSONS, "tense": ("present", "past"), "conjugation": CONJUGATIONS}


class English(Language):
    analyser_features: ClassVar[Mapping[str, tuple[str, ...]]] = {
        **_INFLECTING,
        "letterCase": ("lower", "capital", "upper"),
    }
    synthesiser_features: ClassVar[Mapping[str, tuple[str, ...]]] = _INFLECTING
    feature_notes: ClassVar[Mapping[str, str]] = {
        "pos": "The part of speech. Be, have and do are both `v` and `aux`; modals are `aux`.",
        "personNum": "Person and number: of a noun or pronoun, or of the subjects that a finite verb agrees with.",
        "tense": "The tense of a finite verb. Participles have none.",
        "conjugation": "The form of a verb (go, goes, went, gone, going; `present` is am, are and the modals), "
        "or the degree of an adjective or adverb. On a target word it wins over `tense`.",
        "letterCase": "How the source word is written: `lower` (bus), `capital` (Mia, iPhone) or `upper` (NASA).",
    }

    sample_words = (
        *("3", "Alex", "widget", "widgets", "tweak", "tweaks", "tweaked", "tweaking", "gone", "shiny", "shinier"),
        *("shiniest", "neatly", "he", "I", "you", "we", "they", "this", "near", "and", "can", ","),
    )

    def sentences(self, text: str) -> list[str]:
        return split_sentences(text)

    def tokenise(self, sentence: str) -> list[Token]:
        return tokeniser.tokenise(sentence)

    def readings(self, spelling: str) -> Sequence[Reading]:
        return analyser.readings(spelling)

    def knows(self, word: str, pos: str) -> bool:
        return analyser.knows(word, pos)

    def stems(self, spelling: str) -> Sequence[str]:
        return paradigms.stems(fold(spelling))

    def inflected(self, words: Iterable[str]) -> Iterable[str]:
        return analyser.inflected(words)

    def other_lemmas(self, word: str) -> Sequence[str]:
        return analyser.other_lemmas(word)

    def regular_readings(self, spelling: str, word: str, pos: str) -> Sequence[Reading]:
        return analyser.regular_readings(spelling, word, pos)

    def forms(self, word: str, pos: str | None) -> Sequence[str]:
        return synthesiser.forms(word, pos)

    def inflect(self, leaves: Sequence[Leaf]) -> list[str]:
        return synthesiser.inflect(leaves)

    def join(self, words: Sequence[str], sentence: bool) -> str:
        return joining.join(words, sentence)

    def punctuation(self, mark: str) -> str:
        return joining.punctuation(mark)
