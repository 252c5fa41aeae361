"""Runs of comment lines, and the sections that they head."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bunkei.project.layout import kind_of
from bunkei.syntax.documents import Document, PatternFile

_MOST_LINES = 5000
_COMMENT_LINE = re.compile(r"\n[^\S\n]*(#.*)")
_NO_HEADING = re.compile(r"#\s*(?:[+-]?\[\s*[\w-]+\s*:|>|bunkei\s*:)")
_ORNAMENT = "#=-*─━~ \t　"


class Run(NamedTuple):
    first: int
    last: int
    title: str
    """Empty unless it is a heading: prose after a blank line."""


class Section(NamedTuple):
    first: int
    last: int
    title: str


def last_line(document: Document) -> int:
    if isinstance(document, PatternFile):
        return document.blocks[-1].first_line + document.blocks[-1].lines
    return document.text.count("\n")


def comment_runs(document: Document) -> list[Run]:
    runs: list[Run] = []
    is_heading = False
    for line, comment in islice(_comment_lines(document), _MOST_LINES):
        if not runs or runs[-1].last != line - 1:
            is_heading = line == 0 or not document.line(line - 1).strip()
            runs.append(Run(line, line, ""))
        is_heading = is_heading and not _NO_HEADING.match(comment)
        runs[-1] = Run(runs[-1].first, line, runs[-1].title or (comment.strip(_ORNAMENT) if is_heading else ""))
    return runs


def sections(document: Document, runs: list[Run]) -> Iterator[Section]:
    headings = [run for run in runs if run.title]
    for n, heading in enumerate(headings, 1):
        last = headings[n].first - 1 if n < len(headings) else last_line(document)
        while not document.line(last).strip():
            last -= 1
        if last > heading.last:
            yield Section(heading.first, last, heading.title)


def _comment_lines(document: Document) -> Iterator[tuple[int, str]]:
    """Those between entries."""
    if isinstance(document, PatternFile):
        pieces = [(block.first_line, block.text, block.items) for block in document.blocks if "#" in block.text]
    else:
        pieces = [] if kind_of(document.path.name) == "rules" else [(0, document.text, [])]
    for line, text, items in pieces:
        at = 0
        for match in _COMMENT_LINE.finditer("\n" + text):
            start = match.start()
            line, at = line + text.count("\n", at, start), start
            if not any(item.start < start < item.end for item in items):
                yield line, match[1]
