"""Reads the public lexicons, in either direction."""

import gzip
import re
import zlib
from collections.abc import Iterator
from pathlib import Path

from bunkei.errors import InputError, LimitError
from bunkei.exchange.lexicons import cedict, edict, jmdict
from bunkei.exchange.lexicons.senses import Sense, candidates
from bunkei.exchange.records import Skipped
from bunkei.exchange.terms import Candidate, primary
from bunkei.limits import MOST_FILE_BYTES
from bunkei.project.decoding import Undecodable, decode, mark_of, wide_encoding
from bunkei.syntax.spans import with_line_feeds

CREDITS = {
    "edict": "If this is EDICT itself: (c) the Electronic Dictionary Research and Development Group, CC BY-SA.",
    "jmdict": "JMdict is (c) the Electronic Dictionary Research and Development Group, CC BY-SA.",
    "cedict": "If this is CC-CEDICT itself: (c) MDBG and its contributors, CC BY-SA.",
}
FORMATS = tuple(CREDITS)
_HEAD = 2**16
_TRADITIONAL = re.compile(r"[-_](?:hant|tw|hk|mo)\b", re.IGNORECASE)


def format_of(path: Path) -> str | None:
    """None if the file is no lexicon."""
    head = _bytes(path, _HEAD)
    mark, encoding = mark_of(head)
    # The marks that tell the formats apart are ASCII, so a wrong guess at the rest does no harm.
    text = head[len(mark) :].decode(encoding or wide_encoding(head) or "ascii", "replace")
    if text.lstrip().startswith("<"):
        return "jmdict" if re.search(r"<(?:!DOCTYPE\s+)?JMdict[\s>\[]", text) else None
    lines = [line for raw in re.split(r"[\r\n]+", text)[:200] if (line := raw.strip()) and line[0] != "#"]
    for name, form in (("cedict", cedict.LINE), ("edict", edict.LINE)):
        if sum(line.endswith("/") and bool(form.fullmatch(line)) for line in lines) * 2 > len(lines):
            return name
    return None


def read(path: Path, format: str, source: str, target: str, encoding: str | None) -> Iterator[Candidate | Skipped]:
    own = "zh" if format == "cedict" else "ja"
    glossed = [*jmdict.LANGUAGES] if format == "jmdict" else ["en"]
    from_headwords = primary(source) == own
    headwords, glosses = (source, target) if from_headwords else (target, source)
    if primary(headwords) != own or primary(glosses) not in glossed:
        raise InputError(f"{format} is between {own} and {', '.join(glossed)}, not between {source} and {target}")
    text = _text(path, encoding)
    senses: Iterator[Sense | Skipped]
    if format == "cedict":
        senses = cedict.senses(text, bool(_TRADITIONAL.search(headwords)))
    else:
        senses = edict.senses(text) if format == "edict" else jmdict.senses(text, primary(glosses))
    return candidates(senses, from_headwords)


def _text(path: Path, encoding: str | None) -> str:
    data = _bytes(path, MOST_FILE_BYTES + 1)
    if len(data) > MOST_FILE_BYTES:
        raise LimitError(f"it holds more than {MOST_FILE_BYTES // 2**20} MiB")
    try:
        return with_line_feeds(decode(data, encoding, flag=True).text)
    except Undecodable as error:
        raise InputError(str(error)) from None


def _bytes(path: Path, most: int) -> bytes:
    with path.open("rb") as file:
        if file.peek(2)[:2] != b"\x1f\x8b":
            return file.read(most)
        try:
            return gzip.GzipFile(fileobj=file).read(most)
        except (gzip.BadGzipFile, EOFError, zlib.error):
            raise InputError("its gzip compression is damaged or cut short") from None
