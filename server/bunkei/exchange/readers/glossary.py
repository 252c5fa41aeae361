"""Turns the rows of a glossary into terms."""

import re
from collections import Counter
from collections.abc import Sequence

from bunkei.exchange.readers.columns import Columns, Row, choose, find_header
from bunkei.exchange.readers.delimited import split_rows
from bunkei.exchange.readers.naming import could_be, is_rejected, mostly, part_of_speech
from bunkei.exchange.records import Contents, Skipped, Term

_TOTAL = re.compile(r"((grand |sub-?)?totals?|sum|count|[合小総]?計|件数|総数)\W*(\d.*)?", re.IGNORECASE)
_COUNT = re.compile(r"[\W\d]*|\d[\d,. ]*(terms?|entries|rows|items|words|[件語行個]|項目)|=.*", re.IGNORECASE)
_FAILED_FORMULA = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0)!)")
_NO_TERM = re.compile(r"[-–—―ー－?？〃]+|N/A|n/a|TBD|TODO|同上|[(（](未定|未訳|なし)[)）]")
_YES = re.compile(r"yes|y|true|1|x|[○〇✓✔]|はい", re.IGNORECASE)
_MOST_TITLES = 5
_RULE = re.compile(r":?[-=]{3,}:?")


def read_delimited(text: str, pair: tuple[str, str], columns: str | None, is_table: bool) -> Contents:
    table = split_rows(text, pair, is_table)
    contents = read_rows(table.rows, pair, columns, "tsv" if table.separator == "\t" else "csv")
    contents.skipped = sorted([*contents.skipped, *table.broken], key=lambda skipped: skipped.line)
    return contents


def read_rows(rows: Sequence[Row], pair: tuple[str, str], given: str | None, format: str) -> Contents:
    rows = [row for row in rows if any(row.cells) and not all(map(_RULE.fullmatch, filter(None, row.cells)))]
    contents = Contents(format)
    header = find_header(rows, pair)
    if header:
        start = rows.index(header.row)
        contents.skipped += [_skipped("it is above the header", row) for row in rows[:start]]
        rows = [row for row in rows[start + 1 :] if row.cells != header.row.cells]
        if not rows:
            contents.skipped.append(_skipped("it is a header with no rows below it", header.row))
            return contents
    tables = choose(rows, header, pair, given)
    sides = tables[0].sources[0], tables[0].targets[0]
    if not header:
        rows = _below_titles(rows, sides, pair, contents)
    if not given and not (header and len(header.languages) > 1):
        contents.notes.append(
            f"took column {sides[0] + 1} as {pair[0]} and column {sides[1] + 1} as {pair[1]}; --columns chooses others"
        )
    for column, code in zip(sides, pair, strict=True):
        cells = [row.cell(column) for row in rows]
        if any(cells) and not mostly(cells, code):
            contents.notes.append(
                f"much of column {column + 1} is not in the script of {code}; is it another language?"
            )
    width = Counter(len(row.cells) for row in ([header.row] if header else rows)).most_common(1)[0][0]
    for row in rows:
        if format == "csv" and _is_shifted(row, width, sides, pair):
            contents.skipped.append(_skipped("it has a cell too many; put quotes round a term with a separator", row))
            continue
        for columns in [each for each in tables if any(map(row.cell, each.sources + each.targets))] or tables[:1]:
            _add(row, columns, pair, contents)
    return contents


def _below_titles(rows: list[Row], sides: tuple[int, int], pair: tuple[str, str], contents: Contents) -> list[Row]:
    """Without the titles, and without headings that we don't know: those are in one language, unlike the rows."""
    start = next((n for n, row in enumerate(rows) if all(map(row.cell, sides))), 0)
    contents.skipped += [_skipped("it is a title, or has no translation", row) for row in rows[:start]]
    rows = rows[start:]
    for column, code in zip(sides, pair, strict=True):
        count = next((n for n, row in enumerate(rows) if could_be(row.cell(column), code)), 0)
        titles, below = rows[:count], [row.cell(column) for row in rows[count : count + 20] if row.cell(column)]
        # An acronym or a name is often left as it is.
        kept = any(row.cell(column).isupper() or len({row.cell(n).casefold() for n in sides}) == 1 for row in titles)
        is_apart = count == 1 or (1 < count <= _MOST_TITLES and rows[count].line > titles[-1].line + 1)
        if is_apart and len(below) > 1 and all(could_be(text, code) for text in below) and not kept:
            contents.skipped += [_skipped("it looks like a header", row) for row in titles]
            return rows[count:]
    return rows


def _is_shifted(row: Row, width: int, sides: tuple[int, int], pair: tuple[str, str]) -> bool:
    """As "nuts, bolts,締結具" is, among rows of two cells."""
    if len(row.cells) <= width or not row.cells[-1]:
        return False
    (first, _), (last, code) = sorted(zip(sides, pair, strict=True))
    cell = row.cell(last)
    is_foreign = bool(cell) and cell != row.cell(first) and not cell.isupper() and not could_be(cell, code)
    return is_foreign and could_be(row.cell(last + len(row.cells) - width), code)


def _add(row: Row, columns: Columns, pair: tuple[str, str], contents: Contents) -> None:
    sources, targets = ([cell for cell in map(row.cell, side) if cell] for side in (columns.sources, columns.targets))
    is_filled = bool(targets)
    if not any(map(_NO_TERM.fullmatch, map(str.upper, sources))):
        targets = [cell for cell in targets if not _NO_TERM.fullmatch(cell)]
    label, *others = filter(None, row.cells)
    if _TOTAL.fullmatch(label) and all(map(_COUNT.fullmatch, others)):
        cause = "it is a total"
    elif sources and is_filled and not targets:
        cause = "it has a mark in place of a translation"
    elif not sources or not targets:
        cause = f"it has no {pair[1] if sources else pair[0]} term"
    elif any(map(_FAILED_FORMULA.fullmatch, sources + targets)):
        cause = "it holds a spreadsheet's error value"
    elif any("\n" in cell for cell in sources + targets):
        cause = "a term's cell has several lines"
    elif is_rejected(row.cell(columns.status)) or any(map(_YES.fullmatch, map(row.cell, columns.barred))):
        cause = "its status says not to use it"
    else:
        pos = part_of_speech(row.cell(columns.pos))
        note = "; ".join(" ".join(cell.split()) for cell in map(row.cell, columns.notes) if cell)
        contents.terms += [
            Term(" ".join(source.split()), " ".join(target.split()), pos, note, row.line)
            for source in sources
            for target in targets
        ]
        return
    contents.skipped.append(_skipped(cause, row))


def _skipped(cause: str, row: Row) -> Skipped:
    return Skipped(cause, " | ".join(" ".join(cell.split()) for cell in row.cells if cell), row.line)
