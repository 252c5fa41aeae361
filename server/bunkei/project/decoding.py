"""The one place where bytes become text."""

import codecs
import re
from typing import NamedTuple

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_JAPANESE = ("cp932", "euc_jp")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# What a wrong guess makes: half-width katakana, private characters, or a lone kanji that touches a Latin word.
_GARBLED = re.compile(
    r"[\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]"
    r"|(?<=[a-z])[\u4e00-\u9fff](?![^\x00-\x7f])|(?<![^\x00-\x7f])[\u4e00-\u9fff](?=[a-z])"
)
_KANA = re.compile(r"[\u3041-\u30ff]")


class Undecodable(ValueError):
    """The message gives the cause, and leaves the file's name to the caller."""

    def __init__(self, cause: str, line: int = 0, likely: str = "") -> None:
        self.cause = cause
        advice = (
            f'; save it as UTF-8, or name its encoding in bunkei.toml, as in encoding = "{likely}"' if likely else ""
        )
        super().__init__(f"{cause}{f' (line {line})' if line else ''}{advice}")


class Decoded(NamedTuple):
    text: str
    """With its own line ends, and without a byte-order mark."""
    encoding: str
    mark: bytes

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding)


def decode(data: bytes, fallback: str | None = None) -> Decoded:
    """`fallback` is the encoding of files that have no byte-order mark and are not UTF-8."""
    mark, encoding = next((pair for pair in _MARKS if data.startswith(pair[0])), (b"", _unmarked(data)))
    try:
        decoded = Decoded(data[len(mark) :].decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        if mark:
            raise Undecodable(f"it is marked as {encoding}, but byte {error.start + len(mark)} is not") from None
        if _CONTROL.search(data[:8192].decode("latin-1")):
            raise Undecodable("it is binary, not text") from None
        decoded = _legacy(data, fallback, data.count(b"\n", 0, error.start) + 1)
    if "\0" in decoded.text:
        raise Undecodable("it is binary, not text")
    return decoded


def _unmarked(data: bytes) -> str:
    """UTF-16 without a mark shows in the zero bytes of its ASCII characters."""
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + min(len(data), 4096) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _legacy(data: bytes, fallback: str | None, line: int) -> Decoded:
    readings = []
    for encoding in (fallback,) if fallback else _JAPANESE:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        # Most Chinese and Korean text is valid EUC-JP too, and comes out as kanji with no kana.
        if not fallback and encoding == "euc_jp" and not _KANA.search(text):
            continue
        if fallback or len(_GARBLED.findall(text)) * 10 <= len(text) - len(text.encode("ascii", "ignore")):
            readings.append(Decoded(text, encoding, b""))
    if len(readings) == 1:
        return readings[0]
    if readings:
        raise Undecodable("it could be Shift_JIS or EUC-JP", likely="euc_jp")
    if fallback:
        raise Undecodable(f"it is neither UTF-8 nor {fallback}, which bunkei.toml names", line)
    raise Undecodable("it is not UTF-8", line, "cp1252")
