"""The names in a document: what kind each is, and where it stands."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from bunkei.ide.guessing import NAME, guess_names, guess_test_category, names_in
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Owner, Place
from bunkei.lint.shared import plain_name
from bunkei.model.table import STRING
from bunkei.model.topics import AUTO
from bunkei.project.layout import MANIFEST
from bunkei.syntax.documents import Directive, Document, Entry, Item, PatternFile, TestLine
from bunkei.syntax.expanded import Expanded, outline_of
from bunkei.syntax.postgen import BASE_FORM, CATEGORY
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name, Position, Range
from bunkei.syntax.tables import Statement
from bunkei.syntax.templates import Template
from bunkei.syntax.tree import SUBTREE, Tree

Kind = Literal["category", "feature", "value", "group", "variable", "index", "name", "topic"]
BLANKED = ("name", "topic")
"""The kinds that a shape may have as blanks."""
_ATTRIBUTES: dict[str, Kind] = {"@name": "name", "@overrides": "name", "@topic": "topic", "@drop": "index"}
RESERVED_TOPICS = (AUTO, "none")
_TOPICS = re.compile(r"""^[ \t]*["']?topics["']?[ \t]*=[ \t]*\[((?:#.*|[^\]#]|(?!))*+)""", re.MULTILINE)
_STRING_OR_COMMENT = re.compile(r"""#.*|"[^"\n]*"|'[^'\n]*'""")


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
    """Pattern names and topics come as blanks."""
    return _in_tree(context, shape, shape.tree) if shape.tree else iter(())


def _in_tree(context: Context, written_in: Owner, tree: Tree) -> Iterator[Occurrence]:
    for side in tree.sides:
        yield _at(written_in, "category", side.category, defines=side is tree.source)
        for child in side.children:
            if child.variable:
                yield _at(written_in, "variable", child.variable)
            else:
                yield _at(written_in, "index", child.number, defines=side is tree.source)
            yield _at(written_in, "category", child.category)
    bound: set[str] = set()
    for side, owner, feature in tree.features():
        if parts := feature.of_child:
            yield _at(written_in, "index", parts[0])
        plain = plain_name(feature)
        yield _at(written_in, "feature", plain)
        if plain.text not in context.table.strings:  # A string is text, like a word, and not a name.
            yield from (_value(context, written_in, value, plain.text) for value in feature.values)
        if feature.variable:
            binds = (side is tree.source) != (owner is side) and feature.variable.text not in bound
            bound |= {feature.variable.text} if binds else set()
            yield _at(written_in, "variable", feature.variable, defines=binds)
    for name, values in tree.attributes:
        if kind := _ATTRIBUTES.get(name.text):
            yield from (_at(written_in, kind, value, defines=name.text == "@name") for value in values)


def in_item(context: Context, item: Item) -> Iterator[Occurrence]:
    """In a broken item, the names that can still be made out."""
    if isinstance(item, Entry) and item.shape.tree is None:
        languages = context.translator.source.code, context.translator.target.code
        for kind, name, feature, defines in guess_names(item.text, *languages):
            if kind == "value" and feature in context.table.strings:
                continue
            is_group = kind == "value" and name.text in context.table.groups
            place = Place(item, name.start, name.end, in_text=True)
            yield Occurrence("group" if is_group else kind, name.text, place, feature, defines)
    elif isinstance(item, Entry):
        for found in in_shape(context, item.shape):
            text = found.text
            if found.kind in BLANKED:
                text = unicodedata.normalize("NFC", item.spell(Name(text, *found.place[1:3])))
            yield found._replace(text=text, place=found.place._replace(owner=item))
    elif isinstance(item, Directive):
        yield from _in_template(context, item)
    elif isinstance(item, TestLine) and (
        category := item.test.category if item.test else guess_test_category(item.text)
    ):
        yield _at(item, "category", category)


def _in_template(context: Context, directive: Directive) -> Iterator[Occurrence]:
    """A parameter stands for its default, if that is one name."""
    body, template, text = outline_of(directive), directive.parsed, directive.text
    if body is None or not isinstance(template, Template):
        return
    for form in body.forms:
        for found in _in_tree(context, directive, form.tree):
            start, end = form.start + found.place.start, form.start + found.place.end
            if "$" not in (written := text[start:end]):
                yield found._replace(place=Place(directive, start, end))
            elif (name := template.defaults.get(written[1:])) and NAME.fullmatch(text, name.start, name.end):
                if found.kind == "value":
                    yield _value(context, directive, name, found.feature)
                else:
                    yield found._replace(text=name.text, place=Place.of(directive, name))


def is_written(found: Occurrence) -> bool:
    """False for a name that a row has only from its template."""
    entry = found.place.owner
    return not isinstance(entry, Expanded) or bool((origin := found.place.origin(entry)) and origin.in_row)


def in_declarations(context: Context, document: Document) -> Iterator[Occurrence]:
    """In a table, a file of post-generator rules or the manifest."""
    for statement in context.tables[document].statements if document in context.tables else ():
        yield _at(document, statement.kind, statement.name, defines=True)
        for member in () if type_of(statement) else statement.members:
            if statement.kind == "category" or context.table.alias(statement):
                yield _at(document, "feature", member)
            else:
                feature = statement.name.text if statement.kind == "feature" else ""
                found = _value(context, document, member, feature)
                yield found._replace(defines=found.kind == "value" and bool(feature))
    for used in context.rule_features(document):
        name = used.name.text
        if name == CATEGORY:
            yield from (_at(document, "category", value) for value in used.values)
        else:
            is_text = name == BASE_FORM or name in context.table.strings
            yield _at(document, "feature", used.name)
            yield from (_value(context, document, value, name) for value in used.values if not is_text)
    if (place := context.start_place) and place.owner is document:
        yield Occurrence("category", context.translator.start, place)
    if document.path.name == MANIFEST and (listed := _TOPICS.search(document.text)):
        for quoted in _STRING_OR_COMMENT.finditer(document.text, *listed.span(1)):
            for topic in names_in(document.text, *quoted.span()) if quoted[0][0] != "#" else ():
                if topic.text not in RESERVED_TOPICS:
                    yield _at(document, "topic", topic)


def type_of(statement: Statement) -> Name | None:
    """The last word of `feature f = string;` or `feature f = subtree;`."""
    is_typed = statement.kind == "feature" and [member.text for member in statement.members] in ([STRING], [SUBTREE])
    return statement.members[0] if is_typed else None


def occurrence_at(context: Context, document: Document, position: Position) -> Occurrence | None:
    if isinstance(document, PatternFile):
        item = document.item_at(position)
        items = item.siblings if isinstance(item, Expanded) else [item] if item else []
        found: Iterator[Occurrence] = (name for each in items for name in in_item(context, each) if is_written(name))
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
