"""Cuts a text into rows and cells, with whichever separator it uses."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.exchange.readers.columns import Row, find_header
from bunkei.exchange.readers.naming import is_bilingual
from bunkei.exchange.records import Skipped

_QUOTING = ("\t", ",", ";", "|")
# These are typed by hand, so quotes mean nothing beside them.
_TYPED = {
    "an arrow": r"=>|->|[→⇒]",
    "=": "[=＝]",
    "a colon": "[:：]",
    "a full-width comma": "[，、]",
    "；": "；",
    "a dash": " [-–—] ",
    "/": " / |／",
    "brackets": r"[(（](?=[^()（）]+[)）]$)|[)）]$",
    "spaces": r"\u3000+| {2,}",
    "a space": r"(?<=[!-~]) (?=[^\x00-\u2fff])|(?<=[^\x00-\u2fff]) (?=[!-~])",
}
_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_COMMENT = re.compile(r"#(?: |$|[^\t,;|]*$)")
_BULLET = re.compile(r"\s*(?:[-*] |\d{1,4}[.)] |[•・●■◆] ?|[0-9０-９]{1,4}[．）] ?)")
_SAMPLE = 300
_MOST_TERM_WORDS = 5


class Table(NamedTuple):
    rows: list[Row]
    broken: list[Skipped]
    separator: str


def split_rows(text: str, pair: tuple[str, str], is_table: bool) -> Table:
    """`is_table` tells that the user or the file's ending says so. Any other text has to look like one."""
    lines = ["" if _COMMENT.match(line) else line for line in re.split(r"\r\n?|\n", text.replace("\x1a", ""))]
    if hint := _HINT.fullmatch(lines[0]):
        return _cut(["", *lines[1:]], hint[1])
    lines = _without_bullets(lines)
    sample = list(islice(filter(str.strip, lines), _SAMPLE))
    scores = {each: _score(_cut(sample, each), pair, is_table) for each in (*_QUOTING, *_TYPED)}
    best = max(scores, key=scores.__getitem__)
    if not scores[best]:
        raise InputError("it is no glossary: its lines are not a term, a separator such as a tab, and a translation")
    table = _cut(lines, best)
    return _unaligned(table, pair) if best == "\t" else table


def _without_bullets(lines: list[str]) -> list[str]:
    """Only where the text is a list: "1. FC Köln" among other terms keeps its number."""
    sample = list(islice(filter(str.strip, lines), _SAMPLE))
    count = sum(bool(_BULLET.match(line)) for line in sample)
    if count < 2 or count * 3 < len(sample) * 2:
        return lines
    return [line[bullet.end() :] if (bullet := _BULLET.match(line)) else line for line in lines]


def _unaligned(table: Table, pair: tuple[str, str]) -> Table:
    """In an editor, people line two columns up with as many tabs as it takes."""
    words = [tuple(filter(None, row.cells)) for row in table.rows]
    pairs = [row for row, cells in zip(table.rows, words, strict=True) if len(cells) == 2 and row.cells[0]]
    padded = sum(not row.cells[1] for row in pairs)
    if any(len(cells) > 2 for cells in words) or padded * 2 < len(pairs) or not padded:
        return table
    rows = [Row(row.line, cells) if row.cell(0) else row for row, cells in zip(table.rows, words, strict=True)]
    is_glossary = is_bilingual([[row.cell(n) for row in rows] for n in range(2)], pair)
    return table._replace(rows=rows) if is_glossary else table


def _score(table: Table, pair: tuple[str, str], is_table: bool) -> float:
    rows = [row for row in table.rows if any(row.cells)]
    full = [[cell for cell in row.cells if cell] for row in rows if sum(map(bool, row.cells)) > 1]
    if not full:
        return 0
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    share, even = widths.total() / len(rows), max(widths.values()) / len(rows)
    if find_header(rows, pair):
        return 4 + share
    bilingual = is_bilingual([[cells[n] for cells in full if n < len(cells)] for n in range(3)], pair)
    if table.separator == "\t":
        return 2 + share if share >= 0.5 or (bilingual and share >= 0.25) else 0
    # A line of prose has marks in it too, but what lies between them is longer than a term.
    is_prose = sum(len(cells[0].split()) > _MOST_TERM_WORDS for cells in full) * 2 >= len(full)
    if is_prose and not is_table and not bilingual:
        return 0
    if table.separator == "brackets":
        return share * 0.8 if share >= 0.5 and bilingual else 0
    if table.separator in _TYPED:
        return share * (0.9 if bilingual else 0.5) if share >= 0.5 and (bilingual or even >= 0.9) else 0
    if is_table or bilingual:
        return (share + even) / 2 + bilingual if share >= 0.3 else 0
    return even if even >= 0.75 else 0


def _cut(lines: list[str], separator: str) -> Table:
    table = Table([], [], separator)
    if separator in _TYPED:
        cut = re.compile(_TYPED[separator]).split
        most = 1 if separator in ("a colon", "a space", "a full-width comma") else 0
        table.rows.extend(Row.of(n, cut(line.strip(), most)) for n, line in enumerate(lines, 1))
        return table
    taken = 0

    def rest() -> Iterator[str]:
        nonlocal taken
        while taken < len(lines):
            taken += 1
            yield lines[taken - 1] + "\n"

    while (first := taken) < len(lines):
        line = lines[first]
        if '"' not in line:
            cells, taken = line.split(separator), first + 1
        else:
            try:
                cells = next(csv.reader(rest(), delimiter=separator, skipinitialspace=True, strict=True))
            except csv.Error:
                # One stray quote must not swallow the rows below it.
                taken = first + 1
                if separator == "\t":
                    cells = line.split(separator)
                elif line.count('"') % 2 or len(line) > csv.field_size_limit():
                    table.broken.append(Skipped("a quote in it is never closed", line[:200], taken))
                    continue
                else:
                    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        table.rows.append(Row.of(first + 1, cells))
    return table
