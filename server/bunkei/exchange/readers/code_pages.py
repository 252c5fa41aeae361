"""What the languages of an import tell about a file's encoding, beyond what its bytes do."""

import contextlib
import re

from bunkei.project.decoding import Undecodable, decode
from bunkei.project.language_codes import language_of, script_of

_WINDOWS = {
    "hans": "gbk",
    "hant": "big5",
    "kore": "euc_kr",
    "cyrl": "cp1251",
    "grek": "cp1253",
    "hebr": "cp1255",
    "arab": "cp1256",
    "thai": "cp874",
    "tr": "cp1254",
    "vi": "cp1258",
    **dict.fromkeys(("hu", "pl", "cs", "sk", "sl", "hr", "ro"), "cp1250"),
    **dict.fromkeys(("et", "lv", "lt"), "cp1257"),
}
_DOUBLE_BYTE = {"jpan": "euc_jp", "hans": "gbk", "hant": "big5", "kore": "euc_kr"}
# What a few double-byte characters are when they are valid UTF-8 by chance.
_STRAY = re.compile(r"(?<![A-Za-z0-9])[\u00a1-\u07ff]+(?![A-Za-z0-9])")
_SHORT = 4096


def text_of(data: bytes, pair: tuple[str, str], encoding: str | None) -> str:
    """Raises `Undecodable`, which suggests the code page of these languages."""
    try:
        decoded = decode(data, encoding, flag=True)
    except Undecodable as error:
        if error.advice and (page := _usual(pair)) and _reading(data, page):
            raise Undecodable(str(error).removesuffix(error.advice), likely=page, flag=True) from None
        raise
    page = next(filter(None, (_DOUBLE_BYTE.get(script_of(code)) for code in pair)), None)
    is_unmarked = decoded.encoding == "utf-8" and not decoded.mark and not data.isascii()
    if page and is_unmarked and len(data) < _SHORT and _STRAY.sub("", decoded.text).isascii():
        if encoding:
            return _reading(data, encoding) or decoded.text
        if _reading(data, page):
            cause = f"it has too little text to tell {page} from UTF-8 (utf-8)"
            raise Undecodable(cause, likely=page, flag=True)
    return decoded.text


def _usual(pair: tuple[str, str]) -> str | None:
    """None for Japanese, which has two."""
    keys = [key for code in pair for key in (script_of(code), language_of(code))]
    return None if "jpan" in keys else next(filter(None, map(_WINDOWS.get, keys)), "cp1252")


def _reading(data: bytes, encoding: str) -> str | None:
    with contextlib.suppress(UnicodeError, LookupError):
        return data.decode(encoding)
    return None
