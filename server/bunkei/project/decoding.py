"""The one place where bytes become text."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from bunkei.project.japanese_bytes import Evidence, evidence_of_japanese

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARATIONS = (
    re.compile(rb"""\A\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']"""),
    re.compile(rb'(?:\A|[\r\n])(?:msgstr +)?"[^\r\n]{0,2000}?Content-Type:[ \w/]*; *charset=([\w.:-]+)', re.I),
)
# Files that bear the name of a standard are, in practice, in a vendor's extension of it.
_IN_PRACTICE = {
    "shift_jis": ("cp932", "shift_jis"),
    "euc_jp": ("euc_jp", "euc_jis_2004"),
    "iso8859-1": ("cp1252", "iso8859-1"),
    "gb2312": ("gb18030",),
    "euc_kr": ("cp949",),
    "big5": ("cp950", "big5"),
}
_ALIASES = {"windows-31j": "cp932", "x-sjis": "cp932", "x-euc-jp": "euc_jp", "windows-874": "cp874"}
_NOT_FOR_FILES = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "utf-7")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_EVERYDAY = re.compile(r"[\t\n\r -~\u2010-\u2026\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f]+")
_SHORT = 4096
_NO_WORD = re.compile(r"(?<!\S)[\u0300-\u036f\u0591-\u05c7]|[\u0700-\u077f]")
"""A mark with no letter to sit on, or Syriac."""
_BINARY = "it is binary, not text"


class Undecodable(ValueError):
    """The message gives the cause, and leaves the file's name to the caller."""

    def __init__(self, cause: str, line: int = 0, likely: str = "", flag: bool = False) -> None:
        self.cause = cause
        how = f"with --encoding, as in --encoding {likely}" if flag else f'in bunkei.toml, as in encoding = "{likely}"'
        self.advice = f"; save it as UTF-8, or name its encoding {how}" if likely else ""
        super().__init__(f"{cause}{f' (line {line})' if line else ''}{self.advice}")


class Decoded(NamedTuple):
    text: str
    """With its own line ends, and without a byte-order mark."""
    encoding: str
    mark: bytes

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding)


