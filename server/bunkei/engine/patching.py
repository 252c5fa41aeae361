"""Translates a sentence that differs from a remembered one in a phrase, by changing just that phrase."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import TYPE_CHECKING, NamedTuple

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, best_of, tree_of
from bunkei.engine.memory import Approved
from bunkei.engine.sentence import Sentence

if TYPE_CHECKING:
    from bunkei.engine.translator import Translator

_MOST_SPARE = 3
"""How many shared words a phrase may take in on each side of the difference."""
_MOST_WORDS = 100


class Patch(NamedTuple):
    text: str
    phrase: Node
    """The new one."""


def patch(translator: Translator, chart: Chart, unit: Approved) -> Patch | None:
    """`chart` is of the new sentence."""
    new, old = chart.sentence, Sentence(unit.source, translator.source)
    if max(len(new), len(old)) > _MOST_WORDS:
        return None
    before = _shared(new.folded, old.folded)
    after = _shared(new.folded[before:][::-1], old.folded[before:][::-1])
    words = [any(map(str.isalnum, word)) for word in new.folded]
    if new.folded == old.folded:
        return None
    old_chart: Chart | None = None
    for start, rest in _widenings(before, after):
        end, old_end = len(new) - rest, len(old) - rest
        if start >= min(end, old_end) or 2 * sum(words[start:end]) > sum(words):
            continue
        old_chart = old_chart or next(translator.tries(old)).chart
        for phrase, was in _alike(chart, old_chart, start, end, old_end):
            said = translator.render([was], old_chart, "").text
            if len(places := _places(translator, said, unit.target)) == 1:
                (at, stop), saying = places[0], translator.render([phrase], chart, "").text
                if saying and _changes_nothing_else(translator, old.text, new.text, said, saying):
                    if unit.target[at].isupper() and not said[0].isupper():
                        saying = saying[:1].upper() + saying[1:]
                    return Patch(unit.target[:at] + saying + unit.target[stop:], phrase)
    return None


def _shared(one: list[str], other: list[str]) -> int:
    return sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False)))


def _widenings(before: int, after: int) -> list[tuple[int, int]]:
    """How many tokens stay on each side, most first."""
    sides = [range(kept, max(kept - _MOST_SPARE, 0) - 1, -1) for kept in (before, after)]
    return sorted(((start, rest) for start in sides[0] for rest in sides[1]), key=sum, reverse=True)


def _alike(chart: Chart, old: Chart, start: int, end: int, old_end: int) -> Iterator[tuple[Node, Node]]:
    """The two phrases, in each category that both have, cheapest first."""
    pairs = [
        (best_of(ours), best_of(theirs))
        for category in chart.starts[start]
        if (ours := chart.nodes(category, start, end)) and (theirs := old.nodes(category, start, old_end))
    ]
    for new, was in sorted(pairs, key=lambda pair: (pair[0].cost + pair[1].cost, pair[0].category)):
        yield tree_of(new), tree_of(was)


def _changes_nothing_else(translator: Translator, old: str, new: str, said: str, saying: str) -> bool:
    """By the dictionaries. A noun may choose another verb or counter, and a verb another particle."""
    was, now = _by_hand(translator, old), _by_hand(translator, new)
    if was is None or now is None or not _places(translator, said, was):
        return True
    return was.lower().replace(said.lower(), saying.lower()) == now.lower()


def _by_hand(translator: Translator, text: str) -> str | None:
    """By the hand-written dictionaries, which gave the phrase. A learned one may reword a sentence for any change."""
    sentence = Sentence(text, translator.source)
    parse = translator.parse(sentence, translator.start)
    if parse.status != "parsed":
        return None
    pieces = translator.pieces(tree_of(best_of(parse.roots)), sentence)
    return translator.render(pieces, parse.chart, translator.start).text


def _places(translator: Translator, phrase: str, text: str) -> list[tuple[int, int]]:
    """Where it stands whole, and not as a part of a longer word."""
    edges = {edge for token in translator.target.tokenise(text) for edge in (token.start, token.end)}
    found = re.finditer(re.escape(phrase), text, re.IGNORECASE) if phrase else ()
    return [match.span() for match in found if edges.issuperset(match.span())]
