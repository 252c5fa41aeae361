"""What a sentence that did not parse says about the patterns that are missing."""

from itertools import pairwise

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node

_FUNCTION_WORDS = ("det", "prep", "conj", "aux", "particle", "punct")


def constructions(analysis: Analysis) -> dict[str, str]:
    """The neighbouring fragments that no pattern joins, such as `VP + "with"`, each with its words."""
    if analysis.status != "partial" or analysis.parse.chart.is_over_budget:
        return {}
    sentence, pieces, unknown = analysis.sentence, analysis.pieces, analysis.unknown
    if sentence.has_final_mark and _span(pieces[-1])[0] == len(sentence) - 1:
        pieces = pieces[:-1]
    labelled = [(_label(analysis, piece, unknown), *_span(piece)) for piece in pieces]
    if len(labelled) == 1:
        return {f"{label} alone": sentence.spelling(start, end) for label, start, end in labelled if label}
    found: dict[str, str] = {}
    for (left, start, _), (right, _, end) in pairwise(labelled):
        if left and right:
            found.setdefault(f"{left} + {right}", sentence.spelling(start, end))
    return found


def _span(piece: Node | int) -> tuple[int, int]:
    return (piece, piece + 1) if isinstance(piece, int) else (piece.start, piece.end)


def _lowest(node: Node) -> Node:
    """Of a unary chain. Fragments prefer the start category, which would make every noun phrase an S."""
    while len(node.children) == 1 and isinstance(node.children[0], Node):
        node = node.children[0]
    return node


def _label(analysis: Analysis, piece: Node | int, unknown: list[str]) -> str | None:
    """None for an unknown content word, which calls for vocabulary and not for grammar."""
    sentence = analysis.sentence
    start, end = _span(piece)
    features = sentence.readings[start][0].features
    is_loose = isinstance(piece, int)
    closed = (*_FUNCTION_WORDS, "pron") if is_loose else _FUNCTION_WORDS
    if end == start + 1 and features.single("pos") in closed:
        return f'"{sentence.folded[start]}"'
    if isinstance(piece, Node):
        return _lowest(piece).packed.category
    # A known word that no phrase covers is one that patterns name only in some other construction.
    return None if sentence.tokens[start].text in unknown else f'"{sentence.folded[start]}"'
