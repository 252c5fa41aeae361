"""A learned project's files, and putting them in place whole or not at all."""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.learn.notation import Notation
from bunkei.project.layout import MANIFEST, shown
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.project.writing import write_atomically

FOLDER = "learned"
MODEL = f"{FOLDER}/target.model"


def project_files(
    patterns: Mapping[str, str], model: bytes, notation: Notation, settings: Mapping[str, str], about: str
) -> dict[str, bytes]:
    keys = {"source": notation.source.code, "target": notation.target.code, **settings}
    lines = [f"# {about}", *(f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items())]
    lines += [f'dictionaries = ["{FOLDER}"]', f'learned = {{ {FOLDER} = "{MODEL}" }}', ""]
    start = re.compile(rf"^\[{re.escape(notation.source.code)}:([^\s:]+)", re.MULTILINE)
    categories = sorted({name for text in patterns.values() for name in start.findall(text)})
    table = "".join(f"{name} = {{ }};\n" for name in categories)
    texts = {MANIFEST: "\n".join(lines), f"{FOLDER}/categories.fdt": table}
    texts |= {f"{FOLDER}/{name}": text for name, text in patterns.items()}
    return {MODEL: model, **{name: text.encode() for name, text in texts.items()}}


@contextmanager
def trial_project(
    patterns: Mapping[str, str], model: bytes, notation: Notation, settings: Mapping[str, str] | None = None
) -> Iterator[Project]:
    with tempfile.TemporaryDirectory(prefix="bunkei-") as folder:
        _fill(Path(folder), project_files(patterns, model, notation, settings or {}, "A trial."), durable=False)
        project = Workspace(use_cache=False).named(folder)
    yield project


def require_room(root: Path, force: bool) -> None:
    """Before the work, which takes minutes."""
    if os.path.lexists(root) and not root.is_dir():
        raise ProjectError(f"{shown(root)}: it is a file, not a folder")
    nearest = next(folder for folder in (root, *root.parents) if folder.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        raise ProjectError(f"{shown(root)}: cannot write there: {shown(nearest)} is read-only or no folder")
    was_learned = (root / MODEL).is_file() and (root / MANIFEST).is_file()
    if was_learned and not force:
        raise ProjectError(f"{shown(root)}: it was learned before; --force replaces {FOLDER}/, with any edits in it")
    if not was_learned and any(os.path.lexists(root / name) for name in (MANIFEST, FOLDER)):
        advice = "learn into a new folder, and have this project extend that"
        raise ProjectError(f"{shown(root)}: there is a project here already; {advice}")


def save(root: Path, files: Mapping[str, bytes]) -> None:
    """A folder that was there keeps all but what was learned, its manifest too."""
    is_new = not root.exists()
    root.parent.mkdir(parents=True, exist_ok=True)
    draft = (root.parent if is_new else root) / f".{root.name[:100]}.{os.urandom(6).hex()}.tmp"
    try:
        _fill(draft, files, durable=True)
        if is_new:
            draft.rename(root)
            return
        if (root / FOLDER).exists():
            (root / FOLDER).rename(draft / "old")
        try:
            (draft / FOLDER).rename(root / FOLDER)
        except BaseException:
            if (draft / "old").exists() and not (root / FOLDER).exists():
                (draft / "old").rename(root / FOLDER)
            raise
        if not (root / MANIFEST).exists():
            (draft / MANIFEST).rename(root / MANIFEST)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _fill(root: Path, files: Mapping[str, bytes], durable: bool) -> None:
    (root / FOLDER).mkdir(parents=True)
    for name, data in files.items():
        write_atomically(root / name, data, durable)
