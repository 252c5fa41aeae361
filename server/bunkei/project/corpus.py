"""The files of sentences that a manifest names under `corpus`."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from bunkei.lint.diagnostics import Finding
from bunkei.project.decoding import Undecodable
from bunkei.project.files import Stamp, read, stamp_of
from bunkei.project.layers import Layer
from bunkei.project.layout import canonical
from bunkei.syntax.spans import with_line_feeds

MOST_SENTENCES = 20_000
"""Of one file."""


def _files(layer: Layer) -> Iterator[tuple[str, Path, list[str] | str]]:
    for name in layer.manifest.lists.get("corpus", ()):
        path = canonical(layer.root / name.replace("\\", "/"))
        yield name, path, _lines(path, stamp_of(path), layer.setting("encoding"))


@lru_cache(maxsize=16)
def _lines(path: Path, stamp: Stamp | None, encoding: str | None) -> list[str] | str:
    """The first column of each line, or why the file cannot be read."""
    try:
        lines = with_line_feeds(read(path, encoding).text).split("\n", MOST_SENTENCES)[:MOST_SENTENCES]
    except Undecodable as error:
        return str(error)
    return [line.partition("\t")[0].strip() for line in lines]


def corpus_of(layer: Layer) -> Iterator[tuple[Path, int, str]]:
    """Each sentence with its file and line."""
    for _, path, lines in _files(layer):
        if isinstance(lines, list):
            yield from ((path, number, line) for number, line in enumerate(lines) if line)


def corpus_findings(layer: Layer) -> Iterator[Finding]:
    for name, _, lines in _files(layer):
        if isinstance(lines, str):
            yield Finding(f"cannot read the corpus '{name}': {lines}", layer.manifest.place("corpus", name))
