"""The files that some paths on a command line stand for, each with its project."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bunkei.errors import ProjectError
from bunkei.lint.diagnostics import Diagnostic
from bunkei.project.layout import MANIFEST, canonical, kind_of
from bunkei.project.project import Project
from bunkei.project.slow_work import do_slow_work
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document, PatternFile, TestLine


@dataclass(frozen=True)
class Selection:
    documents: dict[Document, Project]
    use_cache: bool = False

    @property
    def projects(self) -> list[Project]:
        return list(dict.fromkeys(self.documents.values()))

    def pattern_files(self) -> Iterator[tuple[Project, PatternFile]]:
        return ((project, file) for file, project in self.documents.items() if isinstance(file, PatternFile))

    def test_lines(self) -> Iterator[tuple[Project, TestLine]]:
        for project, file in self.pattern_files():
            yield from ((project, line) for line in sorted(file.tests, key=lambda line: line.place))

    def check(self) -> list[Diagnostic]:
        for project in self.projects:
            do_slow_work(project, self.use_cache, with_checks=True)
            project.linter.catch_up()
        return self.diagnostics()

    def diagnostics(self) -> list[Diagnostic]:
        return [found for file, project in self.documents.items() for found in project.linter.diagnostics(file)]


def select(workspace: Workspace, paths: Sequence[str | os.PathLike[str]]) -> Selection:
    """A file brings along any file that keeps its project from loading, since its own checks depend on that."""
    documents: dict[Document, Project] = {}
    for name in paths or ["."]:
        path = canonical(name)
        if not os.path.lexists(name):
            raise ProjectError(f"{os.fspath(name)}: no such file or folder")
        roots = workspace.roots_under(path)
        if not roots:
            what = (
                f"no {MANIFEST} and no .pat file under it" if path.is_dir() else "not a .pat, .fdt or .postgen.xml file"
            )
            raise ProjectError(f"{os.fspath(name)}: nothing to check: {what}")
        for project in map(workspace.project, roots):
            if not path.is_dir() and workspace.files.documents.get(path) not in project.own:
                project = workspace.project_of(path)
                if kind_of(path.name) is None and workspace.files.documents.get(path) not in project.own:
                    raise ProjectError(f"{os.fspath(name)}: nothing to check: no .pat file uses this sheet")
            faulty = {finding.place.owner for _, finding in project.context.setup}
            whole = project.root == path or path in project.root.parents
            for document in project.own:
                if whole or document in faulty or document.path == path or path in document.path.parents:
                    documents.setdefault(document, project)
    return Selection(dict(sorted(documents.items(), key=lambda pair: pair[0].path)), workspace.files.use_cache)
