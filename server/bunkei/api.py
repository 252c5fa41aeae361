"""The public Python API, which `bunkei` exports. docs/python.md describes it; everything else may change."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from bunkei.engine.analysis import Status
from bunkei.engine.ranks import Rank
from bunkei.lint import diagnostics
from bunkei.lint.diagnostics import Severity, Witness
from bunkei.lint.outcomes import outcome_of
from bunkei.project import project
from bunkei.project.topics import checked_topics
from bunkei.project.workspace import Workspace

__all__ = ["Diagnostic", "Location", "Project", "Related", "Translation", "Witness", "check", "load"]


@dataclass(frozen=True)
class Location:
    file: Path
    line: int


@dataclass(frozen=True)
class Translation:
    source: str
    translation: str
    status: Status
    patterns: tuple[Location, ...]
    unknown: tuple[str, ...]
    over_budget: bool
    memory: Location | None = None
    rank: Rank | None = None
    topics: tuple[str, ...] = ()
    deciding_topics: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.translation


@dataclass(frozen=True)
class Related:
    file: Path
    line: int
    message: str


@dataclass(frozen=True)
class Diagnostic:
    """Lines and columns count characters from 1; the end is the first character after the span."""

    code: str
    severity: Severity
    message: str
    file: Path
    line: int
    column: int
    end_line: int
    end_column: int
    related: tuple[Related, ...]
    witness: Witness | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.severity}[{self.code}]: {self.message}"


class Project:
    """A project as its files were when `load` read them."""

    def __init__(self, loaded: project.Project) -> None:
        self._project = loaded

    @property
    def root(self) -> Path:
        return self._project.root

    def check(self) -> list[Diagnostic]:
        """Every check and test line."""
        return sorted(map(public, self._project.check()), key=lambda found: found.file)

    def translate(self, text: str, *, category: str | None = None, topics: Iterable[str] | None = None) -> Translation:
        """A sentence or a paragraph; with `category`, as that instead of the start category.

        `topics` take the place of the manifest's.
        """
        self._project.require_whole()
        self._project.require_category(category)
        translator = self._project.translator
        active = translator.topics_for([text], None if topics is None else checked_topics(translator.grammar, topics))
        with translator.about(active):
            outcome = outcome_of(translator, text, category)
            deciding = translator.deciding_topics(text, category, outcome.patterns)
        patterns = tuple(Location(entry.file.path, entry.line + 1) for entry in outcome.patterns)
        return Translation(
            text,
            outcome.translation,
            outcome.status,
            patterns,
            outcome.unknown,
            outcome.over_budget,
            memory=outcome.recalled and Location(*outcome.recalled),
            rank=outcome.rank,
            topics=active,
            deciding_topics=deciding,
        )


def load(project: str | os.PathLike[str] | None = None, *, cache: bool = True) -> Project:
    """A folder or a shipped name; by default the project around the current folder, else en-ja."""
    return Project(Workspace(cache).named(project))


def check(*paths: str | os.PathLike[str], cache: bool = True) -> list[Diagnostic]:
    """Checks every project under these files and folders, by default the current one."""
    from bunkei.project.selection import select

    return [public(found) for found in select(Workspace(cache), paths).check()]


def public(found: diagnostics.Diagnostic) -> Diagnostic:
    start, end = found.range
    related = tuple(Related(other.path, other.range.start.line + 1, other.message) for other in found.related)
    span = start.line + 1, start.column + 1, end.line + 1, end.column + 1
    return Diagnostic(found.code, found.severity, found.message, found.path, *span, related, found.witness)
