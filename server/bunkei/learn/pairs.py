"""Files of sentence pairs: a source, a tab and a translation on each line."""

import random
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bunkei.errors import InputError
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.lines import BadLine, lines_of
from bunkei.project.reading import read_bytes
from bunkei.syntax.spans import with_line_feeds

_QUOTED = re.compile(r'"[^"]*(?:""[^"]*)*"')
INCOMPLETE = ("no tab", "no source", "no reference")
"""The causes of bad rows that hold no pair."""


@dataclass(frozen=True)
class Sentence:
    source: str
    references: tuple[str, ...]
    line: int = field(default=0, compare=False)


@dataclass(frozen=True)
class BadRow:
    line: int
    cause: str


def read_pairs(path: Path, encoding: str | None = None) -> tuple[list[Sentence], list[BadRow]]:
    """Each source once, in order, with its distinct references. Columns after the second, often credits, are unread."""
    try:
        rows = rows_of(read_bytes(path, streams=True), encoding)
    except Undecodable as error:
        raise InputError(f"{path}: {error}") from None
    references: dict[str, dict[str, None]] = {}
    bad, lines = [], dict[str, int]()
    for number, row in enumerate(rows, 1):
        if isinstance(row, BadLine):
            bad.append(BadRow(number, row.cause))
            continue
        if not row.strip():
            continue
        cells = cells_of(row)
        if len(cells) < 2:
            bad.append(BadRow(number, "no tab"))
        elif not cells[0] or not cells[1]:
            bad.append(BadRow(number, "no reference" if cells[0] else "no source"))
        else:
            references.setdefault(cells[0], {})[cells[1]] = None
            lines.setdefault(cells[0], number)
    if not references:
        first = f" (line {bad[0].line}: {bad[0].cause})" if bad else ""
        raise InputError(f"{path}: no sentence pairs{first}; each line needs a source, a tab and a translation")
    return [Sentence(source, tuple(found), lines[source]) for source, found in references.items()], bad


def cells_of(row: str) -> list[str]:
    """A spreadsheet quotes every cell, or those that hold quotes. Other quotes are the sentence's own."""
    cells = [unicodedata.normalize("NFC", cell.strip()) for cell in row.lstrip("\ufeff").split("\t")]
    quoted = [bool(_QUOTED.fullmatch(cell)) for cell in cells]
    return [
        cell[1:-1].replace('""', '"').strip() if is_quoted and (all(quoted[:2]) or '""' in cell) else cell
        for cell, is_quoted in zip(cells, quoted, strict=True)
    ]


def rows_of(data: bytes, encoding: str | None, flag: bool = False) -> Sequence[str | BadLine]:
    """A few lines that cannot be decoded are bad rows. If most cannot, the file is in another encoding."""
    try:
        return with_line_feeds(decode(data, encoding, flag=flag).text).split("\n")
    except Undecodable:
        rows = list(lines_of([data], encoding))
        readable = sum(isinstance(row, str) and not row.isascii() for row in rows)
        if sum(isinstance(row, BadLine) for row in rows) > readable:
            raise
        return rows


def sample(sentences: Sequence[Sentence], size: int, seed: int) -> list[Sentence]:
    """In their own order; all of them if there are too few."""
    chosen = random.Random(seed).sample(range(len(sentences)), min(size, len(sentences)))
    return [sentences[n] for n in sorted(chosen)]
