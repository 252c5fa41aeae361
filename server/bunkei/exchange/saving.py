"""Writes an import so that the project is whole wherever the process stops."""

import contextlib
import os
import shutil
from collections.abc import Sequence
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.project.decoding import Undecodable
from bunkei.project.layout import shown
from bunkei.project.reading import read_bytes
from bunkei.project.writing import write_atomically

Step = tuple[Path, bytes]


def held(path: Path) -> bytes | None:
    """What a file of the project holds now; None if there is none."""
    try:
        return read_bytes(path) if path.exists() else None
    except Undecodable as error:
        raise ProjectError(f"{shown(path)}: cannot read it: {error}") from None


def save(root: Path, steps: Sequence[Step]) -> None:
    """The project must be whole after each of the steps. If one fails, those before it are undone."""
    if root.exists():
        _grow(steps)
        return
    root.parent.mkdir(parents=True, exist_ok=True)
    draft = root.with_name(f".{root.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        _grow([(draft / path.relative_to(root), data) for path, data in dict(steps).items()])
        draft.rename(root)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _grow(steps: Sequence[Step]) -> None:
    done: list[tuple[Path, bytes | None]] = []
    try:
        for path, data in steps:
            before = held(path)
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, data)
            done.append((path, before))
    except BaseException:
        # Stopping at the first step that cannot be undone leaves a state that was whole on the way there.
        with contextlib.suppress(Exception):
            for path, before in reversed(done):
                if before is None:
                    path.unlink()
                else:
                    write_atomically(path, before)
        raise
