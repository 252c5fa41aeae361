"""What each piece of a document is, for an editor to colour."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bunkei.ide.guessing import QUOTED_OR_COMMENT
from bunkei.ide.symbols import Occurrence, in_declarations, in_item, in_shape, is_built_in, type_of
from bunkei.lint.context import Context
from bunkei.lint.shared import plain_name
from bunkei.syntax.documents import Block, Directive, Document, Entry, Item, PatternFile, TestLine
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.shapes import Shape
from bunkei.syntax.sheets import Sheet

MOST_LINES = 5000
"""In one answer."""
_KEYWORD = re.compile(r"^(template|use)\b|\s(from)(?=\s*\"[^\"]*\"\s*;$)|\s(end)$")
_COMMENT = re.compile(r"#[^\n]*")


class Token(NamedTuple):
    start: int
    end: int
    kind: str
    """That of a name, or language, word, keyword, operator, number or comment."""
    defines: bool = False
    built_in: bool = False


class Line(NamedTuple):
    number: int
    text: str
    tokens: list[Token]
    """In order, with columns for offsets."""


def coloured(context: Context, document: Document, first_line: int, last_line: int) -> Iterator[Line]:
    last_line = min(last_line, first_line + MOST_LINES)
    if isinstance(document, Sheet):
        return iter(())
    if isinstance(document, PatternFile):
        shapes: dict[Shape, list[Token]] = {}
        blocks = (b for b in document.blocks if b.first_line <= last_line and first_line <= b.first_line + b.lines)
        lines: Iterable[Line] = (
            line for block in blocks for line in _lines(block.text, block.first_line, _block(context, block, shapes))
        )
    else:
        lines = _lines(document.text, 0, _declarations(context, document))
    return (line for line in lines if first_line <= line.number <= last_line)


def _lines(text: str, first_line: int, found: Iterable[Token]) -> Iterator[Line]:
    tokens, start = sorted(found, reverse=True), 0
    for number, line in enumerate(text.split("\n"), first_line):
        own, end, reached = [], start + len(line), start
        while tokens and tokens[-1].start <= end:
            begin, until, kind, defines, built_in = tokens.pop()
            if reached <= begin < min(until, end):
                reached = min(until, end)
                own.append(Token(begin - start, reached - start, kind, defines, built_in))
        if own:
            yield Line(number, line, own)
        start = end + 1


def _name(context: Context, name: Occurrence) -> Token:
    return Token(name.place.start, name.place.end, name.kind, name.defines, is_built_in(context, name))


def _comments(text: str, start: int, end: int) -> Iterator[Token]:
    return (Token(*comment.span(), "comment") for comment in _COMMENT.finditer(text, start, end))


def _declarations(context: Context, document: Document) -> Iterator[Token]:
    yield from (_name(context, name) for name in in_declarations(context, document))
    if document in context.tables:
        yield from _comments(document.text, 0, len(document.text))
        for statement in context.tables[document].statements:
            kind, start = statement.kind, statement.start
            if word := type_of(statement):
                yield Token(word.start, word.end, "keyword")
            if kind != "category" and document.text.startswith(kind, start):
                yield Token(start, start + len(kind), "keyword")


def _block(context: Context, block: Block, shapes: dict[Shape, list[Token]]) -> Iterator[Token]:
    context.translator.pause()
    at = 0
    for item in (item for item in block.items if not isinstance(item, Expanded)):
        yield from _comments(block.text, at, item.start)
        at = item.end
        if isinstance(item, Entry) and item.shape.tree is not None:
            if item.shape not in shapes:
                shapes[item.shape] = sorted(_shape(context, item.shape))
            yield from _filled(item, shapes[item.shape])
        else:
            yield from (t._replace(start=item.start + t.start, end=item.start + t.end) for t in _other(context, item))
    yield from _comments(block.text, at, len(block.text))


def _filled(entry: Entry, tokens: list[Token]) -> Iterator[Token]:
    """Moves a shape's tokens by the lengths of the entry's words."""
    blanks, shift = list(zip(entry.shape.blanks, entry.words, strict=True))[::-1], entry.start
    for start, end, kind, defines, built_in in tokens:
        while blanks and blanks[-1][0] < start:
            shift += len(blanks.pop()[1]) - 1
        start += shift
        while blanks and blanks[-1][0] < end:
            shift += len(blanks.pop()[1]) - 1
        yield Token(start, end + shift, kind, defines, built_in)


def _shape(context: Context, shape: Shape) -> Iterator[Token]:
    tree = shape.tree
    assert tree is not None, "a broken entry is coloured by its own text"
    yield from (_name(context, name) for name in in_shape(context, shape))
    if tree.mark:
        yield Token(0, 1, "operator")
    for side in tree.sides:
        yield Token(side.language.start, side.language.end, "language")
        yield from (Token(w.token.start, w.token.end, "keyword" if w.is_any else "word") for w in side.words)
        yield from (Token(at, at + 1, "operator") for element in side.elements for at in element.heads)
    for _, _, feature in tree.features():
        if plain_name(feature).text in context.table.strings:
            yield from (Token(value.start, value.end, "word") for value in feature.values)
    for name, values in tree.attributes:
        yield Token(name.start, name.end, "keyword")
        yield from (Token(value.start, value.end, "number") for value in values if name.text == "@weight")
    yield from (
        Token(*aside.span(), "comment") for aside in QUOTED_OR_COMMENT.finditer(shape.text) if aside[0][0] == "#"
    )


def _other(context: Context, item: Item) -> Iterator[Token]:
    yield from (_name(context, name) for name in in_item(context, item))
    if isinstance(item, Directive):
        yield from (Token(*keyword.span(keyword.lastindex or 0), "keyword") for keyword in _KEYWORD.finditer(item.text))
    if not isinstance(item, TestLine):
        for aside in QUOTED_OR_COMMENT.finditer(item.text):
            yield Token(*aside.span(), "comment" if aside[0][0] == "#" else "word")
    elif test := item.test:
        yield Token(0, 1 + test.must_not_parse, "keyword")
        if test.expected:
            arrow = item.text.index("=>", test.sentence.end)
            yield Token(arrow, arrow + 2, "operator")
        yield from (Token(each.start, each.end, "word") for each in test.expected)
        yield from _comments(item.text, test.end, len(item.text))