def decode(data: bytes, fallback: str | None = None, *, flag: bool = False) -> Decoded:
    """`fallback` is the encoding of files that have no byte-order mark and are not UTF-8.

    It is bunkei.toml's, which gives way to what an XML or PO file declares. With `flag` it is that of --encoding, which
    does not, and messages name the flag.
    """
    if fallback and not _codecs(fallback):
        raise Undecodable(f"unknown encoding '{fallback}'; try cp932, euc_jp or cp1252")
    mark, encoding = mark_of(data)
    encoding = encoding or wide_encoding(data) or "utf-8"
    declared = None if mark or encoding != "utf-8" or (flag and fallback) else _declared(data)
    try:
        decoded = Decoded(data[len(mark) :].decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        if mark:
            raise Undecodable(f"it is marked as {encoding}, but byte {error.start + len(mark)} is not") from None
        decoded = _legacy(data, declared, fallback, flag, _line_at(data, error.start))
    else:
        # ASCII is no sign of UTF-8: new text belongs in the declared encoding, and ISO-2022-JP is all ASCII.
        named = declared or (fallback if b"\x1b$" in data else None)
        if named and encoding == "utf-8" and data.isascii():
            decoded = next(_readings(data, named), decoded)
        elif not mark and encoding == "utf-8" and len(data) < _SHORT and _NO_WORD.search(decoded.text):
            # A few kanji of EUC-JP can be valid UTF-8 by chance.
            others = (r for r in _readings(data, "euc_jp") if evidence_of_japanese(r.text, r.encoding))
            decoded = next(others, decoded)
    if "\0" in decoded.text:
        raise Undecodable(_BINARY)
    return decoded


def mark_of(data: bytes) -> tuple[bytes, str]:
    """The byte-order mark and its encoding, or both empty."""
    return next((pair for pair in _MARKS if data.startswith(pair[0])), (b"", ""))


def wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero bytes of its ASCII characters, which may be only the line ends."""
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(head) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    for encoding in ("utf-16-le", "utf-16-be") if even + odd else ():
        text = head.decode(encoding, "replace")
        if _EVERYDAY.fullmatch(text) and re.search("[\u3041-\u30ff]", text):
            return encoding
    return None


def _codecs(name: str) -> tuple[str, ...]:
    """Those to try for an encoding's name; none if it is unknown."""
    try:
        known = codecs.lookup(_ALIASES.get(name.lower(), name)).name
        "a".encode(known)
    except (LookupError, ValueError):
        return ()
    return () if known in _NOT_FOR_FILES else _IN_PRACTICE.get(known, (known,))


def _declared(data: bytes) -> str | None:
    """An editor that saves in another encoding leaves the declaration, so one that cannot be true is passed over."""
    head = data[:16384]
    match = _DECLARATIONS[0].match(head) or (_DECLARATIONS[1].search(head) if b'msgid ""' in head else None)
    name = match[1].decode() if match else ""
    known = _codecs(name)
    return name if known and known[0] not in ("utf-8", "utf-8-sig", "ascii") and "<".encode(known[0]) == b"<" else None


def _readings(data: bytes, name: str) -> Iterator[Decoded]:
    for encoding in _codecs(name):
        try:
            yield Decoded(data.decode(encoding), encoding, b"")
        except UnicodeError:
            continue
        return


def _line_at(data: bytes, at: int) -> int:
    return data.count(b"\n", 0, at) + data.count(b"\r", 0, at) - data.count(b"\r\n", 0, at) + 1


def _legacy(data: bytes, declared: str | None, fallback: str | None, flag: bool, line: int) -> Decoded:
    is_wide = fallback and "<".encode(_codecs(fallback)[0]) != b"<"
    if not is_wide and _CONTROL.search(data[:8192].decode("latin-1")):
        raise Undecodable(_BINARY)
    for name in filter(None, (declared, fallback)):
        for reading in _readings(data, name):
            return reading
    if fallback:
        raise Undecodable(
            f"it is neither UTF-8 nor {fallback}, which {'--encoding' if flag else 'bunkei.toml'} names", line
        )
    possible = [reading for name in ("cp932", "euc_jp") for reading in _readings(data, name)]
    evidence = {reading: evidence_of_japanese(reading.text, reading.encoding) for reading in possible}
    japanese = [reading for reading in possible if evidence[reading] == max(Evidence.BYTES, *evidence.values())]
    if len(japanese) == 1:
        return japanese[0]
    if japanese:
        raise Undecodable("it could be Shift_JIS or EUC-JP", likely="euc_jp", flag=flag)
    if declared:
        raise Undecodable(f"it is neither UTF-8 nor {declared}, which it declares", line, "cp1252", flag)
    raise _unknown(data, line, flag)


def _unknown(data: bytes, line: int, flag: bool) -> Undecodable:
    text = data.decode("utf-8", "replace")
    if text.count("\ufffd") * 4 < len(text) - len(text.encode("ascii", "ignore")):
        return Undecodable("it is UTF-8 in part, but is damaged or has text in another encoding", line)
    # Western text has its accented letters one at a time.
    high = re.findall(rb"[\x80-\xff]+", data[:65536])
    if sum(len(run) == 1 for run in high) * 2 >= len(high):
        return Undecodable("it is not UTF-8", line, "cp1252", flag)
    fits = {"euc_jp": "EUC-JP", "cp932": "Shift_JIS", "gbk": "GBK", "big5": "Big5", "euc_kr": "EUC-KR"}
    names = [name for name in fits if any(_readings(data, name))]
    if not names:
        return Undecodable("it is not UTF-8", line, "cp1252", flag)
    could = ", ".join(f"{fits[name]} ({name})" for name in names)
    return Undecodable(f"it is not UTF-8, and its encoding is ambiguous: it could be {could}", line, names[0], flag)
