"""Each test line's translation, to show at the line's end."""

from collections.abc import Iterator
from typing import NamedTuple

from bunkei.lint.outcomes import question_of
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, PatternFile, TestLine
from bunkei.syntax.spans import Position


class Inline(NamedTuple):
    position: Position
    label: str


def translations(project: Project, document: Document, first_line: int, last_line: int) -> Iterator[Inline]:
    if not isinstance(document, PatternFile) or project.faults:
        return
    for line in document.items(first_line, last_line):
        if isinstance(line, TestLine) and (test := line.test) and first_line <= line.line <= last_line:
            outcome = project.linter.outcomes.get(question_of(test))
            sign = "⇒" if not test.expected and not test.must_not_parse else "✓" if outcome.passes(test) else "✗"
            status = "" if outcome.status == "parsed" else f" ({outcome.status})"
            yield Inline(line.range_of(test.end, test.end).end, f"{sign} {outcome.translation}{status}")
