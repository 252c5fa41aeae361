"""Which features mean the same thing by a value: those tied by an alias, a variable or a group."""

from collections.abc import Iterator, Sequence

from bunkei.ide.symbols import Occurrence, in_declarations
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place
from bunkei.lint.shared import plain_name

_Node = tuple[str, str]
"""A feature or a group: its kind and its name."""


def features_sharing(value: Occurrence, contexts: Sequence[Context]) -> tuple[frozenset[str], frozenset[Place]]:
    """The features, and the places where their groups list the value."""
    listed = {
        Place.of(file, member): statement.name.text
        for context in contexts
        for file, statement in context.table.declarations
        for member in statement.members
        if statement.kind == "group" and member.text == value.text
    }
    links: dict[_Node, set[_Node]] = {}
    for context in contexts:
        for tie in (*_feature_ties(context), *_group_ties(context, value.text)):
            for node in tie:
                links.setdefault(node, set()).update(tie)
    reached = [("group", listed[value.place]) if value.place in listed else ("feature", value.feature)]
    for node in reached:
        reached += links.get(node, set()).difference(reached)
    features = frozenset(name for kind, name in reached if kind == "feature")
    return features, frozenset(place for place, group in listed.items() if ("group", group) in reached)


def _feature_ties(context: Context) -> Iterator[list[_Node]]:
    for _, statement in context.table.declarations:
        if alias := context.table.alias(statement):
            yield [("feature", statement.name.text), ("feature", alias)]
    for shape in context.grammar.shapes:
        if shape.tree is not None and "{" in shape.text:
            context.translator.pause()
            shared: dict[str, list[_Node]] = {}
            for _, _, feature in shape.tree.features():
                if feature.variable:
                    shared.setdefault(feature.variable.text, []).append(("feature", plain_name(feature).text))
            yield from shared.values()


def _group_ties(context: Context, value: str) -> Iterator[list[_Node]]:
    """A group goes with the features that it is written for; if it is never written, with those that it suits."""
    table = context.table
    groups = [group for group, values in table.groups.items() if value in values]
    if not groups:
        return
    users: dict[str, set[_Node]] = {group: set() for group in groups}
    for _, statement in table.declarations:
        for member in statement.members if statement.kind == "group" else ():
            if member.text in users:
                users[member.text].add(("group", statement.name.text))
    for document in (*context.tables, *context.rule_files):
        for found in in_declarations(context, document):
            if found.text in users and found.feature:
                users[found.text].add(("feature", found.feature))
    for shape in context.grammar.shapes:
        if shape.tree is not None and any(group in shape.text or not group.isascii() for group in groups):
            context.translator.pause()
            for _, _, feature in shape.tree.features():
                for written in feature.values:
                    if written.text in users:
                        users[written.text].add(("feature", plain_name(feature).text))
    having = [feature for feature in table.features if value in table.values(feature)]
    for group, nodes in users.items():
        suited = [feature for feature in having if group in table.names(feature)] or having
        yield [("group", group), *(nodes or (("feature", feature) for feature in suited))]
