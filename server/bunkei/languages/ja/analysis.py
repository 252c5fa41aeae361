"""Japanese as a source language: sentences, tokens and readings."""

import re
from functools import lru_cache

from bunkei.languages.base import Reading, Token
from bunkei.languages.ja.dictionary import Morpheme, entries, segment
from bunkei.model.features import Features
from bunkei.model.words import fold, normalise

_BOUNDARY = re.compile(
    r"(?P<quotation>「[^「」\n]*」|『[^『』\n]*』|（[^（）\n]*）)"
    r"|(?:[。｡！？!?]|(?<!\d)．)+[」』）”]*|\n\s*\n"
)
# MeCab would cut these at their marks.
_NUMBER = re.compile(r"\d+(?:[.,:．，]\d+)*")
# MeCab knows no word that is written with decomposed or half-width kana, or with an invisible character inside.
_DISGUISED = re.compile(r"[\u3099\u309a\uff66-\uff9f\u00ad\u200b-\u200d\u2060\ufeff]")
_PIECE = re.compile(rf"([\u3041-\u30fe\uff66-\uff9d][\u3099\u309a\uff9e\uff9f]|{_DISGUISED.pattern})|.", re.DOTALL)
_PARTS_OF_SPEECH = {
    "動詞": "v",
    "形容詞": "adj",
    "副詞": "adv",
    "連体詞": "det",
    "接続詞": "conj",
    "助動詞": "aux",
    "助詞": "particle",
    "記号": "punct",
    "感動詞": "adv",
}
_KINDS_OF_NOUN = {"代名詞": "pron", "数": "num", "形容動詞語幹": "adj"}


def sentences(text: str) -> list[str]:
    """A mark inside a quotation ends no sentence."""
    ends = [match.end() for match in _BOUNDARY.finditer(text) if not match["quotation"]]
    parts = (text[start:end].strip() for start, end in zip([0, *ends], [*ends, len(text)], strict=True))
    return [part for part in parts if part]


def tokenise(sentence: str) -> list[Token]:
    if not _DISGUISED.search(sentence):
        return _tokens(sentence)
    pieces = [(normalise(m[0]) if m[1] else m[0], m.span()) for m in _PIECE.finditer(sentence)]
    spans = [span for piece, span in pieces for _ in piece]
    tokens = _tokens("".join(piece for piece, _ in pieces))
    return [Token(text, spans[start][0], spans[end - 1][1]) for text, start, end in tokens]


def _tokens(sentence: str) -> list[Token]:
    numbers = {match.start(): match.end() for match in _NUMBER.finditer(sentence)}
    tokens: list[Token] = []
    position = number_end = 0
    for morpheme in segment(sentence):
        start = sentence.index(morpheme.surface, position)
        position = start + len(morpheme.surface)
        if start < number_end:
            start = tokens.pop().start
        elif morpheme.surface.isspace():
            continue
        number_end = numbers.get(start, 0)
        tokens.append(Token(sentence[start:position], start, position))
    return tokens


@lru_cache(maxsize=16384)
def readings(spelling: str) -> tuple[Reading, ...]:
    """The dictionary's readings of a token; none if it has to be guessed."""
    found = entries(spelling) or entries(normalise(spelling))
    return tuple(dict.fromkeys(reading for entry in found for reading in _readings(entry)))


def _readings(entry: Morpheme) -> list[Reading]:
    pos = _PARTS_OF_SPEECH.get(entry.pos) or _KINDS_OF_NOUN.get(entry.subclass, "n")
    features = {"pos": pos}
    if entry.form == "基本形":
        features["tense"] = "past" if entry.conjugation == "特殊・タ" else "present"
    found = [Reading(fold(entry.lemma), Features.named(**features))]
    if entry.subclass == "形容動詞語幹":
        # Many of these are nouns as well (自由, 健康), and the dictionary doesn't say which.
        found.append(Reading(fold(entry.lemma), Features.named(pos="n")))
    return found
