"""Cuts a pattern file into entries and test lines, without parsing them."""

import re
from collections.abc import Iterator
from functools import cache

_QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
_GAP = r"(?:\s++|#[^\n]*+)*+"
_MARKED_SIDE = rf"[+-]{_GAP}\[\s*+[a-z][\w-]*+\s*+:"
_TOKENS = re.compile(rf'{_QUOTED}|(?<![^\s\]])#[^\n]*|[^\s"]')
_FIRST_ENTRY = re.compile(
    rf"^[^\S\n]*[+-]?\s*\[\s*([a-z][\w-]*)\s*:(?:{_QUOTED}|#[^\n]*+|[^;#\"])*?\[\s*(?!\1\s*:)([a-z][\w-]*)\s*:", re.M
)


def languages_of(text: str) -> tuple[str, str] | None:
    """The source and target language of the first entry."""
    match = _FIRST_ENTRY.search(text, 0, 1 << 16)
    return (match[1], match[2]) if match else None


@cache
def _expressions(language: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    source_side = rf"\[\s*+{re.escape(language)}\s*+:"
    start = rf"(?:{_MARKED_SIDE}|{source_side})"
    body = rf'(?:[^;"#\[\n+\-]++|(?!{source_side})\[|{_QUOTED}|"|#[^\n]*+|(?!{_MARKED_SIDE})[+-]|\n(?![^\S\n]*+>))*+'
    item = re.compile(rf"{_GAP}(?:(>[^\n]*+)|(?=\S)((?:[+-]{_GAP})?(?:{source_side})?{body}(;)?)|\Z)")
    # What follows a `;` on its line and cannot start an item: the `;` may be a slip for `:`.
    rest = re.compile(rf"(?![^\S\n]*+(?:[\n#>]|\Z|{start})){body}(;)?")
    return item, rest


def split(text: str, language: str) -> Iterator[tuple[int, int, bool]]:
    """The start and end of each item, and whether it is closed: a test line, or an entry that has its `;`.

    A mark, a test line or a side in the source `language` always starts an item, so a broken entry takes no
    neighbour with it.
    """
    item, rest = _expressions(language)
    at = 0
    while (match := item.match(text, at)) and match.lastindex:
        start, at = match.span(match.lastindex)
        closed = match.lastindex == 1 or match[3] is not None
        while closed and text[at : at + 1] != "\n" and (more := rest.match(text, at)) and _goes_on(text, start, at):
            at, closed = more.end(), more[1] is not None
        if not closed:
            tokens = [token for token in _TOKENS.finditer(text, start, at) if token[0][0] != "#" or token.start() == 0]
            at = tokens[-1].end() if tokens else at
        yield start, at, closed


_NEXT_SIDE = re.compile(r"[^\S\n]*[\[@;]")


def _goes_on(text: str, start: int, at: int) -> bool:
    """Whether the `;` before `at` stands inside its entry: within brackets, or before another side or attribute."""
    tokens = _TOKENS.findall(text, max(start, at - 2000), at)
    if tokens.count("[") > tokens.count("]"):
        return True
    following = _NEXT_SIDE.match(text, at)
    return following is not None and following[0][-1] != ";" and tokens.count(";") == 1 and _one_side(tokens)


def _one_side(tokens: list[str]) -> bool:
    depth = sides = 0
    for token in tokens:
        depth += (token == "[") - (token == "]")
        sides += token == "]" and not depth
    return sides == 1
