"""Refuses text that is past a limit, before any parser spends time or memory on it."""

import re
from collections.abc import Iterator, Mapping, Sequence

from bunkei.limits import MOST_MANIFEST_CHARACTERS, MOST_NESTING
from bunkei.syntax.spans import Problem

_MARKED = 20
_TOML_TOKEN = re.compile(
    r'''"""(?:[^"\\]++|\\[\s\S]|"(?!"")|(?!))*+"{0,5}|"(?:[^"\\\n]++|\\.|(?!))*+"?'''
    r"""|'''(?:[^']++|'(?!'')|(?!))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+|[\[\]{}.,=\n]"""
)


def too_long(what: str, length: int, most: int, start: int = 0) -> Problem | None:
    """The problem marks only the start of the text, since editors and terminals show all that is marked."""
    if length <= most:
        return None
    return Problem(f"this {what} has {length:,} characters, and the limit is {most:,}", start, start + _MARKED)


def too_deep(what: str) -> str:
    return f"{what} are nested more than {MOST_NESTING} deep here, which is the limit"


def toml_excess(text: str) -> Problem | None:
    """tomllib recurses on brackets, and needs memory by the square of a dotted key's length."""
    if problem := too_long("manifest", len(text), MOST_MANIFEST_CHARACTERS):
        return problem
    depth = dots = 0
    for token in _TOML_TOKEN.finditer(text):
        sign = token[0][0]
        depth = max(depth + (sign in "[{") - (sign in "]}"), 0)
        dots = dots + (sign == ".") if sign in ".\"'" else 0
        if depth > MOST_NESTING or dots >= MOST_NESTING:
            return Problem(too_deep("settings"), *token.span())
    return None


def depths(members: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """How many levels each name has below and including itself. A cycle is followed once round."""
    found: dict[str, int] = {}
    stack: list[tuple[str | None, Iterator[str]]] = [(None, iter(members))]
    while stack:
        name, rest = stack[-1]
        if (inner := next((each for each in rest if each in members and each not in found), None)) is not None:
            found[inner] = 0
            stack.append((inner, iter(members[inner])))
            continue
        stack.pop()
        if name is not None:
            found[name] = 1 + max((found.get(each, 0) for each in members[name]), default=0)
    return found
