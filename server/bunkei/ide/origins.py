"""Which pattern translated a word of a test line, or wrote a word of its translation."""

from difflib import SequenceMatcher

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Word
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.project.project import Project
from bunkei.syntax.documents import Entry, TestLine
from bunkei.syntax.spans import Position

_Span = tuple[int, int, Entry | None]


def origin_of(project: Project, line: TestLine, position: Position) -> Entry | None:
    if (test := line.test) is None or project.faults:
        return None
    at = position.column - line.range.start.column
    part = next((part for part in (test.sentence, *test.expected) if part.start <= at <= part.end), None)
    if part is None:
        return None
    analyses = project.translator.translate(test.sentence.text, test.category.text if test.category else None)
    if part is test.sentence:
        spans = _source_spans(part.text, analyses)
    else:
        spans = _target_spans(line.text[part.start : part.end], project.translator.join(analyses), analyses)
    at -= part.start
    # A cursor between two words is on the second, unless that is a mark which no pattern took.
    touched = [entry for start, end, entry in spans if entry and start <= at <= end]
    return touched[-1] if touched else None


def _source_spans(text: str, analyses: list[Analysis]) -> list[_Span]:
    spans: list[_Span] = []
    end = 0
    for analysis in analyses:
        start, tokens = max(text.find(analysis.sentence.text, end), end), analysis.sentence.tokens
        end = start + len(analysis.sentence.text)
        # Of a pool, the entry whose target side was used.
        chosen = {node.source: node.pattern for node in analysis.output.tree.walk() if isinstance(node, TargetNode)}
        for node in analysis.nodes:
            entry = (chosen.get(node) or node.pattern).entry
            words = (child for child in node.children if isinstance(child, Word))
            spans += [(start + tokens[word.start].start, start + tokens[word.end - 1].end, entry) for word in words]
    return sorted(spans, key=lambda span: span[:2])


def _target_spans(expected: str, actual: str, analyses: list[Analysis]) -> list[_Span]:
    """Only where the expectation agrees with the translation."""
    agreed = SequenceMatcher(None, actual, expected, autojunk=False).get_matching_blocks()
    spans: list[_Span] = []
    end = 0
    for analysis in analyses:
        parts = list(analysis.output.tree.walk())
        makers = {child: node.pattern for node in parts if isinstance(node, TargetNode) for child in node.children}
        for word in parts:
            if isinstance(word, TargetWord) and (start := actual.lower().find(word.spelling.lower(), end)) >= 0:
                end, pattern = start + len(word.spelling), makers[word]
                for ours, theirs, size in agreed:
                    first, last = max(start, ours), min(end, ours + size)
                    if first < last:
                        spans.append((first + theirs - ours, last + theirs - ours, pattern.entry if pattern else None))
    return spans
