"""A pattern: an entry made ready for parsing, when a sentence first meets it."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from bunkei.model.features import Features, names_of
from bunkei.model.schemas import Element, Schema, State
from bunkei.model.topics import preference, topics_of
from bunkei.model.words import fold, normalise
from bunkei.syntax.documents import Entry
from bunkei.syntax.entries import unquote
from bunkei.syntax.spans import Name

Splitter = Callable[[str], Sequence[str]]
"""Gives the tokens of a quoted source word, which may be several."""

# A cost is one int whose digits are the steps of the ranking, so that costs add and compare as ints.
WEIGHT_UNIT = 10**9
_WEIGHT_COST = 1 << 20
"""Of a unit of weight. Below it, each entry whose topics are not active counts 1."""
_TOPIC_COST = 1 << 132
PATTERN_COST = _TOPIC_COST << 24
UNMARKED_COST = PATTERN_COST << 24
MINUS_COST = UNMARKED_COST << 24
PRUNED_COST = MINUS_COST << 24
_MARK_COST = {"+": 0, "": UNMARKED_COST, "-": MINUS_COST}
_GENERAL = frozenset[str]()


class Tally(NamedTuple):
    """A cost taken apart, most telling first."""

    pruned: int
    minus: int
    unmarked: int
    patterns: int
    topic: int
    """The sum of the preferences for its active topics."""
    weight: float
    off_topic: int


def tally(cost: int) -> Tally:
    counts = (cost + PATTERN_COST // 2) // PATTERN_COST
    digits = [counts >> shift & 0xFFFFFF for shift in (72, 48, 24, 0)]
    off_topic = cost % _WEIGHT_COST
    gain = counts * PATTERN_COST - cost + off_topic
    topic = (gain + _TOPIC_COST // 2) // _TOPIC_COST
    weight = (gain - topic * _TOPIC_COST) // _WEIGHT_COST / WEIGHT_UNIT
    return Tally(digits[0], digits[1], digits[2], digits[3], topic, weight, off_topic)


class SourceWord(NamedTuple):
    """What a token must be to match a word of a source side. With no `keys` it is `_`."""

    keys: tuple[str, ...]
    """Folded; one for each token."""
    quoted: tuple[str, ...]
    """The tokens in their letter case, if the word is in quotes."""
    pos: tuple[str, ...]
    """The parts of speech that the pattern gives it."""


ANY_WORD = SourceWord((), (), ())


def word_keys(token: str, split: Splitter) -> Sequence[str]:
    return [fold(part) for part in split(unquote(token))] or [""] if token[0] == '"' else (fold(token),)


class Pattern:
    __slots__ = (
        "_blanks", "_dots", "category", "cost", "entry", "file_order", "first", "name", "overrides", "pool", "rank",
        "schema", "topics", "weight", "words",
    )  # fmt: skip

    def __init__(self, entry: Entry, schema: Schema, rank: int, file_order: int, split: Splitter) -> None:
        self.entry, self.schema, self.category, self.file_order = entry, schema, schema.category, file_order
        self.rank = rank
        """Its dictionary's place among the project's; 0 is the earliest."""
        self._blanks = entry.words
        self.words = tuple([None if e.category else self._source_word(e, split) for e in schema.elements])
        tree = schema.tree
        self.name: str | None = None
        self.overrides: tuple[str, ...] = ()
        self.weight = 0
        self.topics = _GENERAL
        if tree.attributes:
            self.name = next(map(self.spell, tree.attribute("@name")), None)
            self.overrides = tuple(map(self.spell, tree.attribute("@overrides")))
            self.weight = sum(round(float(self.spell(value)) * WEIGHT_UNIT) for value in tree.attribute("@weight"))
            self.topics = topics_of(entry) or _GENERAL
        self.cost = self.cost_under(())
        self.pool: Sequence[Pattern] = (self,)
        """The entries that pool their target sides with this one, in order."""
        self._dots: dict[State, Dot] = {}
        self.first = self.dot(schema.start)

    @property
    def mark(self) -> str:
        return self.schema.tree.mark

    @property
    def order(self) -> tuple[int, ...]:
        """Sorts patterns as they are written."""
        entry = self.entry
        return self.rank, self.file_order, entry.block.first_line, entry.start, entry.part

    @property
    def pool_key(self) -> object:
        return self.rank, self.cost, self.schema.signature, self.words, self.topics

    @property
    def identity(self) -> object:
        """Equal for entries that are written differently and mean the same."""
        targets = tuple(
            (side.conditions, *(e._replace(token=e.token and Name(self.spell(e.token), 0, 0)) for e in side.elements))
            for side in self.schema.targets
        )
        return self.pool_key, targets, self.name, frozenset(self.overrides)

    def cost_under(self, active: Sequence[str]) -> int:
        """With these topics active."""
        cost = _MARK_COST[self.schema.tree.mark] + PATTERN_COST - self.weight * _WEIGHT_COST
        if not self.topics:
            return cost
        preferred = preference(self.topics, active)
        return cost - preferred * _TOPIC_COST if preferred else cost + 1

    def spell(self, name: Name) -> str:
        """A word or attribute value of the schema as this entry has it, quotes included."""
        blank = self.entry.shape.blanks.get(name.start)
        text = name.text if blank is None else self._blanks[blank]
        return text if text.isascii() else unicodedata.normalize("NFC", text)

    def dot(self, state: State) -> Dot:
        return self._dots.get(state) or self._dots.setdefault(state, Dot(self, state))

    def _source_word(self, element: Element, split: Splitter) -> SourceWord:
        if element.token is None:
            return ANY_WORD
        token = self.spell(element.token)
        pos = [names_of(value) for name, value, _ in element.constraints.tests if name == "pos" and value > 0]
        quoted = tuple(map(normalise, split(unquote(token)))) or ("",) if token[0] == '"' else ()
        return SourceWord(tuple(word_keys(token, split)), quoted, tuple(pos[0]) if pos else ())

    def __repr__(self) -> str:
        return f"<{self.entry.text}>"


class Dot(dict[Features, "Dot | None"]):
    """A pattern matched so far. Indexing it by the next element's features gives the next dot, or None."""

    __slots__ = ("category", "is_last", "pattern", "state", "word")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(self, pattern: Pattern, state: State) -> None:
        self.pattern, self.state = pattern, state
        self.is_last = state.dot == len(pattern.words)
        self.category = None if self.is_last else state.schema.elements[state.dot].category
        """Of the next element, if that is a child."""
        self.word = None if self.is_last else pattern.words[state.dot]

    def __bool__(self) -> bool:
        return True

    def __missing__(self, features: Features) -> Dot | None:
        state = self.state.move(features)
        following = self[features] = None if state is None else self.pattern.dot(state)
        return following
