"""Another system's translations of the sentences of a file of pairs."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bunkei.errors import InputError
from bunkei.learn.pairs import Sentence, cells_of, numbered, rows_of
from bunkei.project.decoding import Undecodable
from bunkei.project.lines import BadLine
from bunkei.project.reading import read_bytes


@dataclass(frozen=True)
class Outputs:
    path: Path
    column: str | None
    """Its heading, or else its number. None for a file of plain lines."""
    by_source: dict[str, str]

    def require(self, sentences: Sequence[Sentence], pairs: Path) -> None:
        """To score only those that it has would flatter a system that drops the hard ones."""
        if missing := [sentence for sentence in sentences if sentence.source not in self.by_source]:
            raise InputError(
                f"{self.path}: its first column lacks {len(missing)} of the {len(sentences)} sources, "
                f"such as '{missing[0].source}' ({pairs}:{missing[0].line})"
            )


def read_outputs(
    path: Path, column: str | None, pairs: Path, sentences: Sequence[Sentence], encoding: str | None = None
) -> Outputs:
    """`sentences` are all those of `pairs`, and not a sample."""
    lines = []
    for number, line in enumerate(_lines(path, encoding), 1):
        if isinstance(line, BadLine):
            raise InputError(f"{path}:{number}: {line.cause}")
        lines.append(line)
    filled = [(number, row) for number, row in numbered(lines) if isinstance(row, str) and row.strip()]
    if not filled:
        raise InputError(f"{path}: it holds no translation")
    if 2 * sum("\t" in row for _, row in filled) > len(filled):
        return _keyed(path, filled, column, {sentence.source for sentence in sentences})
    if column is not None:
        raise InputError(f"{path}: --column needs a TSV file, and this has plain lines")
    return Outputs(path, None, _in_order(path, lines, pairs, sentences, encoding))


def _lines(path: Path, encoding: str | None) -> Sequence[str | BadLine]:
    try:
        rows = rows_of(read_bytes(path, streams=True), encoding)
    except Undecodable as error:
        raise InputError(f"{path}: {error}") from None
    return rows[:-1] if rows and rows[-1] == "" else rows


def _in_order(
    path: Path, lines: list[str], pairs: Path, sentences: Sequence[Sentence], encoding: str | None
) -> dict[str, str]:
    # Each layout lists the lines of the pairs that the output's lines answer.
    layouts: list[Sequence[int]] = [[sentence.line for sentence in sentences]]
    wanted = f"one for each of the {len(sentences)} distinct sources of {pairs}"
    if pairs.is_file():  # A pipe cannot be read again.
        every = _lines(pairs, encoding)
        rows = [n for n, row in numbered(every) if isinstance(row, BadLine) or row.strip()]
        layouts += [rows, range(1, rows[-1] + 1), range(1, len(every) + 1)]
        wanted += f" or for each of its {len(rows)} rows" if len(rows) != len(sentences) else ""
    # A blank line is an empty translation, so those at the end are dropped only if nothing else fits.
    filled = max(n for n, line in enumerate(lines, 1) if line.strip())
    fitting = [layout for layout in layouts if filled <= len(layout) <= len(lines)]
    if not fitting:
        raise InputError(
            f"{path}: its number of lines is {len(lines)}; it needs {wanted}, or a source and a tab before each output"
        )
    closest = max(fitting, key=len)
    answers = dict(zip(closest, lines, strict=False))
    return {sentence.source: unicodedata.normalize("NFC", answers[sentence.line].strip()) for sentence in sentences}


def _keyed(path: Path, filled: list[tuple[int, str]], column: str | None, sources: set[str]) -> Outputs:
    rows = [(number, cells_of(row)) for number, row in filled]
    first = rows[0][1]
    is_named = column is not None and column in first[1:] and not column.isdecimal()
    header = first if is_named or first[0] not in sources else []
    index = _index(path, column, header, len(first) if header else max(len(cells) for _, cells in rows))
    by_source: dict[str, str] = {}
    for number, cells in rows[1:] if header else rows:
        if cells[0] in sources:
            if index >= len(cells):
                raise InputError(f"{path}:{number}: the row has no column {index + 1}")
            by_source.setdefault(cells[0], cells[index])
    return Outputs(path, (header[index] if header else "") or str(index + 1), by_source)


def _index(path: Path, column: str | None, header: list[str], width: int) -> int:
    if width < 2:
        raise InputError(f"{path}: its first row has no tab; each needs a source, a tab and an output")
    numbers = "2" if width == 2 else f"a number from 2 to {width}"
    choices = f"{', '.join(map(repr, header[1:]))} or {numbers}" if header else numbers
    if column is None:
        if width > 2:
            raise InputError(f"{path}: it has {width} columns; choose the output's with --column: {choices}")
        return 1
    if column in map(str, range(2, width + 1)):
        return int(column) - 1
    if column in header[1:]:
        return header.index(column, 1)
    raise InputError(f"{path}: '{column}' is not a column of output; give {choices}")
