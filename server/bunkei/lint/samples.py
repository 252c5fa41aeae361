"""Makes short phrases out of the dictionaries' own words, inflected to fit: examples for hovers, and witnesses.

The search works down from a category, shallow trees first, and is bounded, so it can miss a phrase that exists. What it
finds, it has put through the patterns' own conditions.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from bunkei.engine.sentence import Sentence
from bunkei.lint.context import Context
from bunkei.lint.possible import Test, merged
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Constraints, Schema, State
from bunkei.syntax.entries import unquote
from bunkei.syntax.shapes import Shape

DEEPEST = 7
_PER_GOAL = 4
_PER_SHAPE = 3
_PER_PATTERN = 2
_BUDGET = 30_000


class Sample(NamedTuple):
    words: tuple[str, ...]
    features: Features


class Samples:
    """Good until the next edit."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._found: dict[tuple[str, tuple[Test, ...], int], list[Sample]] = {}
        self._builders: dict[str, list[tuple[Shape, Schema]]] = {}
        self._forms: dict[object, list[Sample]] = {}
        self._work = 0

    def text(self, words: Sequence[str]) -> str:
        return self._context.translator.source.join(words, False)

    def of_pattern(self, pattern: Pattern, tests: tuple[Test, ...] = ()) -> Iterator[Sample]:
        """Phrases that the pattern matches, shallowest first, each once."""
        seen, self._work = set(), 0
        for depth in range(DEEPEST if any(word is None for word in pattern.words) else 1):
            for sample in islice(self._fill(pattern, tests, depth), 8):
                if sample.words not in seen:
                    seen.add(sample.words)
                    yield sample

    def of_category(self, category: str, tests: tuple[Test, ...] = ()) -> list[Sample]:
        """A few of the shallowest phrases that pass the tests."""
        self._work = 0
        return next(filter(None, (self._phrases(category, tests, depth) for depth in range(1, DEEPEST))), [])

    def forms(self, pattern: Pattern, place: int) -> list[Sample]:
        """The spellings and readings of a word of a source side, before its features are tried."""
        word, token = pattern.words[place], pattern.schema.elements[place].token
        assert word is not None, "the element is a word"
        written = token and unquote(pattern.spell(token))
        if (word, written) not in self._forms:
            language = self._context.translator.source
            spellings: Sequence[str] = language.sample_words
            if written:
                poses = word.pos or (None,)
                spellings = [written] if word.quoted else [f for pos in poses for f in language.forms(written, pos)]
            self._forms[word, written] = [
                Sample((spelling,), reading.features)
                for spelling in dict.fromkeys(spellings)
                for sentence in [Sentence(spelling, language)]
                for reading in sentence.matches(word).get(0, ())
            ] or self._bound_forms(written)
        return self._forms[word, written]

    def _bound_forms(self, written: str | None) -> list[Sample]:
        """A clitic is a token only after its host."""
        readings = self._context.translator.source.readings(written) if written else ()
        return [Sample((written or "",), reading.features) for reading in readings]

    def _phrases(self, category: str, tests: tuple[Test, ...], depth: int) -> list[Sample]:
        if depth == 0:
            return []
        goal = category, tests, depth
        if goal not in self._found:
            found = {sample.words: sample for sample in self._phrases(category, tests, depth - 1)}
            for sample in self._new_phrases(category, tests, depth) if len(found) < _PER_GOAL else ():
                found.setdefault(sample.words, sample)
                if len(found) == _PER_GOAL:
                    break
            if self._work > _BUDGET:
                return list(found.values())
            self._found[goal] = list(found.values())
        return self._found[goal]

    def _new_phrases(self, category: str, tests: tuple[Test, ...], depth: int) -> Iterator[Sample]:
        grammar = self._context.grammar
        self._context.translator.pause()
        for shape, schema in self._shapes(category):
            self._work += 1
            if self._work > _BUDGET:
                return
            if any(e.category for e in schema.elements) != (depth > 1) or _for_head(schema, tests) is None:
                continue
            for entry in islice(grammar.entries(shape), _PER_SHAPE):
                pattern = grammar.pattern(entry)
                if pattern is not None and pattern.rank < grammar.ordinary:
                    yield from islice(self._fill(pattern, tests, depth - 1), _PER_PATTERN)

    def _shapes(self, category: str) -> list[tuple[Shape, Schema]]:
        """Short before long, and real words before `_`."""
        if category not in self._builders:
            grammar = self._context.grammar
            pairs = [(shape, s) for shape in self._context.builders.get(category, ()) if (s := grammar.schema(shape))]
            pairs.sort(key=lambda p: (any(not e.category and not e.token for e in p[1].elements), len(p[1].elements)))
            self._builders[category] = pairs
        return self._builders[category]

    def _fill(self, pattern: Pattern, tests: tuple[Test, ...], depth: int) -> Iterator[Sample]:
        schema = pattern.schema
        for_head = _for_head(schema, tests)
        if for_head is None:
            return
        wanted = Constraints(tests)
        stack: list[tuple[State, tuple[str, ...]]] = [(schema.start, ())]
        while stack and self._work <= _BUDGET:
            self._work += 1
            state, words = stack.pop()
            if state.dot == len(schema.elements):
                if wanted.match(state.features.values, []) is not None:
                    yield Sample(words, state.features)
                continue
            element = schema.elements[state.dot]
            if element.category is None:
                options = self.forms(pattern, state.dot)
            else:
                own = element.constraints
                shared = [(name, state.bindings[v], False) for name, v in own.shares if state.bindings[v]]
                shared += [
                    (name, *test[1:]) for name, v in own.shares for test in tests if (test[0], v) in schema.left.takes
                ]
                goal = merged(own.tests, shared, for_head if element.is_head else ())
                options = self._phrases(element.category, goal, depth)
            moves = [(moved, words + option.words) for option in options if (moved := state.move(option.features))]
            stack += reversed(list(dict.fromkeys(moves)))


def _for_head(schema: Schema, tests: tuple[Test, ...]) -> list[Test] | None:
    """The tests that the left-hand side leaves to the head, or None if this shape cannot pass them."""
    rest = []
    for test in tests:
        name, allowed, required = test
        if not schema.table.is_kept(schema.category, name):
            if required:
                return None
        elif not any(feature == name for feature, _ in schema.left.takes):
            head = Constraints() if schema.head is None else schema.elements[schema.head].constraints
            given = next((value for feature, value in schema.left.sets + head.sets if feature == name), None)
            if given is None and (schema.head is not None or not required):
                rest.append(test)
            elif not allowed & (given or 0):
                return None
    return rest
