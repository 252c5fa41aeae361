"""Comments that silence rules for one entry, test line or statement: `# bunkei: ignore[code, code]`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bunkei.syntax.documents import Document
from bunkei.syntax.spans import Name

MARKER = "bunkei:"
_BEFORE_COMMENT = re.compile(r'\s*+>.*?\s(?=#\s)|(?!\s*>)(?:"(?:[^"\\]|\\.|(?!))*+"|[^#]|(?!))*+(?=#)')
_DIRECTIVE = re.compile(r"#\s*+(bunkei:\s*+ignore\b)(?:\s*+\[([^\]]*+)\])?")
_CODE = re.compile(r"[^\s,]+")


class Directive(NamedTuple):
    start: int
    end: int
    codes: tuple[Name, ...]


def directives(line: str, offset: int = 0) -> Iterator[Directive]:
    """Those in the comment of a line that starts at `offset`."""
    if MARKER in line and (before := _BEFORE_COMMENT.match(line)):
        for match in _DIRECTIVE.finditer(line, before.end()):
            codes = _CODE.finditer(line, *match.span(2)) if match[2] else ()
            names = tuple(Name(code[0], offset + code.start(), offset + code.end()) for code in codes)
            yield Directive(offset + match.start(1), offset + match.end(), names)


def all_directives(text: str) -> list[Directive]:
    found: list[Directive] = []
    offset = 0
    for line in text.split("\n") if MARKER in text else ():
        found += directives(line, offset)
        offset += len(line) + 1
    return found


def is_silenced(code: str, document: Document, first: int, last: int) -> bool:
    """For the item that runs from line `first` to line `last`."""
    lines = document.lines(first, last)
    if first and (above := document.line(first - 1)).lstrip().startswith("#"):
        lines.append(above)
    return any(name.text == code for line in lines for directive in directives(line) for name in directive.codes)
