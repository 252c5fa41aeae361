"""Whether each test line passes, judged as `bunkei test` judges it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from bunkei.errors import BunkeiError
from bunkei.lint.outcomes import question_of
from bunkei.lint.rules import test_mismatch
from bunkei.project.project import Project
from bunkei.syntax.documents import PatternFile, TestLine
from bunkei.syntax.spans import Problem


@dataclass(frozen=True)
class Verdict:
    status: Literal["passed", "failed", "unchecked", "error"]
    actual: str | None = None
    parse: str | None = None
    message: str | None = None


def named_lines(file: PatternFile) -> Iterator[tuple[str, TestLine]]:
    """In order, each with a name that survives moving the line and changing what it expects."""
    seen: Counter[str] = Counter()
    for line in sorted(file.tests, key=lambda line: line.place):
        name = line.text.strip()
        if test := line.test:
            category = f"[{test.category.text}] " if test.category else ""
            name = f"{'>!' if test.must_not_parse else '>'} {category}{test.sentence.text}"
        seen[name] += 1
        yield f"{seen[name]}{name}", line


def verdict_of(project: Project, line: TestLine) -> Verdict:
    test = line.parsed
    if isinstance(test, Problem):
        return Verdict("error", message=test.message)
    text, category = question_of(test)
    try:
        project.require_whole()
        project.require_category(category)
    except BunkeiError as error:
        return Verdict("error", message=str(error))
    outcome = project.linter.outcomes.get((text, category))
    for finding in test_mismatch.check(project.context, line, outcome):
        return Verdict("failed", outcome.translation, outcome.status, finding.message)
    is_checked = test.expected or test.must_not_parse
    return Verdict("passed" if is_checked else "unchecked", outcome.translation, outcome.status)
