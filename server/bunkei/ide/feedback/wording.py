"""Ways to write a stretch of the corrected translation as the words of a target side."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bunkei.languages import Language
from bunkei.languages.base import Token
from bunkei.syntax.entries import quote

INFLECTING = ("v", "adj", "aux")
_DECLINED = ("n", "v", "adj")
_LONGEST_ENDING = 6
_LENGTHENED = {"á": "a", "é": "e"}
"""Last letters that an ending changes, as in alma, almát."""


class Corrected(NamedTuple):
    text: str
    tokens: list[Token]
    language: Language
    has_plain_start: bool = False
    """Its first word's capital is only the sentence's."""
    old_words: tuple[str, ...] = ()
    """Those of the translation that it corrects, in dictionary form."""

    @property
    def is_spaced(self) -> bool:
        return bool(self.language.sentence_separator)

    @property
    def first_word(self) -> Token:
        """After any opening marks."""
        return next((token for token in self.tokens if token.text[0].isalnum()), Token("", 0, 0))

    def within(self, start: int, end: int) -> list[Token]:
        """The tokens of the whole text, which are told better than a phrase's, cut to this stretch."""
        cuts = [(token, max(token.start, start), min(token.end, end)) for token in self.tokens]
        return [Token(self.text[a:b], a, b) for _, a, b in cuts if a < b]

    def is_a(self, token: Token, *parts: str) -> bool:
        return any(r.features.has("pos", pos) for r in self.language.readings(token.text) for pos in parts)

    def find(self, phrase: str, start: int, end: int) -> Iterator[tuple[int, int]]:
        """Where it stands as whole words. A sentence's capital is no difference."""
        ends = {token.end for token in self.tokens}
        for token in self.within(start, end):
            stop = token.start + len(phrase)
            if stop <= end and stop in ends and self.text[token.start : stop].lower() == phrase.lower():
                yield token.start, stop


def plain(corrected: Corrected, start: int, end: int, after_child: bool) -> list[str]:
    """Words that stay as they are. Post-generator rules know a particle by its part of speech."""
    tokens, words = corrected.within(start, end), []
    if after_child and tokens and corrected.is_a(tokens[0], "particle"):
        words, start = [f"{quote(tokens[0].text)}:pos=particle"], tokens[0].end
    text = corrected.text[start:end].strip()
    if corrected.has_plain_start and (first := corrected.first_word) in tokens:
        text = text.replace(first.text, first.text[0].lower() + first.text[1:], 1)
    return words + [quote(word) for word in (text.split() if corrected.is_spaced else [text]) if word]


def headed(corrected: Corrected, start: int, end: int, after_child: bool, parts: Sequence[str]) -> Iterator[list[str]]:
    """The stretch with one word as its head, in dictionary form, for each word that can be one of these parts."""
    language, tokens = corrected.language, corrected.within(start, end)
    heads = tokens[::-1]
    if corrected.is_spaced and "v" in parts:
        # In "take a walk" and "dash off", the head is the first word that can be a verb.
        heads = [token for token in tokens if corrected.is_a(token, "v")] + heads
    elif not corrected.is_spaced:
        # The tokeniser may have cut a rare verb short.
        heads += [Token(corrected.text[t.start : t.end + 1], t.start, t.end + 1) for t in heads if t.end < end]
    for token in heads:
        readings = language.readings(token.text)
        found = [(r.lemma, pos) for pos in parts for r in readings if r.features.has("pos", pos)]
        if token is tokens[-1] or corrected.is_spaced:
            found += [(token.text, pos) for pos in parts[:1] if pos not in INFLECTING]
        is_plain = corrected.has_plain_start and token == corrected.first_word
        if corrected.is_spaced and only_inflects(language) and token.text.isalpha():
            kept = [word for word in corrected.old_words if word[:2] == token.text[:2].lower()]
            stems = [*kept, *_beginnings(token.text)]
            found += [(stem, pos) for pos in parts[:1] if pos in _DECLINED for stem in stems]
        is_ending = any(t.end == token.start and corrected.is_a(t, "v", "aux") for t in tokens)
        for lemma, pos in dict.fromkeys(found):
            if pos == "aux" and is_ending:
                continue  # As the head, it would fix the tense.
            word = token.text if lemma.lower() == token.text.lower() else lemma
            word = word[0].lower() + word[1:] if is_plain else word
            before = plain(corrected, start, token.start, after_child)
            if not corrected.is_spaced and token.start > start and pos != "aux":
                # Without spaces a compound is one word, and its end inflects.
                has_particle = before and before[0].endswith(":pos=particle") and after_child
                word = corrected.text[tokens[0].end if has_particle else start : token.start].lstrip() + word
                before = before[:1] if has_particle else []
            # In quotes it would never inflect, but a noun need not.
            if quote(word) == word or pos not in INFLECTING:
                head, after = f"{quote(word)}:pos={pos}:*", plain(corrected, token.end, end, False)
                if after and pos in INFLECTING:
                    yield [*before, head]  # What follows may be only its endings.
                yield [*before, head, *after]


def only_inflects(language: Language) -> bool:
    """It makes forms from a dictionary form, but cannot name the dictionary form of one."""
    return type(language).inflect is not Language.inflect and not has_lexicon(language)


def _beginnings(word: str) -> Iterator[str]:
    """What its dictionary form may be, the likeliest first. The engine will tell which of them inflects to it."""
    yield word
    for length in range(max(len(word) - _LONGEST_ENDING, 2), len(word)):
        if short := _LENGTHENED.get(word[length - 1]):
            yield word[: length - 1] + short
        yield word[:length]


def has_lexicon(language: Language) -> bool:
    return type(language).knows is not Language.knows


def is_common(language: Language, word: str) -> bool:
    """Whether its capital is only the sentence's."""
    parts = language.analyser_features.get("pos", ())
    return word.istitle() and len(word) > 1 and any(language.knows(word.lower(), pos) for pos in parts)
