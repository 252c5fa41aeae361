"""Files in memory. A pattern file is kept in small blocks, so that an edit costs the same in a file of any size."""

from __future__ import annotations

import heapq
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from bunkei.syntax.shapes import Shape, Shapes
from bunkei.syntax.spans import Name, Position, Problem, Range, offset_at, position_at, range_at
from bunkei.syntax.splitting import directive_at, split
from bunkei.syntax.templates import Template, Use, name_in, parse_statement
from bunkei.syntax.testlines import Test, parse_test

BLOCK_SIZE = 64
_PLACE = attrgetter("place")
_ROW = re.compile(r"use\s+[^\s(]+\s*\(")


class Document:
    """A file's text, with line feeds for line ends."""

    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.revision = 0
        self.fingerprint = b""
        """A digest of the text, if whoever read it has made one and it has not been edited since."""
        self._text = text
        self._lines: list[str] | None = None

    @property
    def text(self) -> str:
        return self._text

    def line(self, number: int) -> str:
        if self._lines is None:
            self._lines = self._text.split("\n")
        return self._lines[number] if 0 <= number < len(self._lines) else ""

    def lines(self, first: int, last: int) -> list[str]:
        return [self.line(number) for number in range(first, last + 1)]

    def edit(self, where: Range, new: str) -> Delta:
        text = self._text
        return self.replace(text[: offset_at(text, where.start)] + new + text[offset_at(text, where.end) :])

    def replace(self, text: str) -> Delta:
        if text != self._text:
            self._text, self._lines = text, None
            self.revision += 1
        return Delta([], [])


class Block:
    """Whole lines that hold whole items, and so parse the same wherever they stand."""

    __slots__ = ("file", "first_line", "is_plain", "items", "lines", "text")

    def __init__(self, file: PatternFile, text: str) -> None:
        self.file = file
        self.text = text
        self.lines = text.count("\n")
        self.first_line = 0
        self.items: list[Item] = []
        self.is_plain: bool | None = None
        """Whether it has no word that is worth a check, once that is known. The cache keeps it."""

    @property
    def is_closed(self) -> bool:
        """Whether nothing that follows could become part of it."""
        last = self.items[-1] if self.items else None
        return last is not None and last.is_closed


class Item:
    """An entry, a test line, a template or a use. It keeps its identity for as long as its text stays the same."""

    __slots__ = ("block", "end", "start")

    block: Block
    start: int
    end: int
    part = 0
    """Tells apart the entries that one row makes."""

    @property
    def text(self) -> str:
        return self.block.text[self.start : self.end]

    @property
    def file(self) -> PatternFile:
        return self.block.file

    @property
    def is_closed(self) -> bool:
        return True

    @property
    def is_present(self) -> bool:
        """False once an edit has changed or removed it."""
        if isinstance(self, Entry):
            return self in self.file.by_shape.get(self.shape, ())
        return self in self.file.tests or self in self.file.directives

    @property
    def line(self) -> int:
        return self.block.first_line + self.block.text.count("\n", 0, self.start)

    @property
    def place(self) -> tuple[int, int, int]:
        """Sorts the items of a file as they are written."""
        return self.block.first_line, self.start, self.part

    @property
    def range(self) -> Range:
        return range_at(self.block.text, self.start, self.end, self.block.first_line)

    @property
    def range_with_line(self) -> Range:
        """What to delete to remove it: its lines if they hold nothing else, or else it and the space after it."""
        text = self.block.text
        line_start, line_end = text.rfind("\n", 0, self.start) + 1, text.find("\n", self.end) + 1 or len(text)
        before, after = text[line_start : self.start], text[self.end : line_end]
        if before.strip() or after.strip():
            return range_at(text, self.start, line_end - len(after.lstrip(" \t")), self.block.first_line)
        return range_at(text, line_start, line_end, self.block.first_line)

    def range_in_text(self, start: int, end: int) -> Range:
        return range_at(self.block.text, self.start + start, self.start + end, self.block.first_line)

    def range_of(self, start: int, end: int) -> Range:
        """The range of a part, given by the offsets that the parser reported."""
        return self.range_in_text(start, end)


