"""A CSV or TSV file as a pattern file: its blocks hold its own text, and their entries are what its rows make.

The `csv` module gives no offsets, which diagnostics and edits need for every cell.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import islice
from pathlib import Path

from bunkei.syntax.documents import BLOCK_SIZE, Block, Delta, PatternFile
from bunkei.syntax.expanded import Definition, Expanded, Expander, Memo
from bunkei.syntax.filling import Cells
from bunkei.syntax.spans import Name, Problem, Range, offset_at

SEPARATORS = {".csv": ",", ".tsv": "\t"}
_EXCEL_HINT = re.compile(r"sep=([,;\t])")
_HEADER = re.compile(r'^(?![^\S\n]*"?#)[^\w\n]*\w.*', re.M)
_MOST_TITLE_ROWS = 10
_TOTAL = re.compile(r"(?:Total|TOTAL|Grand [Tt]otal|合計|総計)[:\uff1a]?")
_SUM = re.compile(r"[-+]?[\d.,]*|=.*")


class Sheet(PatternFile):
    """Its `language` is empty, since its text is not in the pattern language."""

    def __init__(self, path: Path, text: str, definitions: Sequence[Definition], memo: Memo) -> None:
        super().__init__(path, "", "")
        self.definitions = definitions
        self.header: list[Name] = []
        """With offsets in the file."""
        self.problems: list[Problem] = []
        """Of the rows that make no entry, with offsets in the file."""
        self._expanders: dict[tuple[str, ...], Expander] = {}
        self._fill(text, memo)

    @property
    def text(self) -> str:
        return self._text

    @cached_property
    def parameters(self) -> list[str]:
        bodies = filter(None, (definition.body for definition in self.definitions))
        return list(dict.fromkeys(parameter for body in bodies for parameter in body.parameters))

    def parameter(self, column: str) -> str:
        """The one that a column names, in any letter case, since spreadsheets capitalise what is typed."""
        if column in self.parameters:
            return column
        return next((name for name in self.parameters if name.casefold() == column.casefold()), column)

    def _read(self, columns: Sequence[str], separator: str, row: str) -> Cells | Problem:
        return _named([*map(self.parameter, columns)], separator, row)

    def edit(self, where: Range, new: str) -> Delta:
        text = self._text
        return self.replace(text[: offset_at(text, where.start)] + new + text[offset_at(text, where.end) :])

    def replace(self, text: str) -> Delta:
        if text == self._text:
            return Delta([], [])
        self.revision, self.fingerprint = self.revision + 1, b""
        return self._fill(text, {})

    def _table(self, text: str) -> tuple[str, list[tuple[int, int]]]:
        """The separator, and the header and rows, without what a spreadsheet has above and below them."""
        separator = _separator(text, SEPARATORS[self.path.suffix.lower()])
        top = list(islice(_rows(text, separator), 1))
        above = 0
        if top and (hint := _EXCEL_HINT.fullmatch(text, *top[0])):
            separator, above = hint[1], 1
        separator, above = self._below_title(text, separator, above) or (separator, above)
        rows = list(_rows(text, separator))[above:]
        if len(rows) > 2 and _is_total(text[slice(*rows[-1])], text[slice(*rows[0])], separator):
            rows.pop()
        return separator, rows

    def _below_title(self, text: str, usual: str, above: int) -> tuple[str, int] | None:
        """A title is a row of one cell, above a header that names at least two parameters."""
        for separator in dict.fromkeys((usual, "\t", ",", ";")):
            for n, (start, end) in islice(enumerate(_rows(text, separator)), above, _MOST_TITLE_ROWS):
                names = [unicodedata.normalize("NFC", c.text) for c in _cells(text[start:end], separator) if c.text]
                if len(names) > 1 and (separator, n) == (usual, above):
                    return None  # The usual case, told without parsing the templates.
                named = sum(self.parameter(name) in self.parameters for name in names)
                if named > 1 and n > above:
                    return separator, n
                if named or (len(names) > 1 and separator == usual):
                    return None
        return None

    def _fill(self, text: str, memo: Memo) -> Delta:
        separator, rows = self._table(text)
        first, last = rows.pop(0) if rows else (0, 0)
        cells = _cells(text[first:last], separator) if last else []
        self.header = [Name(unicodedata.normalize("NFC", name), first + a, first + b) for name, a, b in cells]
        layout = separator, *(name.text for name in self.header)
        expander = self._expanders.get(layout) or Expander(self.definitions, partial(self._read, layout[1:], separator))
        self._expanders = {layout: expander}

        before = list(self.items())
        spare: dict[str, list[tuple[int, list[Expanded]]]] = {}
        for n, old in enumerate(before):
            if isinstance(old, Expanded) and old.expander is expander:
                same = spare.setdefault(old.row, [])
                same[-1][1].append(old) if old.part else same.append((n, [old]))

        self._text, self.problems, self.blocks = text, [], []
        delta, latest, base = Delta([], []), -1, 0
        for n in range(0, len(rows) or 1, BLOCK_SIZE):
            until = rows[n + BLOCK_SIZE - 1][1] + 1 if n + BLOCK_SIZE < len(rows) else len(text)
            block = Block(self, text[base:until])
            for start, end in rows[n : n + BLOCK_SIZE]:
                row = text[start:end]
                # Entries are kept only in their old order, since order has meaning.
                if (found := spare.get(row)) and found[0][0] > latest:
                    latest, entries = found.pop(0)
                    for entry in entries:
                        entry.block, entry.start, entry.end = block, start - base, end - base
                elif isinstance(made := memo.get(row) or expander.expand(row), Problem):
                    self.problems.append(Problem(made.message, start + made.start, start + made.end))
                    continue
                else:
                    entries = [Expanded(block, start - base, end - base, m, expander, k) for k, m in enumerate(made)]
                    delta.added.extend(entries)
                block.items += entries
            self.blocks.append(block)
            base = until
        current = set(self.blocks)
        delta.removed.extend(old for old in before if old.block not in current)
        self._renumber(0)
        self._forget(delta.removed)
        self._note(delta.added)
        self._first_entries.clear()
        return delta


def _is_total(row: str, header: str, separator: str) -> bool:
    """A spreadsheet's last row: its label, then only sums and empty cells."""
    label, *others = (cell.text for cell in _cells(row, separator))
    return separator in header and bool(_TOTAL.fullmatch(label) and others) and all(map(_SUM.fullmatch, others))


