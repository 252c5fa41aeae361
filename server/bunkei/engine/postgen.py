"""The post generator, which edits the leaves of a target tree. See `grammar_spec/post-generator.md`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from bunkei.engine.target import TargetNode, TargetWord
from bunkei.model.features import NO_FEATURES, Features, value_of
from bunkei.syntax.postgen import BASE_FORM, CATEGORY, EditedLeaf, OriginalLeaf, Rule, RuleFeature

_Value = Callable[[Iterable[str]], int]


@dataclass(frozen=True, slots=True)
class Edit:
    """One firing of a rule, with the words of its scope."""

    rule: Rule
    before: tuple[str, ...]
    after: tuple[str, ...]


class _Leaf(NamedTuple):
    word: TargetWord
    parent: TargetNode


class _Condition(NamedTuple):
    name: str
    negated: bool
    texts: frozenset[str]
    """For `baseForm` and `category`, which are not feature values: a bit for every word would widen all sets."""
    value: int


_Conditions = frozenset[_Condition]


def _conditions(features: Iterable[RuleFeature], value: _Value) -> _Conditions:
    found = set()
    for feature in features:
        name, texts = feature.name.text, [item.text for item in feature.values]
        if name in (BASE_FORM, CATEGORY):
            found.add(_Condition(name, feature.negated, frozenset(texts), 0))
        else:
            found.add(_Condition(name, feature.negated, frozenset(), value(texts)))
    return frozenset(found)


def _holds(conditions: _Conditions, features: Features, category: str, text: str = "") -> bool:
    for name, negated, texts, value in conditions:
        if texts:
            if ((text if name == BASE_FORM else category) in texts) == negated:
                return False
        elif not features.values.get(name, -1 if negated else 0) & (~value if negated else value):
            return False
    return True


def _matches(conditions: _Conditions, leaf: _Leaf) -> bool:
    return _holds(conditions, leaf.word.features, leaf.parent.category, leaf.word.text)


def _needed_texts(conditions: _Conditions) -> list[frozenset[str]]:
    return [condition.texts for condition in conditions if condition.name == BASE_FORM and not condition.negated]


def _leaves(root: TargetNode) -> list[_Leaf]:
    leaves = []
    stack = [(root, iter(root.children))]
    while stack:
        parent, children = stack[-1]
        for child in children:
            if isinstance(child, TargetNode):
                stack.append((child, iter(child.children)))
                break
            leaves.append(_Leaf(child, parent))
        else:
            stack.pop()
    return leaves


def _ancestors(root: TargetNode, word: TargetWord) -> list[TargetNode]:
    """Nearest first; none for a word that has been deleted."""
    parents = {child: node for node in root.walk() if isinstance(node, TargetNode) for child in node.children}
    found = []
    node = parents.get(word)
    while node is not None:
        found.append(node)
        node = parents.get(node)
    return found


class _CompiledRule:
    def __init__(self, rule: Rule, value: _Value) -> None:
        self.rule = rule
        self.start = _conditions(rule.start_leaf, value)
        self.scope = _conditions(rule.scope.features if rule.scope else (), value)
        self.unless = [_conditions(features, value) for features in rule.unless]
        self.originals = {leaf.id: _conditions(leaf.features, value) for leaf in rule.originals}
        self.needed_texts = [texts for wanted in self.originals.values() for texts in _needed_texts(wanted)]
        # Leaves tied by AFTER and BEFORE are looked for together. The anchor is first in its group.
        self.groups: dict[str, list[OriginalLeaf]] = {}
        for leaf in rule.originals:
            self.groups.setdefault(leaf.anchor, []).append(leaf)
        # Nearest insertions first, so that DELTA 1, 2 and 3 come out in that order however they are written.
        self.edited: list[tuple[EditedLeaf, str | None, dict[str, int]]] = []
        for edited in sorted(rule.edited, key=lambda leaf: abs(leaf.delta)):
            written = {feature.name.text: [item.text for item in feature.values] for feature in edited.features}
            text = written.pop(BASE_FORM)[0] if BASE_FORM in written else None
            self.edited.append((edited, text, {name: value(texts) for name, texts in written.items()}))

    def fire(self, root: TargetNode, word: TargetWord) -> Edit | None:
        ancestors = _ancestors(root, word)
        # An earlier firing of this rule may have deleted or changed the word.
        if not ancestors or not _matches(self.start, _Leaf(word, ancestors[0])):
            return None
        if self.rule.scope is None or self.rule.scope.farthest:
            ancestors.reverse()
        scope = next((node for node in ancestors if _holds(self.scope, node.features, node.category)), None)
        if scope is None:
            return None
        leaves = _leaves(scope)
        if any(_matches(conditions, leaf) for conditions in self.unless for leaf in leaves):
            return None
        found = self._find(leaves, [leaf.word for leaf in leaves].index(word))
        if found is None:
            return None
        before = tuple(leaf.word.text for leaf in leaves)
        self._edit(leaves, found)
        return Edit(self.rule, before, tuple(item.text for item in scope.words()))

    def _find(self, leaves: list[_Leaf], start: int) -> dict[str, _Leaf] | None:
        """The original leaves by ID, if all are there."""
        places: dict[str, int] = {}

        def take(group: list[OriginalLeaf], anchors: Iterable[int]) -> bool:
            for anchor in anchors:
                tried = {leaf.id: anchor + leaf.offset for leaf in group}
                if all(
                    0 <= at < len(leaves) and at not in places.values() and _matches(self.originals[name], leaves[at])
                    for name, at in tried.items()
                ):
                    places.update(tried)
                    return True
            return False

        for leaf in self.rule.originals:
            if self.start <= self.originals[leaf.id] and _matches(self.originals[leaf.id], leaves[start]):
                if not take(self.groups[leaf.anchor], [start - leaf.offset]):
                    return None
                break
        for anchor, group in self.groups.items():
            if anchor not in places and not take(group, range(len(leaves))[:: -1 if group[0].from_right else 1]):
                return None
        return {name: leaves[at] for name, at in places.items()}

    def _edit(self, leaves: list[_Leaf], found: dict[str, _Leaf]) -> None:
        sources = {name: replace(leaf.word) for name, leaf in found.items()}
        # These stay in the tree until the end, to mark the places that insertions count from.
        doomed = {leaf.word for leaf in found.values()}
        for edited, text, values in self.edited:
            place = found[edited.id]
            if edited.copy_from == edited.id and not edited.delta:
                word = place.word
                doomed.remove(word)
            else:
                word = TargetWord("", NO_FEATURES) if edited.copy_from is None else replace(sources[edited.copy_from])
                _insert(leaves, place, edited.delta, word, doomed)
                if not edited.delta:
                    found[edited.id] = _Leaf(word, place.parent)
            word.features = word.features.updated(values)
            if text is not None and text != word.text:
                word.text, word.fixed, word.carried, word.spelling = text, False, False, ""
        for word, parent in leaves:
            if word in doomed:
                parent.children.remove(word)


def _insert(leaves: list[_Leaf], place: _Leaf, delta: int, word: TargetWord, doomed: set[TargetWord]) -> None:
    """Put a word `delta` places from `place`, or at the scope's edge, as a sibling of the last leaf that it passes."""
    at = leaves.index(place)
    beyond = range(at - 1, -1, -1) if delta < 0 else range(at + 1, len(leaves))
    passed = [index for index in beyond if leaves[index].word not in doomed][: max(abs(delta) - 1, 0)]
    if passed:
        at = passed[-1]
    neighbour, parent = leaves[at]
    side = 0 if delta < 0 else 1
    parent.children.insert(parent.children.index(neighbour) + side, word)
    leaves.insert(at + side, _Leaf(word, parent))


