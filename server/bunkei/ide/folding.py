"""The runs of lines that an editor may fold away."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple

from bunkei.ide.sections import comment_runs, sections
from bunkei.lint.context import Context
from bunkei.syntax.documents import Document, Entry, PatternFile
from bunkei.syntax.spans import range_at

MOST_FOLDS = 3000


class Fold(NamedTuple):
    first: int
    last: int
    kind: Literal["comment", "region"] | None = None


def folds(context: Context, document: Document, most: int = MOST_FOLDS) -> list[Fold]:
    """If there are too many, sections are kept before comments, and those before entries."""
    runs = comment_runs(document)
    found = [Fold(first, last, "region") for first, last, _ in sections(document, runs)]
    found += [Fold(first, last, "comment") for first, last, _ in runs if first < last]
    found += islice((fold for fold in _items(context, document) if fold.first < fold.last), most)
    return sorted(found[:most], key=lambda fold: (fold.first, -fold.last))


def _items(context: Context, document: Document) -> Iterator[Fold]:
    if isinstance(document, PatternFile):
        yield from (Fold(each.line, each.range.end.line) for each in document.statements() if each.is_template)
        tall = {shape for shape in document.by_shape if "\n" in shape.text}
        for block in document.blocks if tall else ():
            context.translator.pause()
            ranges = [item.range for item in block.items if isinstance(item, Entry) and item.shape in tall]
            yield from (Fold(start.line, end.line) for start, end in ranges if start.line < end.line)
        return
    text = document.text
    if document in context.tables:
        for statement in context.tables[document].statements:
            yield _lines(text, statement.start, statement.end)
    elif document in context.rule_files:
        yield from (_lines(text, rule.start, rule.end) for rule in context.rule_files[document].rules)
        for comment in re.finditer("<!--.*?-->", text, re.S):
            yield _lines(text, *comment.span())._replace(kind="comment")


def _lines(text: str, start: int, end: int) -> Fold:
    where = range_at(text, start, end)
    return Fold(where.start.line, where.end.line)
