"""Formats a document as `bunkei fmt` does, in the smallest edits."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby
from weakref import WeakKeyDictionary

from bunkei.lint.context import Context
from bunkei.syntax.documents import Block, Document, Entry, PatternFile
from bunkei.syntax.formatting import format_patterns, format_table, space_changes
from bunkei.syntax.shapes import Shape
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import Position, Range

_Change = tuple[Range, str]
_tidy_shapes: WeakKeyDictionary[Shape, bool] = WeakKeyDictionary()


def format_edits(context: Context, document: Document) -> list[_Change]:
    if not isinstance(document, PatternFile) or isinstance(document, Sheet):
        return list(_changes(document.text, format_table(document.text))) if document in context.tables else []
    # A run of blocks that are in order already affects its neighbours no more than one entry does, which stands for it.
    shapes = dict(_tidy_shapes)
    pieces, starts, shifts, line = [], [], [], 0
    for is_tidy, run in groupby(document.blocks, lambda block: _is_tidy(context, block, shapes)):
        blocks = list(run)
        pieces.append(blocks[0].items[0].text + "\n" if is_tidy else "".join(block.text for block in blocks))
        starts.append(line)
        shifts.append(blocks[0].first_line - line)
        line += pieces[-1].count("\n")

    _tidy_shapes.update(shapes)

    def restored(position: Position) -> Position:
        return Position(position.line + shifts[bisect_right(starts, position.line) - 1], position.column)

    old = "".join(pieces)
    new = format_patterns(old, document.language)
    context.translator.pause()
    return [(Range(restored(start), restored(end)), text) for (start, end), text in _changes(old, new)]


def _is_tidy(context: Context, block: Block, shapes: dict[Shape, bool]) -> bool:
    """Whether it has nothing but formatted entries, each on lines of its own."""
    context.translator.pause()
    text, at = block.text, 0
    if not text.endswith("\n"):
        return False
    for item in block.items:
        if item.start != at or not isinstance(item, Entry) or text[item.end] != "\n":
            return False
        if (is_tidy := shapes.get(item.shape)) is None:
            is_whole = item.shape.tree is not None
            is_tidy = shapes[item.shape] = (
                is_whole and format_patterns(item.text, block.file.language)[:-1] == item.text
            )
        if not is_tidy:
            return False
        at = item.end + 1
    return at == len(text)


def _shared(one: str, other: str) -> int:
    """The length of their common start."""
    return next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _changes(old: str, new: str) -> Iterator[_Change]:
    """Line ends that stay are left out of the edits, so that they stay as the file has them."""
    line = at = 0
    for start, end, text in space_changes(old, new):
        same = _shared(old[start:end], text)
        start, text = start + same, text[same:]
        same = _shared(old[start:end][::-1], text[::-1])
        end, text = end - same, text[: len(text) - same]
        positions = []
        for offset in (start, end):
            line, at = line + old.count("\n", at, offset), offset
            positions.append(Position(line, offset - old.rfind("\n", 0, offset) - 1))
        yield Range(*positions), text
