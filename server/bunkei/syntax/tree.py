"""The parts of an entry, as written. Offsets count from the start of the text that was parsed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from bunkei.syntax.spans import Name

SUBTREE = "subtree"
"""The built-in feature whose value is the child that it is written on."""
_OF_CHILD = re.compile(r"([0-9]{1,4})\.(.+)")


class Feature(NamedTuple):
    name: Name
    negated: bool
    values: tuple[Name, ...]
    """A quoted value's text is without the quotes, and its span is with them."""
    variable: Name | None
    end: int

    @property
    def of_child(self) -> tuple[Name, Name] | None:
        """The number and the feature, if the name is like `1.focus`."""
        text, start, end = self.name
        if not (match := _OF_CHILD.fullmatch(text)):
            return None
        return Name(str(int(match[1])), start, start + match.end(1)), Name(match[2], start + match.start(2), end)


class Word(NamedTuple):
    token: Name
    """With its quotes, if any. In a shape it may be a blank: `Entry.spell` gives the entry's own word."""
    features: tuple[Feature, ...]
    heads: tuple[int, ...]
    """Where each `*` stands."""
    start: int
    end: int

    @property
    def is_any(self) -> bool:
        return self.token.text == "_"


class Child(NamedTuple):
    number: Name
    category: Name
    features: tuple[Feature, ...]
    heads: tuple[int, ...]
    start: int
    end: int
    variable: Name | None = None
    """Of a stored subtree, `[{O}:NP]`, whose `number` is then `{O}`."""

    @property
    def is_stored(self) -> bool:
        """Whether this child of a source side is put in a variable."""
        return any(feature.name.text == SUBTREE and feature.variable for feature in self.features)


class Side(NamedTuple):
    language: Name
    category: Name
    features: tuple[Feature, ...]
    elements: tuple[Word | Child, ...]
    start: int
    end: int

    @property
    def children(self) -> list[Child]:
        return [element for element in self.elements if isinstance(element, Child)]

    @property
    def words(self) -> list[Word]:
        return [element for element in self.elements if isinstance(element, Word)]

    @property
    def head(self) -> Word | Child | None:
        return next((element for element in self.elements if element.heads), None)


class Attribute(NamedTuple):
    name: Name
    """With its `@`."""
    values: tuple[Name, ...]


class Tree(NamedTuple):
    mark: str
    sides: tuple[Side, ...]
    attributes: tuple[Attribute, ...]

    @property
    def source(self) -> Side:
        return self.sides[0]

    @property
    def targets(self) -> tuple[Side, ...]:
        return self.sides[1:]

    def attribute(self, name: str) -> list[Name]:
        return [value for attribute in self.attributes if attribute.name.text == name for value in attribute.values]

    def features(self) -> Iterator[tuple[Side, Side | Word | Child, Feature]]:
        """Every feature, with its side and what it is written on."""
        for side in self.sides:
            owners: tuple[Side | Word | Child, ...] = (side, *side.elements)
            for owner in owners:
                for feature in owner.features:
                    yield side, owner, feature


def tree_from_json(data: Any) -> Tree:
    """The inverse of `json.loads(json.dumps(tree))`."""

    def features(rows: Any) -> tuple[Feature, ...]:
        return tuple(
            Feature(Name(*name), negated, tuple(Name(*v) for v in values), variable and Name(*variable), end)
            for name, negated, values, variable, end in rows
        )

    def element(row: Any) -> Word | Child:
        if len(row) == len(Word._fields):
            return Word(Name(*row[0]), features(row[1]), tuple(row[2]), row[3], row[4])
        variable = row[6] and Name(*row[6])
        return Child(Name(*row[0]), Name(*row[1]), features(row[2]), tuple(row[3]), row[4], row[5], variable)

    mark, sides, attributes = data
    return Tree(
        mark,
        tuple(Side(Name(*s[0]), Name(*s[1]), features(s[2]), tuple(map(element, s[3])), s[4], s[5]) for s in sides),
        tuple(Attribute(Name(*name), tuple(Name(*v) for v in values)) for name, values in attributes),
    )
