"""A project as it stood at a git revision. It is copied to a temporary folder, so git only ever reads."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.project.decoding import Undecodable
from bunkei.project.files import read
from bunkei.project.layout import MANIFEST, canonical, kind_of, scan, shipped, shown
from bunkei.project.manifest import Manifest, read_manifest
from bunkei.project.project import Project
from bunkei.project.reading import read_bytes
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document
from bunkei.syntax.spans import with_line_feeds

_LINK = b"120000"
_MOST_LINKS = 8
# In a hook, git sets these for the repository and the folder that it started in.
_INHERITED = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


class Absent(ProjectError):
    """The project did not exist at that revision."""


@dataclass(frozen=True)
class Past:
    project: Project
    folder: Path
    untracked: tuple[Path, ...]
    """Parents and dictionaries that git does not have, which were taken as they are now."""

    def original(self, path: Path) -> Path:
        """Where a file of the old project stood."""
        return Path(self.folder.anchor, path.relative_to(self.folder)) if self.folder in path.parents else path


@contextmanager
def project_at(root: Path, ref: str) -> Iterator[Past]:
    top = canonical(os.fsdecode(_git(root, "rev-parse", "--show-toplevel")).removesuffix("\n"))
    try:
        # Two steps, since a suffix would become part of a ref such as ':/message'.
        found = _git(top, "rev-parse", "--verify", "--end-of-options", ref).decode().strip()
        tree = _git(top, "rev-parse", "--verify", f"{found}^{{tree}}").decode().strip()
    except ProjectError:
        raise ProjectError(f"{ref}: the repository at {top} has no such commit, branch or tag") from None
    with tempfile.TemporaryDirectory(prefix="bunkei-") as name:
        copier = _Copier(top, tree, canonical(name))
        copier.fetch(root, copier.copy_of(root))
        files = scan(copier.copy_of(root))[0]
        if not any(kind_of(path.name) in ("manifest", "patterns") for path in files):
            raise Absent(f"{shown(root)}: this project did not exist at {ref}, or was not committed")
        copier.complete(root)
        workspace = Workspace(use_cache=False)
        # Only loading tells which sheets it uses.
        workspace.project(copier.copy_of(root))
        for copy in sorted(path for path in workspace.files.missing if copier.folder in path.parents):
            copier.obtain(Path(copy.anchor, copy.relative_to(copier.folder)), copy, 0)
            workspace.reload()
        past = Past(workspace.project(copier.copy_of(root)), copier.folder, tuple(copier.untracked))
        try:
            past.project.require_whole()
        except ProjectError as error:
            cause = str(error).replace(str(copier.folder), "")
            raise ProjectError(f"{shown(root)}: the project cannot be loaded as it was at {ref}:\n{cause}") from None
        yield past


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    if (git := shutil.which("git")) is None:
        raise ProjectError("--against needs git, which is not on the PATH")
    environment = {name: value for name, value in os.environ.items() if name not in _INHERITED}
    # A partial clone would fetch what it lacks, by a command that the repository's own settings choose.
    environment |= {"LC_ALL": "C", "GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": ""}
    command = [git, "--literal-pathspecs", *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, input=given, capture_output=True, check=False)
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().removeprefix("fatal: ")
        outside = said.startswith("not a git repository")
        raise ProjectError(f"{shown(folder)}: " + ("not in a git repository" if outside else f"git says: {said}"))
    return done.stdout


@dataclass
class _Copier:
    top: Path
    tree: str
    folder: Path
    untracked: list[Path] = field(default_factory=list)
    _completed: set[Path] = field(default_factory=set)

    def copy_of(self, path: Path) -> Path:
        """Under its whole path, so that relative paths in manifests still hold."""
        return self.folder / path.relative_to(path.anchor)

    def complete(self, root: Path) -> None:
        """Adds what a copied project's manifest refers to, and points the manifest at its parent's copy."""
        if root in self._completed:
            return
        self._completed.add(root)
        manifest = _manifest(self.copy_of(root) / MANIFEST)
        for names in (*manifest.lists.values(), manifest.learned.values()):
            for name in names:
                path = Path(os.path.normpath(root / name.replace("\\", "/")))
                if not self.copy_of(path).exists():
                    self.obtain(path, self.copy_of(path), 0)
        if (extends := manifest.texts.get("extends")) is None or manifest.document is None:
            return
        parent = canonical(root / extends)
        self.fetch(parent, self.copy_of(parent))
        if extends in shipped() and not any((p / MANIFEST).exists() for p in (self.copy_of(parent), parent)):
            parent = shipped()[extends]
        self.obtain(parent, self.copy_of(parent), 0)
        self.complete(parent)
        if canonical(self.copy_of(root) / extends) != self.copy_of(parent):
            text, place = manifest.document.text, manifest.place("extends", extends)
            if text[place.start : place.end] == extends:
                text = text[: place.start] + self.copy_of(parent).as_posix() + text[place.end :]
                manifest.document.path.write_text(text, "utf-8")

    def fetch(self, path: Path, to: Path, links: int = 0) -> bool:
        """Copies a file, or the project files in a folder. False if git has none there."""
        if not path.is_relative_to(self.top):
            return False
        wanted = []
        for row in _git(self.top, "ls-tree", "-rz", self.tree, "--", path.relative_to(self.top).as_posix()).split(
            b"\0"
        ):
            if row:
                about, _, name = row.partition(b"\t")
                (mode, kind, blob), source = about.split(), self.top / os.fsdecode(name)
                is_ours = source == path or mode == _LINK or kind_of(source.name)
                if kind == b"blob" and is_ours and ".." not in source.parts:
                    wanted.append((mode, blob, source, to / source.relative_to(path)))
        missing = [each for each in wanted if not each[3].exists()]
        data, at = _git(self.top, "cat-file", "--batch", given=b"".join(each[1] + b"\n" for each in missing)), 0
        for mode, _, source, copy in missing:
            start = data.index(b"\n", at) + 1
            if not (size := data[at:start].split()[-1]).isdigit():
                raise ProjectError(f"{shown(source)}: git does not have its old text; fetch the full history")
            content, at = data[start : start + int(size)], start + int(size) + 1
            if mode != _LINK:
                _put(copy, content)
            elif links < _MOST_LINKS:
                target = Path(os.path.normpath(source.parent / os.fsdecode(content)))
                if target not in source.parents and (kind_of(source.name) or not target.is_file()):
                    self.obtain(target, copy, links + 1)
        return bool(wanted)

    def obtain(self, path: Path, to: Path, links: int) -> None:
        if self.fetch(path, to, links) or not path.exists():
            return
        files = [file for file in (scan(path)[0] if path.is_dir() else [path]) if file.is_file()]
        for file in files:
            try:
                _put(to / file.relative_to(path), read_bytes(file))
            except Undecodable as error:
                raise ProjectError(f"{shown(file)}: cannot read it: {error}") from None
        if files and path not in shipped().values():
            self.untracked.append(path)


def _put(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def _manifest(path: Path) -> Manifest:
    try:
        return read_manifest(Document(path, with_line_feeds(read(path).text)))
    except Undecodable:
        return Manifest()
