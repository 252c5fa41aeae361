"""Remembers what was imported, so that an entry which the user has since edited or deleted does not come back."""

from hashlib import blake2s
from pathlib import Path

from bunkei.exchange.saving import held

FOLDER = ".imported"
_HEADER = "# What `bunkei import` has added to this file before. Delete this to let it add everything again.\n"


def mark(*parts: str) -> str:
    return blake2s("\0".join(parts).encode(errors="replace"), digest_size=8).hexdigest()


def path_for(file: Path) -> Path:
    return file.parent / FOLDER / f"{file.name}.txt"


def marks_in(root: Path) -> set[str]:
    return {line for path in (root / FOLDER).glob("*.txt") for line in _lines(path)}


def with_marks(path: Path, marks: list[str]) -> bytes:
    lines = sorted({*marks, *_lines(path)})
    return (_HEADER + "".join(f"{line}\n" for line in lines)).encode()


def _lines(path: Path) -> list[str]:
    return [line for line in (held(path) or b"").decode("utf-8-sig", "replace").splitlines() if line.isalnum()]
