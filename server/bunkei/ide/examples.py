"""An example of what a pattern does."""

from itertools import islice
from typing import NamedTuple

from bunkei.engine.forest import Node
from bunkei.engine.rivals import best_tree_by
from bunkei.lint.context import Context
from bunkei.lint.samples import Samples
from bunkei.model.patterns import Pattern

_TRIES = 6


class Example(NamedTuple):
    text: str
    translation: str
    """By this pattern."""
    winner: Pattern | None = None
    """The pattern that takes the phrase in its place, if it won none that were tried."""
    actual: str = ""


def example_of(context: Context, pattern: Pattern) -> Example | None:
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
