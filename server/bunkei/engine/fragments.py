"""What to translate when nothing parses: the fewest, longest fragments that cover the sentence."""

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Packed, best_of


def fragments(chart: Chart, category: str) -> list[Packed | int]:
    """Phrases, and the numbers of the tokens that no phrase covers, left to right."""
    length = len(chart.sentence)
    # From each token to the end: tokens left uncovered, pieces, and the end of the first piece, negated.
    best = [(0, 0, 0)] * (length + 1)
    covered = [False] * length
    for start in reversed(range(length)):
        best[start] = (best[start + 1][0] + 1, best[start + 1][1] + 1, -start - 1)
        for end in {node.end for nodes in chart.starts[start].values() for node in nodes}:
            option = (best[end][0], best[end][1] + 1, -end)
            if option < best[start]:
                best[start], covered[start] = option, True
    pieces: list[Packed | int] = []
    start = 0
    while start < length:
        end = -best[start][2]
        if covered[start]:
            anything = [node for nodes in chart.starts[start].values() for node in nodes if node.end == end]
            pieces.append(best_of(chart.nodes(category, start, end) or anything))
        else:
            pieces.append(start)
        start = end
    return pieces
