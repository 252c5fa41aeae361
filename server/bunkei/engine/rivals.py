"""Reads the losers out of a chart that kept them."""

from collections.abc import Iterator

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed, Step, tree_of
from bunkei.model.patterns import Pattern


def matches_of(chart: Chart, pattern: Pattern, start: int, end: int) -> Iterator[Step]:
    """The complete matches of a pattern, or of its pool, over these words, whether they won or not."""
    steps = [step for node in chart.nodes(pattern.category, start, end) for step in (node.step, *(node.rivals or ()))]
    steps += [removal.step for removal in chart.cells.removals if (removal.start, removal.end) == (start, end)]
    return (step for step in steps if step.dot.pattern in pattern.pool)


def best_tree_by(chart: Chart, pattern: Pattern, start: int, end: int) -> Node | None:
    steps = list(matches_of(chart, pattern, start, end))
    if not steps:
        return None
    packed = Packed(start, end, steps[0])
    for step in steps[1:]:
        packed.offer(step, False)
    return tree_of(Packed(start, end, packed.step))
