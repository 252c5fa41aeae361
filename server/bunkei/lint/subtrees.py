"""Where stored subtrees can travel.

It goes by the names of features and ignores categories, so it finds more routes than there are, and a no is a proof.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bunkei.lint.context import Context
from bunkei.lint.shared import plain_name
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import SUBTREE, Child, Tree

_MENTION = re.compile(rf"{SUBTREE}|\[\s*\{{")


class Variable(NamedTuple):
    """What one variable of an entry is tied to."""

    stores: list[Child]
    takes: set[str]
    """The features that it gets its value from."""
    gives: set[str]
    generates: list[Child]


class Routes(NamedTuple):
    variables: dict[Shape, dict[str, Variable]]
    """Of the project's own shapes."""
    held: dict[str, set[str]]
    """The categories that each feature can hold."""
    generated: set[str]
    """The features from which a subtree can reach a target side."""

    def held_by(self, variable: Variable) -> set[str]:
        own = {child.category.text for child in variable.stores}
        return own.union(*(self.held.get(name, ()) for name in variable.takes))

    def is_generated(self, variable: Variable) -> bool:
        return bool(variable.generates or variable.gives & self.generated)


def routes_of(context: Context) -> Routes:
    """Empty while an entry that may be part of a route does not parse."""
    own, routes = context.own_shapes(), Routes({}, {}, set())
    shapes = {**context.grammar.shapes, **own}
    mentions = [shape for shape in shapes if _MENTION.search(shape.text)]
    if not mentions or any(shape.tree is None and ("{" in shape.text or shape in mentions) for shape in shapes):
        return routes
    found = {shape: _variables(shape.tree) for shape in shapes if shape.tree and "{" in shape.text}
    routes.variables.update({shape: found[shape] for shape in own if shape in found})
    while list(_spread(routes, [variable for variables in found.values() for variable in variables.values()])):
        context.translator.pause()
    return routes


def _spread(routes: Routes, variables: list[Variable]) -> Iterator[str]:
    """One step along every variable. Yields the features of which more is now known."""
    for variable in variables:
        categories = routes.held_by(variable)
        for name in variable.gives if categories else ():
            if not categories <= routes.held.setdefault(name, set()):
                routes.held[name] |= categories
                yield name
        for name in variable.takes - routes.generated if routes.is_generated(variable) else ():
            routes.generated.add(name)
            yield name


def _variables(tree: Tree) -> dict[str, Variable]:
    found: dict[str, Variable] = {}

    def named(name: str) -> Variable:
        return found.setdefault(name, Variable([], set(), set(), []))

    children = {child.number.text: child for child in tree.source.children}
    for side, owner, feature in tree.features():
        if feature.variable:
            variable, name = named(feature.variable.text), plain_name(feature).text
            child = children.get(parts[0].text) if (parts := feature.of_child) else owner
            if name == SUBTREE and isinstance(child, Child) and (parts or side is tree.source):
                variable.stores.append(child)
            else:
                (variable.takes if (side is tree.source) != (owner is side) else variable.gives).add(name)
    for child in (child for side in tree.targets for child in side.children):
        if child.variable:
            named(child.variable.text).generates.append(child)
    return found
