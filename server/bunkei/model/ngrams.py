"""A backing-off n-gram model of the target language, and its file. docs/learning.md gives the format."""

from __future__ import annotations

import json
import sys
import zlib
from array import array
from collections.abc import Sequence
from functools import cached_property
from operator import lt
from typing import NamedTuple

from bunkei.errors import ProjectError

FORMAT, VERSION = "bunkei-model", 1
UNKNOWN, START, END = range(3)
RESERVED = 3
"""The numbers of real words come after those three."""
_MOST_REMEMBERED = 1_000_000
_MOST_NGRAMS = 100_000_000
_COLUMNS = "QffII"


class Settings(NamedTuple):
    order: int
    beam: int
    """How many candidates are tried for a phrase. With 0, every candidate of a whole sentence is."""
    reach: int
    """The most words in a phrase that does not start the sentence."""


class Columns(NamedTuple):
    """A row for each n-gram, shorter ones first. Row 0 is the empty one, and the words follow in their order."""

    keys: Sequence[int]
    """The row of all its words but the last, times the number of words, plus the last."""
    scores: Sequence[float]
    backoffs: Sequence[float]
    shorter: Sequence[int]
    """The row of all its words but the first."""
    states: Sequence[int]
    """The row of as much of its end as can matter to the next word."""


def to_bytes(settings: Settings, words: Sequence[str], columns: Columns) -> bytes:
    header = {"format": FORMAT, "version": VERSION, **settings._asdict(), "ngrams": len(columns.keys), "words": words}
    arrays = [array(code, column) for code, column in zip(_COLUMNS, columns, strict=True)]
    for each in arrays if sys.byteorder == "big" else ():
        each.byteswap()
    return json.dumps(header, ensure_ascii=False).encode() + b"\n" + zlib.compress(b"".join(arrays), 1)


class LanguageModel:
    """Scores are logarithms to base 10. A state is the row of the words before; 0 is none."""

    def __init__(self, data: bytes, name: str) -> None:
        """Raises `ValueError` with the cause. The look-up tables are made only when a sentence needs them."""
        self._name = name
        line, _, body = data.partition(b"\n")
        try:
            header = json.loads(line)
            is_ours, version = header["format"] == FORMAT, header["version"]
        except (ValueError, TypeError, KeyError, RecursionError):
            is_ours = False
        if not is_ours:
            raise ValueError("it is not a model that 'bunkei learn' wrote")
        if version != VERSION:
            raise ValueError(f"its format is version {version}, and this Bunkei reads {VERSION}; upgrade Bunkei")
        try:
            self.settings = Settings(*(int(header[name]) for name in Settings._fields))
            self.numbers = {word: n for n, word in enumerate(header["words"], RESERVED)}
            self.size = len(header["words"]) + RESERVED
            self._columns = self._unpacked(body, int(header["ngrams"]))
            if not (3 <= self.settings.order <= 10 and 0 <= self.settings.beam <= 10_000 and self.settings.reach > 0):
                raise ValueError
        except (ValueError, TypeError, KeyError, OverflowError, zlib.error):
            raise ValueError("it is damaged; learn it again") from None
        self.steps: dict[int, tuple[float, int]] = {}
        """What `step` has answered, by the state times `size` plus the word."""

    def _unpacked(self, body: bytes, count: int) -> Columns:
        arrays, at = [array(code) for code in _COLUMNS], 0
        length = count * sum(each.itemsize for each in arrays)
        if not self.size < count < _MOST_NGRAMS:
            raise ValueError
        unzipper = zlib.decompressobj()
        data = memoryview(unzipper.decompress(body, length + 1))
        if len(data) != length or not unzipper.eof:
            raise ValueError
        for each in arrays:
            each.frombytes(data[at : (at := at + count * each.itemsize)])
            if sys.byteorder == "big":
                each.byteswap()
        return Columns(*arrays)

    @cached_property
    def _rows(self) -> dict[int, int]:
        keys, _, _, shorter, states = self._columns
        rows = dict(zip(keys[1:], range(1, len(keys)), strict=True))
        # Without these, backing off might never end.
        goes_down = all(map(lt, shorter[1:], range(1, len(keys))))
        if not goes_down or max(states) >= len(keys) or not all(map(rows.__contains__, range(self.size))):
            raise ProjectError(f"{self._name}: it is damaged; learn it again")
        return rows

    def number(self, word: str) -> int:
        return self.numbers.get(word, UNKNOWN)

    @property
    def start(self) -> int:
        return self.step(0, START)[1]

    def step(self, state: int, word: int) -> tuple[float, int]:
        """The word's score, and the state after it."""
        rows, columns, score = self._rows, self._columns, 0.0
        key = state * self.size + word
        while (row := rows.get(state * self.size + word)) is None:
            score += columns.backoffs[state]
            state = columns.shorter[state]
        if len(self.steps) > _MOST_REMEMBERED:
            self.steps.clear()
        found = self.steps[key] = score + columns.scores[row], columns.states[row]
        return found

    def has(self, words: Sequence[int]) -> bool:
        """Whether the corpus had this n-gram."""
        row: int | None = 0
        for word in words:
            row = None if row is None else self._rows.get(row * self.size + word)
        return row is not None
