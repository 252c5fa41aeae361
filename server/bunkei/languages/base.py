"""The interface of a language, and its defaults, which suit any language written with spaces."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar, NamedTuple

from bunkei.model.features import Features
from bunkei.model.words import fold

PARTS_OF_SPEECH = ("n", "v", "adj", "adv", "pron", "det", "prep", "conj", "aux", "num", "particle", "punct")


class Token(NamedTuple):
    """A word of a sentence. `text` may differ from `sentence[start:end]`, as "can" does from the "ca" of "can't"."""

    text: str
    start: int
    end: int


class Reading(NamedTuple):
    """One analysis of a word. The lemma is folded (`bunkei.model.words.fold`)."""

    lemma: str
    features: Features


class Leaf(NamedTuple):
    """A word of the target sentence, before inflection."""

    text: str
    features: Features
    fixed: bool = False
    """It was quoted in its pattern, so it is never inflected."""
    carried: bool = False
    """It is a source word carried over, by `_` or because no pattern covers it."""


_INVISIBLE = r"\u00ad\u200b-\u200d\u2060\ufeff"
_LETTERS = rf"[\w\u0300-\u036f][\w\u0300-\u036f\u3099\u309a{_INVISIBLE}]*"
_WORD = re.compile(rf"\d+(?:[.,:]\d+)+|{_LETTERS}(?:['’-]{_LETTERS})*|[^\s{_INVISIBLE}]")
_SENTENCE_END = re.compile(r"(?<=[.!?])\s+|(?<=[。！？])\s*")
_NO_SPACE_BEFORE = frozenset(".,;:!?%)]}”’»…")
_NO_SPACE_AFTER = frozenset("([{“‘„«¿¡")
_PLAIN_MARKS = str.maketrans("。！？", ".!?")


def is_currency(word: str) -> bool:
    return len(word) == 1 and unicodedata.category(word) == "Sc"


class Language:
    """What the engine needs to know of a language. Every method is a pure function of its arguments."""

    analyser_features: ClassVar[Mapping[str, tuple[str, ...]]] = {"pos": PARTS_OF_SPEECH}
    """The features that `readings` gives, with their values. On a source word they are conditions."""

    synthesiser_features: ClassVar[Mapping[str, tuple[str, ...]]] = {"pos": PARTS_OF_SPEECH}
    """The features that `inflect` and `join` read, with their values; `()` allows any."""

    feature_notes: ClassVar[Mapping[str, str]] = {}
    """A sentence on each of those features, for hovers and completion."""

    sample_words: ClassVar[tuple[str, ...]] = ("3", "Alex", ",")
    """Words of various kinds, from which an example phrase takes one to stand for `_`."""

    sentence_separator: ClassVar[str] = " "

    def __init__(self, code: str) -> None:
        self.code = code

    # As a source language

    def sentences(self, text: str) -> list[str]:
        """The sentences of a paragraph, stripped; none if it is blank."""
        return [sentence for part in _SENTENCE_END.split(text) if (sentence := part.strip())]

    def tokenise(self, sentence: str) -> list[Token]:
        return [Token(match[0], match.start(), match.end()) for match in _WORD.finditer(sentence)]

    def is_final_mark(self, spelling: str) -> bool:
        return bool(spelling) and not spelling.strip(".!?。！？…")

    def readings(self, spelling: str) -> Sequence[Reading]:
        """The analyser's own readings of a token, best first, or its guesses. Never empty."""
        pos = "num" if spelling[0].isdigit() else "n" if any(map(str.isalnum, spelling)) else "punct"
        return (Reading(fold(spelling), Features.named(pos=pos)),)

    def knows(self, word: str, pos: str) -> bool:
        """Whether the analyser has this folded word, as a lemma or a form, in this part of speech. A guess is not."""
        return False

    def stems(self, spelling: str) -> Sequence[str]:
        """Every folded word of which this token could be a regular form, itself included."""
        return (fold(spelling),)

    def inflected(self, words: Iterable[str]) -> Iterable[str]:
        """Those of these folded words that may have `other_lemmas`. It is given every word of every dictionary."""
        return words

    def other_lemmas(self, word: str) -> Sequence[str]:
        """The other words of which this folded one may be a form."""
        found = {*self.stems(word), *(reading.lemma for reading in self.readings(word))}
        return sorted(found - {word})

    def regular_readings(self, spelling: str, word: str, pos: str) -> Sequence[Reading]:
        """The readings of a token if the folded `word`, which the analyser does not know, is a regular `pos`."""
        return (Reading(word, Features.named(pos=pos)),) if fold(spelling) == word else ()

    def forms(self, word: str, pos: str | None) -> Sequence[str]:
        """Spellings of a pattern's word, itself first and in its letter case, from which to make example phrases."""
        return (word,)

    # As a target language

    def inflect(self, leaves: Sequence[Leaf]) -> list[str]:
        """The final spelling of each leaf, one for one; an empty one is left out of the sentence."""
        return [leaf.text for leaf in leaves]

    def join(self, words: Sequence[str], sentence: bool) -> str:
        """Inflected words as running text. `sentence` tells a whole sentence from a phrase, for its capital."""
        text, is_quoted, is_price = "", False, False
        for word in filter(None, words):
            tight = not text or word[0] in _NO_SPACE_BEFORE or text[-1] in _NO_SPACE_AFTER
            tight |= (is_price and word[0].isdigit()) or (is_quoted and '"' in (word, text[-1]))
            is_quoted ^= word == '"'
            is_price = is_currency(word) and not text[-1:].isdigit()
            text += word if tight else " " + word
        return text[:1].upper() + text[1:] if sentence else text

    def punctuation(self, mark: str) -> str:
        """This language's form of a source punctuation mark that no pattern took, the final mark included."""
        return mark.translate(_PLAIN_MARKS)
