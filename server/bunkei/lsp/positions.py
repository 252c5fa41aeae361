"""The one place where the client's columns become ours, and back."""

from lsprotocol import types

from bunkei.syntax.documents import Document
from bunkei.syntax.spans import Position, Range


class Positions:
    def __init__(self, encoding: str = types.PositionEncodingKind.Utf16) -> None:
        self._codec, self._unit = {"utf-8": ("utf-8", 1), "utf-32": ("utf-32-le", 4)}.get(encoding, ("utf-16-le", 2))

    def width(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit

    def ours(self, document: Document, position: types.Position) -> Position:
        """A position inside a character means that character's start."""
        line, left = document.line(position.line), position.character
        if line.isascii():
            return Position(position.line, min(left, len(line)))
        for column, character in enumerate(line):
            left -= self.width(character)
            if left < 0:
                return Position(position.line, column)
        return Position(position.line, len(line))

    def our_range(self, document: Document, where: types.Range) -> Range:
        return Range(*sorted((self.ours(document, where.start), self.ours(document, where.end))))

    def theirs(self, document: Document | None, position: Position) -> types.Position:
        line, column = position
        return types.Position(line, self.width(document.line(line)[:column]) if document and column else column)

    def their_range(self, document: Document | None, where: Range) -> types.Range:
        return types.Range(self.theirs(document, where.start), self.theirs(document, where.end))
