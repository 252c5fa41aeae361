"""A shape compiled against a table: all that a pattern does with features, shared by every entry of that shape."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from bunkei.model.features import ANYTHING, NO_FEATURES, Features
from bunkei.model.table import Table
from bunkei.syntax.spans import Name
from bunkei.syntax.tree import Child, Feature, Side, Tree, Word

UNBOUND = 0
Bindings = Sequence[int]


class Constraints(NamedTuple):
    """The features written on one word, child or left-hand side, sorted by what they do there."""

    tests: tuple[tuple[str, int, bool], ...] = ()
    """A feature, the values that it must meet, and whether it must be present."""
    sets: tuple[tuple[str, int], ...] = ()
    shares: tuple[tuple[str, int], ...] = ()
    """A feature and the number of a variable that it must meet."""
    takes: tuple[tuple[str, int], ...] = ()
    """A feature and the number of the variable whose value it gets."""

    def match(self, values: Mapping[str, int], bindings: list[int]) -> dict[str, int] | None:
        """The values narrowed, or None if a condition fails. Narrows `bindings` in place."""
        narrowed = dict(values)
        narrowed.update(self.sets)
        for name, allowed, required in self.tests:
            if name in narrowed:
                narrowed[name] &= allowed
                if not narrowed[name]:
                    return None
            elif required:
                return None
        # Twice, so that two variables on one feature, or one on two, see each other's narrowing.
        for name, variable in self.shares * (2 if len(self.shares) > 1 else 1):
            if name in narrowed:
                narrowed[name] = bindings[variable] = narrowed[name] & (bindings[variable] or ANYTHING)
                if not narrowed[name]:
                    return None
        return narrowed

    def settle(self, values: dict[str, int], bindings: Bindings) -> dict[str, int]:
        """Matched values once the variables have their last values."""
        for name, variable in self.shares:
            if name in values:
                values[name] = values[name] & bindings[variable] or values[name]
        for name, variable in self.takes:
            if bindings[variable]:
                values[name] = bindings[variable]
        return values

    def assign(self, values: dict[str, int], bindings: Bindings) -> dict[str, int]:
        values.update(self.sets)
        return self.settle(values, bindings) if self.takes else values


class Element(NamedTuple):
    category: str | None
    """None for a word."""
    token: Name | None
    """None for a child and for `_`."""
    constraints: Constraints
    is_head: bool
    origin: int = -1
    """On a target side, the place on the source side of this child or `_`."""


class Target(NamedTuple):
    conditions: Constraints
    elements: tuple[Element, ...]


class Schema:
    def __init__(self, tree: Tree, table: Table, analyser_features: Collection[str]) -> None:
        self.tree = tree
        self.table = table
        self.category = tree.source.category.text
        self.variables: dict[str, int] = {}
        """Numbered in an order that does not depend on their names."""
        self.elements = tuple(self._source_element(element, analyser_features) for element in tree.source.elements)
        self.left = self._constraints(tree.source.features, ())
        self.targets = tuple(self._target(side) for side in tree.targets)
        self.head = next((n for n, element in enumerate(self.elements) if element.is_head), None)
        parts = (self.category, self.left, *((*e[:1], e.token is None, *e[2:]) for e in self.elements))
        self.signature = frozenset((parts,))  # A frozenset remembers its hash.
        """Equal for source sides that differ in nothing but their words, variables' names and children's numbers."""
        self._states: dict[tuple[int, tuple[int, ...], Features], State] = {}
        self.start = self._state(0, [UNBOUND] * len(self.variables), NO_FEATURES)

    @property
    def is_unary(self) -> bool:
        return len(self.elements) == 1 and self.elements[0].category is not None

    def bind(self, children: Iterable[Features]) -> tuple[list[dict[str, int]], list[int]]:
        """For children that match: their narrowed features, and the variables' values."""
        bindings = [UNBOUND] * len(self.variables)
        pairs = zip(self.elements, children, strict=True)
        narrowed = [element.constraints.match(child.values, bindings) or {} for element, child in pairs]
        if self.variables:
            for element, values in zip(self.elements, narrowed, strict=True):
                element.constraints.settle(values, bindings)
        return narrowed, bindings

    def _constraints(
        self, features: Iterable[Feature], tested: Collection[str] | None, word: bool = False
    ) -> Constraints:
        """`tested` names the features that are conditions here; None is all."""
        tests: dict[str, tuple[int, bool]] = {}
        sets: dict[str, int] = {}
        shares, takes = [], []
        for feature in sorted(features, key=lambda feature: feature.name.text):
            name = feature.name.text
            is_condition = tested is None or name in tested
            if feature.variable:
                pair = name, self.variables.setdefault(feature.variable.text, len(self.variables))
                shares += [pair] if is_condition or word else []
                takes += [] if is_condition else [pair]
                continue
            value = self.table.value(value.text for value in feature.values)
            value = ~value if feature.negated else value
            if is_condition:
                allowed, required = tests.get(name, (ANYTHING, False))
                tests[name] = allowed & value, required or not feature.negated
            elif value:
                sets[name] = sets.get(name, ANYTHING) & value or value
        conditions = tuple((name, *test) for name, test in tests.items())
        return Constraints(conditions, tuple(sets.items()), tuple(shares), tuple(takes))

    def _source_element(self, element: Word | Child, analyser_features: Collection[str]) -> Element:
        if isinstance(element, Child):
            return Element(element.category.text, None, self._constraints(element.features, None), bool(element.heads))
        constraints = self._constraints(element.features, analyser_features, word=True)
        return Element(None, None if element.is_any else element.token, constraints, bool(element.heads))

    def _target(self, side: Side) -> Target:
        source = self.tree.source.elements
        places = {element.number.text: n for n, element in enumerate(source) if isinstance(element, Child)}
        any_words = (n for n, element in enumerate(source) if isinstance(element, Word) and element.is_any)
        conditions = self._constraints(side.features, None)
        elements = []
        for element in side.elements:
            written, is_head = self._constraints(element.features, ()), bool(element.heads)
            if isinstance(element, Child):
                elements.append(Element(element.category.text, None, written, is_head, places[element.number.text]))
            elif element.is_any:
                elements.append(Element(None, None, written, is_head, next(any_words)))
            else:
                elements.append(Element(None, element.token, written, is_head))
        return Target(conditions, tuple(elements))

    def _state(self, dot: int, bindings: list[int], head: Features) -> State:
        """Forgets what can no longer matter, so that more partial matches are packed."""
        if dot == len(self.elements):
            values = dict(head.values)
            if self.head is not None:
                self.elements[self.head].constraints.settle(values, bindings)
            head, bindings = Features.of(self.table.kept(self.category, self.left.assign(values, bindings))), []
        elif bindings:
            later = [self.left, *(e.constraints for n, e in enumerate(self.elements) if n >= dot or e.is_head)]
            needed = {variable for constraints in later for _, variable in constraints.shares + constraints.takes}
            bindings = [value if variable in needed else UNBOUND for variable, value in enumerate(bindings)]
        key = dot, tuple(bindings), head
        return self._states.get(key) or self._states.setdefault(key, State(self, *key))


class State:
    """A source side matched up to `dot`. Each move is worked out once, so parsing is mostly dictionary look-ups."""

    __slots__ = ("_moves", "bindings", "dot", "features", "schema")

    def __init__(self, schema: Schema, dot: int, bindings: tuple[int, ...], features: Features) -> None:
        self.schema, self.dot, self.bindings = schema, dot, bindings
        self.features = features
        """The head's so far; after the last element, the parent's."""
        self._moves: dict[Features, State | None] = {}

    def move(self, features: Features) -> State | None:
        """The state after an element with these features, or None if it does not fit."""
        if features not in self._moves:
            schema, bindings = self.schema, list(self.bindings)
            element = schema.elements[self.dot]
            narrowed = element.constraints.match(features.values, bindings)
            if narrowed is None:
                self._moves[features] = None
            else:
                head = Features.of(schema.table.kept(schema.category, narrowed)) if element.is_head else self.features
                self._moves[features] = schema._state(self.dot + 1, bindings, head)
        return self._moves[features]