def _separator(text: str, usual: str) -> str:
    """Spreadsheets write ';' in some countries, and tabs under either ending. The header tells which."""
    header = match[0] if (match := _HEADER.search(text)) else ""
    return next((each for each in (usual, "\t", ",", ";") if each in header), usual)


@cache
def _cell(separator: str) -> re.Pattern[str]:
    # Tabs never stand inside quotes, so a TSV file may have a bare quotation mark for a word.
    inside = r'[^"\t]' if separator == "\t" else '[^"]'
    return re.compile(rf' *+"((?:{inside}|""|(?!))*+)" *+(?![^{separator}\n])|[^{separator}\n]*+')


def _rows(text: str, separator: str) -> Iterator[tuple[int, int]]:
    """Where each starts and ends, but for comments and blank ones."""
    start, cell = 0, _cell(separator)
    while start < len(text):
        end = found if (found := text.find("\n", start)) >= 0 else len(text)
        line = text[start:end].lstrip(" ")
        if '"' in line and line[0] != "#":
            end = start - 1
            while end < start or text.startswith(separator, end):
                match = cell.match(text, end + 1)
                assert match is not None, "a cell may be empty"
                end = match.end()
            cells = _cells(text[start:end], separator)
            # A spreadsheet puts quotes round a comment that has a comma. Without the space, it is a word.
            if any(each.text for each in cells) and not cells[0].text.startswith("# "):
                yield start, end
        elif line.replace(separator, "").strip() and line[0] != "#":
            yield start, end
        start = end + 1


def _cells(row: str, separator: str) -> list[Name]:
    cells, at, cell = [], 0, _cell(separator)
    while at <= len(row) and (match := cell.match(row, at)):
        written = match[0].strip()
        start = at + len(match[0]) - len(match[0].lstrip())
        text = written if match[1] is None else match[1].replace('""', '"').strip()
        cells.append(Name(text, start, start + len(written)))
        at = match.end() + 1
    return cells


def _named(columns: Sequence[str], separator: str, row: str) -> Cells | Problem:
    cells = _cells(row, separator)
    for text, start, end in cells if separator != "\t" and '"' in row else ():
        if text.startswith('"') and text == row[start:end]:
            return Problem('this cell\'s quotes do not close at its end; a " inside quotes is written ""', start, end)
    if extra := [cell for cell in cells[len(columns) :] if cell.text]:
        advice = "" if separator == "\t" else f"; a cell with '{separator}' in it stands in quotes"
        return Problem(f"this row has more cells than the header{advice}", extra[0].start, extra[-1].end)
    return dict(reversed(list(zip(columns, cells, strict=False))))
