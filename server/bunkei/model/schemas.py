"""A shape compiled against a table: all that a pattern does with features, shared by every entry of that shape."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from bunkei.model.deferred import Deferred, Links, deferred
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
    stored: int | None = None
    """For `[{O}:NP]`, the number of the variable."""
    subtrees: Links = ()
    """On a target side, the subtree features that it is given."""


class Question(NamedTuple):
    """A feature of a source child that a target side's conditions name."""

    key: str
    """As the conditions name it: `1.focus` for the first child, so that a pool's entries agree whatever they write."""
    place: int
    feature: str


class Target(NamedTuple):
    conditions: Constraints
    elements: tuple[Element, ...]
    questions: tuple[Question, ...] = ()
    subtrees: Links = ()
    """The subtree features after the category, which bind their variables."""

    def seen(self, values: Mapping[str, int], children: Sequence[Mapping[str, int]]) -> Mapping[str, int]:
        """What the conditions are tried on: the phrase's features, and those of its children that they name."""
        answers = {key: children[place][name] for key, place, name in self.questions if name in children[place]}
        return {**values, **answers} if answers else values


class Schema:
    def __init__(self, tree: Tree, table: Table, analyser_features: Collection[str]) -> None:
        self.tree = tree
        self.table = table
        self.category = tree.source.category.text
        self.variables: dict[str, int] = {}
        """Numbered in an order that does not depend on their names."""
        self.elements = tuple(self._source_element(element, analyser_features) for element in tree.source.elements)
        self.left = self._constraints(self._parsed(tree.source.features), ())
        self.deferred = tuple(deferred(element.features, table, self.variables) for element in tree.source.elements)
        self.deferred_left = deferred(tree.source.features, table, self.variables)
        late = (self.deferred_left, *self.deferred)
        defers = any(each != Deferred() for each in late)
        table.is_deferring |= defers
        dropped = {int(number.text) for number in tree.attribute("@drop")}
        self.stored_places = tuple(
            place
            for place, child in enumerate(tree.source.elements)
            if isinstance(child, Child) and child.is_stored and int(child.number.text) not in dropped
        )
        """The stored children that must not be lost."""
        self.targets = tuple(self._target(side) for side in tree.targets)
        self.head = next((n for n, element in enumerate(self.elements) if element.is_head), None)
        parts = (self.category, self.left, *((*e[:1], e.token is None, *e[2:]) for e in self.elements))
        self.signature = frozenset(((parts, late) if defers else parts,))  # A frozenset remembers its hash.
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

    def _parsed(self, features: Iterable[Feature]) -> list[Feature]:
        return [feature for feature in features if not self.table.is_deferred(feature.name.text)]

    def _constraints(
        self, features: Iterable[Feature], tested: Collection[str] | None, word: bool = False
    ) -> Constraints:
        """`tested` names the features that are conditions here; None is all."""
        tests: dict[str, tuple[int, bool]] = {}
        sets: dict[str, int] = {}
        shares, takes = [], []
        for feature in sorted(features, key=lambda feature: feature.name.text):
            name = feature.name.text
            plain = parts[1].text if (parts := feature.of_child) else name
            if plain in self.table.subtrees:
                continue
            is_condition = tested is None or name in tested
            if feature.variable:
                pair = name, self._number(feature.variable)
                shares += [pair] if is_condition or word else []
                takes += [] if is_condition else [pair]
                continue
            value = self.table.value_for(plain, (value.text for value in feature.values))
            value = ~value if feature.negated else value
            if is_condition:
                allowed, required = tests.get(name, (ANYTHING, False))
                tests[name] = allowed & value, required or not feature.negated
            elif value:
                sets[name] = sets.get(name, ANYTHING) & value or value
        conditions = tuple((name, *test) for name, test in tests.items())
        return Constraints(conditions, tuple(sets.items()), tuple(shares), tuple(takes))

    def _source_element(self, element: Word | Child, analyser_features: Collection[str]) -> Element:
        features = self._parsed(element.features)
        if isinstance(element, Child):
            return Element(element.category.text, None, self._constraints(features, None), bool(element.heads))
        constraints = self._constraints(features, analyser_features, word=True)
        return Element(None, None if element.is_any else element.token, constraints, bool(element.heads))

    def _target(self, side: Side) -> Target:
        source = self.tree.source.elements
        places = {element.number.text: n for n, element in enumerate(source) if isinstance(element, Child)}
        any_words = (n for n, element in enumerate(source) if isinstance(element, Word) and element.is_any)
        features, questions, links = [], [], []
        for feature in side.features:
            name = feature.name.text
            if parts := feature.of_child:
                number, name = parts[0].text, parts[1].text
                questions.append(Question(f"{list(places).index(number) + 1}.{name}", places[number], name))
            features.append(feature._replace(name=feature.name._replace(text=questions[-1].key)) if parts else feature)
            if feature.variable and name in self.table.subtrees:
                links.append((features[-1].name.text, self._number(feature.variable)))
        conditions = self._constraints(features, None)
        elements = []
        for element in side.elements:
            made = Element(None, None, self._constraints(element.features, ()), bool(element.heads))
            if isinstance(element, Word):
                made = made._replace(origin=next(any_words)) if element.is_any else made._replace(token=element.token)
            else:
                given = deferred(element.features, self.table, self.variables).subtrees
                stored = self._number(element.variable) if element.variable else None
                origin = places.get(element.number.text, -1)
                made = made._replace(category=element.category.text, origin=origin, stored=stored, subtrees=given)
            elements.append(made)
        return Target(conditions, tuple(elements), tuple(questions), tuple(links))

    def _number(self, variable: Name) -> int:
        return self.variables.setdefault(variable.text, len(self.variables))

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
