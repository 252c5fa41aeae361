"""What a rule is. Each file of `rules/` defines one as `RULE`, and its docstring is the rule's documentation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Severity
from bunkei.lint.outcomes import Outcome
from bunkei.lint.words import Written
from bunkei.syntax.documents import Document, TestLine
from bunkei.syntax.shapes import Shape

Findings = Iterable[Finding]


@dataclass(frozen=True)
class Rule:
    """A rule has one or more checks. The kind of check says what it may depend on, and so when it runs again."""

    code: str
    severity: Severity
    documentation: str | None

    shape: Callable[[Context, Shape], Findings] | None = None
    """Once for all the entries of a shape. It may read the table and which categories are built."""
    words: Callable[[Context, list[Written]], Findings] | None = None
    """Once for an entry, with those of its words that are not plain. It may read the table and the languages."""
    document: Callable[[Context, Document], Findings] | None = None
    """For a file as a whole, whenever its diagnostics are asked for. It must be quick."""
    bucket: Callable[[Context, str], Findings] | None = None
    """For the entries under one key of the index, when there are several and one of them has changed."""
    project: Callable[[Context], Findings] | None = None
    """After any edit, once the quick checks are out. It may read every shape, but not every entry."""
    test: Callable[[Context, TestLine, Outcome], Findings] | None = None
    """For a test line that has been run."""

    searches: bool = False
    """It reads the search for conflicts, which is the slowest thing in a check."""
    local: bool = False
    """It needs nothing but the file, so it runs even when the project cannot be put together."""
