"""Reads a parallel corpus, and sets aside the lines that cannot be learned from."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.languages import Language
from bunkei.learn.pairs import cells_of, numbered, rows_of
from bunkei.model.words import fold
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.language_codes import lacking, language_of
from bunkei.project.lines import BadLine
from bunkei.project.reading import read_bytes

MOST_WORDS = 80
_MOST_CHARACTERS = 2000
_MOST_RATIO = 5
_IDEOGRAPHIC = re.compile("[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]")
_UNWRITABLE = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
_NUMBER = re.compile("[0-9.]+")
_XML = re.compile(rb"\s*<(\?xml|tmx|!DOCTYPE)")
Row = tuple[int, str, str]


class Pair(NamedTuple):
    line: int
    source_text: str
    target_text: str
    source: tuple[str, ...]
    """Folded."""
    target: tuple[str, ...]


@dataclass
class Corpus:
    pairs: list[Pair] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)
    """The lines left out, by cause: empty, duplicate, overlong, misaligned or unreadable."""
    notes: list[str] = field(default_factory=list)

    def skip(self, cause: str, line: int) -> None:
        self.skipped.setdefault(cause, []).append(line)


def read_corpus(
    paths: Sequence[Path], source: Language, target: Language, encoding: str | None = None, reverse: bool = False
) -> Corpus:
    corpus = Corpus()
    data = [_bytes(path) for path in paths]
    try:
        if len(paths) == 1 and (paths[0].suffix.lower() == ".tmx" or _XML.match(data[0].lstrip(b"\xef\xbb\xbf"))):
            rows = list(_units(corpus, data[0], encoding, source.code, target.code))
        else:
            rows = list(_parallel(corpus, paths, data, encoding) if paths[1:] else _table(corpus, data[0], encoding))
            if rows and rows[0][0] == 1 and _is_header(rows[0], source, target):
                reverse |= _names(rows[0][1], target)
                del rows[0]
            elif not reverse and _is_reversed(rows, source.code, target.code):
                reverse = True
                corpus.notes.append(f"by its script, the first column is {target.code} and the second {source.code}")
            rows = [(line, other, one) for line, one, other in rows] if reverse else rows
    except (Undecodable, InputError) as error:
        raise InputError(f"{' and '.join(map(str, paths))}: {error}") from None
    corpus.pairs = _with_true_case(_of_like_length(corpus, list(_tokenised(corpus, rows, source, target))), target)
    return corpus


def _bytes(path: Path) -> bytes:
    try:
        return read_bytes(path, streams=True)
    except Undecodable as error:
        raise InputError(f"{path}: {error}") from None


def _units(corpus: Corpus, data: bytes, encoding: str | None, source: str, target: str) -> Iterator[Row]:
    from bunkei.project.tmx import read_tmx

    tmx = read_tmx(decode(data, encoding, flag=True).text, source, target)
    if not tmx.units and (cause := lacking(tmx.languages, source, target)):
        raise InputError(cause)
    for unused in tmx.skipped:
        corpus.skip("empty", unused.line)
    return ((unit.line, unit.source, unit.target) for unit in tmx.units)


def _lines(data: bytes, encoding: str | None) -> Sequence[str | BadLine]:
    lines = rows_of(data, encoding, flag=True)
    return lines[:-1] if lines and lines[-1] == "" else lines


def _table(corpus: Corpus, data: bytes, encoding: str | None) -> Iterator[Row]:
    rows = list(numbered(_lines(data, encoding)))
    one, other = _text_columns([line for _, line in rows[:: len(rows) // 200 + 1] if isinstance(line, str)])
    if other > 1:
        corpus.notes.append(f"the sentences are in columns {one + 1} and {other + 1}; numbers stand before them")
    for number, line in rows:
        if isinstance(line, BadLine):
            corpus.skip("unreadable", number)
        elif len(cells := cells_of(line)) > other:
            yield number, cells[one], cells[other]
        else:
            corpus.skip("misaligned" if line.strip() else "empty", number)


def _text_columns(lines: Sequence[str]) -> tuple[int, int]:
    """The first two that are not mostly numbers. Tatoeba's downloads, for one, have an id before each sentence."""
    rows = [cells_of(line) for line in lines if "\t" in line]
    filled = Counter(n for cells in rows for n, cell in enumerate(cells) if cell and not _NUMBER.fullmatch(cell))
    columns = sorted(n for n, count in filled.items() if 2 * count > len(rows))
    numbers = Counter(n for cells in rows for n, cell in enumerate(cells) if _NUMBER.fullmatch(cell))
    has_ids = 2 * max(numbers[0], numbers[1]) > len(rows)
    return (columns[0], columns[1]) if has_ids and columns[1:] else (0, 1)


