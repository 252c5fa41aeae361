"""All the projects in use, and the one way by which their files change. Every change raises the revision."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.lint.spelling import nearest
from bunkei.project.files import Files, stamp_of
from bunkei.project.layers import Layers
from bunkei.project.layout import MANIFEST, canonical, enclosing, kind_of, scan, shipped
from bunkei.project.memory import loading
from bunkei.project.project import Project
from bunkei.syntax.documents import Delta, Directive, Document, PatternFile
from bunkei.syntax.sheets import SEPARATORS
from bunkei.syntax.spans import Range, with_line_feeds

DEFAULT_PROJECT = "en-ja"


class Workspace:
    def __init__(
        self, use_cache: bool = True, pause: Callable[[], None] = lambda: None, abort: Callable[[], None] = lambda: None
    ) -> None:
        self.files = Files(use_cache)
        self.layers = Layers(self.files)
        self.folders: list[Path] = []
        """Where there is no manifest, each of these is a project."""
        self.revision = 0
        self.projects: dict[Path, Project] = {}
        self.loads = 0
        """How many projects have been put together so far."""
        self.listeners: list[Callable[[Document, Delta], None]] = []
        """Told of every change to a document's text."""
        self._pause, self._abort = pause, abort
        self._roots: list[Path] | None = None

    # Finding projects

    def project(self, root: Path) -> Project:
        if root not in self.projects:
            with loading():
                self.projects[root] = Project(self.layers.get(root), self._pause)
            self.projects[root].translator.abort = self._abort
            self.loads += 1
        return self.projects[root]

    def named(self, name: str | os.PathLike[str] | None = None) -> Project:
        """A folder or a shipped project; by default the one around the current folder, else en-ja."""
        if name is None:
            here = canonical(".")
            has_patterns = any(kind_of(path.name) == "patterns" for path in scan(here, deep=False)[0])
            return self.project(enclosing(here) or (here if has_patterns else shipped()[DEFAULT_PROJECT]))
        path, name = canonical(name), os.fspath(name)
        roots = self.roots_under(path) if os.path.exists(path) else []
        if roots and (roots[0] == path or roots[0] in path.parents):
            return self.project(roots[0])
        if name in shipped():
            return self.project(shipped()[name])
        if os.path.exists(path):
            raise ProjectError(f"{name}: not a project: it has no {MANIFEST} and no .pat file")
        meant = nearest(name, shipped())
        advice = f"did you mean '{meant}'?" if meant else f"the shipped projects are {', '.join(shipped())}"
        raise ProjectError(f"{name}: no such folder; {advice}")

    def roots_under(self, path: Path) -> list[Path]:
        """The project that a file or folder belongs to, if any, and then those below it."""
        if not os.path.isdir(path):
            return (
                [enclosing(path.parent) or path.parent]
                if kind_of(path.name) or path.suffix.lower() in SEPARATORS
                else []
            )
        files, below = scan(path)
        around = enclosing(path, self.files.exists)
        roots = [around or path] if around or any(kind_of(file.name) for file in files) else []
        for root in below:
            roots.append(root)
            below += [deeper for deeper in scan(root)[1] if deeper not in below and deeper not in roots]
        return list(dict.fromkeys(roots))

    def folder_projects(self) -> list[Project]:
        """Every project in the workspace's folders."""
        if self._roots is None:
            self._roots = list(dict.fromkeys(root for folder in self.folders for root in self.roots_under(folder)))
        return [self.project(root) for root in self._roots]

    def project_of(self, path: Path) -> Project:
        """The project in which a file is checked."""
        root = enclosing(path.parent, self.files.exists)
        around = [folder for folder in self.folders if folder in path.parents]
        if root is None and around:
            root = max(around, key=lambda folder: len(folder.parts))
        if root is not None and (project := self.project(root)) and self.files.documents.get(path) in project.own:
            return project
        for project in self.projects.values():
            if self.files.documents.get(path) in project.own:
                return project
        if path.parent not in self.folders:
            self.layers.shallow.add(path.parent)
        return self.project(path.parent)

    # Changes

    def open(self, path: Path, text: str) -> None:
        """From now on the file has this text, whatever is on disk."""
        if path not in self.files.documents and kind_of(path.name) and os.path.isfile(path):
            # As saved first, so that the cache serves, and whatever differs is seen to be an edit.
            self.project_of(path)
        self.files.open.add(path)
        if path not in self.files.documents or path in self.files.unreadable:
            self.files.forget(path)
            self.files.documents[path] = Document(path, with_line_feeds(text))
            self.reload()
        else:
            self.edit(path, None, text)

    def edit(self, path: Path, where: Range | None, text: str) -> None:
        document, text = self.files.documents[path], with_line_feeds(text)
        before = document.revision
        delta = document.replace(text) if where is None else document.edit(where, text)
        if document.revision == before:
            return
        for listener in self.listeners:
            listener(document, delta)
        if isinstance(document, PatternFile):
            self._follow(document, delta)
        else:
            self.reload(rescan=kind_of(path.name) == "manifest")

    def close(self, path: Path) -> None:
        self.files.open.discard(path)
        self.files.stamps.pop(path, None)
        self.refresh([path])

    def refresh(self, paths: Iterable[Path] | None = None) -> None:
        """Catches up with files or folders that may have changed on disk; by default, with everything."""
        files = self.files
        named = list(files.documents if paths is None else paths)
        # A file that we don't have, or a folder, may add to a project or take from it.
        unknown = {path for path in named if path not in files.documents}
        if paths is None or unknown:
            named += [path for path in files.documents if not unknown.isdisjoint(path.parents)]
            self.reload()
        for path in dict.fromkeys(named):
            if path in files.open or path not in files.documents:
                continue
            if not os.path.lexists(path):
                files.forget(path)
                self.reload()
            elif path not in files.stamps or files.stamps[path] != stamp_of(path):
                cause = files.unreadable.get(path)
                self.edit(path, None, files.read(path, files.encodings.get(path)))
                if cause != files.unreadable.get(path):
                    self.reload()

    def reload(self, rescan: bool = True) -> None:
        """Projects are put together again when next asked for, from the files and indexes already in memory."""
        self.revision += 1
        if rescan:
            self._roots = None
            self.layers.scans.clear()
        self.projects.clear()
        self.layers.clear()

    def _follow(self, file: PatternFile, delta: Delta) -> None:
        self.revision += 1
        self.layers.follow(file, delta)
        layers = self.layers.loaded()
        if (
            any(isinstance(item, Directive) and not item.is_row for item in (*delta.removed, *delta.added))
            or any(layer.tell_languages() != layer.languages for layer in layers)
            # Projects that use one sheet with different templates have a copy each.
            or any(other.path == file.path and other is not file for layer in layers for other in layer.documents)
        ):
            self.reload(rescan=False)
        for project in self.projects.values():
            if file in project.documents:
                project.changed(file, delta)