class PostGenerator:
    """Rules, indexed by their start leaves. `value` turns names into a set, expanding named groups."""

    def __init__(self, rules: Sequence[Rule], value: _Value = value_of) -> None:
        self._rules = [_CompiledRule(rule, value) for rule in rules]
        self._by_text: dict[str, list[int]] = {}
        self._textless: list[tuple[int, _Conditions]] = []
        # Filled as bundles are met. They are interned, so this grows with the grammar and not with the input.
        self._by_features: dict[tuple[Features, str], tuple[int, ...]] = {}
        for number, rule in enumerate(self._rules):
            if needed := _needed_texts(rule.start):
                for text in needed[0]:
                    self._by_text.setdefault(text, []).append(number)
            else:
                self._textless.append((number, frozenset(item for item in rule.start if item.name != BASE_FORM)))

    def apply(self, root: TargetNode) -> list[Edit]:
        """Run the rules in order, editing the tree in place."""
        edits: list[Edit] = []
        waiting = self._candidates(root, 0) if self._rules else []
        while waiting:
            number, words = waiting.pop()
            fired = [edit for word in words if (edit := self._rules[number].fire(root, word))]
            if fired:
                edits += fired
                waiting = self._candidates(root, number + 1)
        return edits

    def _candidates(self, root: TargetNode, first: int) -> list[tuple[int, list[TargetWord]]]:
        """The rules from `first` on that may fire, last first, each with its start leaves."""
        starts: dict[int, list[TargetWord]] = {}
        texts = set()
        for leaf in _leaves(root):
            word, key = leaf.word, (leaf.word.features, leaf.parent.category)
            texts.add(word.text)
            numbers = self._by_features.get(key)
            if numbers is None:
                numbers = self._by_features[key] = tuple(n for n, start in self._textless if _holds(start, *key))
            for number in numbers:
                starts.setdefault(number, []).append(word)
            for number in self._by_text.get(word.text, ()):
                if _matches(self._rules[number].start, leaf):
                    starts.setdefault(number, []).append(word)
        return [
            (number, starts[number])
            for number in sorted(starts, reverse=True)
            if number >= first and not any(map(texts.isdisjoint, self._rules[number].needed_texts))
        ]