def _parallel(corpus: Corpus, paths: Sequence[Path], data: Sequence[bytes], encoding: str | None) -> Iterator[Row]:
    ones, others = ([*_lines(each, encoding)] for each in data)
    for longer, shorter in ((ones, others), (others, ones)):
        while len(longer) > len(shorter) and longer[-1] == "":
            longer.pop()
    if len(ones) != len(others):
        raise InputError(f"they are misaligned, with {len(ones):,} and {len(others):,} lines; each needs its partner")
    for number, (one, other) in enumerate(zip(ones, others, strict=True), 1):
        if isinstance(one, BadLine) or isinstance(other, BadLine):
            corpus.skip("unreadable", number)
        else:
            yield number, one, other


def _names(cell: str, language: Language) -> bool:
    from babel import Locale

    code = language_of(language.code)
    return cell.strip().casefold() in (
        language.code.casefold(),
        code,
        Locale("en").languages.get(code, code).casefold(),
    )


def _is_header(row: Row, source: Language, target: Language) -> bool:
    cells = row[1:]
    is_named = any(_names(one, source) and _names(other, target) for one, other in (cells, cells[::-1]))
    return is_named or [cell.casefold() for cell in cells] == ["source", "target"]


def _is_reversed(rows: Sequence[Row], source: str, target: str) -> bool:
    wanted = [language_of(code) in ("ja", "zh", "ko") for code in (source, target)]
    some = rows[:: len(rows) // 200 + 1]
    found = [
        2 * sum(bool(_IDEOGRAPHIC.search(text)) for text in texts) > len(some)
        for texts in [*zip(*some, strict=True)][1:]
    ]
    return wanted[0] != wanted[1] and found == wanted[::-1]


def _tokenised(corpus: Corpus, rows: Sequence[Row], source: Language, target: Language) -> Iterator[Pair]:
    seen: set[object] = set()
    shared: dict[str, str] = {}
    for line, *texts in rows:
        one, other = (unicodedata.normalize("NFC", " ".join(text.split())) for text in texts)
        if max(len(one), len(other)) > _MOST_CHARACTERS:
            corpus.skip("overlong", line)
            continue
        words = [fold(token.text) for token in source.tokenise(one)], [token.text for token in target.tokenise(other)]
        sides = tuple(tuple(shared.setdefault(word, word) for word in side if word.strip()) for side in words)
        if not all(sides):
            corpus.skip("empty", line)
        elif _UNWRITABLE.search(one + other):
            corpus.skip("unreadable", line)
        elif max(map(len, sides)) > MOST_WORDS:
            corpus.skip("overlong", line)
        elif sides in seen:
            corpus.skip("duplicate", line)
        else:
            seen.add(sides)
            yield Pair(line, one, other, *sides)


def _of_like_length(corpus: Corpus, pairs: list[Pair]) -> list[Pair]:
    ratios = [(len(pair.target) + 1) / (len(pair.source) + 1) for pair in pairs]
    usual, kept = median(ratios or [1]), []
    for pair, ratio in zip(pairs, ratios, strict=True):
        if 1 / _MOST_RATIO <= ratio / usual <= _MOST_RATIO:
            kept.append(pair)
        else:
            corpus.skip("misaligned", pair.line)
    return kept


def _with_true_case(pairs: list[Pair], target: Language) -> list[Pair]:
    """A translation's first word as it is spelt inside sentences. That is, if the language gives the capital back."""
    inside = Counter(word for pair in pairs for word in pair.target[1:])

    @cache
    def true_case(word: str) -> str:
        lower = word[0].lower() + word[1:]
        if lower == word or target.join([lower], True) != word:
            return word
        return word if inside[word] > inside[lower] or word[1:] != word[1:].lower() or word == "I" else lower

    return [pair._replace(target=(true_case(pair.target[0]), *pair.target[1:])) for pair in pairs]
