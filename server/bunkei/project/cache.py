"""Remembers how pattern files were cut up, parsed and keyed, in the user's cache folder.

There is one cache file for each pattern file: a checksum, then JSON. The checksum covers the JSON, the pattern file's
text and the code that parsed it, so a stale or damaged cache is simply not found.
"""

import contextlib
import hashlib
import json
import os
import time
from functools import cache
from pathlib import Path
from typing import Any

from bunkei.errors import ProjectError
from bunkei.lint.words import is_plain
from bunkei.project.decoding import Undecodable
from bunkei.project.reading import read_bytes
from bunkei.project.writing import write_atomically
from bunkei.resources import GRAMMARS
from bunkei.syntax.documents import Block, Directive, Entry, PatternFile, TestLine
from bunkei.syntax.expanded import Expanded, Made, Memo
from bunkei.syntax.shapes import shape_from_json
from bunkei.version import __version__

_KEEP_SECONDS = 30 * 24 * 3600
_TEST_LINE, _DIRECTIVE = -1, -2
_SUFFIX = ".bunkei-cache"


def folder() -> Path:
    if chosen := os.environ.get("BUNKEI_CACHE_DIR"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("bunkei", appauthor=False)


@cache
def _code_version() -> bytes:
    package = Path(__file__).parent.parent
    files = sorted([*package.rglob("*.py"), *GRAMMARS.glob("*.lark")])
    return repr((__version__, [(stat.st_size, stat.st_mtime_ns) for stat in map(os.stat, files)])).encode()


def digest(*parts: str | bytes) -> bytes:
    """Of these parts and of the program itself."""
    made = hashlib.sha256(_code_version())
    for part in parts:
        data = part if isinstance(part, bytes) else part.encode("utf-8", "surrogatepass")
        made.update(len(data).to_bytes(8, "big"))
        made.update(data)
    return made.digest()


def _file(name: str) -> Path:
    return folder() / (hashlib.sha256(os.fsencode(name)).hexdigest()[:32] + _SUFFIX)


def read(name: str, key: bytes) -> Any:
    """What was written under this name and key, or None."""
    try:
        data = read_bytes(_file(name))
    except Undecodable:
        return None
    return json.loads(data[32:]) if data[:32] == digest(key, data[32:]) else None


def write(name: str, key: bytes, value: object) -> None:
    """A cache that cannot be written only costs time."""
    data = json.dumps(value, separators=(",", ":")).encode()
    with contextlib.suppress(OSError, ProjectError):
        folder().mkdir(parents=True, exist_ok=True)
        path = _file(name)
        # Writing follows a link, which could lead out of the cache.
        if path.is_symlink():
            path.unlink()
        elif path.is_dir():
            path.rmdir()
        write_atomically(path, digest(key, data) + data, durable=False)
        _sweep(folder())


@cache
def _sweep(where: Path) -> None:
    for old in where.glob(f"*{_SUFFIX}*"):
        # Another process may be sweeping too.
        with contextlib.suppress(OSError):
            if max((stat := old.lstat()).st_atime, stat.st_mtime) < time.time() - _KEEP_SECONDS:
                old.unlink()


def load(path: Path, text: str, language: str, key: bytes) -> PatternFile | None:
    data = read(str(path), key)
    if data is None:
        return None
    shapes = [shape_from_json(shape) for shape in data["shapes"]]
    file, blocks, at = PatternFile(path, "", language), [], 0
    for length, plain, *columns in data["blocks"]:
        block = Block(file, text[at : at + length])
        block.items = [
            Entry(block, start, end, shapes[shape], entry_key)
            if shape >= 0
            else (TestLine if shape == _TEST_LINE else Directive)(block, start, end)
            for start, end, shape, entry_key in zip(*columns, strict=True)
        ]
        block.is_plain = plain
        blocks.append(block)
        at += length
    file.set_blocks(blocks)
    return file


def save(file: PatternFile, key: bytes) -> None:
    numbers = {shape: n for n, shape in enumerate(file.by_shape)}
    blocks = [
        (
            len(block.text),
            is_plain(block),
            [item.start for item in items],
            [item.end for item in items],
            [
                numbers[item.shape] if isinstance(item, Entry) else _TEST_LINE if item in file.tests else _DIRECTIVE
                for item in items
            ],
            [item.key if isinstance(item, Entry) else None for item in items],
        )
        for block in file.blocks
        for items in [[item for item in block.items if not isinstance(item, Expanded)]]
    ]
    write(str(file.path), key, {"shapes": [shape.to_json() for shape in numbers], "blocks": blocks})


def load_rows(path: Path, key: bytes) -> Memo | None:
    """What the rows of a sheet, or the one-line uses of a pattern file, made."""
    data = read(f"rows of {path}", key)
    if data is None:
        return None
    shapes = [shape_from_json(shape) for shape in data["shapes"]]
    memo: dict[str, list[Made]] = {}
    for row, text, shape, entry_key, template, form in data["entries"]:
        memo.setdefault(row, []).append(Made(text, shapes[shape], entry_key, template, form))
    return memo


def save_rows(file: PatternFile, key: bytes) -> None:
    numbers = {shape: n for n, shape in enumerate(file.by_shape)}
    unique = {(entry.row, entry.part): entry for entry in file.entries() if isinstance(entry, Expanded)}
    entries = [(e.row, e.text, numbers[e.shape], e.key, e.made.template, e.made.form) for e in unique.values()]
    write(f"rows of {file.path}", key, {"shapes": [shape.to_json() for shape in numbers], "entries": entries})
