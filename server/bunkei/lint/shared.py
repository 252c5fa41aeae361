"""Pieces that several rules use."""

import re
from collections.abc import Callable, Iterator

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.syntax.documents import Document
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name
from bunkei.syntax.tables import Kind, Statement
from bunkei.syntax.tree import SUBTREE, Child, Feature, Side


def defects_of(code: str) -> Callable[[Context, Shape], Iterator[Finding]]:
    """The check for a mistake that the model finds itself, since it must leave such an entry out."""

    def check(context: Context, shape: Shape) -> Iterator[Finding]:
        for defect in context.grammar.dictionaries[0].defects(shape):
            if defect.code == code:
                place = Place(shape, defect.start, defect.end)
                yield Finding(defect.message, place, (Remedy.replace(place, defect.meant),) if defect.meant else ())

    return check


def found_in_setup(code: str) -> Callable[[Context, Document], Iterator[Finding]]:
    return lambda context, document: context.found_in_setup(code, document)


def plain_name(feature: Feature) -> Name:
    """Without the child's number of `1.focus`."""
    return parts[1] if (parts := feature.of_child) else feature.name


def generated_variables(side: Side) -> list[Name]:
    """Those of elements such as `[{O}:NP]`."""
    return [child.variable for child in side.children if child.variable]


def features_of(shape: Shape) -> Iterator[tuple[str | None, Feature]]:
    """Every feature of a shape, with the category that it is written on, or None on a word.

    The categories are the source side's: if a target side disagrees, that is one mistake and already reported.
    `1.focus` comes as `focus` on that child's category, and `subtree`, which no category need keep, on none.
    """
    if shape.tree is None:
        return
    source = shape.tree.source
    children = {child.number.text: child.category.text for child in source.children}
    for side, owner, feature in shape.tree.features():
        if plain_name(feature).text == SUBTREE:
            yield None, feature._replace(name=plain_name(feature))
        elif parts := feature.of_child:
            is_in_place = owner is side and side is not source
            yield (children.get(parts[0].text) if is_in_place else None), feature._replace(name=parts[1])
        elif isinstance(owner, Child):
            written = owner.category.text
            agrees = side is source or bool(owner.variable) or written == children.get(owner.number.text)
            yield (written if agrees else None), feature
        else:
            agrees = isinstance(owner, Side) and owner.category.text == source.category.text
            yield (source.category.text if agrees else None), feature


def names_in(shape: Shape) -> set[str]:
    """Whatever might be a name in a shape that cannot be relied on to parse."""
    return set(re.findall(r"\w[\w.\-]*", shape.text))


def own_statement(context: Context, kind: Kind, name: str) -> tuple[Document, Statement] | None:
    for file, statement in context.table.declarations:
        if file in context.own and (statement.kind, statement.name.text, statement.broken) == (kind, name, False):
            return file, statement
    return None


def append_to_table(context: Context, title: str, line: str) -> tuple[Remedy, ...]:
    """Tables are united, so a new statement at the end of any of the project's own will do."""
    for file in context.tables:
        if file in context.own:
            text = file.text
            new = f"{line}\n" if not text or text.endswith("\n") else f"\n{line}\n"
            return (Remedy(title, False, ((Place(file, len(text), len(text)), new),)),)
    return ()


def keep_feature(context: Context, category: str, feature: str) -> tuple[Remedy, ...]:
    title = f"Add '{feature}' to the features that {category} keeps"
    if found := own_statement(context, "category", category):
        file, statement = found
        at = statement.members[-1].end if statement.members else file.text.index("{", statement.name.end) + 1
        return (Remedy(title, False, ((Place(file, at, at), f" {feature}"),)),)
    return append_to_table(context, title, f"{category} = {{ {feature} }};")
