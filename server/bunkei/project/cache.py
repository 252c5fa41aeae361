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
from bunkei.project.writing import write_atomically
from bunkei.resources import GRAMMARS
from bunkei.syntax.documents import Block, Entry, PatternFile, TestLine
from bunkei.syntax.shapes import shape_from_json
from bunkei.version import __version__

SMALLEST = 2000
"""A shorter text is as quick to parse again."""
_KEEP_SECONDS = 30 * 24 * 3600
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
        data = _file(name).read_bytes()
    except OSError:
        return None
    return json.loads(data[32:]) if data[:32] == digest(key, data[32:]) else None


def write(name: str, key: bytes, value: object) -> None:
    """A cache that cannot be written only costs time."""
    data = json.dumps(value, separators=(",", ":")).encode()
    with contextlib.suppress(OSError, ProjectError):
        folder().mkdir(parents=True, exist_ok=True)
        write_atomically(_file(name), digest(key, data) + data, durable=False)
        _sweep(folder())


@cache
def _sweep(where: Path) -> None:
    for old in where.glob(f"*{_SUFFIX}*"):
        if max((stat := old.stat()).st_atime, stat.st_mtime) < time.time() - _KEEP_SECONDS:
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
            TestLine(block, start, end) if shape < 0 else Entry(block, start, end, shapes[shape], entry_key)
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
            [item.start for item in block.items],
            [item.end for item in block.items],
            [numbers[item.shape] if isinstance(item, Entry) else -1 for item in block.items],
            [item.key if isinstance(item, Entry) else None for item in block.items],
        )
        for block in file.blocks
    ]
    write(str(file.path), key, {"shapes": [shape.to_json() for shape in numbers], "blocks": blocks})
