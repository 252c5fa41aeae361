"""What the linter and the manifest's reader both need to know of `bunkei.toml`."""

import re
import tomllib
from typing import Any

from bunkei.languages import Language, language
from bunkei.lint.diagnostics import SEVERITIES, Place, Severity
from bunkei.syntax.documents import Document
from bunkei.syntax.sizes import toml_excess

LEVELS: dict[str, Severity | None] = {"off": None, **{severity: severity for severity in SEVERITIES}}
_MISTAKEN_CODES = {
    **dict.fromkeys(("jp", "jpn", "jap", "jpa", "japan", "japanese", "aj"), "ja"),
    **dict.fromkeys(("eng", "english", "us", "gb"), "en"),
}


def settings_of(document: Document) -> dict[str, Any]:
    """Empty unless this is a manifest that parses."""
    if document.path.name != "bunkei.toml" or toml_excess(document.text):
        return {}
    try:
        return tomllib.loads(document.text)
    except ValueError:
        return {}


def place_of(document: Document, key: str, value: str | None = None) -> Place:
    """Where a key, or one of its values, is written. tomllib keeps no positions, so this searches for it."""
    text = document.text
    found = re.search(rf"""(?:^[ \t\[]*|[{{,.][ \t]*)["']?({re.escape(key)})["']?[ \t]*[=\].]""", text, re.M)
    start, end = found.span(1) if found else (0, 0)
    if value is not None and (quoted := re.compile(rf"""["']({re.escape(value)})["']""").search(text, end + 1)):
        start, end = quoted.span(1)
    return Place(document, start, end)


def meant_language(code: str) -> str | None:
    """The supported language for which this code, itself without support, is a common slip."""
    meant = _MISTAKEN_CODES.get(re.split("[-_]", code)[0])
    return meant if meant and type(language(code)) is Language else None
