"""Turns the rows of a glossary into terms."""

import re
from collections.abc import Sequence

from bunkei.exchange.readers.columns import Columns, Row, choose, find_header
from bunkei.exchange.readers.delimited import split_rows
from bunkei.exchange.readers.naming import could_be, is_rejected, mostly, part_of_speech
from bunkei.exchange.records import Contents, Skipped, Term

_TOTAL = re.compile(r"((grand |sub-?)?totals?|sum|count|[合小総]?計|件数|総数)\W*(\d.*)?", re.IGNORECASE)
_COUNT = re.compile(r"[\W\d]*|\d[\d,. ]*(terms?|entries|rows|items|words|[件語行個]|項目)|=.*", re.IGNORECASE)
_FAILED_FORMULA = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0)!)")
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
    columns = choose(rows, header, pair, given)
    sides = columns.sources[0], columns.targets[0]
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
    for row in rows:
        _add(row, columns, pair, contents)
    return contents


def _below_titles(rows: list[Row], sides: tuple[int, int], pair: tuple[str, str], contents: Contents) -> list[Row]:
    """Without the titles, and without headings that we don't know: those are in one language, unlike the rows."""
    start = next((n for n, row in enumerate(rows) if all(map(row.cell, sides))), 0)
    contents.skipped += [_skipped("it is a title, or has no translation", row) for row in rows[:start]]
    first, *rest = rows[start:]
    for column, code in zip(sides, pair, strict=True):
        below, cell = [row.cell(column) for row in rest if row.cell(column)], first.cell(column)
        # An acronym or a name is often left as it is.
        kept = cell.isupper() or first.cell(sides[0]).casefold() == first.cell(sides[1]).casefold()
        if (
            len(below) > 1
            and all(could_be(text, code) for text in below[:20])
            and not could_be(cell, code)
            and not kept
        ):
            contents.skipped.append(_skipped("it looks like a header", first))
            return rest
    return rows[start:]


def _add(row: Row, columns: Columns, pair: tuple[str, str], contents: Contents) -> None:
    sources, targets = ([cell for cell in map(row.cell, side) if cell] for side in (columns.sources, columns.targets))
    label, *others = filter(None, row.cells)
    if _TOTAL.fullmatch(label) and all(map(_COUNT.fullmatch, others)):
        cause = "it is a total"
    elif not sources or not targets:
        cause = f"it has no {pair[1] if sources else pair[0]} term"
    elif any(map(_FAILED_FORMULA.fullmatch, sources + targets)):
        cause = "it holds a spreadsheet's error value"
    elif any("\n" in cell for cell in sources + targets):
        cause = "a term's cell has several lines"
    elif is_rejected(row.cell(columns.status)):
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
