"""A pair's tree as one self-contained page: the tree over the source, and lines down to the translation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from itertools import accumulate

from wcwidth import wcswidth

from bunkei.learn.structures.drawing import EMPTY, Aligned, notation
from bunkei.learn.structures.trees import MISFIT, Tree

_ROW, _CELL, _GAP = 52, 10, 24
_STYLE = """
:root { color-scheme: light dark; font: 16px system-ui, sans-serif; }
body { margin: 2rem; }
h1 { font-size: 1.3rem; }
figure { margin: 0; overflow-x: auto; }
pre { white-space: pre-wrap; }
text { fill: currentColor; text-anchor: middle; }
line { stroke: currentColor; }
.label { font-weight: 600; }
.empty, .misfit { opacity: .6; font-style: italic; }
.inverted { stroke: #d9480f; stroke-width: 3; }
.link { stroke: #1c7ed6; }
"""


def page(aligned: Aligned, source_language: str, target_language: str) -> str:
    source, target = (escape(" ".join(side)) for side in (aligned.source, aligned.target))
    languages = escape(source_language), escape(target_language)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{source} – Bunkei</title>
<style>{_STYLE}</style>
</head>
<body>
<h1><span lang="{languages[0]}">{source}</span><br><span lang="{languages[1]}">{target}</span></h1>
<figure lang="{languages[1]}">
{"".join(_picture(aligned))}
</figure>
<p>A bar under a phrase means that the translation has its parts in the opposite order.
<i>{EMPTY}</i> is no word, and <i>{MISFIT}</i> is no phrase of the source's own parse.</p>
<pre>{escape(notation(aligned))}</pre>
</body>
</html>
"""


def _picture(aligned: Aligned) -> Iterator[str]:
    leaves = [node for node in aligned.tree.walk() if not node.children]
    sides = [[" ".join(side) for side in aligned.words(leaf)] for leaf in leaves]
    centres, width = _centres([[leaf.label, *own] for leaf, own in zip(leaves, sides, strict=True)])
    below, own_width = _centres([[word] for word in aligned.target])
    below = [x * width / own_width for x in below]
    # Each leaf is on the lowest row, and each phrase a row above its highest part.
    places = {leaf: (x, 0) for leaf, x in zip(leaves, centres, strict=True)}
    for node in reversed([*aligned.tree.walk()]):
        if own := [places[child] for child in node.children]:
            places[node] = (own[0][0] + own[-1][0]) / 2, max(row for _, row in own) + 1
    floor = places[aligned.tree][1] * _ROW + _GAP
    points = {node: (x, floor - row * _ROW) for node, (x, row) in places.items()}
    yield f'<svg width="{width}" height="{floor + 3 * _ROW}" role="img" aria-label="The aligned tree">\n'
    for node in aligned.tree.walk():
        yield from _branches(node, points)
    for leaf, x, (word, _) in zip(leaves, centres, sides, strict=True):
        yield _text(x, floor + _GAP, word or EMPTY, "word" if word else "empty")
        yield from (_line(x, floor + _GAP + 8, below[n], floor + 2 * _ROW, "link") for n in range(*leaf.target))
    yield from (_text(x, floor + 2 * _ROW + 20, word, "word") for x, word in zip(below, aligned.target, strict=True))
    yield "</svg>"


def _centres(columns: Sequence[Sequence[str]]) -> tuple[list[float], int]:
    """Of columns that are each wide enough for their texts; and the width of them all."""
    widths = [_GAP + _CELL * max(max(wcswidth(text), len(text)) for text in texts) for texts in columns]
    return [end - width / 2 for end, width in zip(accumulate(widths), widths, strict=True)], sum(widths)


def _branches(node: Tree, points: dict[Tree, tuple[float, int]]) -> Iterator[str]:
    x, y = points[node]
    yield _text(x, y, node.label, "misfit" if node.label == MISFIT else "label")
    yield from (_line(x, y + 6, points[child][0], points[child][1] - 16, "branch") for child in node.children)
    if node.is_inverted:
        yield _line(x - 18, y + 12, x + 18, y + 12, "inverted")


def _text(x: float, y: float, text: str, kind: str) -> str:
    return f'<text class="{kind}" x="{x:.0f}" y="{y:.0f}">{escape(text)}</text>\n'


def _line(x1: float, y1: float, x2: float, y2: float, kind: str) -> str:
    return f'<line class="{kind}" x1="{x1:.0f}" y1="{y1:.0f}" x2="{x2:.0f}" y2="{y2:.0f}"/>\n'
