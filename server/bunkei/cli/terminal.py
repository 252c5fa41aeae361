"""Diagnostics for people: the line quoted, the span underlined, and what to do."""

import os
import sys
import unicodedata
from collections.abc import Iterator, Mapping
from pathlib import Path

from bunkei.lint.diagnostics import Diagnostic
from bunkei.project.layout import shown
from bunkei.syntax.documents import Document

_COLOURS = {"error": "1;31", "warning": "1;33", "info": "1;34", "hint": "1;36", "good": "1;32", "bold": "1", "dim": "2"}
_MARGIN = 60
_LONGEST_SPAN = 160


def is_terminal() -> bool:
    return sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, style: str) -> str:
    if os.environ.get("NO_COLOR"):
        return text
    wanted = os.environ.get("FORCE_COLOR") or is_terminal()
    return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if wanted else text


def printable(text: str) -> str:
    """Users' text must not steer the terminal."""
    if text.isprintable():
        return text
    text = text.replace("\t", "    ")
    return "".join("�" if unicodedata.category(c) in ("Cc", "Cf", "Cs", "Zl", "Zp") else c for c in text)


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    return max(wcswidth(text), 0)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def describe(found: Diagnostic, documents: Mapping[Path, Document]) -> str:
    return "\n".join(_lines(found, documents)) + "\n"


def _lines(found: Diagnostic, documents: Mapping[Path, Document]) -> Iterator[str]:
    start, end = found.range
    place = paint(printable(f"{shown(found.path)}:{start.line + 1}:{start.column + 1}:"), "bold")
    yield f"{place} {paint(f'{found.severity}[{found.code}]', found.severity)}: {printable(found.message)}"
    number = f"{start.line + 1:>4}"
    gutter = " " * len(number)
    if line := documents[found.path].line(start.line):
        stop = min(end.column if end.line == start.line else len(line), start.column + _LONGEST_SPAN)
        before = ("…" if start.column > 2 * _MARGIN else "") + line[: start.column][-2 * _MARGIN :]
        after = line[stop : stop + 2 * _MARGIN] + ("…" if len(line) > stop + 2 * _MARGIN else "")
        before, span, after = map(printable, (before, line[start.column : stop], after))
        yield f"{paint(number + ' |', 'dim')} {before}{span}{after}"
        yield f"{paint(gutter + ' |', 'dim')} {' ' * width(before)}{paint('^' * max(width(span), 1), found.severity)}"
    for note in notes(found):
        yield printable(f"{gutter} = {note}")


def notes(found: Diagnostic) -> Iterator[str]:
    """What there is to say beside the message: other places, the witness, and the fixes on offer."""
    for other in found.related:
        yield f"{shown(other.path)}:{other.range.start.line + 1}: {other.message}"
    if witness := found.witness:
        yield f"witness: [{witness.category}] {witness.text}"
        yield from (f"      => {translation}" for translation in witness.translations)
    for fix in found.fixes:
        yield f"{'safe' if fix.safe else 'unsafe'} fix: {fix.title}"
