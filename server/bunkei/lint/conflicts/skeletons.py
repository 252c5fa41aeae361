"""Source sides with their features left out. Reasoning on these is cheap, and rules out most pairs of patterns."""

from collections.abc import Iterable
from functools import lru_cache
from math import inf
from typing import NamedTuple

from bunkei.lint.conflicts.words import Words
from bunkei.model.grammar import Grammar
from bunkei.model.patterns import UNMARKED_COST, Pattern


class Token(NamedTuple):
    """A word in a skeleton; with no key, `_`."""

    key: str


Symbol = str | Token
Run = tuple[Symbol, ...]
Costs = frozenset[int]
NO_COSTS: Costs = frozenset()
FREE: Costs = frozenset({0})
_MOST_COSTS = 24
_RICH = 40
"""Patterns without words. With more, nearly any run can become nearly anything, given enough of them."""
_DEAREST_IF_RICH = UNMARKED_COST * 7 // 2
_LONGEST_CHAIN = 5
_MOST_NEIGHBOURS = 30


class Skeleton(NamedTuple):
    category: str
    symbols: Run
    cost: int


@lru_cache(maxsize=4096)
def skeleton_of(pattern: Pattern) -> Skeleton:
    pairs = zip(pattern.schema.elements, pattern.words, strict=True)
    symbols = tuple(element.category or "" if word is None else Token(" ".join(word.keys)) for element, word in pairs)
    return Skeleton(pattern.category, symbols, pattern.cost)


def added(one: Costs, other: Iterable[int]) -> Costs:
    if one is FREE:
        return frozenset(other)
    sums = {a + b for b in other for a in one}
    return frozenset(sums if len(sums) <= _MOST_COSTS else sorted(sums)[:_MOST_COSTS])


def is_rich(grammar: Grammar) -> bool:
    return len(grammar.wordless) > _RICH


