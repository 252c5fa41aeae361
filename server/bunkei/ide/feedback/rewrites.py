"""The changes to a project's files that approving a translation, or accepting a pattern, comes to."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bunkei.errors import InputError, ProjectError
from bunkei.ide.additions import NEW_FILE
from bunkei.project.editing import write_changes
from bunkei.project.layout import MANIFEST, canonical, enclosing, kind_of, scan, shipped, shown
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.project.writing import write_atomically
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import Replacement, with_line_feeds

APPROVED = "approved.tmx"


class Rewrite(NamedTuple):
    path: Path
    old: str | None
    """None for a new file."""
    new: str

    @property
    def change(self) -> Replacement:
        """Only the part that differs, so that the rest keeps its bytes."""
        from rapidfuzz.distance import Postfix, Prefix

        old, new = self.old or "", self.new
        start = Prefix.similarity(old, new)
        same = Postfix.similarity(old[start:], new[start:])
        return Replacement(start, len(old) - same, new[start : len(new) - same])


class Home(NamedTuple):
    """Where a new pattern goes."""

    path: Path
    dictionary: int | None
    """Its number among the project's own; None if the manifest has yet to list the file."""


def is_shipped(path: Path) -> bool:
    return any(path.is_relative_to(root) for root in shipped().values())


def require_own(path: Path) -> None:
    if is_shipped(path):
        advice = f"start your own on top, as with 'bunkei init mine --extends {(enclosing(path) or path).name}'"
        raise ProjectError(f"{shown(path)}: a shipped project is never changed; {advice}")


def approving(workspace: Workspace, project: Project, source: str, translation: str) -> list[Rewrite]:
    """The memory first, and then the manifest if it has yet to list it."""
    from bunkei.project.tmx import with_units

    layer, path = project.layer, canonical(project.root / APPROVED)
    listed = [memory.path for memory in layer.memories]
    unit = project.translator.memory and project.translator.memory.exact(source)
    if unit and path in listed and unit.file in listed[: listed.index(path)]:
        # The manifest ranks that memory higher, so a correction anywhere else would have no effect.
        path = unit.file
    if unit and unit.file == path:
        source = unit.source
    old = _text(workspace, project, path)
    try:
        new = with_line_feeds(with_units(old, [(source, translation)], *layer.languages, replace=True))
    except InputError as error:
        raise ProjectError(f"{shown(path)}: not changed: {error}") from None
    return [Rewrite(path, old, new), *([] if path in listed else [_listing(project, "memory", APPROVED)])]


def home_of(project: Project, wanted: Path | None = None) -> Home:
    """By default `mine.pat`, else the fullest hand-written file of the first dictionary, else a new `mine.pat`."""
    layer = project.layer
    homes = {
        file: Home(file.path, n)
        for n, dictionary in enumerate(layer.dictionaries)
        for file in dictionary.files
        if not isinstance(file, Sheet)
    }
    path = wanted or canonical(project.root / NEW_FILE)
    if found := next((home for home in homes.values() if home.path == path), None):
        return found
    first: list[PatternFile] = [file for file, home in homes.items() if not home.dictionary]
    # Among learned patterns a correction would have to win by its score.
    first = [file for file in first if not project.grammar.is_learned(file)]
    if wanted is None and first and (os.path.lexists(path) or "dictionaries" in layer.manifest.lists):
        return homes[max(first, key=lambda file: sum(map(len, file.by_shape.values())))]
    if os.path.lexists(path):
        raise InputError(f"{shown(path)}: it is not a pattern file of this project's dictionaries")
    if kind_of(path.name) != "patterns":
        raise InputError(f"{shown(path)}: the name of a pattern file ends in .pat")
    if not path.parent.is_dir():
        raise InputError(f"{shown(path.parent)}: no such folder")
    if not path.is_relative_to(project.root) or any(map(path.is_relative_to, scan(project.root)[1])):
        raise InputError(f"{shown(path)}: it is outside the project {shown(project.root)}")
    lists = layer.manifest.lists
    for key in ("recovery", "lexicons", "dictionaries"):
        for n, name in enumerate(dict.fromkeys(lists.get(key, ()))):
            if path.is_relative_to(canonical(project.root / name.replace("\\", "/"))):
                if key != "dictionaries":
                    raise InputError(f"{shown(path)}: its folder is listed under '{key}', and not 'dictionaries'")
                return Home(path, n)
    return Home(path, None if "dictionaries" in lists else 0)


def adding(workspace: Workspace, project: Project, home: Home, pattern: str) -> list[Rewrite]:
    old = _text(workspace, project, home.path)
    before = f"{old}\n" if old and not old.endswith("\n") else old or ""
    rewrites = [Rewrite(home.path, old, f"{before}{pattern}\n")]
    if home.dictionary is None:
        rewrites.append(_listing(project, "dictionaries", home.path.relative_to(project.root).as_posix()))
    return rewrites


def write(workspace: Workspace, rewrites: Sequence[Rewrite]) -> None:
    """In order, so that a manifest never lists a file that is not there yet."""
    for rewrite in rewrites:
        require_own(rewrite.path)
    for rewrite in rewrites:
        if rewrite.old is None:
            if os.path.lexists(rewrite.path):
                raise ProjectError(f"{shown(rewrite.path)}: not changed: it has just been made by something else")
            write_atomically(rewrite.path, rewrite.new.encode())
            workspace.refresh([rewrite.path])
        elif rewrite.old != rewrite.new:
            write_changes(workspace, {rewrite.path: [rewrite.change]})


def _text(workspace: Workspace, project: Project, path: Path) -> str | None:
    files = workspace.files
    if not files.exists(path):
        return None
    text = files.document(path, project.layer.setting("encoding")).text
    if cause := files.unreadable.get(path):
        raise ProjectError(f"{shown(path)}: cannot read it: {cause}")
    return text


def _listing(project: Project, key: str, name: str) -> Rewrite:
    """Corrections come first in the list, where they outrank the rest."""
    import tomlkit

    from bunkei.project.manifest_editing import with_listed

    document = project.layer.manifest.document
    text = document.text if document else 'source = "{}"\ntarget = "{}"\n'.format(*project.layer.languages)
    settings = tomlkit.parse(with_listed(text, key, name))
    if isinstance(names := settings[key], list) and len(names) > 1 and names[-1] == name:
        names.insert(0, str(names.pop()))
    new = tomlkit.dumps(settings)
    return Rewrite(document.path, text, new) if document else Rewrite(project.root / MANIFEST, None, new)
