"""Turns an alignment of two patterns into real phrases that both match, and a phrase into whole sentences."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count, islice
from typing import NamedTuple

from bunkei.engine.sentence import Sentence
from bunkei.lint.conflicts.alignment import Alignment
from bunkei.lint.conflicts.skeletons import Token
from bunkei.lint.context import Context
from bunkei.lint.samples import Sample, Samples, Tests, demands, together
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import State

Words = tuple[str, ...]
_Matches = list[tuple[State, int]]
_MOST_OPTIONS = 14
_MOST_STEPS = 150
_MOST_FRAMES = 6
_MOST_PARENTS = 400


class Overlap(NamedTuple):
    words: Words
    features: tuple[Features, Features]


class Witnesses:
    """Good until the next edit."""

    def __init__(self, context: Context, recovering: bool, plural: set[str]) -> None:
        self._context, self._recovering = context, recovering
        self.samples = Samples(context, recovering, plural)
        self.gave_up = False
        """Whether the last call of `overlaps` stopped at its bound."""
        self._phrases: dict[Words, dict[str, list[tuple[Features, int]]]] = {}
        self._frames: dict[tuple[str, tuple[Features, Features]], list[tuple[Words, Words]]] = {}
        self._parents: dict[str, list[tuple[Pattern, int]]] | None = None
        self._distances: dict[str, int] = {}

    def phrases(self, words: Words) -> dict[str, list[tuple[Features, int]]]:
        """Whatever these words parse as, with the features and the cost."""
        if words not in self._phrases:
            translator = self._context.translator
            sentence = Sentence(self.samples.text(words), translator.source)
            row = next(translator.tries(sentence, recovering=self._recovering)).chart.starts[0]
            whole = {
                name: [(n.features, n.cost) for n in nodes if n.end == len(sentence)] for name, nodes in row.items()
            }
            self._phrases[words] = {name: found for name, found in whole.items() if found}
        return self._phrases[words]

    def overlaps(self, pair: tuple[Pattern, Pattern], pieces: Alignment) -> Iterator[Overlap]:
        """Phrases that both patterns match at the same cost."""
        first, second = ([(pattern.schema.start, pattern.cost)] for pattern in pair)
        stack: list[tuple[tuple[Words, ...], list[_Matches]]] = [((), [first, second])]
        self.gave_up = False
        for _ in range(_MOST_STEPS):
            if not stack:
                return
            chosen, matches = stack.pop()
            if chosen:
                matches = [self._advance(pair[side], side, pieces, chosen, matches[side]) for side in (0, 1)]
            if not all(matches):
                continue
            if len(chosen) < len(pieces):
                options = self._options(pair, pieces, len(chosen), matches)
                stack += [((*chosen, option), matches) for option in reversed(options)]
                continue
            tied = [(a.features, b.features) for a, cost in matches[0] for b, other in matches[1] if cost == other]
            if tied:
                words = tuple(word for part in chosen for word in part)
                yield Overlap(words, min(tied, key=lambda features: features[0] is not features[1]))
        self.gave_up = bool(stack)

    def _advance(
        self, pattern: Pattern, side: int, pieces: Alignment, chosen: Sequence[Words], so_far: _Matches
    ) -> _Matches:
        """Moves one side past its element, if the last piece chosen ends that element."""
        place = pieces[len(chosen) - 1].places[side]
        if len(chosen) < len(pieces) and pieces[len(chosen)].places[side] == place:
            return so_far
        words = tuple(
            w for piece, part in zip(pieces, chosen, strict=False) if piece.places[side] == place for w in part
        )
        word = pattern.words[place]
        if word is None:
            readings = self.phrases(words).get(pattern.schema.elements[place].category or "", [])
        else:
            readings = [(form.features, 0) for form in self.samples.forms(pattern, place) if form.words == words] or [
                (found.features, 0)
                for found in Sentence(words[0], self._context.translator.source).matches(word).get(0, ())
            ]
        moves = ((state.move(features), cost + more) for state, cost in so_far for features, more in readings)
        return list(dict.fromkeys((state, cost) for state, cost in moves if state is not None))

    def _options(
        self, pair: tuple[Pattern, Pattern], pieces: Alignment, at: int, matches: list[_Matches]
    ) -> list[Words]:
        symbol, places = pieces[at]
        if isinstance(symbol, Token):
            owners = [(p, place, word) for p, place in zip(pair, places, strict=True) if (word := p.words[place])]
            named = [owner for owner in owners if owner[2].keys]
            forms = [form.words for p, place, _ in named or owners for form in self.samples.forms(p, place)]
            return list(dict.fromkeys(forms if named or not symbol.key else [(symbol.key,)]))
        table = self._context.table
        firm: list[Tests] = []
        loose: list[Tests] = []
        for side, place in enumerate(places):
            tests = demands(pair[side].schema.elements[place], matches[side][0][0])
            kept = together(test for test in tests if table.is_kept(symbol, test[0]))
            is_whole = sum(piece.places[side] == place for piece in pieces) == 1
            (firm if is_whole else loose).append(kept)
        goals = [together(*firm, *loose), together(*firm)]
        goals += [together(*firm, inner) for inner in self._inner_tests(pieces, symbol)] if loose else firm
        found = [self.samples.of_category(symbol, goal) for goal in dict.fromkeys(goals)]
        ordered = [*found[0], *(sample for more in found[1:] for sample in more[:3])]
        return list(dict.fromkeys(sample.words for sample in ordered))[:_MOST_OPTIONS]

    def _inner_tests(self, pieces: Alignment, category: str) -> list[Tests]:
        """A phrase that is only part of a child is taken by some third pattern, which has its own conditions."""
        grammar = self._context.grammar
        patterns = grammar.patterns_for(piece.symbol.key for piece in pieces if isinstance(piece.symbol, Token))
        elements = (element for pattern in patterns + grammar.wordless for element in pattern.schema.elements)
        tests = (e.constraints.tests for e in elements if e.category == category and e.constraints.tests)
        return list(dict.fromkeys(tests))[:4]

    def sentences(self, category: str, overlap: Overlap) -> list[Words]:
        """Whole sentences around a phrase, in which it may have either of two bundles of features."""
        key = category, overlap.features
        if key not in self._frames:
            self._frames[key] = list(islice(self._climb(*key), _MOST_FRAMES))
        return [(*before, *overlap.words, *after) for before, after in self._frames[key]]

    def _climb(self, category: str, both: tuple[Features, Features]) -> Iterator[tuple[Words, Words]]:
        parents, distances, arrival = self._by_child(), self._distances, count()
        heap: list[tuple[int, int, str, tuple[Features, Features], Words, Words]] = [(0, 0, category, both, (), ())]
        visits: dict[object, int] = {}
        budget = _MOST_PARENTS
        while heap and budget > 0:
            _, _, category, both, before, after = heapq.heappop(heap)
            if category == self._context.translator.start and (before or after or visits):
                yield before, after
                continue
            for pattern, place in parents.get(category, ())[: _MOST_PARENTS // 8]:
                budget -= 1
                for parts, features in self._around(pattern, place, both):
                    state = pattern.category, features
                    visits[state] = visits.get(state, 0) + 1
                    if visits[state] <= (_MOST_FRAMES if not distances[pattern.category] else 2):
                        left = (*(word for part in parts[:place] for word in part.words), *before)
                        right = (*after, *(word for part in parts[place + 1 :] for word in part.words))
                        size = len(left) + len(right) + distances[pattern.category]
                        heapq.heappush(heap, (size, next(arrival), pattern.category, features, left, right))

    def _around(
        self, pattern: Pattern, place: int, both: tuple[Features, Features]
    ) -> Iterator[tuple[Sequence[Sample], tuple[Features, Features]]]:
        elements = pattern.schema.elements
        hole = elements[place].constraints
        if any(hole.match(features.values, [0] * len(pattern.schema.variables)) is None for features in both):
            return
        values = [(v, features.values[f]) for f, v in hole.shares for features in both if f in features.values]
        also = {
            n: together(
                (f, value, False) for f, shared in element.constraints.shares for v, value in values if v == shared
            )
            for n, element in enumerate(elements)
        }
        for sample in islice(self.samples.of_pattern(pattern, {place: Sample(("",), both[0])}, also), 2):
            state: State | None = pattern.schema.start
            for n, part in enumerate(sample.parts):
                state = None if state is None else state.move(both[1] if n == place else part.features)
            if state is not None:
                yield sample.parts, (sample.features, state.features)

    def _by_child(self) -> dict[str, list[tuple[Pattern, int]]]:
        """One pattern of each shape that leads to the start category, those nearest to it first."""
        if self._parents is None:
            context, grammar = self._context, self._context.grammar
            distances = {context.translator.start: 0}
            parents: dict[str, list[tuple[Pattern, int]]] = {}
            queue = list(distances)
            for category in queue:
                schemas = [(shape, grammar.schema(shape)) for shape in context.builders.get(category, ())]
                firsts = [
                    grammar.first_entries(s)[0] for s, schema in schemas if schema and schema.tree.source.children
                ]
                for entry in sorted(firsts, key=grammar.order)[:_MOST_PARENTS]:
                    pattern = grammar.pattern(entry)
                    if pattern is None or (pattern.rank >= grammar.ordinary and not self._recovering):
                        continue
                    for place, element in enumerate(pattern.schema.elements):
                        if element.category is not None:
                            parents.setdefault(element.category, []).append((pattern, place))
                            queue += [element.category] if element.category not in distances else []
                            distances.setdefault(element.category, distances[category] + 1)
            for rows in parents.values():
                rows.sort(key=lambda row: distances[row[0].category] + len(row[0].words))
            self._parents, self._distances = parents, distances
        return self._parents
