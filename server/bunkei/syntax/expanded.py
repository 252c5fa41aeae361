"""The entries that a template makes of a row. Their text is their own, but their place is the row's."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from bunkei.limits import MOST_EXPANDED_CHARACTERS, MOST_EXPANDED_ENTRIES
from bunkei.syntax.documents import Block, Directive, Entry
from bunkei.syntax.filling import Body, Cells, Piece
from bunkei.syntax.shapes import Shape, Shapes
from bunkei.syntax.spans import Problem, Range, range_at
from bunkei.syntax.templates import Template, Use, parse_statement


@dataclass(frozen=True)
class Definition:
    """A template, as the files that use it see it."""

    directive: Directive
    tokenise: Callable[[str], Sequence[str]] = field(compare=False)

    @cached_property
    def body(self) -> Body | None:
        parsed, directive = self.directive.parsed, self.directive
        if not isinstance(parsed, Template):
            return None
        return Body(parsed, directive.text, directive.file.language, lambda word: len(self.tokenise(word)) == 1)


@lru_cache(maxsize=512)
def outline_of(directive: Directive) -> Body | None:
    """A template's body, to look at but not to fill. None for a use, or if not even its first line parses."""
    return Definition(directive, str.split).body if directive.is_template else None


def problems_of(directive: Directive) -> list[Problem]:
    """Its syntax errors."""
    if directive.entries:
        return []
    if isinstance(directive.parsed, Problem):
        return [directive.parsed]
    return body.problems if (body := outline_of(directive)) else []


def _is_surely_small(uses: Iterable[tuple[Definition, int, int]]) -> bool:
    """By a generous bound that needs no parsing, which loading from the cache should be spared."""
    entries = characters = 0
    for definition, rows, length in uses:
        text = definition.directive.text
        entries += rows * text.count("[")
        characters += 4 * (1 + text.count("$")) * (rows * len(text) + length)
    return entries <= MOST_EXPANDED_ENTRIES and characters <= MOST_EXPANDED_CHARACTERS


def excess(uses: Iterable[tuple[Definition, int, int]]) -> str | None:
    """Why a file is not expanded, given each template with the number of its rows and of their characters."""
    uses = list(uses)
    if _is_surely_small(uses):
        return None
    entries = characters = 0
    for definition, rows, length in uses:
        if body := definition.body:
            entries += rows * len(body.forms)
            characters += rows * body.growth[0] + length * body.growth[1]
    for made, most, unit in (
        (entries, MOST_EXPANDED_ENTRIES, "entries"),
        (characters, MOST_EXPANDED_CHARACTERS, "characters"),
    ):
        if made > most:
            return f"the file's rows could make {made:,} {unit}, and the limit is {most:,}; split the file"
    return None


class Made(NamedTuple):
    """What there is to remember of an expanded entry."""

    text: str
    shape: Shape
    key: str | None
    template: int
    form: int


Memo = Mapping[str, Sequence[Made]]
"""By the text of the row."""


