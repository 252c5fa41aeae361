"""An example of what a pattern does."""

import re
from itertools import islice
from typing import NamedTuple

from bunkei.engine.forest import Node
from bunkei.engine.rivals import best_tree_by
from bunkei.lint.context import Context
from bunkei.lint.samples import Samples
from bunkei.model.patterns import Pattern
from bunkei.syntax.documents import Entry

_TRIES = 6
_PAIR = re.compile(r"^# Line (\d[\d,]*): (.*?) => (.*)", re.MULTILINE)


class Example(NamedTuple):
    text: str
    translation: str
    """By this pattern."""
    winner: Pattern | None = None
    """The pattern that takes the phrase in its place, if it won none that were tried."""
    actual: str = ""


class Pair(NamedTuple):
    line: str
    source: str
    target: str


def learned_from(entry: Entry) -> Pair | None:
    """The sentence pair in the nearest such comment above a learned entry."""
    blocks = entry.file.blocks
    for block in reversed(blocks[: blocks.index(entry.block) + 1]):
        if found := _PAIR.findall(block.text, 0, entry.start if block is entry.block else len(block.text)):
            return Pair(*found[-1])
    return None


def example_of(context: Context, pattern: Pattern) -> Example | None:
    grammar = context.grammar
    if grammar.learned and grammar.learned[0].rank < pattern.rank:
        # It is used only where the learned dictionary gives way, and then without it.
        context = context.hand_written()
        pattern = context.grammar.pattern(pattern.entry) or pattern
    translator, samples, lost = context.translator, Samples(context), None
    for sample in islice(samples.of_pattern(pattern), _TRIES):
        text = samples.text(sample.words)
        analysis = translator.analyse(text, pattern.category, True, recovering=pattern.rank >= context.grammar.ordinary)
        chart, top = analysis.parse.chart, analysis.pieces[0] if analysis.pieces else None
        tree = best_tree_by(chart, pattern, 0, len(analysis.sentence))
        if tree is None or not isinstance(top, Node):
            continue
        translation = translator.render([tree], chart, pattern.category, only=pattern).text
        if any(node.pattern in pattern.pool and node.end - node.start == tree.end for node in top.walk()):
            return Example(text, translation)
        lost = lost or Example(text, translation, top.pattern, analysis.output.text)
    return lost
