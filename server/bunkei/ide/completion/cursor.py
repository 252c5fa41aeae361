"""Where the cursor is in an entry. It reads only up to the cursor, so what follows may be missing or broken."""

import re
from dataclasses import dataclass, field
from typing import Literal

Slot = Literal["between", "language", "category", "element", "index", "child", "feature", "silent"]

_PLAIN = r'[^\s\[\]:;#"]'
_TOKEN = re.compile(
    rf'#[^\n]*+|"(?:[^"\\\n]|\\.?|(?!))*+(?P<closed>")?|[\[\]:;]|{_PLAIN}++(?:(?:(?<=[=|{{])\s++|\s++(?=!=|[=|}}])){_PLAIN}*+|(?!))*+'
)


@dataclass
class Cursor:
    slot: Slot = "between"
    sides: int = 0
    """How many have been opened."""
    source: str = ""
    """The text of the source side, once it is closed."""
    category: str = ""
    """Of the source side."""
    children: dict[str, str] = field(default_factory=dict)
    """The category of each of the source side's children."""
    used: list[str] = field(default_factory=list)
    """The numbers of this side's children so far."""
    has_head: bool = False
    owner: Literal["side", "word", "child"] = "side"
    owner_category: str = ""
    written: list[str] = field(default_factory=list)
    """The owner's features so far."""
    pending: str = ""
    """A feature or attribute that runs up to the cursor, such as `sem=human|`."""


def cursor_after(text: str) -> Cursor:
    cursor, depth, start = Cursor(), 0, 0
    for match in _TOKEN.finditer(text):
        token, is_last = match[0], match.end() == len(text)
        if is_last and token[0] in '#"' and not match["closed"]:
            return Cursor("silent")
        if token[0] == "#":
            continue
        if cursor.slot == "element" and cursor.written and _goes_on(text, match):
            continue
        if token == ";":
            cursor, depth = Cursor(), 0
        elif token == "[":
            depth += 1
            cursor.slot = "index" if depth > 1 else "language"
            cursor.owner, cursor.written = "child" if depth > 1 else "side", []
            if depth == 1:
                cursor.sides, cursor.used, cursor.has_head, start = cursor.sides + 1, [], False, match.start()
        elif token == "]":
            depth = max(depth - 1, 0)
            cursor.slot = "element" if depth else "between"
            if not depth and cursor.sides == 1 and not cursor.source:
                cursor.source = text[start : match.end()]
        elif token == ":":
            after: dict[Slot, Slot] = {"language": "category", "index": "child", "element": "feature"}
            cursor.slot = after.get(cursor.slot, cursor.slot)
        elif is_last and cursor.slot in ("feature", "between"):
            cursor.pending = "".join(token.split())
        else:
            _take(cursor, token)
    return cursor


def _goes_on(text: str, match: re.Match[str]) -> bool:
    """Whether the token is more of a feature's values, of which some are in quotes."""
    token, previous = match[0], text[match.start() - 1]
    return (token[0] == '"' and previous in "=|") or (token[0] == "|" and previous == '"')


def _take(cursor: Cursor, token: str) -> None:
    if cursor.slot == "index":
        cursor.used.append(token)
    elif cursor.slot in ("category", "child"):
        if cursor.sides == 1 and cursor.slot == "category":
            cursor.category = token
        elif cursor.sides == 1 and cursor.used:
            cursor.children[cursor.used[-1]] = token
        cursor.slot, cursor.owner_category = "element", token
    elif cursor.slot == "feature":
        cursor.has_head |= token == "*"
        cursor.written.append(re.split("[!=]", token)[0].strip())
        cursor.slot = "element"
    elif cursor.slot == "element":
        cursor.owner, cursor.written = "word", []
