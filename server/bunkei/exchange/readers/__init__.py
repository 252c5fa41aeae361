"""Reads a glossary, term base or memory for one pair of languages, whatever its format."""

import re
import unicodedata
from collections import Counter
from pathlib import Path

from bunkei.errors import InputError
from bunkei.exchange.readers.code_pages import text_of
from bunkei.exchange.records import Contents, Segment, Skipped
from bunkei.project.decoding import Undecodable
from bunkei.project.files import read_bytes
from bunkei.project.layout import shown
from bunkei.syntax.spans import with_line_feeds

FORMATS = ("csv", "tsv", "xlsx", "tbx", "tmx", "xliff", "po")

_ROOTS = {"martif": "tbx", "tbx": "tbx", "tmx": "tmx", "xliff": "xliff"}
_OTHER_ROOTS = {
    "mtf": "it is MultiTerm's own XML; export the term base as TBX, or as tab-delimited text",
    "Workbook": "it is an Excel 2003 XML workbook; save it as xlsx or CSV",
}
_XML_ENDINGS = (".tbx", ".tmx", ".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff", ".xml")
_XML = re.compile(r"\s*<(\?xml|!--|!doctype|(\w+:)?(martif|tbx|tmx|xliff|html)[\s>])", re.IGNORECASE)
_PO = re.compile(r'^msgid[ \t]+"', re.MULTILINE)
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "it is an old Office file, or a workbook with a password; save it as plain xlsx or CSV",
    b"%PDF-": "it is a PDF; copy its table into a spreadsheet, and save that as xlsx or CSV",
    b"\xde\x12\x04\x95": "it is a compiled gettext catalogue; import its .po file",
    b"\x1f\x8b": "it is compressed with gzip; unpack it",
    b"SQLite format 3": "it is a database; export it from its program as TMX or TBX",
}


def read(
    path: Path,
    source: str,
    target: str,
    *,
    format: str | None = None,
    encoding: str | None = None,
    columns: str | None = None,
) -> Contents:
    """Raises `InputError` with the file's name and the cause, also when the file gives no pair at all."""
    try:
        contents = _contents(read_bytes(path), path.suffix.lower(), (source, target), format, encoding, columns)
        if columns and contents.format not in ("csv", "tsv", "xlsx"):
            raise InputError(f"--columns is for glossaries, and this is {contents.format.upper()}")
        if not contents.terms and not contents.segments:
            raise InputError(_why_nothing(contents, source, target))
    except Undecodable as error:
        raise InputError(f"{shown(path)}: {error}") from None
    except InputError as error:
        raise type(error)(f"{shown(path)}: {error}") from None
    return contents


def _contents(
    data: bytes, ending: str, pair: tuple[str, str], format: str | None, encoding: str | None, columns: str | None
) -> Contents:
    """The content decides before the ending does. Each reader is imported when it is needed."""
    if format is not None and format not in FORMATS:
        raise InputError(f"there is no format '{format}'; choose from {', '.join(FORMATS)}")
    if cause := next((cause for start, cause in _OTHER_KINDS.items() if data.startswith(start)), None):
        raise InputError(cause)
    if format == "xlsx" or (format is None and data.startswith(b"PK\x03\x04")):
        from bunkei.exchange.readers.workbook import read_workbook

        return read_workbook(data, pair, columns)
    text = unicodedata.normalize("NFC", with_line_feeds(text_of(data, pair, encoding)))
    if not text.strip():
        raise InputError("it is empty")
    is_xml = _XML.match(text) or (ending in _XML_ENDINGS and text.lstrip().startswith("<"))
    if format in _ROOTS.values() or (format is None and is_xml):
        return _from_xml(text, pair, format)
    if format == "po" or (format is None and _PO.search(text)):
        from bunkei.exchange.readers.po import read_po

        return read_po(text, pair)
    if format is None and re.match(r'\s*(\{\s*"[^"\n]*"\s*:|\[\s*[{\["])', text):
        raise InputError("it is JSON, which Bunkei does not import; save it as CSV")
    from bunkei.exchange.readers.glossary import read_delimited

    return read_delimited(text, pair, columns, bool(format or columns) or ending in (".csv", ".tsv", ".tab"))


def _from_xml(text: str, pair: tuple[str, str], format: str | None) -> Contents:
    from bunkei.exchange.readers.tbx import read_tbx
    from bunkei.exchange.readers.xliff import read_xliff
    from bunkei.project import language_codes, markup, tmx

    root = markup.parse_xml(text)
    found = _ROOTS.get(markup.name_of(root).lower())
    if found is None or format not in (None, found):
        if not format and (cause := _OTHER_ROOTS.get(markup.name_of(root))):
            raise InputError(cause)
        expected = format.upper() if format else "TBX, TMX or XLIFF"
        raise InputError(f"it is not {expected}: its root element is <{markup.name_of(root)}>")
    if found == "tbx":
        return read_tbx(root, *pair)
    if found == "xliff":
        return read_xliff(root, pair)
    memory = tmx.units_in(root, *pair)
    if memory.skipped and (cause := language_codes.lacking(memory.languages, *pair)):
        raise InputError(cause)
    segments, skipped = [Segment(*unit) for unit in memory.units], [Skipped(*unit) for unit in memory.skipped]
    return Contents("tmx", segments=segments, skipped=skipped)


def _why_nothing(contents: Contents, source: str, target: str) -> str:
    causes = Counter(skipped.cause for skipped in contents.skipped)
    if not causes:
        return "it has no entries"
    listed = "; ".join(f"{count} skipped because {cause}" for cause, count in causes.most_common())
    return f"no entry gives a pair of {source} and {target}: {listed}"