class Entry(Item):
    """An entry, kept as its shape and a place in the text, where its words are."""

    __slots__ = ("key", "shape")

    def __init__(self, block: Block, start: int, end: int, shape: Shape, key: str | None = None) -> None:
        self.block, self.start, self.end, self.shape = block, start, end, shape
        self.key = key
        """Under which the dictionary's index has it."""

    @property
    def is_closed(self) -> bool:
        return self.shape.tree is not None

    @property
    def words(self) -> list[str]:
        """What fills the shape's blanks."""
        return self.shape.words(self.text)

    def spell(self, name: Name) -> str:
        """What this entry has where its shape has this word or attribute value."""
        blank = self.shape.blanks.get(name.start)
        return name.text if blank is None else self.words[blank]

    def offset(self, in_shape: int) -> int:
        blanks = zip(self.shape.blanks, self.words, strict=True)
        return in_shape + sum(len(word) - 1 for at, word in blanks if at < in_shape)

    def range_of(self, start: int, end: int) -> Range:
        return self.range_in_text(self.offset(start), self.offset(end))


class TestLine(Item):
    __slots__ = ("_parsed",)
    __test__ = False

    def __init__(self, block: Block, start: int, end: int) -> None:
        self.block, self.start, self.end = block, start, end
        self._parsed: Test | Problem | None = None

    @property
    def parsed(self) -> Test | Problem:
        if self._parsed is None:
            self._parsed = parse_test(self.text)
        return self._parsed

    @property
    def test(self) -> Test | None:
        return parsed if isinstance(parsed := self.parsed, Test) else None


class Directive(Item):
    """A template or a use. The entries that a one-line use makes follow it in its block."""

    __slots__ = ("_parsed", "entries", "problem")

    def __init__(self, block: Block, start: int, end: int) -> None:
        self.block, self.start, self.end = block, start, end
        self._parsed: Template | Use | Problem | None = None
        self.entries: list[Entry] = []
        self.problem: Problem | None = None
        """Why its cells don't fit its template."""

    @property
    def parsed(self) -> Template | Use | Problem:
        if self._parsed is None:
            self._parsed = parse_statement(self.text)
        return self._parsed

    @property
    def name(self) -> str:
        return name_in(self.text)

    @property
    def is_template(self) -> bool:
        return self.block.text.startswith("template", self.start)

    @property
    def is_row(self) -> bool:
        """Whether it is a use that has its own cells."""
        return _ROW.match(self.block.text, self.start, self.end) is not None

    @property
    def is_closed(self) -> bool:
        match = directive_at(self.block.text, self.start)
        return match is not None and match.lastindex is not None


class Delta(NamedTuple):
    removed: list[Item]
    added: list[Item]


