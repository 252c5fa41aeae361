"""Each test line's translation, to show at the line's end."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from bunkei.ide.changes import Change
from bunkei.lint.outcomes import question_of
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, Entry, PatternFile, TestLine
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


def changed(changes: Mapping[Entry, list[Change]], document: Document, first: int, last: int) -> Iterator[Inline]:
    """For clients that show no code lens: at the end of an edited entry, what it has changed."""
    for entry, found in changes.items():
        if entry.file is document and entry.is_present and first <= entry.range.end.line <= last:
            more = f" (and {len(found) - 1} more)" if len(found) > 1 else ""
            yield Inline(entry.range.end, f"{found[0].sentence} {found[0].old} → {found[0].new}{more}")
