"""A sentence as the parser sees it: tokens, their readings, and where each word of a pattern matches."""

from bunkei.engine.forest import Word
from bunkei.languages import Language, Reading
from bunkei.model.patterns import SourceWord
from bunkei.model.words import fold, normalise


class Sentence:
    def __init__(self, text: str, language: Language) -> None:
        self.text = text
        self.language = language
        self.tokens = language.tokenise(text)
        self.folded = [fold(token.text) for token in self.tokens]
        self.readings = [language.readings(token.text) for token in self.tokens]
        self.places: dict[str, list[int]] = {}
        """Where each spelling, lemma and possible stem stands."""
        for n, token in enumerate(self.tokens):
            lemmas = [reading.lemma for reading in self.readings[n]]
            for key in {self.folded[n], *lemmas, *language.stems(token.text)}:
                self.places.setdefault(key, []).append(n)
        self._matches: dict[SourceWord, dict[int, list[Word]]] = {}

    def __len__(self) -> int:
        return len(self.tokens)

    @property
    def has_final_mark(self) -> bool:
        return len(self.tokens) > 1 and self.language.is_final_mark(self.tokens[-1].text)

    def spelling(self, start: int, end: int) -> str:
        """These tokens as they were written."""
        if end == start + 1:
            return self.tokens[start].text
        return self.text[self.tokens[start].start : self.tokens[end - 1].end]

    def matches(self, word: SourceWord) -> dict[int, list[Word]]:
        """The readings that this word of a pattern accepts, by where they start. Its features are not yet tried."""
        found = self._matches.get(word)
        if found is None:
            found = self._matches[word] = {}
            width = len(word.keys) or 1
            for last in self.places.get(word.keys[-1], ()) if word.keys else range(len(self.tokens)):
                start = last + 1 - width
                if word.quoted and (start < 0 or not self._is_spelt(word, start)):
                    continue
                if readings := self._readings(word, last):
                    found[start] = [Word(start, last + 1, *reading, n) for n, reading in enumerate(readings)]
        return found

    def _is_spelt(self, word: SourceWord, start: int) -> bool:
        """A quoted word in lower case matches any case, so that it can start a sentence; capitals must be there."""
        return all(
            self.folded[n] == key and (quoted == quoted.lower() or quoted == normalise(self.tokens[n].text))
            for n, (key, quoted) in enumerate(zip(word.keys, word.quoted, strict=True), start)
        )

    def _readings(self, word: SourceWord, n: int) -> list[Reading]:
        if not word.keys:
            return list(self.readings[n])
        key, language = word.keys[-1], self.language
        readings = [reading for reading in self.readings[n] if reading.lemma == key or self.folded[n] == key]
        for pos in word.pos:
            if not language.knows(key, pos):
                regular = language.regular_readings(self.tokens[n].text, key, pos)
                if regular and not word.quoted:
                    # The pattern says what the word is, which is better than the analyser's guess.
                    readings = [reading for reading in readings if not reading.features.has("pos", pos)]
                readings += [reading for reading in regular if reading not in readings]
        return readings
