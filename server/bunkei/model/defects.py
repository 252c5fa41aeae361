"""The mistakes that leave an entry out of translation although it parses."""

from collections.abc import Iterator
from typing import NamedTuple

from bunkei.syntax.tree import Child, Side, Tree


class Defect(NamedTuple):
    code: str
    message: str
    start: int
    end: int
    meant: str | None = None
    """What most likely belongs in that place."""


def defects(tree: Tree, source: str, target: str) -> list[Defect]:
    """At most one of each kind, since one slip often shows in several places."""
    if wrong := next(_languages(tree, source, target), None):
        return [wrong]
    kinds = (_attributes(tree), _indexes(tree), _heads(tree))
    return [defect for kind in kinds if (defect := next(kind, None))]


def _languages(tree: Tree, source: str, target: str) -> Iterator[Defect]:
    for side in tree.sides:
        role, wanted = ("source", source) if side is tree.source else ("target", target)
        text, start, end = side.language
        if text != wanted:
            message = f"expected a side in the {role} language '{wanted}', found '{text}'"
            yield Defect("syntax-error", message, start, end, wanted if text not in (source, target) else None)


def _attributes(tree: Tree) -> Iterator[Defect]:
    for name in ("@name", "@weight"):
        for again in [attribute.name for attribute in tree.attributes if attribute.name.text == name][1:]:
            yield Defect("syntax-error", f"expected one {name} at most, found a second", again.start, again.end)


def _heads(tree: Tree) -> Iterator[Defect]:
    for side in tree.sides:
        for at in [at for element in side.elements for at in element.heads][1:]:
            yield Defect("multiple-heads", "this side already has a head; keep one '*'", at, at + 1)


def _indexes(tree: Tree) -> Iterator[Defect]:
    children: dict[str, Child] = {}
    for child in tree.source.children:
        if children.setdefault(child.number.text, child) is not child:
            yield _mismatch(f"two children of the source side are numbered {child.number.text}", *child.number[1:])
    dropped = {str(int(number.text)) for number in tree.attribute("@drop")}
    for text, start, end in tree.attribute("@drop"):
        if str(int(text)) not in children:
            yield _mismatch(f"@drop names child {text}, which the source side does not have", start, end)
    dropped |= {number for number, child in children.items() if child.is_stored}
    for side in tree.targets:
        yield from _target(tree.source, side, children, dropped)
    for side, owner, feature in tree.features():
        if not (parts := feature.of_child):
            continue
        if owner is not side or side is tree.source:
            message = f"'{feature.name.text}' can only stand after a target side's category"
            yield _mismatch(message, *feature.name[1:])
        elif parts[0].text not in children:
            meant = next(iter(children)) if len(children) == 1 else None
            yield _mismatch(f"the source side has no child {parts[0].text}", *parts[0][1:], meant)


def _target(source: Side, side: Side, children: dict[str, Child], dropped: set[str]) -> Iterator[Defect]:
    if side.category.text != source.category.text:
        message = f"the source side builds {source.category.text}, but this side says {side.category.text}"
        yield _mismatch(message, *side.category[1:], source.category.text)
    numbers = {child.number.text for child in side.children}
    unused = [number for number in children if number not in numbers and number not in dropped]
    seen = set()
    for child in side.children:
        number, category = child.number.text, child.category.text
        meant = next((n for n in unused if children[n].category.text == category), None)
        hint = f"; did you mean {meant}?" if meant else ""
        if child.variable:
            if number in seen:
                yield _mismatch(f"the subtree {number} is used twice on this side", *child.number[1:])
        elif number not in children:
            yield _mismatch(f"the source side has no child {number}{hint}", *child.number[1:], meant)
        elif number in seen:
            yield _mismatch(f"child {number} is used twice on this side{hint}", *child.number[1:], meant)
        elif category != (wanted := children[number].category.text):
            message = f"child {number} is {wanted} on the source side, but {category} here"
            yield _mismatch(message, *child.category[1:], wanted)
        seen.add(number)
    for number in unused:
        child_text = f"[{number}:{children[number].category.text}]"
        message = f"this side does not use {child_text}; add it, or write @drop={number} if it is left out on purpose"
        yield _mismatch(message, side.start, side.category.end)
    for word in [word for word in side.words if word.is_any][sum(word.is_any for word in source.words) :]:
        yield _mismatch("the source side has no '_' for this one to carry over", *word.token[1:])


def _mismatch(message: str, start: int, end: int, meant: str | None = None) -> Defect:
    return Defect("index-mismatch", message, start, end, meant)
