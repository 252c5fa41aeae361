"""Finds how a project writes a plain word of each kind, so that imported terms can be written the same way."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from bunkei.languages import Language
from bunkei.model.grammar import Grammar
from bunkei.syntax.documents import Entry
from bunkei.syntax.tree import Child, Side, Tree, Word

TERM = "\0"
_SAMPLES = 12
_LEAST_FOR_A_HABIT = 5


class Frame(NamedTuple):
    category: str
    source: str = TERM
    """The side's elements, with `TERM` for the term's words."""
    target: str = TERM
    features: str = ""
    """Those of the source side, as written."""


def frames_of(grammar: Grammar, source: Language, start: str, kinds: Iterable[str]) -> dict[str, Frame]:
    """By part of speech, with `vt` and `vi` for verbs. A kind that the project has no word of is missing.

    A learned dictionary takes a term of any of the `kinds`, and the phrases of a hand-written grammar too.
    """
    if not grammar.learned:
        return {**_habitual(grammar, source, start), "phrase": Frame(start)}
    files = [file for learned in grammar.learned for file in learned.dictionary.files]
    trees = [shape.tree for shape in {shape for file in files for shape in file.by_shape} if shape.tree]
    slots = Counter(child.category.text for tree in trees for child in tree.source.children)
    plain = Frame(max(sorted(slots), key=lambda name: (name != start, slots[name]), default=start))
    found = dict.fromkeys(kinds, plain) | _habitual(grammar.hand_written(), source, start)
    has_fallback = any(d.files for d in grammar.dictionaries[grammar.learned[-1].rank + 1 :])
    return {**found, "phrase": Frame(start) if has_fallback else plain}


def _habitual(grammar: Grammar, source: Language, start: str) -> dict[str, Frame]:
    votes: defaultdict[str, Counter[Frame]] = defaultdict(Counter)
    habits: defaultdict[str, Counter[str]] = defaultdict(Counter)
    words: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for shape, count in grammar.shapes.items():
        if (tree := shape.tree) is None or not count or not _is_one_word(tree):
            continue
        samples = list(islice(grammar.entries(shape), _SAMPLES))
        category = tree.source.category.text
        habits[category].update(dict.fromkeys(("", *_features(tree.source)), count))
        words[category][*_features(tree.source)] += 0 if tree.source.children else count
        for entry in samples:
            pos = _pos(tree, entry, source)
            if (frame := _frame(tree, entry)) and (pos in ("v", "prep") or not tree.source.children):
                votes[pos][frame] += max(count // len(samples), 1)
    trees = [shape.tree for shape, count in grammar.shapes.items() if shape.tree and count]
    found = {pos: _commonest(counted, start) for pos, counted in votes.items()}
    nominal = _built_on({found["n"].category} if "n" in found else set(), trees)
    if found.pop("v", None):
        found |= _verbs(votes["v"], nominal, trees, start)
    found = {
        kind: frame._replace(features=_needed(frame.category, trees, habits[frame.category]))
        for kind, frame in found.items()
    }
    if "vt" in found and (found["vt"].source != TERM or found["vt"] == found["vi"]):
        found["vt"] = _marked_transitive(found["vi"], words[found["vi"].category], nominal, trees) or found["vt"]
    return found


def _commonest(votes: Counter[Frame], start: str) -> Frame:
    return max(votes, key=lambda frame: (frame.category != start, votes[frame]))


def _is_one_word(tree: Tree) -> bool:
    words, children = tree.source.words, tree.source.children
    return len(words) == 1 and not words[0].is_any and len(children) <= 1 and not any(c.heads for c in children)


def _values(word: Word, name: str) -> list[str]:
    return [value.text for f in word.features if f.name.text == name and not f.negated for value in f.values]


def _pos(tree: Tree, entry: Entry, language: Language) -> str:
    word = tree.source.words[0]
    written = [pos for each in (word, *tree.targets[0].words[:1]) for pos in _values(each, "pos")]
    if written:
        return written[0]
    return language.readings(entry.spell(word.token).strip('"') or "?")[0].features.single("pos") or ""


def _frame(tree: Tree, entry: Entry) -> Frame | None:
    """The entry without its own words and conditions. Only a frame with a child keeps words, such as a particle."""
    source, target = tree.source, tree.targets[0]
    if not target.words or len(target.children) != len(source.children):
        return None
    if not source.children:
        return Frame(source.category.text)
    own = target.head if isinstance(target.head, Word) else target.words[-1]

    def written(element: Word | Child) -> str:
        if isinstance(element, Child):
            return f"[1:{element.category.text}]"
        if element is own or element is source.words[0]:
            return TERM
        return entry.spell(element.token) + "".join(f":pos={pos}" for pos in _values(element, "pos")[:1])

    return Frame(source.category.text, *(" ".join(map(written, side.elements)) for side in (source, target)))


def _built_on(categories: set[str], trees: list[Tree]) -> set[str]:
    """These categories, and those that have one of them as their head."""
    heads = {(t.source.category.text, h.category.text) for t in trees if isinstance(h := t.source.head, Child)}
    while more := {parent for parent, head in heads if head in categories} - categories:
        categories = categories | more
    return categories


def _joins(nominal: set[str], trees: list[Tree]) -> Iterator[tuple[Side, Child]]:
    """The source sides that join their head to a noun phrase, and nothing else."""
    for side in (tree.source for tree in trees):
        is_pair = len(side.elements) == len(side.children) == 2
        others = {child.category.text for child in side.children if child is not side.head}
        if is_pair and isinstance(side.head, Child) and others & nominal:
            yield side, side.head


def _marked_transitive(
    intransitive: Frame, words: Counter[tuple[str, ...]], nominal: set[str], trees: list[Tree]
) -> Frame | None:
    """Where verbs share a category, and a feature says which of them take an object. `words` counts their features."""
    own = dict(feature.split("=", 1) for feature in intransitive.features.split(":")[1:])
    verbal = _built_on({intransitive.category}, trees)
    marks = {
        feature
        for _, head in _joins(nominal, trees)
        if head.category.text in verbal
        for feature in _features(head)
        for name, value in [feature[1:].split("=", 1)]
        if own.get(name, value) != value
    }
    marked = [features for features in words.elements() if marks.intersection(features)]
    habits = Counter(feature for features in marked for feature in features)
    usual = "".join(feature for feature, count in habits.items() if count * 2 > len(marked))
    return Frame(intransitive.category, features=usual) if any(mark in usual for mark in marks) else None


def _verbs(votes: Counter[Frame], nominal: set[str], trees: list[Tree], start: str) -> dict[str, Frame]:
    """A verb takes an object as a child of its own, or through a pattern that joins its category to a noun phrase."""
    joined = {head.category.text for side, head in _joins(nominal, trees) if side.category.text != start}
    ranked = [frame for frame, _ in votes.most_common()]
    bare = [frame for frame in ranked if frame.source == TERM]
    objects = [
        frame
        for frame in ranked
        if (frame.category in joined if frame in bare else any(f"[1:{name}]" in frame.source for name in nominal))
    ]
    transitive = (objects or ranked)[0]
    others = [frame for frame in bare if frame != transitive and votes[frame] * 10 >= votes[transitive]]
    return {"vt": transitive, "vi": others[0] if others else Frame(transitive.category)}


def _features(side: Side | Child) -> Iterator[str]:
    for feature in side.features:
        if feature.values and not feature.negated:
            yield f":{feature.name.text}={'|'.join(value.text for value in feature.values)}"


def _needed(category: str, trees: list[Tree], habits: Counter[str]) -> str:
    """The features that the project gives to an unknown word of this category, else to nearly all of its words."""
    for side in (tree.source for tree in trees):
        if side.category.text == category and len(side.elements) == 1 and side.words and side.words[0].is_any:
            cases = _values(side.words[0], "letterCase")
            if not cases or "lower" in cases:
                return "".join(_features(side))
    least = max(habits[""] * 0.8, _LEAST_FOR_A_HABIT)
    return "".join(feature for feature, count in habits.items() if feature and count >= least)
