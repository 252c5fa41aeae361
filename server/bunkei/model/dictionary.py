"""A dictionary: some pattern files, and the index by which a sentence meets only its own vocabulary."""

from collections.abc import Iterable, Iterator, Sequence
from weakref import WeakKeyDictionary

from bunkei.model.defects import Defect, defects
from bunkei.model.ngrams import LanguageModel
from bunkei.model.patterns import Splitter, word_keys
from bunkei.syntax.documents import Delta, Entry, PatternFile
from bunkei.syntax.shapes import Shape

NO_WORDS = ""
KEY_WORDS = 3


def in_key_order(words: Iterable[str]) -> list[str]:
    """Long words first, since they are the rare ones."""
    return sorted(sorted(set(words)), key=len, reverse=True)


class Dictionary:
    """An entry's key is its longest source words. It depends on no other entry, so an edit changes just one key,
    and the thousand terms that share a common word are still filed apart."""

    def __init__(self, source: str, target: str, split: Splitter) -> None:
        self.source, self.target, self.split = source, target, split
        self.model: LanguageModel | None = None
        """Only a learned dictionary has one."""
        self.files: dict[PatternFile, int] = {}
        """Each with its place in path order."""
        self.index: dict[str, list[Entry]] = {}
        self.crowded: set[str] = set()
        """The keys that have more than one entry."""
        self._leaders: dict[str, int] = {}
        """How many keys go on after these words."""
        self._defects: WeakKeyDictionary[Shape, list[Defect]] = WeakKeyDictionary()

    def defects(self, shape: Shape) -> list[Defect]:
        if shape not in self._defects:
            self._defects[shape] = defects(shape.tree, self.source, self.target) if shape.tree else []
        return self._defects[shape]

    def is_sound(self, shape: Shape) -> bool:
        return shape.tree is not None and not self.defects(shape)

    def set_files(self, files: Sequence[PatternFile]) -> None:
        for file in self.files.keys() - set(files):
            for entry in file.entries():
                self._remove(entry)
        for file in files:
            if file not in self.files:
                for shape, entries in file.by_shape.items():
                    self._add(shape, entries)
        self.files = {file: n for n, file in enumerate(files)}

    def update(self, delta: Delta) -> None:
        for item in delta.removed:
            if isinstance(item, Entry):
                self._remove(item)
        for item in delta.added:
            if isinstance(item, Entry):
                self._add(item.shape, (item,))

    def keys_within(self, words: Sequence[str]) -> Iterator[str]:
        """The keys made of these words, which are `in_key_order`."""
        index, leaders = self.index, self._leaders
        for a, first in enumerate(words):
            if first in index and first:
                yield first
            if first in leaders:
                for b in range(a + 1, len(words)):
                    pair = f"{first} {words[b]}"
                    if pair in index:
                        yield pair
                    if pair in leaders:
                        yield from (key for last in words[b + 1 :] if (key := f"{pair} {last}") in index)

    def _add(self, shape: Shape, entries: Iterable[Entry]) -> None:
        if shape.tree is None or self.defects(shape):
            return
        tokens = [(shape.blanks.get(w.token.start), w.token.text) for w in shape.tree.source.words if not w.is_any]
        index, leaders, split = self.index, self._leaders, self.split
        for entry in entries:
            key = entry.key
            if key is None:
                words = entry.words
                keys = [k for blank, text in tokens for k in word_keys(text if blank is None else words[blank], split)]
                key = entry.key = keys[0] if len(keys) == 1 else " ".join(in_key_order(keys)[:KEY_WORDS])
            if key in index:
                index[key].append(entry)
                self.crowded.add(key)
            else:
                index[key] = [entry]
                while key := key.rpartition(" ")[0]:
                    leaders[key] = leaders.get(key, 0) + 1

    def _remove(self, entry: Entry) -> None:
        key = entry.key
        if key is None or not self.is_sound(entry.shape):
            return
        bucket = self.index[key]
        bucket.remove(entry)
        if len(bucket) < 2:
            self.crowded.discard(key)
        if not bucket:
            del self.index[key]
            while key := key.rpartition(" ")[0]:
                self._leaders[key] -= 1
                if not self._leaders[key]:
                    del self._leaders[key]
