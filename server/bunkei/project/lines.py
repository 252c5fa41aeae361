"""A stream as lines of text, each as soon as it comes. One that cannot be read spoils no other."""

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain

from bunkei.project.decoding import Undecodable, decode, mark_of, wide_encoding

MOST_LINE_BYTES = 2**20
"""A line may be a paragraph, so this is well above the limit of a sentence."""
_LINE_END = re.compile(rb"\r\n?|\n")


@dataclass(frozen=True)
class BadLine:
    cause: str


def lines_of(chunks: Iterable[bytes], encoding: str | None = None, usual: str | None = None) -> Iterator[str | BadLine]:
    """`encoding` is the project's. `usual` is the locale's, for lines whose bytes do not tell."""
    found = None
    for batch in _batches(_narrowed(iter(chunks))):
        # Several lines together tell more than a short one.
        if not encoding and not found:
            with suppress(Undecodable):
                guess = decode(b"\n".join(filter(None, batch))).encoding
                found = None if guess.startswith("utf") else guess
        for data in batch:
            if data is None:
                yield BadLine(f"it is longer than the limit of {MOST_LINE_BYTES // 2**20} MiB for a line")
            else:
                yield _text(data, [encoding] if encoding else [found, None, usual], found)


def _text(data: bytes, encodings: Sequence[str | None], found: str | None) -> str | BadLine:
    if b"\0" in data:
        return BadLine("it is binary, not text")
    causes = []
    for encoding in dict.fromkeys(encodings):
        try:
            text = decode(data, encoding).text
        except Undecodable as error:
            if encoding in (None, encodings[0]) and (not found or not encoding):
                causes.append(error.cause + error.advice)
            continue
        # A kanji or two of EUC-JP can be valid UTF-8 too, as letters of two bytes.
        if found and max(text, default="") < "\u0800":
            with suppress(UnicodeError):
                return data.decode(found)
        return text
    return BadLine(causes[0])


def _narrowed(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """UTF-16 and UTF-32 as UTF-8, since in them a line does not end at a byte 10."""
    head = next(chunks, b"")
    while len(head) < len(codecs.BOM_UTF32) and not _LINE_END.search(head) and (more := next(chunks, b"")):
        head += more
    mark, encoding = mark_of(head)
    encoding = encoding or wide_encoding(head) or "utf-8"
    rest = chain([head[len(mark) :]], chunks)
    if encoding == "utf-8":
        yield from rest
    else:
        decoder = codecs.getincrementaldecoder(encoding)("replace")
        yield from (decoder.decode(chunk).encode() for chunk in rest)
        yield decoder.decode(b"", final=True).encode()


def _batches(chunks: Iterable[bytes]) -> Iterator[list[bytes | None]]:
    """The lines that each chunk completes. An overlong one is dropped as it comes, and given as None."""
    begun, after_return = b"", False
    for chunk in filter(None, chunks):
        first, *others = _LINE_END.split(chunk.removeprefix(b"\n") if after_return else chunk)
        after_return = chunk.endswith(b"\r")
        *lines, begun = (begun + first)[: MOST_LINE_BYTES + 1], *others
        if lines:
            yield [line if len(line) <= MOST_LINE_BYTES else None for line in lines]
    if begun:
        yield [begun if len(begun) <= MOST_LINE_BYTES else None]