class Skeletons:
    def __init__(self, grammar: Grammar, words: Words, recovering: bool) -> None:
        self._grammar, self._words = grammar, words
        self._ranks = len(grammar.dictionaries) if recovering else grammar.ordinary
        self._dearest = _DEAREST_IF_RICH if is_rich(grammar) else inf
        self._by_first: dict[Symbol, list[Skeleton]] = {}
        parents: dict[Symbol, list[Skeleton]] = {}
        for rule in self._of(grammar.wordless):
            is_unary = len(rule.symbols) == 1 and isinstance(rule.symbols[0], str)
            (parents if is_unary else self._by_first).setdefault(rule.symbols[0], []).append(rule)
        self._above = {child: _chains(child, parents) for child in parents if isinstance(child, str)}
        self._below: dict[str, list[str]] = {}
        for child in sorted(self._above, key=lambda child: (len(self._above[child]), child)):
            for parent in self._above[child]:
                self._below.setdefault(parent, []).append(child)
        self._derived: dict[Run, dict[str, Costs]] = {}
        self._worded: dict[frozenset[str], list[Skeleton]] = {}
        self._beside: dict[tuple[Token, bool], list[Run]] = {}
        self._related: dict[str, set[str]] = {}

    def below(self, category: str) -> list[str]:
        """Itself, and the categories that unary patterns turn into it, nearest first."""
        return list(dict.fromkeys([category, *self._below.get(category, ())]))

    def can_be_one_token(self, one: Token, other: Token) -> bool:
        if one == other or not one.key or not other.key:
            return True
        return other.key in self.related(one.key) or one.key in self.related(other.key)

    def related(self, key: str) -> set[str]:
        if key not in self._related:
            self._related[key] = self._words.with_related(key.split())
        return self._related[key]

    def beside(self, word: Symbol, after: bool) -> list[Run]:
        """What stands after this word in the patterns that start with it, or before it in those that end with it."""
        if not isinstance(word, Token) or not word.key:
            return []
        if (word, after) not in self._beside:
            keys = self._words.keys_with(word.key)[:_MOST_NEIGHBOURS]
            rules = [rule.symbols for key in keys for rule in self._of(self._grammar.bucket(key))]
            rests = (run[1:] if after else run[:-1] for run in rules if run[0 if after else -1] == word)
            worded = [rest for rest in dict.fromkeys(rests) if any(isinstance(symbol, Token) for symbol in rest)]
            self._beside[word, after] = worded[:_MOST_NEIGHBOURS]
        return self._beside[word, after]

    def fit(self, symbol: Symbol, run: Run) -> Costs:
        """What it may cost to make a word or a child out of this run; nothing if it cannot be done."""
        if isinstance(symbol, str):
            return self.derive(run).get(symbol, NO_COSTS)
        piece = run[0]
        return FREE if len(run) == 1 and isinstance(piece, Token) and self.can_be_one_token(symbol, piece) else NO_COSTS

    def derive(self, run: Run) -> dict[str, Costs]:
        """The categories that a run of words and phrases can become, and at what further costs."""
        if run not in self._derived:
            self._derived[run] = self._derive(run, None)
        return self._derived[run]

    def composed(self, skeleton: Skeleton) -> Costs:
        """What a source side may cost by any derivation but a pattern with the very same skeleton."""
        return self._derive(skeleton.symbols, skeleton.category).get(skeleton.category, NO_COSTS)

    def _derive(self, run: Run, but: str | None) -> dict[str, Costs]:
        direct: dict[str, set[int]] = {run[0]: {0}} if len(run) == 1 and isinstance(run[0], str) else {}
        firsts: set[Symbol] = {
            Token(""),
            *(first for end in range(1, len(run)) for first in self.derive(run[:end])),
        }
        rules = [rule for first in firsts for rule in self._by_first.get(first, ())] + self._with_words_of(run)
        for category, symbols, cost in rules:
            is_twin = category == but and symbols == run
            if len(symbols) <= len(run) and not is_twin and (costs := self._match(symbols, run)):
                direct.setdefault(category, set()).update(each + cost for each in costs)
        raised: dict[str, set[int]] = {}
        for category, lower in direct.items():
            for parent, extra in self._above.get(category, {category: FREE}).items():
                if sums := [a + b for a in lower for b in extra if a + b < self._dearest]:
                    raised.setdefault(parent, set()).update(sums)
        return {name: frozenset(sorted(c)[:_MOST_COSTS]) for name, c in raised.items()}

    def _match(self, symbols: Run, run: Run) -> Costs:
        if len(symbols) == 1:
            return self.fit(symbols[0], run)
        costs = NO_COSTS
        for end in range(1, 2 if isinstance(symbols[0], Token) else len(run) - len(symbols) + 2):
            if (first := self.fit(symbols[0], run[:end])) and (rest := self._match(symbols[1:], run[end:])):
                costs |= added(first, rest)
        return costs

    def _with_words_of(self, run: Run) -> list[Skeleton]:
        keys = frozenset(symbol.key for symbol in run if isinstance(symbol, Token))
        if keys not in self._worded:
            self._worded[keys] = self._of(self._grammar.patterns_for({w for key in keys for w in self.related(key)}))
        return self._worded[keys]

    def _of(self, patterns: Iterable[Pattern]) -> list[Skeleton]:
        return list(dict.fromkeys(skeleton_of(pattern) for pattern in patterns if pattern.rank < self._ranks))


def _chains(start: str, parents: dict[Symbol, list[Skeleton]]) -> dict[str, Costs]:
    """What unary patterns can make of a category, itself included, and at what costs."""
    costs, level = {start: {0}}, [(start, 0)]
    for _ in range(_LONGEST_CHAIN):
        steps = sorted({(rule.category, cost + rule.cost) for name, cost in level for rule in parents.get(name, ())})
        level = []
        for name, cost in steps:
            known = costs.setdefault(name, set())
            if cost not in known and len(known) < _MOST_COSTS // 3:
                known.add(cost)
                level.append((name, cost))
    return {name: frozenset(found) for name, found in costs.items()}
