"""Post-generator rules (`*.postgen.xml`). `grammar_spec/post-generator.md` is the reference."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from bunkei.syntax.postgen_xml import (
    CHILDREN,
    TAG,
    Broken,
    Element,
    element_of,
    read_element,
    rule_spans,
    unknown,
    without_asides,
)
from bunkei.syntax.spans import Name, Problem

BASE_FORM = "baseForm"
CATEGORY = "category"

# Required attributes, then optional ones.
ATTRIBUTES: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Rule": (("NAME",), ()),
    "Scope": ((), ("TYPE",)),
    "OriginalLeaf": (("ID",), ("DIR", "AFTER", "BEFORE")),
    "EditedLeaf": (("ID",), ("COPYFROM", "DELTA")),
    "Feature": (("NAME", "VALUE"), ("NOT",)),
}


@dataclass(frozen=True, slots=True)
class RuleFeature:
    name: Name
    values: tuple[Name, ...]
    negated: bool = False
    on_scope: bool = False


@dataclass(frozen=True, slots=True)
class Scope:
    features: tuple[RuleFeature, ...]
    farthest: bool


@dataclass(frozen=True, slots=True)
class OriginalLeaf:
    id: str
    features: tuple[RuleFeature, ...]
    from_right: bool
    anchor: str
    """The ID of the leaf that AFTER and BEFORE tie this one to in the end; its own, if it has neither."""
    offset: int
    """How many places to the right of its anchor it stands."""


@dataclass(frozen=True, slots=True)
class EditedLeaf:
    id: str
    copy_from: str | None
    delta: int
    features: tuple[RuleFeature, ...]


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    start: int
    end: int
    start_leaf: tuple[RuleFeature, ...]
    scope: Scope | None
    unless: tuple[tuple[RuleFeature, ...], ...]
    originals: tuple[OriginalLeaf, ...]
    edited: tuple[EditedLeaf, ...]


@dataclass(frozen=True, slots=True)
class RuleFile:
    rules: tuple[Rule, ...]
    problems: tuple[Problem, ...]
    features: tuple[RuleFeature, ...]
    """Those of broken rules too, so that a rename leaves none behind."""


def parse_rules(text: str) -> RuleFile:
    """Never raises: a broken rule is left out, and costs one problem."""
    text, asides = without_asides(text)
    problems = list(asides)
    rules, starts = [], [problem.start for problem in asides]
    for start, end in rule_spans(text, problems):
        if bisect_left(starts, start) < bisect_left(starts, end):
            continue
        try:
            rules.append(_rule(read_element(text, start, end), start, end))
        except Broken as broken:
            problems.append(broken.problem)
    return RuleFile(tuple(rules), tuple(sorted(problems, key=lambda p: p.start)), tuple(_all_features(text)))


def _all_features(text: str) -> Iterator[RuleFeature]:
    on_scope = False
    for tag in TAG.finditer(text):
        if tag[2] != "Feature":
            on_scope = tag[2] == "Scope" and not tag[1] and not tag[3]
        elif {"NAME", "VALUE"} <= (element := element_of(tag)).attributes.keys():
            feature = _feature(element, on_scope)
            if feature.name.text:
                values = tuple(value for value in feature.values if value.text)
                yield RuleFeature(feature.name, values, feature.negated, on_scope)


def _feature(element: Element, on_scope: bool) -> RuleFeature:
    attributes = element.attributes
    negated = "NOT" in attributes and attributes["NOT"].value.text == "true"
    return RuleFeature(attributes["NAME"].value, attributes["VALUE"].alternatives, negated, on_scope)


def _check_names(element: Element) -> None:
    tag = element.tag.text
    required, optional = ATTRIBUTES.get(tag, ((), ()))
    for name, attribute in element.attributes.items():
        if name not in required + optional:
            raise unknown(f"unknown attribute {name} on <{tag}>", attribute.name, required + optional)
        if not attribute.value.text:
            raise Broken(f"expected a value for {name}", attribute.name)
    for name in required:
        if name not in element.attributes:
            raise Broken(f'expected {name}="..." on <{tag}>', element.tag)
    for child in element.children:
        if child.tag.text not in CHILDREN[tag]:
            kind = "Misplaced" if child.tag.text in CHILDREN else "Unknown"
            raise unknown(f"{kind} element <{child.tag.text}> in <{tag}>", child.tag, CHILDREN[tag])
        _check_names(child)


def _choice(element: Element, name: str, default: str, other: str) -> bool:
    """Whether a two-valued attribute has the value that is not its default."""
    if name not in element.attributes:
        return False
    value = element.attributes[name].value
    if value.text not in (default, other):
        raise unknown(f'{name} cannot be "{value.text}"', value, (default, other))
    return value.text == other


def _features(parent: Element, *, required: bool = False) -> tuple[RuleFeature, ...]:
    if required and not parent.children:
        raise Broken(f"expected at least one <Feature> in <{parent.tag.text}>", parent.tag)
    features = []
    for element in parent.children:
        _choice(element, "NOT", "false", "true")
        feature = _feature(element, parent.tag.text == "Scope")
        if not all(value.text for value in feature.values):
            raise Broken("expected a value on each side of |", element.attributes["VALUE"].raw)
        if feature.on_scope and feature.name.text == BASE_FORM:
            raise Broken("only a leaf has a baseForm; expected category or a feature of a phrase", feature.name)
        features.append(feature)
    return tuple(features)


def _reference(element: Element, name: str, ids: Collection[str], what: str = "original leaf") -> str:
    value = element.attributes[name].value
    if value.text not in ids:
        expected = " or ".join(ids) or "an <OriginalLeaf> before this one"
        raise Broken(f'{name}="{value.text}" names no {what}; expected {expected}', value)
    return value.text


def _originals(parent: Element) -> dict[str, OriginalLeaf]:
    if not parent.children:
        raise Broken("expected at least one <OriginalLeaf> in <OriginalLeaves>", parent.tag)
    leaves: dict[str, OriginalLeaf] = {}
    for element in parent.children:
        name = element.attributes["ID"].value
        if name.text in leaves:
            raise Broken(f'duplicate ID "{name.text}"; expected each original leaf to have its own', name)
        anchor, offset = name.text, 0
        sides = [side for side in ("AFTER", "BEFORE") if side in element.attributes]
        if len(sides) > 1:
            raise Broken("expected AFTER or BEFORE, not both", element.attributes["BEFORE"].name)
        for side in sides:
            neighbour = leaves[_reference(element, side, leaves, "earlier original leaf")]
            anchor, offset = neighbour.anchor, neighbour.offset + (1 if side == "AFTER" else -1)
            if any((leaf.anchor, leaf.offset) == (anchor, offset) for leaf in leaves.values()):
                message = "Another original leaf already stands there; expected a free place"
                raise Broken(message, element.attributes[side].value)
        from_right = _choice(element, "DIR", "LtoR", "RtoL")
        leaves[name.text] = OriginalLeaf(name.text, _features(element), from_right, anchor, offset)
    return leaves


def _edited_leaf(element: Element, ids: Collection[str]) -> EditedLeaf:
    place = _reference(element, "ID", ids)
    copy_from = _reference(element, "COPYFROM", ids) if "COPYFROM" in element.attributes else None
    delta = 0
    if "DELTA" in element.attributes:
        value = element.attributes["DELTA"].value
        if not re.fullmatch(r"[+-]?[0-9]{1,6}", value.text):
            raise Broken(f'DELTA cannot be "{value.text}"; expected a small whole number such as 1 or -1', value)
        delta = int(value.text)
    features = _features(element)
    seen = set()
    for feature in features:
        name = feature.name
        if feature.negated:
            raise Broken("NOT is for conditions; expected the value that the edited leaf gets", name)
        if name.text == CATEGORY:
            raise Broken("a leaf's category is its parent's and cannot be set; expected another feature", name)
        if name.text == BASE_FORM and len(feature.values) > 1:
            raise Broken("expected one baseForm for an edited leaf; write &#124; for a bar", feature.values[1])
        if name.text in seen:
            raise Broken(f"{name.text} is set twice; expected it once", name)
        seen.add(name.text)
    if copy_from is None and BASE_FORM not in seen:
        raise Broken("this leaf has no word; expected COPYFROM or a baseForm feature", element.tag)
    return EditedLeaf(place, copy_from, delta, features)


def _edited(parent: Element, ids: Collection[str]) -> tuple[EditedLeaf, ...]:
    leaves: dict[tuple[str, int], EditedLeaf] = {}
    for element in parent.children:
        leaf = _edited_leaf(element, ids)
        if leaves.setdefault((leaf.id, leaf.delta), leaf) is not leaf:
            message = f'duplicate ID "{leaf.id}": another edited leaf takes this place; expected a different DELTA'
            raise Broken(message, element.attributes["ID"].value)
    return tuple(leaves.values())


def _rule(element: Element, start: int, end: int) -> Rule:
    _check_names(element)
    parts: dict[str, Element] = {}
    for child in element.children:
        if child.tag.text != "Unless" and parts.setdefault(child.tag.text, child) is not child:
            raise Broken(f"expected only one <{child.tag.text}> in a rule", child.tag)
    for name in ("StartLeaf", "OriginalLeaves", "EditedLeaves"):
        if name not in parts:
            raise Broken(f"expected <{name}> in this rule", element.tag)
    start_leaf = _features(parts["StartLeaf"], required=True)
    scope = None
    if "Scope" in parts:
        scope = Scope(_features(parts["Scope"]), _choice(parts["Scope"], "TYPE", "NEAREST", "FARTHEST"))
    unless = tuple(_features(child, required=True) for child in element.children if child.tag.text == "Unless")
    originals = _originals(parts["OriginalLeaves"])
    edited = _edited(parts["EditedLeaves"], originals)
    name = element.attributes["NAME"].value.text
    return Rule(name, start, end, start_leaf, scope, unless, tuple(originals.values()), edited)