class PatternFile(Document):
    def __init__(self, path: Path, text: str, language: str) -> None:
        super().__init__(path, "")
        self.language = language
        self.blocks: list[Block] = []
        self.by_shape: dict[Shape, dict[Entry, None]] = {}
        self.tests: dict[TestLine, None] = {}
        self.directives: dict[Directive, None] = {}
        self.expand: Callable[[Directive], list[Entry]] = lambda _: []
        self._first_entries: dict[Shape, list[Entry]] = {}
        self.set_blocks(self._scan(text, {}))

    def set_blocks(self, blocks: list[Block]) -> None:
        """Fills a new file."""
        self.blocks = blocks
        self._renumber(0)
        self._note(self.items())

    def set_expander(self, expand: Callable[[Directive], list[Entry]]) -> Delta:
        """Makes the entries of its one-line uses anew."""
        self.expand = expand
        delta = Delta([entry for use in self.directives for entry in use.entries], [])
        old = set(delta.removed)
        for block in dict.fromkeys(use.block for use in self.directives):
            written, block.items = [item for item in block.items if item not in old], []
            for item in written:
                block.items.append(item)
                if isinstance(item, Directive):
                    item.entries = expand(item)
                    block.items += item.entries
                    delta.added.extend(item.entries)
        self._forget(delta.removed)
        self._note(delta.added)
        self._first_entries.clear()
        return delta

    def statements(self) -> list[Directive]:
        """Its templates and its uses of sheets, in order."""
        return sorted((directive for directive in self.directives if not directive.is_row), key=_PLACE)

    @property
    def text(self) -> str:
        return "".join(block.text for block in self.blocks)

    def items(self, first_line: int = 0, last_line: int | None = None) -> Iterator[Item]:
        """In order; with lines given, those of the blocks that hold them."""
        last = len(self.blocks) if last_line is None else self._block_at(last_line) + 1
        for block in self.blocks[self._block_at(first_line) : last]:
            yield from block.items

    def entries(self) -> Iterator[Entry]:
        return (item for item in self.items() if isinstance(item, Entry))

    def first_entries(self, shape: Shape) -> list[Entry]:
        """The first few that have this shape."""
        if shape not in self._first_entries:
            if shape not in self.by_shape:
                return []
            self._first_entries[shape] = heapq.nsmallest(3, self.by_shape[shape], key=_PLACE)
        return self._first_entries[shape]

    def item_at(self, position: Position) -> Item | None:
        block = self.blocks[self._block_at(position.line)]
        at = offset_at(block.text, position, block.first_line)
        return next((item for item in reversed(block.items) if item.start <= at <= item.end), None)

    def line(self, number: int) -> str:
        block = self.blocks[self._block_at(number)]
        start = offset_at(block.text, Position(number, 0), block.first_line)
        end = block.text.find("\n", start)
        return block.text[start : end if end >= 0 else None]

    def lines(self, first: int, last: int) -> list[str]:
        blocks = self.blocks[self._block_at(first) : self._block_at(last) + 1]
        skipped = blocks[0].first_line
        return "".join(block.text for block in blocks).split("\n")[first - skipped : last + 1 - skipped]

    def edit(self, where: Range, new: str) -> Delta:
        first, last = self._block_at(where.start.line), self._block_at(where.end.line)
        # A broken entry ends where the next one starts, which this edit may change.
        while first and not self.blocks[first - 1].is_closed:
            first -= 1
            if len(self.blocks[first].items) > 1:
                break
        first_line = self.blocks[first].first_line
        old = "".join(block.text for block in self.blocks[first : last + 1])
        text = old[: offset_at(old, where.start, first_line)] + new + old[offset_at(old, where.end, first_line) :]
        while last + 1 < len(self.blocks) and not _ends_cleanly(text, self.blocks[last + 1], self.language):
            last += 1
            text += self.blocks[last].text

        before = [item for block in self.blocks[first : last + 1] for item in block.items]
        old_lines = sum(block.lines for block in self.blocks[first : last + 1])
        spare: dict[str, list[Item]] = {}
        made = {entry for item in before if isinstance(item, Directive) for entry in item.entries}
        for item in reversed(before):
            if item not in made:
                spare.setdefault(item.text, []).append(item)
        places = {item: n for n, item in enumerate(before)}
        blocks = self._scan(text, spare, places)
        added = [item for block in blocks for item in block.items if item not in places]
        removed = [item for items in spare.values() for item in items]
        removed += [entry for item in removed if isinstance(item, Directive) for entry in item.entries]

        self.blocks[first : last + 1] = blocks
        moves_the_rest = text.count("\n") != old_lines
        self._renumber(first, None if moves_the_rest else first + len(blocks))
        self._forget(removed)
        self._note(added)
        for item in (*removed, *added):
            if isinstance(item, Entry):
                self._first_entries.pop(item.shape, None)
        self.revision, self.fingerprint = self.revision + 1, b""
        return Delta(removed, added)

    def replace(self, text: str) -> Delta:
        """Edits only the blocks that differ."""
        first, last, start, end = 0, len(self.blocks) - 1, 0, len(text)
        while first < last and text.startswith(self.blocks[first].text, start):
            start += len(self.blocks[first].text)
            first += 1
        while first < last and text.endswith("\n" + self.blocks[last].text, start, end):
            end -= len(self.blocks[last].text)
            last -= 1
        if first == last and text[start:end] == self.blocks[first].text:
            return Delta([], [])
        block = self.blocks[last]
        # Stop short of the line feed, so that the next block is not touched.
        tail = int(last + 1 < len(self.blocks))
        until = position_at(block.text, len(block.text) - tail, block.first_line)
        return self.edit(Range(Position(self.blocks[first].first_line, 0), until), text[start : end - tail])

    def _block_at(self, line: int) -> int:
        return max(bisect_right(self.blocks, line, key=attrgetter("first_line")) - 1, 0)

    def _renumber(self, first: int, until: int | None = None) -> None:
        line = self.blocks[first - 1].first_line + self.blocks[first - 1].lines if first else 0
        for block in self.blocks[first:until]:
            block.first_line = line
            line += block.lines

    def _scan(self, text: str, spare: dict[str, list[Item]], places: dict[Item, int] | None = None) -> list[Block]:
        """Cuts text into blocks. Items are taken from `spare` only in their old order, since order has meaning."""
        spans = list(split(text, self.language))
        shape_of = Shapes().of
        blocks, start, first, latest = [], 0, 0, -1
        while True:
            last, end = _cut(text, spans, first)
            block = Block(self, text[start:end])
            for begin, until, _ in spans[first:last]:
                written = text[begin:until]
                if places and (same := spare.get(written)) and places[same[-1]] > latest:
                    item = same.pop()
                    item.block, item.start, item.end, latest = block, begin - start, until - start, places[item]
                elif written[0] == ">":
                    item = TestLine(block, begin - start, until - start)
                elif written[0] in "tu" and directive_at(written, 0):
                    item = Directive(block, begin - start, until - start)
                    item.entries = self.expand(item)
                else:
                    item = Entry(block, begin - start, until - start, shape_of(written))
                block.items.append(item)
                for entry in item.entries if isinstance(item, Directive) else ():
                    entry.block, entry.start, entry.end = block, item.start, item.end
                    block.items.append(entry)
            blocks.append(block)
            start, first = end, last
            if last == len(spans):
                return blocks

    def _note(self, items: Iterable[Item]) -> None:
        by_shape = self.by_shape
        for item in items:
            if isinstance(item, Entry):
                if item.shape in by_shape:
                    by_shape[item.shape][item] = None
                else:
                    by_shape[item.shape] = {item: None}
            elif isinstance(item, TestLine):
                self.tests[item] = None
            elif isinstance(item, Directive):
                self.directives[item] = None

    def _forget(self, items: Iterable[Item]) -> None:
        for item in items:
            if isinstance(item, Entry):
                del self.by_shape[item.shape][item]
                if not self.by_shape[item.shape]:
                    del self.by_shape[item.shape]
            elif isinstance(item, TestLine):
                del self.tests[item]
            elif isinstance(item, Directive):
                del self.directives[item]


def _cut(text: str, spans: list[tuple[int, int, bool]], first: int) -> tuple[int, int]:
    """Where the block that starts with item `first` ends: after an item, at the end of that item's line."""
    for last in range(first + BLOCK_SIZE, len(spans) - BLOCK_SIZE // 2):
        line_end = text.find("\n", spans[last - 1][1], spans[last][0])
        if line_end >= 0:
            return last, line_end + 1
    return len(spans), len(text)


def _ends_cleanly(text: str, following: Block, language: str) -> bool:
    """Whether the first item of the following block would still start an item after this text."""
    if not text.endswith("\n") or not following.items:
        return False
    first = following.items[0]
    joined = text + following.text[: first.end]
    return any(start == len(text) + first.start for start, _, _ in split(joined, language))
