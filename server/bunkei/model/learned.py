"""A learned dictionary's entries, grouped by source side. The parser sees one of each group, the search all."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple

from bunkei.model.dictionary import NO_WORDS, Dictionary
from bunkei.model.ngrams import LanguageModel
from bunkei.model.patterns import Pattern, word_keys
from bunkei.model.schemas import Schema
from bunkei.model.topics import preference, topics_of
from bunkei.model.words import fold
from bunkei.syntax.documents import Entry
from bunkei.syntax.entries import unquote
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name

_MOST_BUCKETS = 50_000
_ON_TOPIC = 1e3
"""What a step of preference for a topic is worth: more than any score, and less than a hand-written word."""


class Option(NamedTuple):
    """One way to say a source side."""

    weight: float
    items: tuple[int, ...]
    """A word's number in the language model, or for a child or `_`, the complement of its place on the source side."""
    entry: Entry
    favour: float = 0.0
    """The part of the weight that comes from its topics."""

    def favoured(self, steps: int) -> Option:
        return self._replace(weight=self.weight + steps * _ON_TOPIC, favour=steps * _ON_TOPIC) if steps else self


def option_of(entry: Entry, schema: Schema, model: LanguageModel) -> Option:
    words, blanks = entry.words, entry.shape.blanks

    def spell(name: Name) -> str:
        return words[blanks[name.start]] if name.start in blanks else name.text

    # A stored subtree has no place on this source side, so the language model does not see it here.
    elements = [element for element in schema.targets[0].elements if element.stored is None]
    items = [model.number(unquote(spell(e.token))) if e.token else ~e.origin for e in elements]
    return Option(sum(float(spell(value)) for value in schema.tree.attribute("@weight")), tuple(items), entry)


class Group:
    def __init__(self, owner: Learned, tokens: Sequence[str]) -> None:
        self._owner = owner
        self.entries: list[Entry] = []
        self.runs = [
            " ".join(("", *word_keys(token, owner.dictionary.split), "")) for token in tokens if token[0] == '"'
        ]
        """Its quoted words, folded and between spaces."""
        self.lemmas = [fold(token) for token in tokens if token[0] != '"']

    @cached_property
    def options(self) -> list[Option]:
        """The heaviest first, and then as they are written."""
        owner = self._owner
        entries = sorted(self.entries, key=owner.order)
        return sorted((owner.option(entry) for entry in entries), key=itemgetter(0), reverse=True)

    def options_under(self, active: Sequence[str]) -> list[Option]:
        """Those of the earliest active topic that any has, each with its `favour`; else all."""
        if not active:
            return self.options
        preferences = [preference(topics_of(option.entry), active) for option in self.options]
        best = max(preferences)
        pairs = zip(self.options, preferences, strict=True)
        return [option.favoured(best) for option, each in pairs if each == best] if best else self.options

    @cached_property
    def pattern(self) -> Pattern:
        """It parses for them all."""
        return self._owner.compile(self.options[0].entry)


class Learned:
    def __init__(
        self,
        dictionary: Dictionary,
        rank: int,
        schema: Callable[[Shape], Schema],
        compile: Callable[[Entry], Pattern],
        order: Callable[[Entry], tuple[int, ...]],
    ) -> None:
        assert dictionary.model is not None
        self.dictionary, self.model, self.rank = dictionary, dictionary.model, rank
        self.schema, self.compile, self.order = schema, compile, order
        self._buckets: dict[str, list[Group]] = {}
        self.compiled: tuple[Any, ...] | None = None
        """What the engine has made of the patterns without words."""
        self._weigh: Callable[[Entry], float] | None = None
        self._plans: dict[Shape, tuple[object, list[int | str]]] = {}

    def option(self, entry: Entry) -> Option:
        option = option_of(entry, self.schema(entry.shape), self.model)
        return option._replace(weight=self._weigh(entry)) if self._weigh else option

    def reweigh(self, weigh: Callable[[Entry], float]) -> None:
        """For tuning, which tries other weights than those written."""
        self._weigh = weigh
        self._buckets.clear()

    @property
    def wordless(self) -> list[Group]:
        return self._bucket(NO_WORDS)

    def groups_for(self, ordered: Sequence[str], places: Container[str], folded: Sequence[str]) -> Iterator[Group]:
        """Those whose words a sentence has. `ordered` is its `places`, `in_key_order`."""
        if len(self._buckets) > _MOST_BUCKETS:
            self._buckets.clear()
        text = " ".join(("", *folded, ""))
        for key in self.dictionary.keys_within(ordered):
            for group in self._bucket(key):
                if all(run in text for run in group.runs) and all(lemma in places for lemma in group.lemmas):
                    yield group

    def forget(self, key: str) -> None:
        self._buckets.pop(key, None)

    def _bucket(self, key: str) -> list[Group]:
        if key not in self._buckets:
            groups: dict[object, Group] = {}
            for entry in self.dictionary.index.get(key, ()):
                kind, plan = self._plans.get(entry.shape) or self._plan(entry.shape)
                words = entry.words
                tokens = tuple([words[each] if isinstance(each, int) else each for each in plan])
                name = kind or entry, tokens
                if name not in groups:
                    groups[name] = Group(self, tokens)
                groups[name].entries.append(entry)
            self._buckets[key] = sorted(groups.values(), key=lambda group: self.order(group.entries[0]))
        return self._buckets[key]

    def _plan(self, shape: Shape) -> tuple[object, list[int | str]]:
        """What its group has in common, and its source words or their blanks. An override must stand alone."""
        schema = self.schema(shape)
        tokens = [element.token for element in schema.elements if element.token]
        is_named = schema.tree.attribute("@name") or schema.tree.attribute("@overrides")
        plan = None if is_named else schema.signature, [shape.blanks.get(t.start, t.text) for t in tokens]
        return self._plans.setdefault(shape, plan)
