"""Files of sentence pairs: a source, a tab and a translation on each line."""

import random
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bunkei.errors import InputError
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.lines import BadLine, lines_of
from bunkei.project.reading import read_bytes
from bunkei.syntax.spans import with_line_feeds

_QUOTED = re.compile(r'"[^"]*(?:""[^"]*)*"')
_CELL = re.compile(rf'({_QUOTED.pattern}|[^"\t\n]*)(\t|\n|\Z)')
_BREAK = re.compile(r"\s*[\t\n]\s*")
_MOST_LINES_A_ROW = 50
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
    for number, row in numbered(rows):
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


def numbered(lines: Sequence[str | BadLine]) -> Iterator[tuple[int, str | BadLine]]:
    """Each row with the number of its first line. A tab or line break inside a quoted cell becomes a space."""
    at = 0
    while at < len(lines):
        row, height = lines[at], 1
        if isinstance(row, str) and (row.startswith('"') or '\t"' in row):
            row, height = _spreadsheet_row(lines[at : at + _MOST_LINES_A_ROW]) or (row, 1)
        yield at + 1, row
        at += height


def _spreadsheet_row(lines: Sequence[str | BadLine]) -> tuple[str, int] | None:
    """The row that starts here as one line, and how many it took, if a spreadsheet could have written it so."""
    own, quotes = list[str](), 0
    for line in lines:
        if isinstance(line, BadLine):
            return None
        own.append(line)
        quotes += line.count('"')
        if quotes % 2 == 0:
            break
    text, cells, at = "\n".join(own), list[str](), 0
    while match := _CELL.match(text, at):
        cells.append(match[1])
        at = match.end()
        if match[2] != "\t":
            break
    if not match or len(cells) < 2 or not any("\t" in cell or "\n" in cell for cell in cells):
        return None
    # A quotation may run through several sentences, each of them a pair of its own.
    if any("\t" in cell and "\n" in cell for cell in cells) and all("\t" in line for line in own if line.strip()):
        return None
    return "\t".join(_BREAK.sub(" ", cell) if cell.startswith('"') else f'"{cell}"' for cell in cells), len(own)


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
