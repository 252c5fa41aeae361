"""Makes short phrases out of the dictionaries' own words, inflected to fit: examples for hovers, and witnesses.

The search works down from a category, shallow trees first, and is bounded, so it can miss a phrase that exists. What it
finds, it has put through the patterns' own conditions. It depends on the files' order and never on their history.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from bunkei.engine.sentence import Sentence
from bunkei.lint.context import Context
from bunkei.lint.possible import Test, merged
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Constraints, Element, Schema, State
from bunkei.syntax.documents import Entry
from bunkei.syntax.entries import unquote

Tests = tuple[Test, ...]
"""Each is tried by itself, so a word that is both food and drink passes one for each."""

_DEEPEST = 7
_PER_GOAL = 6
_PER_PATTERN = 2
_BUDGET = 30_000


class Sample(NamedTuple):
    words: tuple[str, ...]
    features: Features
    parts: tuple[Sample, ...] = ()


def together(*groups: Iterable[Test]) -> Tests:
    return tuple(sorted({test for group in groups for test in group}))


def passes(features: Features, tests: Tests) -> bool:
    values = features.values
    return all(values[name] & allowed if name in values else not required for name, allowed, required in tests)


def demands(element: Element, state: State) -> list[Test]:
    """What the next element must be, now that some variables have values."""
    own = element.constraints
    return [*own.tests, *((name, state.bindings[v], False) for name, v in own.shares if state.bindings[v])]


class Samples:
    """Good until the next edit."""

    def __init__(self, context: Context, recovering: bool = False, plural: Container[str] | None = None) -> None:
        """`plural` names the features that can have several values at once, if that is known."""
        self._plural = plural
        self._context = context
        self._ranks = len(context.grammar.dictionaries) if recovering else context.grammar.ordinary
        self._found: dict[tuple[str, Tests, int], list[Sample]] = {}
        self._shallowest: dict[tuple[str, Tests], list[Sample]] = {}
        self._builders: dict[tuple[str, bool], list[tuple[Schema, list[Entry]]]] = {}
        self._forms: dict[object, list[Sample]] = {}
        self._work = 0

    def text(self, words: Sequence[str]) -> str:
        return self._context.translator.source.join(words, False)

    def of_pattern(
        self, pattern: Pattern, fixed: Mapping[int, Sample] | None = None, also: Mapping[int, Tests] | None = None
    ) -> Iterator[Sample]:
        """Phrases that the pattern matches, shallowest first. Elements may be `fixed`, or `also` have to pass tests."""
        seen, self._work = set(), 0
        is_open = any(word is None and n not in (fixed or ()) for n, word in enumerate(pattern.words))
        for depth in range(1, _DEEPEST) if is_open else (0,):
            for sample in list(islice(self._fill(pattern, (), depth, fixed or {}, also or {}), 8)):
                if sample.words not in seen:
                    seen.add(sample.words)
                    yield sample

    def of_category(self, category: str, tests: Tests = ()) -> list[Sample]:
        """A few of the shallowest phrases that pass the tests."""
        if (category, tests) not in self._shallowest:
            self._work = 0
            phrases = (self._phrases(category, tests, depth) for depth in range(1, _DEEPEST))
            found = next(filter(None, phrases), [])
            self._shallowest[category, tests] = next(phrases, found) if 0 < len(found) < _PER_GOAL else found
        return self._shallowest[category, tests]

    def forms(self, pattern: Pattern, place: int) -> list[Sample]:
        """The spellings and readings of a word of a source side, before its features are tried."""
        word, token = pattern.words[place], pattern.schema.elements[place].token
        assert word is not None, "the element is a word"
        written = unquote(pattern.spell(token)) if token else ""
        if (word, written) not in self._forms:
            language = self._context.translator.source
            spellings: Sequence[str] = language.sample_words
            if written:
                poses = word.pos or (None,)
                spellings = [written] if word.quoted else [f for pos in poses for f in language.forms(written, pos)]
            self._forms[word, written] = [
                Sample((spelling,), reading.features)
                for spelling in dict.fromkeys(spellings)
                for reading in Sentence(spelling, language).matches(word).get(0, ())
            ] or [  # A clitic is a token only after its host.
                Sample((written,), reading.features) for reading in (language.readings(written) if written else ())
            ]
        return self._forms[word, written]

    def _phrases(self, category: str, tests: Tests, depth: int) -> list[Sample]:
        if depth == 0:
            return []
        goal = category, tests, depth
        if goal not in self._found and self._plural is not None:
            single = merged(test for test in tests if test[0] not in self._plural)
            if any(required and not allowed for _, allowed, required in single):
                self._found[goal] = []
        if goal not in self._found:
            found = list(self._phrases(category, tests, depth - 1))
            for sample in self._new_phrases(category, tests, depth) if len(found) < _PER_GOAL else ():
                # Phrases with the same features fit the same places, so two of them are enough.
                alike = [other.words for other in found if other.features is sample.features]
                found += [sample] if len(alike) < 2 and sample.words not in alike else []
                if len(found) == _PER_GOAL:
                    break
            if self._work > _BUDGET:
                return found
            self._found[goal] = found
        return self._found[goal]

    def _new_phrases(self, category: str, tests: Tests, depth: int) -> Iterator[Sample]:
        grammar, tried = self._context.grammar, 0
        self._context.translator.pause()
        for schema, entries in self._shapes(category, with_children=depth > 1):
            self._work += 1
            if self._work > _BUDGET or tried > 3 * _PER_GOAL:
                return
            # Inflecting a pattern's words is dear, so first see that it could have children at all.
            children = [element for element in schema.elements if element.category]
            if _for_head(schema, tests) is None or not all(
                self._phrases(child.category or "", together(child.constraints.tests), depth - 1) for child in children
            ):
                continue
            for entry in entries:
                pattern = grammar.pattern(entry)
                if pattern is not None and pattern not in grammar.cycles:
                    samples = list(islice(self._fill(pattern, tests, depth - 1, {}, {}), _PER_PATTERN))
                    tried += bool(samples)
                    yield from samples

    def _shapes(self, category: str, with_children: bool) -> list[tuple[Schema, list[Entry]]]:
        """Real words before `_`, short before long, and then as written."""
        if (category, with_children) not in self._builders:
            grammar, found = self._context.grammar, []
            for shape in self._context.builders.get(category, ()):
                schema = grammar.schema(shape)
                if schema is not None and any(element.category for element in schema.elements) == with_children:
                    entries = [e for e in grammar.first_entries(shape) if grammar.ranks[e.file] < self._ranks][:3]
                    has_any = any(not element.category and not element.token for element in schema.elements)
                    found += (
                        [((has_any, len(schema.elements), grammar.order(entries[0])), schema, entries)]
                        if entries
                        else []
                    )
            found.sort(key=lambda row: row[0])
            self._builders[category, with_children] = [row[1:] for row in found]
        return self._builders[category, with_children]

    def _fill(
        self, pattern: Pattern, tests: Tests, depth: int, fixed: Mapping[int, Sample], also: Mapping[int, Tests]
    ) -> Iterator[Sample]:
        schema = pattern.schema
        for_head = _for_head(schema, tests)
        stack: list[tuple[State, tuple[Sample, ...]]] = [(schema.start, ())]
        while for_head is not None and stack and self._work <= _BUDGET:
            self._work += 1
            state, parts = stack.pop()
            if state.dot == len(schema.elements):
                if passes(state.features, tests):
                    yield Sample(tuple(word for part in parts for word in part.words), state.features, parts)
                continue
            element = schema.elements[state.dot]
            wanted = together(also.get(state.dot, ()), for_head if element.is_head and element.category else ())
            if state.dot in fixed:
                options = [fixed[state.dot]]
            elif element.category is None:
                options = [form for form in self.forms(pattern, state.dot) if passes(form.features, wanted)]
            else:
                takes, shares = schema.left.takes, element.constraints.shares
                raised = [(name, *test[1:]) for name, v in shares for test in tests if (test[0], v) in takes]
                options = self._phrases(element.category, together(demands(element, state), wanted, raised), depth)
            moves = [(moved, (*parts, option)) for option in options if (moved := state.move(option.features))]
            stack += reversed(moves)


def _for_head(schema: Schema, tests: Tests) -> list[Test] | None:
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
