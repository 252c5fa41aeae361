"""Places in text. In memory every line ends with a line feed, and all counts are code points from 0."""

from typing import NamedTuple


class Name(NamedTuple):
    """A name or value as written, with its offsets in the text that was parsed."""

    text: str
    start: int
    end: int


class Replacement(NamedTuple):
    """Put `text` in place of the characters from `start` up to `end`."""

    start: int
    end: int
    text: str


class Problem(NamedTuple):
    """Why some text does not parse, and the repair if only one makes sense."""

    message: str
    start: int
    end: int
    repair: tuple[Replacement, ...] = ()


class Position(NamedTuple):
    line: int
    column: int


class Range(NamedTuple):
    start: Position
    end: Position

    def holds(self, position: Position) -> bool:
        """Whether a cursor here touches the range."""
        return self.start <= position <= self.end


def position_at(text: str, offset: int, first_line: int = 0) -> Position:
    return Position(first_line + text.count("\n", 0, offset), offset - text.rfind("\n", 0, offset) - 1)


def range_at(text: str, start: int, end: int, first_line: int = 0) -> Range:
    return Range(position_at(text, start, first_line), position_at(text, end, first_line))


def offset_at(text: str, position: Position, first_line: int = 0) -> int:
    """The offset of a position. One past the end of its line, or of the text, means that end."""
    start = 0
    for _ in range(position.line - first_line):
        start = text.find("\n", start) + 1
        if not start:
            return len(text)
    end = text.find("\n", start)
    return min(start + position.column, len(text) if end < 0 else end)


def replaced(text: str, replacements: tuple[Replacement, ...]) -> str:
    for start, end, new in sorted(replacements, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def with_line_feeds(text: str) -> str:
    """Only CR, LF and CRLF end a line, as in LSP; a form feed or U+2028 does not."""
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
