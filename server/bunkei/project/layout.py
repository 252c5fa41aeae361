"""Which folders are projects, and which files are theirs."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Literal

from bunkei.resources import SHIPPED

MANIFEST = "bunkei.toml"
Kind = Literal["patterns", "table", "rules", "manifest"]
_ENDINGS: dict[str, Kind] = {".pat": "patterns", ".fdt": "table", ".postgen.xml": "rules"}
_SKIPPED = frozenset({"node_modules", "__pycache__", "site-packages"})


def canonical(path: str | os.PathLike[str]) -> Path:
    """The one name by which a file is known, whatever links or relative steps led to it.

    A link that leads nowhere keeps its own name, since that is the file that the user has to mend.
    """
    if os.path.islink(path) and not os.path.exists(path):
        return Path(os.path.realpath(Path(path).parent), Path(path).name)
    return Path(os.path.realpath(path))


def kind_of(name: str) -> Kind | None:
    if name == MANIFEST:
        return "manifest"
    return next((kind for ending, kind in _ENDINGS.items() if name.lower().endswith(ending)), None)


def is_skipped(name: str) -> bool:
    return name.startswith(".") or name in _SKIPPED


def scan(folder: Path, deep: bool = True) -> tuple[list[Path], list[Path]]:
    """A folder's files in path order, and the subfolders that are projects of their own."""
    files: list[Path] = []
    projects: list[Path] = []
    seen, stack = {folder}, [folder]
    while stack:
        for path, is_folder, is_link in _listing(stack.pop()):
            if not is_folder:
                files.append(path)
            elif deep and (real := canonical(path)) not in seen and not (is_link and real in folder.parents):
                seen.add(real)
                if os.path.lexists(path / MANIFEST):
                    projects.append(real)
                else:
                    stack.append(path)
    return sorted(files), sorted(projects)


def _listing(folder: Path) -> Iterator[tuple[Path, bool, bool]]:
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except OSError:
        return
    for entry in entries:
        is_folder = os.path.isdir(entry) if entry.is_symlink() else entry.is_dir()
        if not is_skipped(entry.name) and (is_folder or kind_of(entry.name)):
            yield Path(entry.path), is_folder, entry.is_symlink()


def enclosing(folder: Path, exists: Callable[[Path], bool] = os.path.lexists) -> Path | None:
    """The nearest folder, from this one up, that has a manifest."""
    return next((above for above in (folder, *folder.parents) if exists(above / MANIFEST)), None)


def shipped() -> dict[str, Path]:
    return {manifest.parent.name: canonical(manifest.parent) for manifest in sorted(SHIPPED.glob(f"*/{MANIFEST}"))}


def shown(path: Path) -> str:
    """Relative to the current folder where it lies below it."""
    try:
        return path.relative_to(canonical(".")).as_posix()
    except (ValueError, OSError):
        return str(path)
