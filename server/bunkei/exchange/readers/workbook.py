"""Reads glossaries from the sheets of a workbook."""

import io
import re
import zipfile
import zlib

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from bunkei.errors import InputError, LimitError
from bunkei.exchange.readers.columns import Row, find_header
from bunkei.exchange.readers.glossary import read_rows
from bunkei.exchange.records import Contents
from bunkei.limits import MOST_FILE_BYTES

_MOST_CELLS = 20_000_000
_VALUED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d{1,10})["'][^<>]*(?<!/)>""")


def read_workbook(data: bytes, pair: tuple[str, str], columns: str | None) -> Contents:
    contents, refusals = Contents("xlsx"), []
    sheets = _sheets(data, contents.notes)
    if not sheets:
        raise InputError("it is empty")
    headed = [name for name, rows in sheets.items() if find_header(rows, pair)]
    for name, rows in sheets.items():
        prefix = f"sheet '{name}': " if len(sheets) > 1 else ""
        # Beside a proper glossary, such a sheet is a cover or a log of changes.
        if headed and name not in headed and not columns:
            contents.notes.append(f"{prefix}left out, as it has no header like the others; --columns reads it too")
            continue
        try:
            found = read_rows(rows, pair, columns, "xlsx")
        except InputError as error:
            refusals.append(f"{prefix}{error}")
            continue
        contents.terms += found.terms
        contents.skipped += [skipped._replace(text=prefix + skipped.text) for skipped in found.skipped]
        contents.notes += [prefix + note for note in found.notes]
    if refusals and not contents.terms:
        raise InputError("; ".join(refusals))
    contents.notes += refusals
    return contents


def _sheets(data: bytes, notes: list[str]) -> dict[str, list[Row]]:
    sheets = {}
    try:
        _require_modest(data)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in workbook.sheets_metadata:
            if sheet.visible != SheetVisibleEnum.Visible:
                notes.append(f"sheet '{sheet.name}': left out, as it is hidden")
                continue
            values = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            rows = (Row.of(n, map(_text, row)) for n, row in enumerate(values, 1) if any(row))
            sheets[sheet.name] = [row for row in rows if any(row.cells)]
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError) as error:
        raise InputError(f"it is a damaged workbook: {error}") from None
    return {name: rows for name, rows in sheets.items() if rows}


def _require_modest(data: bytes) -> None:
    """A sheet is held as a full grid, so one far cell in a tiny file could take all the memory there is."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("it is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx or CSV")
        if sum(member.file_size for member in archive.infolist()) > MOST_FILE_BYTES:
            raise LimitError(f"it unpacks to more than the limit of {MOST_FILE_BYTES >> 20} MiB")
        for name in archive.namelist():
            rows, letters = 0, set()
            for cell in _VALUED_CELL.finditer(archive.read(name)):
                rows = max(rows, int(cell[2]))
                letters.add(cell[1].upper()[:7])
            if rows * max(map(_column_number, letters), default=0) > _MOST_CELLS:
                raise LimitError(f"a sheet spans more than the limit of {_MOST_CELLS:,} cells; delete its far cells")


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
