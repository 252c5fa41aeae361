"""Lists of words that are also found at the end of a compound, or after a prefix."""

import re

_FIRST_PART = re.compile(r"(?=..).*[aáeéiíoóöőuúüű]")


class WordList:
    """Words by kind. One written `=word` is found only by itself, as it also ends unrelated words."""

    def __init__(self, **kinds: str) -> None:
        self._kinds = {word: kind for kind, words in kinds.items() for word in words.split()}

    def kind(self, word: str) -> str | None:
        """The kind of the word, or else of the longest listed word that ends it."""
        if found := self._kinds.get("=" + word) or self._kinds.get(word):
            return found
        for at in range(2, len(word) - 1):
            if word[at:] in self._kinds and _FIRST_PART.match(word[:at]):
                return self._kinds[word[at:]]
        return None
