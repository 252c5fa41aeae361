"""Completion that knows its place."""

import re
from typing import NamedTuple

from bunkei.ide.completion import offers
from bunkei.ide.completion.entries import in_entry
from bunkei.ide.completion.offers import Offer
from bunkei.ide.completion.rules import in_rules
from bunkei.ide.completion.tables import in_table
from bunkei.lint.context import Context
from bunkei.syntax.documents import Directive, Document, PatternFile, TestLine
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.spans import Position, Range, offset_at

TRIGGERS = ("[", ":", "=", "|", "{", "@", "<", '"')
_NAME = re.compile(r"[\w.\-]*")
_LONGEST_ENTRY = 100
"""In lines."""


class Completions(NamedTuple):
    offers: list[Offer]
    """The likeliest first."""
    name: Range
    """The name at the cursor, which may be empty."""

    @property
    def is_cut_short(self) -> bool:
        """Whether typing on may bring others. Pattern names are many, so they are narrowed here."""
        return any(offer.kind == "name" for offer in self.offers)

    def range_of(self, offer: Offer) -> Range:
        (line, start), (_, end) = self.name
        return Range(Position(line, start - offer.before), Position(line, end + offer.after))


def complete(context: Context, document: Document, position: Position) -> Completions:
    line, column = document.line(position.line), position.column
    typed = _name_at(line[:column][::-1])[::-1]
    start = Position(position.line, column - len(typed))
    end = Position(position.line, column + len(_name_at(line[column:])))
    found: list[Offer] = []
    if isinstance(document, PatternFile):
        found = _in_patterns(context, document, Range(start, end), typed)
    elif document in context.tables or document in context.rule_files:
        text = document.text
        before, after = text[: offset_at(text, start)], text[offset_at(text, end) :]
        found = (in_table if document in context.tables else in_rules)(context, before, after)
    return Completions(found, Range(start, end))


def _name_at(text: str) -> str:
    match = _NAME.match(text)
    return match[0] if match else ""


def _in_patterns(context: Context, file: PatternFile, name: Range, typed: str) -> list[Offer]:
    items = list(file.items(max(name.start.line - _LONGEST_ENTRY, 0), name.start.line))
    item = next((item for item in reversed(items) if item.range.start <= name.start), None)
    if item is None or isinstance(item, Expanded) or (isinstance(item, Directive) and not item.is_template):
        return []
    first, last = item.range
    before = _between(file, first, name.start)
    after = _between(file, name.end, last) if name.end < last else ""
    if isinstance(item, Directive):
        before = before.partition("\n")[2].rpartition(";")[2].lstrip()
        return in_entry(context, before, typed, after.partition(";")[0]) if before and before[-1] != "$" else []
    if not isinstance(item, TestLine):
        return in_entry(context, before, typed, after)
    if not re.fullmatch(r">!?[^\S\n]*\[[^\S\n]*", before):
        return []
    close = "" if after.lstrip().startswith("]") else "] "
    return [o._replace(text=o.label + close) for o in offers.categories(context, sorted(context.builders))]


def _between(file: PatternFile, start: Position, end: Position) -> str:
    lines = [file.line(number) for number in range(start.line, end.line + 1)]
    lines[-1] = lines[-1][: end.column]
    return "\n".join(lines)[start.column :]