class Expanded(Entry):
    __slots__ = ("_pieces", "expander", "made", "part")

    def __init__(self, block: Block, start: int, end: int, made: Made, expander: Expander, part: int) -> None:
        self.block, self.start, self.end, self.shape, self.key = block, start, end, made.shape, made.key
        self.made, self.expander, self.part = made, expander, part
        self._pieces: list[Piece] | None = None

    @property
    def text(self) -> str:
        return self.made.text

    @property
    def row(self) -> str:
        return self.block.text[self.start : self.end]

    @property
    def template(self) -> Directive:
        return self.expander.definitions[self.made.template].directive

    @property
    def is_closed(self) -> bool:
        return True

    @property
    def siblings(self) -> list[Expanded]:
        """All that its row makes."""
        return [item for item in self.block.items if isinstance(item, Expanded) and item.start == self.start]

    def origin(self, start: int, end: int) -> Piece | None:
        """Where a part of its text is written, if in one place. Unless that has the same text, `text` is empty."""
        for at, piece in self._placed():
            if at <= start and end <= at + len(piece.text) and (start < end or at < start < at + len(piece.text)):
                written = (self.row if piece.in_row else self.template.text)[piece.start : piece.end]
                # Comments in a template are blanked, so there it is enough that the lengths agree.
                found = 0 if not piece.in_row and len(written) == len(piece.text) else written.find(piece.text)
                begin, part = piece.start + found + start - at, self.text[start:end]
                if found < 0 and written.count(part) == 1:
                    begin = piece.start + written.index(part)
                elif found < 0:
                    return piece._replace(text="")
                return Piece(part, begin, begin + len(part), piece.in_row)
        return None

    def cells_within(self, start: int, end: int) -> list[Piece]:
        return [piece for at, piece in self._placed() if piece.in_row and start < at + len(piece.text) and at < end]

    def range_in_text(self, start: int, end: int) -> Range:
        """The cell, if the part comes from just one; otherwise the row."""
        origin = self.origin(start, end)
        cells = [origin] if origin else self.cells_within(start, end) if end - start < len(self.text) else []
        if len({cell.start for cell in cells}) != 1 or not cells[0].in_row:
            return self.range
        return range_at(self.block.text, self.start + cells[0].start, self.start + cells[0].end, self.block.first_line)

    def _placed(self) -> Iterator[tuple[int, Piece]]:
        if self._pieces is None:
            self._pieces = self.expander.pieces(self.row, self.made)
        at = 0
        for piece in self._pieces:
            yield at, piece
            at += len(piece.text)


class Expander:
    """Applies some templates to rows. `read` finds a row's cells."""

    def __init__(self, definitions: Sequence[Definition], read: Callable[[str], Cells | Problem]) -> None:
        self.definitions, self._read = definitions, read
        self._shape_of = Shapes().of

    def expand(self, row: str) -> Sequence[Made] | Problem:
        if isinstance(cells := self._read(row), Problem):
            return cells
        made, has_forms = [], False
        for n, definition in enumerate(self.definitions):
            if (body := definition.body) is None:
                continue
            for number, form in enumerate(body.forms):
                has_forms, pieces = True, body.fill(form, cells)
                if isinstance(pieces, Problem):
                    return pieces._replace(end=pieces.end or len(row))
                if pieces:
                    text = "".join([piece.text for piece in pieces])
                    made.append(Made(text, self._shape_of(text), None, n, number))
        if has_forms and not made:
            return Problem("this makes no entry: the cells for the source side are empty", 0, len(row))
        return made

    def pieces(self, row: str, made: Made) -> list[Piece]:
        body, cells = self.definitions[made.template].body, self._read(row)
        pieces = body.fill(body.forms[made.form], cells) if body and not isinstance(cells, Problem) else None
        assert isinstance(pieces, list), "the row has made this entry before"
        return pieces


class Uses:
    """Expands the one-line uses of a pattern file; with a `refusal`, that is the problem of each instead."""

    def __init__(self, definitions: Mapping[str, Definition], memo: Memo, refusal: str | None = None) -> None:
        self.definitions, self._memo, self.refusal = definitions, memo, refusal
        self._expanders: dict[str, Expander] = {}

    def __call__(self, use: Directive) -> list[Entry]:
        use.problem = None
        if not use.is_row or (definition := self.definitions.get(use.name)) is None:
            return []
        if self.refusal:
            use.problem = Problem(self.refusal, 0, len("use"))
            return []
        if use.name not in self._expanders:
            self._expanders[use.name] = Expander([definition], lambda row: _arguments(definition, row))
        expander = self._expanders[use.name]
        made = self._memo.get(use.text) or (expander.expand(use.text) if isinstance(use.parsed, Use) else ())
        if isinstance(made, Problem):
            use.problem = made
            return []
        return [Expanded(use.block, use.start, use.end, each, expander, n) for n, each in enumerate(made)]


def _arguments(definition: Definition, row: str) -> Cells | Problem:
    use = parse_statement(row)
    if definition.body is None or not isinstance(use, Use):
        return {}
    parameters = definition.body.parameters
    if extra := [cell for cell in use.cells[len(parameters) :] if cell.text]:
        message = f"too many cells: {use.name.text} takes {', '.join(parameters) or 'none'}"
        return Problem(message, extra[0].start, extra[-1].end)
    return {name: cell._replace(text=cell.text.strip()) for name, cell in zip(parameters, use.cells, strict=False)}
