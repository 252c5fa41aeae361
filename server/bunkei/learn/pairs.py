"""Files of sentence pairs: a source, a tab and a translation on each line."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bunkei.errors import InputError
from bunkei.project.decoding import Undecodable, decode
from bunkei.syntax.spans import with_line_feeds


@dataclass(frozen=True)
class Sentence:
    source: str
    references: tuple[str, ...]


@dataclass(frozen=True)
class BadRow:
    line: int
    cause: str


def read_pairs(path: Path, encoding: str | None = None) -> tuple[list[Sentence], list[BadRow]]:
    """Each source once, in order, with its distinct references. Columns after the second, often credits, are unread."""
    try:
        text = decode(path.read_bytes(), encoding).text
    except Undecodable as error:
        raise InputError(f"{path}: {error}") from None
    references: dict[str, dict[str, None]] = {}
    bad = []
    for number, row in enumerate(with_line_feeds(text).split("\n"), 1):
        if not row.strip():
            continue
        cells = [cell.strip() for cell in row.split("\t")]
        if len(cells) < 2:
            bad.append(BadRow(number, "no tab"))
        elif not cells[0] or not cells[1]:
            bad.append(BadRow(number, "no reference" if cells[0] else "no source"))
        else:
            references.setdefault(cells[0], {})[cells[1]] = None
    if not references:
        first = f" (line {bad[0].line}: {bad[0].cause})" if bad else ""
        raise InputError(f"{path}: no sentence pairs{first}; each line needs a source, a tab and a translation")
    return [Sentence(source, tuple(found)) for source, found in references.items()], bad


def sample(sentences: Sequence[Sentence], size: int, seed: int) -> list[Sentence]:
    """In their own order; all of them if there are too few."""
    chosen = random.Random(seed).sample(range(len(sentences)), min(size, len(sentences)))
    return [sentences[n] for n in sorted(chosen)]
