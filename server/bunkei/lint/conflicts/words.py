"""Which keys of the index have a word in common, or two forms of one word."""

from collections.abc import Iterable, Iterator

from bunkei.lint.context import Context, Watcher
from bunkei.model.dictionary import in_key_order
from bunkei.syntax.documents import Delta

_BATCH = 1500


class Words(Watcher):
    """It only grows, and what has left the dictionaries is filtered out when asked for."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._dictionaries = context.grammar.dictionaries
        self._unread = [key for dictionary in self._dictionaries for key in dictionary.index]
        self._longer: dict[str, list[str]] = {}
        """The keys of several words that have this word."""
        self._bases: dict[str, list[str]] = {}
        """The other words of which this one may be a form."""
        self._forms: dict[str, list[str]] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        self._unread += keys

    def catch_up(self) -> Iterator[None]:
        longer, language = self._longer, self.context.translator.source
        while self._unread:
            batch = self._unread[-_BATCH:]
            del self._unread[-_BATCH:]
            for key in [key for key in batch if " " in key]:
                for word in key.split():
                    if word in longer:
                        longer[word].append(key)
                    else:
                        longer[word] = [key]
            for word in language.inflected(" ".join(batch).split()):
                if word not in self._bases and (bases := language.other_lemmas(word)):
                    self._bases[word] = list(bases)
                    for base in bases:
                        self._forms.setdefault(base, []).append(word)
            yield

    def has_key(self, key: str) -> bool:
        return any(key in dictionary.index for dictionary in self._dictionaries)

    def keys_with(self, word: str) -> list[str]:
        return sorted(filter(self.has_key, {word, *self._longer.get(word, ())}))

    def related(self, word: str) -> list[str]:
        """The other words of the dictionaries that one token could match as well."""
        others = {*self._bases.get(word, ()), *self._forms.get(word, ())}
        return sorted(other for other in others if self.keys_with(other))

    def inflected(self) -> list[str]:
        """The words that are forms of other words of the dictionaries."""
        return sorted(word for word, bases in self._bases.items() if any(map(self.keys_with, bases)))

    def is_private(self, key: str) -> bool:
        """Whether no entry under another key can match this key's word."""
        if key in self._longer or key in self._bases or key in self._forms:
            return self.keys_with(key) == [key] and not self.related(key)
        return " " not in key

    def with_related(self, words: Iterable[str]) -> set[str]:
        return {each for word in words for each in (word, *self.related(word))}

    def keys_like(self, key: str) -> list[str]:
        """The keys made of this key's words or their other forms."""
        words = in_key_order(self.with_related(key.split()))
        return sorted({found for dictionary in self._dictionaries for found in dictionary.keys_within(words)})
