"""Cuts a pattern file into its items. Only an entry with stray text after its `;` is parsed here."""

import re
from collections.abc import Iterator
from functools import cache

from bunkei.limits import MOST_ENTRY_CHARACTERS
from bunkei.syntax.entries import ENTRY
from bunkei.syntax.parsing import Failure

_QUOTED = r'"(?:[^"\\\n]|\\.|(?!))*+"'
# A quote that is never closed takes the escaped ones after it along, or each would be followed to the line's end.
_UNCLOSED = r'"(?:\\?[^\s"\\;#\[\]+\-]|\\["\\]|(?!))*+'
_GAP = r"(?:\s++|#[^\n]*+|(?!))*+"
_MARKED_SIDE = rf"[+-]{_GAP}\[\s*+[a-z][\w-]*+\s*+:"
_INDENT = r"[^\S\n]*+"
# Inside a broken item, it takes more than the keyword to start another: `use` is an English word too.
_NEXT = rf'{_INDENT}(?:>|(?:template|use)[^\S\n]++[\w.\-]++{_INDENT}(?:\(|from{_INDENT}"[^"\n]*\.[cCtT][sS][vV]"))'
_END = rf"{_INDENT}end{_INDENT}(?![^#\n])"
_TEMPLATE = rf"template\b[^\n]*+(?:\n(?!{_END}|{_NEXT})[^\n]*+|(?!))*+(?:\n{_INDENT}(end))?"
_USE = rf"use\b(?:[^\S\n]*+(?:{_QUOTED}|{_UNCLOSED}|[^\s#])|(?!))*+"
_DIRECTIVE = re.compile(rf"{_TEMPLATE}|({_USE})")
_TOKENS = re.compile(rf"{_QUOTED}|{_UNCLOSED}|(?<![^\s\]])#[^\n]*|\S")
_FIRST_ENTRY = re.compile(
    rf"^{_INDENT}(?:[+-]\s*+)?\[\s*([a-z][\w-]*)\s*:"
    rf"(?:{_QUOTED}|#[^\n]*+|\s++|[^\s;#\"]){{0,2000}}?\[\s*(?!\1\s*:)([a-z][\w-]*)\s*:",
    re.M,
)


def languages_of(text: str) -> tuple[str, str] | None:
    """The source and target language of the first entry."""
    match = _FIRST_ENTRY.search(text, 0, 1 << 16)
    return (match[1], match[2]) if match else None


@cache
def _expressions(language: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    source_side = rf"\[\s*+{re.escape(language)}\s*+[:：]"
    start = rf"(?:{_MARKED_SIDE}|{source_side})"
    quotes = f"{_QUOTED}|{_UNCLOSED}"
    body = rf'(?:[^;"#\[\n+\-]++|(?!{source_side})\[|{quotes}|#[^\n]*+|(?!{_MARKED_SIDE})[+-]|\n(?!{_NEXT})|(?!))*+'
    # What follows a `;` and cannot start an item: anything on its line, or a target side below it.
    stray = rf"(?![^\S\n]*+(?:[\n#>]|\Z|{start}))|(?={_GAP}(?!{source_side})\[\s*+[a-z][\w-]*+\s*+:)"
    end = rf"(?:(;)(?:(?:{stray})())?)?"
    item = re.compile(rf"{_GAP}(?:(>[^\n]*+)|(?=\S)((?:[+-]{_GAP})?(?:{source_side})?{body}{end})|\Z)")
    rest = re.compile(body + end)
    return item, rest


def directive_at(text: str, start: int) -> re.Match[str] | None:
    """The template or use that an item is, if it is one."""
    return _DIRECTIVE.match(text, start)


def split(text: str, language: str) -> Iterator[tuple[int, int, bool]]:
    """The start and end of each item, and whether it is closed: a test line, a use, or one that has its `;` or `end`.

    A mark, a test line or a side in the source `language` always starts an item, so a broken entry takes no
    neighbour with it.
    """
    item, rest = _expressions(language)
    at = 0
    while (match := item.match(text, at)) and match.lastindex:
        start, at = match.span(match.lastindex)
        closed = match.lastindex == 1 or match[3] is not None
        if text[start] in "tu" and (directive := directive_at(text, start)):
            at, closed = directive.end(), directive.lastindex is not None
        # If the entry is not whole at its `;`, that was the slip, and the stray text is the rest of the entry.
        elif match[4] is not None and _is_broken(text[start:at]):
            while more := rest.match(text, at):
                at, closed = more.end(), more[1] is not None
                if more[2] is None:
                    break
        if not closed:
            at = max((token.end() for token in _TOKENS.finditer(text, start, at) if token[0][0] != "#"), default=at)
        yield start, at, closed


def _is_broken(entry: str) -> bool:
    return len(entry) > MOST_ENTRY_CHARACTERS or isinstance(ENTRY.parse(entry), Failure)
