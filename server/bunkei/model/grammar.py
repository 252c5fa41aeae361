"""A project's dictionaries in their order, with its table: everything that the parser asks for."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property

from bunkei.model.dictionary import NO_WORDS, Dictionary, in_key_order
from bunkei.model.learned import Learned
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Schema
from bunkei.model.table import Table
from bunkei.model.topics import topics_of
from bunkei.model.unary import find_cycles
from bunkei.syntax.documents import Delta, Entry, PatternFile
from bunkei.syntax.shapes import Shape

# Compiled patterns are several times the size of entries, so only so many are kept.
_MOST_PATTERNS = 30_000


class Grammar:
    def __init__(
        self,
        table: Table,
        dictionaries: Sequence[Dictionary],
        recovery: Sequence[Dictionary],
        analyser_features: Collection[str],
        lexicons: Sequence[Dictionary] = (),
        topics: tuple[str, ...] = (),
    ) -> None:
        self.table = table
        self.topics = topics
        """The active ones, best first. Only `activate` changes them."""
        self._topical: dict[Entry, Pattern] = {}
        """The compiled patterns whose costs depend on them."""
        self.dictionaries = [*dictionaries, *lexicons, *recovery]
        self.first_lexicon = len(dictionaries)
        self.ordinary = len(dictionaries) + len(lexicons)
        """How many of them are not recovery dictionaries."""
        self.analyser_features = analyser_features
        self.ranks = {file: rank for rank, d in reversed(list(enumerate(self.dictionaries))) for file in d.files}
        files = (file for dictionary in self.dictionaries for file in dictionary.files)
        self._files = {file: n for n, file in enumerate(dict.fromkeys(files))}
        self.shapes: dict[Shape, int] = {}
        """Every shape in use, broken ones too, with its number of entries."""
        for file in self.ranks:
            for shape, entries in file.by_shape.items():
                self.shapes[shape] = self.shapes.get(shape, 0) + len(entries)
        self.shapes_revision = 0
        """Rises when a shape comes or goes."""
        self._schemas: dict[Shape, Schema] = {}
        self._buckets: dict[str, list[Pattern]] = {}
        self._patterns: dict[Entry, Pattern] = {}
        self.learned = [
            Learned(dictionary, rank, self._sound_schema, self._learned_pattern, self.order)
            for rank, dictionary in enumerate(self.dictionaries)
            if dictionary.model
        ]
        """Buckets, and so the ordinary tries, leave their entries out."""

    def is_learned(self, file: PatternFile) -> bool:
        return any(file in each.dictionary.files for each in self.learned)

    def hand_written(self) -> "Grammar":
        """A grammar of the other dictionaries, which needs its own `update` after each edit."""
        parts = slice(self.first_lexicon), slice(self.ordinary, None), slice(self.first_lexicon, self.ordinary)
        first, recovery, lexicons = ([d for d in self.dictionaries[part] if not d.model] for part in parts)
        return Grammar(self.table, first, recovery, self.analyser_features, lexicons, self.topics)

    def activate(self, topics: tuple[str, ...]) -> None:
        """Pools stay as they are, since entries pool only if they have the same topics."""
        if topics != self.topics:
            self.topics = topics
            for pattern in self._topical.values():
                pattern.cost = pattern.cost_under(topics)

    @property
    def known_topics(self) -> list[str]:
        return sorted(+self._topic_uses)

    @cached_property
    def _topic_uses(self) -> Counter[str]:
        shapes = [shape for shape in self.shapes if shape.tree and shape.tree.attribute("@topic")]
        return Counter(topic for shape in shapes for entry in self.entries(shape) for topic in topics_of(entry))

    def schema(self, shape: Shape) -> Schema | None:
        """None for a shape that is left out of translation."""
        if shape not in self._schemas:
            if shape.tree is None or not self.dictionaries[0].is_sound(shape):
                return None
            self._schemas[shape] = Schema(shape.tree, self.table, self.analyser_features)
        return self._schemas[shape]

    def entries(self, shape: Shape) -> Iterator[Entry]:
        for file in self.ranks:
            yield from file.by_shape.get(shape, ())

    def first_entries(self, shape: Shape) -> list[Entry]:
        """The first few of each file, as they are written."""
        return [entry for file in self._files if shape in file.by_shape for entry in file.first_entries(shape)]

    def order(self, entry: Entry) -> tuple[int, ...]:
        """Sorts entries as they are written."""
        return self._files[entry.file], *entry.place

    def pattern(self, entry: Entry) -> Pattern | None:
        if entry.key is not None and self.is_learned(entry.file):
            return self._learned_pattern(entry) if self.schema(entry.shape) else None
        if entry.key is not None:
            self.bucket(entry.key)
        return self._patterns.get(entry)

    def bucket(self, key: str) -> list[Pattern]:
        """The patterns of all dictionaries under one key, as they are written, with their pools."""
        if key not in self._buckets:
            patterns = [
                self._patterns.get(entry) or self._compile(entry, rank)
                for rank, dictionary in enumerate(self.dictionaries)
                if not dictionary.model
                for entry in dictionary.index.get(key, ())
            ]
            if len(patterns) > 1:
                patterns.sort(key=lambda pattern: pattern.order)
                pools: dict[object, list[Pattern]] = {}
                for pattern in patterns:
                    pattern.pool = pool = pools.setdefault(pattern.pool_key, [])
                    pool.append(pattern)
            elif patterns:
                patterns[0].pool = tuple(patterns)
            self._buckets[key] = patterns
        return self._buckets[key]

    def patterns_for(self, words: Iterable[str]) -> list[Pattern]:
        """The patterns with words that a sentence of these lemmas and spellings could match."""
        self.shed()
        ordered = in_key_order(words)
        keys = dict.fromkeys(key for d in self.dictionaries if not d.model for key in d.keys_within(ordered))
        return [pattern for key in keys for pattern in self.bucket(key)]

    def shed(self) -> None:
        """Lets go of the compiled vocabulary if there is too much of it."""
        if len(self._patterns) > _MOST_PATTERNS + len(wordless := self.bucket(NO_WORDS)):
            self._buckets = {NO_WORDS: wordless}
            self._patterns = {pattern.entry: pattern for pattern in wordless}
            self._topical = {pattern.entry: pattern for pattern in wordless if pattern.topics}

    @cached_property
    def cycles(self) -> dict[Pattern, list[Pattern]]:
        return find_cycles([pattern for pattern in self.bucket(NO_WORDS) if pattern.schema.is_unary])

    @cached_property
    def wordless(self) -> list[Pattern]:
        """The patterns that every sentence meets. It is a new list whenever one of them has changed."""
        return [pattern for pattern in self.bucket(NO_WORDS) if pattern not in self.cycles]

    def update(self, delta: Delta) -> set[str]:
        """Follows an edit that the dictionaries have already taken, and returns the keys that it touched."""
        keys = set()
        for change, items in ((1, delta.added), (-1, delta.removed)):
            for entry in items:
                if isinstance(entry, Entry):
                    self._count(entry.shape, change)
                    self._patterns.pop(entry, None)
                    self._topical.pop(entry, None)
                    if "_topic_uses" in self.__dict__:
                        self._topic_uses.update(dict.fromkeys(topics_of(entry), change))
                    if entry.key is not None:
                        keys.add(entry.key)
        for key in keys:
            self._buckets.pop(key, None)
            for each in self.learned:
                each.forget(key)
        if NO_WORDS in keys:
            self.__dict__.pop("cycles", None)
            self.__dict__.pop("wordless", None)
        return keys

    def _count(self, shape: Shape, change: int) -> None:
        before = self.shapes.get(shape, 0)
        self.shapes[shape] = before + change
        if not before + change:
            del self.shapes[shape]
            self._schemas.pop(shape, None)
        self.shapes_revision += not before or not before + change

    def _sound_schema(self, shape: Shape) -> Schema:
        schema = self.schema(shape)
        assert schema is not None, "only sound entries are in an index"
        return schema

    def _learned_pattern(self, entry: Entry) -> Pattern:
        return self._patterns.get(entry) or self._compile(entry, self.ranks[entry.file])

    def _compile(self, entry: Entry, rank: int) -> Pattern:
        dictionary, schema = self.dictionaries[rank], self._sound_schema(entry.shape)
        pattern = self._patterns[entry] = Pattern(entry, schema, rank, dictionary.files[entry.file], dictionary.split)
        if pattern.topics:
            pattern.cost = pattern.cost_under(self.topics)
            self._topical[entry] = pattern
        return pattern
