"""What must hold for any kind of file."""

import tempfile
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path

from bunkei.project.layout import canonical
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.formatting import space_changes
from bunkei.syntax.spans import Problem, replaced, with_line_feeds


def text_of(data: bytes) -> str:
    return with_line_feeds(data.decode("utf-8", "ignore"))


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="bunkei-fuzz-")


def scratch_folder() -> Path:
    """Deep enough that a few `..` in a fuzzed path lead to nothing."""
    folder = canonical(_scratch().name).joinpath(*"abcdefgh")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def problems_lie_within(problems: Iterable[Problem], text: str) -> None:
    for problem in problems:
        assert problem.message, problem
        assert 0 <= problem.start <= problem.end <= len(text), problem
        assert all(0 <= step.start <= step.end <= len(text) for step in problem.repair), problem


def formats_safely(text: str, formatted: Callable[[str], str]) -> str:
    """Only white space changes, the small edits agree with the whole, and a second pass changes nothing."""
    once = formatted(text)
    assert "".join(once.split()) == "".join(text.split())
    assert replaced(text, tuple(space_changes(text, once))) == once
    assert formatted(once) == once
    return once


def checked(files: Mapping[str, str]) -> Project:
    """Lints a project of unsaved files. Every diagnostic must lie in its file."""
    root, workspace = scratch_folder(), Workspace(use_cache=False)
    for name, text in files.items():
        workspace.open(root / name, text)
    project = workspace.project(root)
    for found in project.check():
        start, end = found.range
        assert found.message, found
        assert (0, 0) <= start <= end, found
        assert end.line <= files[found.path.name].count("\n"), found
    return project
