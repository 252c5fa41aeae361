"""Drafts of new sides and entries, after the way in which the project writes its own."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bunkei.ide.guessing import NAME
from bunkei.lint.context import Context
from bunkei.model.words import fold
from bunkei.syntax.documents import Entry
from bunkei.syntax.entries import parse_entry, quote
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import Child, Feature, Side, Tree, Word

PLACEHOLDER = "TODO"
_CONTENT = frozenset({"n", "v", "adj", "adv", "pron", "num"})
_MOST_SHAPES = 20
_MOST_SAMPLES = 120


class Stop(NamedTuple):
    """A word that the writer will want to look at."""

    text: str


class Draft(NamedTuple):
    parts: tuple[str | Stop, ...]
    model: Entry | None = None
    """An entry that it follows."""

    @property
    def text(self) -> str:
        return "".join(part if isinstance(part, str) else part.text for part in self.parts)

    @property
    def snippet(self) -> str:
        pieces, stops = [], 0
        for part in self.parts:
            stops += isinstance(part, Stop)
            escaped = re.sub(r"[$}\\]", r"\\\g<0>", part if isinstance(part, str) else part.text)
            pieces.append(escaped if isinstance(part, str) else f"${{{stops}:{escaped}}}")
        return "".join(pieces)


class NewEntry(NamedTuple):
    text: str
    outline: str
    """Its category and children, to tell it from another draft for the same word."""
    shapes: list[Shape]
    """Those of the entries that it is like."""


def target_sides(context: Context, source: Side) -> list[Draft]:
    """The likeliest first. `source` has its own words, not blanks."""
    grammar, skeleton, conditions = context.grammar, _skeleton(source), _conditions(source)
    alike = [
        (_conditions(shape.tree.source) == conditions, grammar.shapes[shape], shape)
        for shape in context.builders.get(source.category.text, ())
        if shape.tree
        and len(shape.tree.source.elements) == len(source.elements)
        and _skeleton(shape.tree.source) == skeleton
        and grammar.dictionaries[0].is_sound(shape)
        and _placed(shape.tree) == [not child.is_stored for child in source.children]
    ]
    alike = sorted(alike, key=lambda row: row[:2], reverse=True)[:_MOST_SHAPES]
    votes: dict[tuple[str | Stop, ...], tuple[tuple[int, bool], float, Entry]] = {}
    for has_same_conditions, count, shape in alike:
        assert shape.tree is not None
        samples = list(islice(grammar.entries(shape), _MOST_SAMPLES // len(alike)))
        for entry in samples:
            pairs = zip(source.words, shape.tree.source.words, strict=True)
            shared = sum(fold(ours.token.text) == fold(entry.spell(theirs.token)) for ours, theirs in pairs)
            parts, likeness = tuple(_following(source, entry)), (shared, has_same_conditions)
            best, total, model = votes.get(parts, (likeness, 0.0, entry))
            votes[parts] = max(best, likeness), total + count / len(samples), entry if likeness > best else model
    ranked = sorted(votes, key=lambda parts: votes[parts][:2], reverse=True)
    drafts = [Draft(parts, votes[parts][2]) for parts in ranked]
    return drafts or [Draft(tuple(_mirroring(source, context.translator.target.code)))]


def entries_for(context: Context, word: str, pos: str, fallback: str) -> list[NewEntry]:
    """One for each way in which the project writes a word of this part of speech, the commonest first."""
    groups: dict[object, list[Shape]] = {}
    untagged: dict[object, list[Shape]] = {}
    for shape in context.grammar.shapes:
        if shape.tree and len(words := shape.tree.source.words) == 1 and not words[0].is_any:
            source = shape.tree.source
            if _pos(words[0]) == pos and (words[0].heads or not source.children):
                groups.setdefault((source.category.text, _skeleton(source)), []).append(shape)
            elif not _pos(words[0]) and not source.children:
                untagged.setdefault(source.category.text, []).append(shape)
    counts = Counter({key: sum(map(context.grammar.shapes.__getitem__, s)) for key, s in (groups or untagged).items()})
    commonest = counts.most_common(2)
    chosen = [(groups or untagged)[key] for key, count in commonest if count * 10 >= commonest[0][1]]
    return [_entry(context, f"{quote(word)}:pos={pos}:*", shapes, fallback) for shapes in chosen or [[]]]


def source_of(context: Context, text: str) -> Side | None:
    """The source side that this text is."""
    tree = parse_entry(f"{text} [{context.translator.target.code}:X];")
    return tree.source if isinstance(tree, Tree) else None


def _entry(context: Context, word: str, shapes: list[Shape], category: str) -> NewEntry:
    """Conditions are left out, since they say what the other words mean."""
    elements, children = [word], []
    if shapes and shapes[0].tree:
        like = shapes[0].tree.source
        category, children = like.category.text, [child.category.text for child in like.children]
        elements = [word if isinstance(e, Word) else f"[{e.number.text}:{e.category.text}]" for e in like.elements]
    text = f"[{context.translator.source.code}:{category} {' '.join(elements)}]"
    source = source_of(context, text)
    target = target_sides(context, source)[0].text if source else f"[{context.translator.target.code}:{category}]"
    return NewEntry(f"{text} {target};", category + (f" with {' '.join(children)}" if children else ""), shapes)


def _general(tree: Tree) -> Side:
    """A draft has no conditions, so it follows the side that has none."""
    return next((side for side in tree.targets if not side.features), tree.targets[0])


def _placed(tree: Tree) -> list[bool]:
    """For each child of the source side, whether the general target side has it."""
    numbers = {child.number.text for child in _general(tree).children}
    return [child.number.text in numbers for child in tree.source.children]


def _following(source: Side, entry: Entry) -> Iterator[str | Stop]:
    """The entry's general target side with our children, and without the words that carry its meaning."""
    assert entry.shape.tree is not None
    theirs, target = entry.shape.tree.source, _general(entry.shape.tree)
    ours = {int(a.number.text): b for a, b in zip(theirs.children, source.children, strict=True)}
    bound = {f.variable.text for owner in (source, *source.elements) for f in owner.features if f.variable}
    yield f"[{target.language.text}:{source.category.text}"
    for element in target.elements:
        features = [f for f in element.features if not f.variable or f.variable.text in bound]
        head = ":*" if element.heads else ""
        if isinstance(element, Child) and element.variable:
            if element.variable.text in bound:
                yield f" [{element.number.text}:{element.category.text}{_written(features)}{head}]"
            continue
        if isinstance(element, Child):
            child = ours[int(element.number.text)]
            yield f" [{child.number.text}:{child.category.text}{_written(features)}{head}]"
            continue
        is_content = bool(theirs.words) and (bool(head) or _pos(element) in _CONTENT or not theirs.children)
        if is_content and not element.is_any and _pos(element) != "particle":
            word: str | Stop = Stop(PLACEHOLDER)
            features = [feature for feature in features if feature.name.text == "pos"]
        else:
            word = "_" if element.is_any else Stop(entry.spell(element.token))
        yield from (" ", word, _written(features) + head)
    yield "]"


