"""What a document holds, as a tree."""

from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple

from bunkei.ide.sections import comment_runs, last_line, sections
from bunkei.lint.context import Context
from bunkei.syntax.documents import Directive, Document, Entry, Item, PatternFile, TestLine
from bunkei.syntax.entries import unquote
from bunkei.syntax.spans import Position, Range, range_at
from bunkei.syntax.tree import Child, Side

MOST_ITEMS = 1000
Kind = Literal["section", "pattern", "test", "category", "feature", "group", "value", "rule", "more"]


class Heading(NamedTuple):
    kind: Kind
    name: str
    detail: str
    range: Range
    focus: Range
    """The part to select."""
    children: tuple["Heading", ...] = ()


def outline(context: Context, document: Document) -> list[Heading]:
    if isinstance(document, PatternFile):
        items = list(islice(filter(_is_listed, document.items()), MOST_ITEMS + 1))
        found = [heading_of(item) for item in items[:MOST_ITEMS]]
        if items[MOST_ITEMS:]:
            rest, where = sum(len(block.items) for block in document.blocks) - MOST_ITEMS, items[-1].range
            whole = Range(where.start, _end_of(document, last_line(document)))
            more = Heading("more", f"… and {rest:,} more", "search the workspace's symbols", whole, where)
            return [*_in_sections(document, found, where.start), more]
    else:
        found = list(declared(context, document))
    return _in_sections(document, found, _end_of(document, last_line(document)))


def _is_listed(item: Item) -> bool:
    """A one-line use shows as the entries that it makes."""
    return not (isinstance(item, Directive) and item.entries)


def heading_of(item: Item) -> Heading:
    where = item.range
    if isinstance(item, TestLine) and (test := item.test):
        name = f"{'>!' if test.must_not_parse else '>'} {test.sentence.text}"
        return Heading("test", name, " || ".join(each.text for each in test.expected), where, where)
    if isinstance(item, Entry) and (tree := item.shape.tree):
        targets = " / ".join(dict.fromkeys(_phrase(item, side) or "(nothing)" for side in tree.targets))
        names = "".join(f" @{item.spell(name)}" for name in tree.attribute("@name"))
        name = f"{_phrase(item, tree.source)} → {targets}{names}"
        return Heading("pattern", name, tree.mark + tree.source.category.text, where, where)
    if isinstance(item, Directive):
        return Heading("rule", item.text.partition("\n")[0][:60], "", where, where)
    name = " ".join(item.text.split())[:60] or "?"
    return Heading("test" if isinstance(item, TestLine) else "pattern", name, "syntax error", where, where)


def declared(context: Context, document: Document) -> Iterator[Heading]:
    """The statements of a table, or the rules of a post generator."""
    text = document.text
    for statement in context.tables[document].statements if document in context.tables else ():
        kind, name, members, start, end, _ = statement
        lists_values = kind == "feature" and not context.table.alias(statement)
        places = [(member.text, range_at(text, member.start, member.end)) for member in members if lists_values]
        values = tuple(Heading("value", value, name.text, where, where) for value, where in places)
        detail = (" " if kind == "category" else " | ").join(member.text for member in members)
        yield Heading(kind, name.text, detail, range_at(text, start, end), range_at(text, name.start, name.end), values)
    for rule in context.rule_files[document].rules if document in context.rule_files else ():
        where = range_at(text, rule.start, rule.end)
        yield Heading("rule", rule.name.strip() or "?", "", where, Range(where.start, where.start))


def _phrase(entry: Entry, side: Side) -> str:
    parts = (f"[{e.category.text}]" if isinstance(e, Child) else unquote(entry.spell(e.token)) for e in side.elements)
    return " ".join(parts)


def _end_of(document: Document, line: int) -> Position:
    return Position(line, len(document.line(line)))


def _in_sections(document: Document, found: list[Heading], until: Position) -> list[Heading]:
    tree: list[Heading] = []
    n = 0
    for first, last, title in sections(document, comment_runs(document)):
        focus = Range(Position(first, 0), _end_of(document, first))
        if focus.end >= until:
            break
        inside: list[Heading] = []
        while n < len(found) and found[n].range.start.line <= last:
            (inside if found[n].range.start.line >= first else tree).append(found[n])
            n += 1
        end = max([min(_end_of(document, last), until), *(child.range.end for child in inside)])
        tree.append(Heading("section", title, "", Range(focus.start, end), focus, tuple(inside)))
    return tree + found[n:]
