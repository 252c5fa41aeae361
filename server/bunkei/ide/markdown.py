"""Markdown in which users' text stays text."""

import re
from pathlib import Path

from bunkei.syntax.documents import Item

_SPECIAL = re.compile(r"[\\`*_\[\]<>&|~#$!@]|(?<=www)\.|:(?=//)|^[-+=]|(?<=\d)[.)](?= |$)")
_LONGEST_CODE = 160


def text(raw: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", " ".join(raw.split()))


def code(raw: str) -> str:
    raw = " ".join(raw.split())
    raw = raw if len(raw) <= _LONGEST_CODE else raw[: _LONGEST_CODE - 1] + "…"
    fence = "`" * (max(map(len, re.findall("`+", raw)), default=0) + 1)
    return f"{fence} {raw} {fence}" if len(fence) > 1 or not raw else f"`{raw}`"


def link(item: Item) -> str:
    return link_to(item.file.path, item.line)


def link_to(path: Path, line: int) -> str:
    return f"[{text(path.name)}:{line + 1}]({path.as_uri()}#L{line + 1})"