def _mirroring(source: Side, language: str) -> Iterator[str | Stop]:
    yield f"[{language}:{source.category.text}"
    for element in source.elements:
        head = ":*" if element.heads else ""
        if isinstance(element, Child):
            yield "" if element.is_stored else f" [{element.number.text}:{element.category.text}{head}]"
        else:
            pos = f":pos={_pos(element)}" if _pos(element) in _CONTENT else ""
            yield from (" ", "_" if element.is_any else Stop(PLACEHOLDER), pos + head)
    yield "]"


def _skeleton(side: Side) -> tuple[object, ...]:
    return tuple(
        (e.category.text, bool(e.heads)) if isinstance(e, Child) else (e.is_any, _pos(e), bool(e.heads))
        for e in side.elements
    )


def _conditions(side: Side) -> list[str]:
    return [_written(list(child.features)) for child in side.children]


def _pos(word: Word) -> str:
    return next((f.values[0].text for f in word.features if f.name.text == "pos" and f.values and not f.negated), "")


def as_value(text: str) -> str:
    """A feature's value as it must be written."""
    return text if NAME.fullmatch(text) else quote(text, always=True)


def _written(features: list[Feature]) -> str:
    return "".join(
        f":{f.name.text}{'!=' if f.negated else '='}"
        + (f"{{{f.variable.text}}}" if f.variable else "|".join(as_value(value.text) for value in f.values))
        for f in features
    )
