"""Starts a new project."""

import json
import os
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.project.layout import MANIFEST, canonical, scan, shipped, shown
from bunkei.project.workspace import Workspace
from bunkei.project.writing import write_atomically

_OWN_PATTERNS = """\
# Your patterns. They come before those of the project that this one extends.
# A word needs one entry, such as:
#
#   [{source}:N word:pos=n:*] [{target}:N translation:pos=n:*];
#
# A line that starts with > is a test. The editor shows its translation as you type:
#
#   > A sentence. => its translation
"""


def start_project(folder: str | os.PathLike[str], extends: str | None = None) -> list[Path]:
    """Writes a copy of the tutorial, or a project on top of another. It never overwrites, and returns what it wrote."""
    root = canonical(folder)
    if os.path.lexists(root / MANIFEST):
        raise ProjectError(f"{shown(root / MANIFEST)}: there is a project here already")
    if os.path.lexists(root) and not root.is_dir():
        raise ProjectError(f"{shown(root)}: it is a file, not a folder")
    if extends is not None:
        files = _extending(root, extends)
    elif scan(root)[0]:
        source, target = Workspace().project(root).layer.languages
        files = {MANIFEST: f'source = "{source}"\ntarget = "{target}"\n'.encode()}
    else:
        tutorial = shipped()["tutorial"]
        files = {path.relative_to(tutorial).as_posix(): path.read_bytes() for path in scan(tutorial)[0]}
    files = {name: data for name, data in files.items() if not os.path.lexists(root / name)}
    for name, data in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(root / name, data)
    return [root / name for name in files]


def _extending(root: Path, name: str) -> dict[str, bytes]:
    parent = Workspace().named(name)
    parent.require_whole()
    if parent.root == root:
        raise ProjectError(f"{name}: a project cannot extend itself")
    source, target = parent.layer.languages
    link = link_to(parent.root, name, root)
    return {
        MANIFEST: f"extends = {json.dumps(link, ensure_ascii=False)}\n".encode(),
        "mine.pat": _OWN_PATTERNS.format(source=source, target=target).encode(),
    }


def link_to(parent: Path, name: str, root: Path) -> str:
    """What `extends` must say in the manifest at `root`, for a parent that the user called `name`."""
    return name if shipped().get(name) == parent else Path(os.path.relpath(parent, root)).as_posix()
