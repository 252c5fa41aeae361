"""The names in a document: what kind each is, and where it stands."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from bunkei.ide.guessing import guess_names, guess_test_category
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Owner, Place
from bunkei.syntax.documents import Document, Entry, Item, PatternFile, TestLine
from bunkei.syntax.postgen import BASE_FORM, CATEGORY
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name, Position, Range

Kind = Literal["category", "feature", "value", "group", "variable", "index", "name"]


class Location(NamedTuple):
    path: Path
    range: Range


class Occurrence(NamedTuple):
    kind: Kind
    text: str
    place: Place
    feature: str = ""
    """For a value, the feature that it is a value of."""
    defines: bool = False

    @property
    def range(self) -> Range:
        return self.place.locate()[1]

    @property
    def location(self) -> Location:
        return Location(*self.place.locate())

    @property
    def is_local(self) -> bool:
        """Whether it means nothing outside its entry."""
        return self.kind in ("variable", "index")


def in_shape(context: Context, shape: Shape) -> Iterator[Occurrence]:
    """Pattern names come as blanks."""
    tree = shape.tree
    if tree is None:
        return
    for side in tree.sides:
        yield _at(shape, "category", side.category, defines=side is tree.source)
        for child in side.children:
            yield _at(shape, "index", child.number, defines=side is tree.source)
            yield _at(shape, "category", child.category)
    bound: set[str] = set()
    for side, owner, feature in tree.features():
        yield _at(shape, "feature", feature.name)
        yield from (_value(context, shape, value, feature.name.text) for value in feature.values)
        if feature.variable:
            binds = side is tree.source and owner is not side and feature.variable.text not in bound
            bound |= {feature.variable.text} if binds else set()
            yield _at(shape, "variable", feature.variable, defines=binds)
    for name, values in tree.attributes:
        if name.text != "@weight":
            kind: Kind = "index" if name.text == "@drop" else "name"
            yield from (_at(shape, kind, value, defines=name.text == "@name") for value in values)


def in_item(context: Context, item: Item) -> Iterator[Occurrence]:
    """In a broken item, the names that can still be made out."""
    if isinstance(item, Entry) and item.shape.tree is None:
        languages = context.translator.source.code, context.translator.target.code
        for kind, name, feature, defines in guess_names(item.text, *languages):
            is_group = kind == "value" and name.text in context.table.groups
            place = Place(item, name.start, name.end, in_text=True)
            yield Occurrence("group" if is_group else kind, name.text, place, feature, defines)
    elif isinstance(item, Entry):
        for found in in_shape(context, item.shape):
            text = found.text
            if found.kind == "name":
                text = unicodedata.normalize("NFC", item.spell(Name(text, *found.place[1:3])))
            yield found._replace(text=text, place=found.place._replace(owner=item))
    elif isinstance(item, TestLine) and (
        category := item.test.category if item.test else guess_test_category(item.text)
    ):
        yield _at(item, "category", category)


def in_declarations(context: Context, document: Document) -> Iterator[Occurrence]:
    """In a table, a file of post-generator rules or the manifest."""
    for statement in context.tables[document].statements if document in context.tables else ():
        yield _at(document, statement.kind, statement.name, defines=True)
        for member in statement.members:
            if statement.kind == "category" or context.table.alias(statement):
                yield _at(document, "feature", member)
            else:
                feature = statement.name.text if statement.kind == "feature" else ""
                found = _value(context, document, member, feature)
                yield found._replace(defines=found.kind == "value" and bool(feature))
    for used in context.rule_files[document].features if document in context.rule_files else ():
        name = used.name.text
        if name == CATEGORY:
            yield from (_at(document, "category", value) for value in used.values)
        else:
            yield _at(document, "feature", used.name)
            yield from (_value(context, document, value, name) for value in used.values if name != BASE_FORM)
    if (place := context.start_place) and place.owner is document:
        yield Occurrence("category", context.translator.start, place)


def occurrence_at(context: Context, document: Document, position: Position) -> Occurrence | None:
    if isinstance(document, PatternFile):
        item = document.item_at(position)
        found = in_item(context, item) if item else iter(())
    else:
        found = in_declarations(context, document)
    return next((occurrence for occurrence in found if occurrence.range.holds(position)), None)


def is_built_in(context: Context, name: Occurrence) -> bool:
    built_in = context.table.built_in
    if name.kind == "feature":
        return name.text in built_in
    if name.kind not in ("value", "group") or name.feature not in built_in:
        return False
    values = built_in[name.feature]
    # An open feature's values come from the languages too, except the marks that a writer leaves for rules.
    return name.text in values if values else name.kind == "value" and name.feature != "postGen"


def _at(owner: Owner, kind: Kind, name: Name, defines: bool = False) -> Occurrence:
    return Occurrence(kind, name.text, Place.of(owner, name), defines=defines)


def _value(context: Context, owner: Owner, name: Name, feature: str) -> Occurrence:
    return Occurrence(
        "group" if name.text in context.table.groups else "value", name.text, Place.of(owner, name), feature
    )
