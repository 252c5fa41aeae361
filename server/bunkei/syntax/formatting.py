"""The canonical layout of pattern files and tables. Only white space changes, and nothing that fails to parse."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from bunkei.syntax.shapes import Shape, Shapes
from bunkei.syntax.spans import Problem, Replacement
from bunkei.syntax.splitting import split
from bunkei.syntax.tables import Statement, parse_table
from bunkei.syntax.testlines import Test, parse_test

_INDENT = "    "
_MOST_BLANK_LINES = 2
_ENTRY_TOKEN = re.compile(r'((?:\s+|#[^\n]*|(?!))*+)("(?:[^"\\\n]|\\.)+"|\S)')
_TABLE_TOKEN = re.compile(r"((?:\s+|#[^\n]*|(?!))*+)([={}|;]|[^\s#={}|;]+)")
_SPACE = re.compile(r"\s+")


@dataclass(slots=True)
class _Row:
    """A line; or several, if an item runs over them."""

    code: str = ""
    padding: str = ""
    comment: str = ""
    is_broken: bool = False


def format_patterns(text: str, language: str) -> str:
    """`language` is the source language, and lines end with line feeds. A sheet has no language, and stays."""
    return _joined(_rows(text, _pattern_items(text, language))) if language else text


def format_table(text: str) -> str:
    return _joined(_rows(text, _table_items(text)))


def space_changes(old: str, new: str) -> list[Replacement]:
    """The small changes that turn a text into its formatted form."""
    if old == new:
        return []
    changes, wanted = [], _spaces(new)
    last = (len(old) + len(new), 0, "")
    goal, _, space = next(wanted, last)
    removed = 0
    for place, at, present in (*_spaces(old), last):
        while goal < place:
            changes.append(Replacement(goal + removed, goal + removed, space))
            goal, _, space = next(wanted, last)
        if present != (replacement := space if goal == place else ""):
            changes.append(Replacement(at, at + len(present), replacement))
        if goal == place:
            goal, _, space = next(wanted, last)
        removed += len(present)
    return changes


def _spaces(text: str) -> Iterator[tuple[int, int, str]]:
    """Each run of white space, after the number of other characters before it and its offset."""
    removed = 0
    for match in _SPACE.finditer(text):
        start, space = match.start(), match[0]
        yield start - removed, start, space
        removed += len(space)


# Items: where each stands, and its new text, or None if it is broken

_Item = tuple[int, int, str | None]


def _pattern_items(text: str, language: str) -> Iterator[_Item]:
    shape_of = Shapes().of
    templates: dict[Shape, str | None] = {}
    for start, end, _ in split(text, language):
        written = text[start:end]
        if written[0] == ">":
            yield _test_line(written, start)
        elif (shape := shape_of(written)).tree is None:
            yield start, end, None
        else:
            if shape not in templates:
                templates[shape] = _template(shape)
            template = templates[shape]
            yield start, end, written if template is None else template.format(*shape.words(written))


def _template(shape: Shape) -> str | None:
    """For `str.format` with an entry's words. None if entries of this shape are in order already."""
    tree = shape.tree
    assert tree is not None, "a broken entry is not formatted"
    margin = " " * len(tree.mark)
    indents = {element.start: margin + _INDENT for side in tree.sides for element in side.elements}
    indents |= {side.start: margin for side in tree.targets}
    indents |= {attribute.name.start: margin for attribute in tree.attributes}
    blanks = {at: f"{{{n}}}" for at, n in shape.blanks.items()}

    def copied(start: int, end: int) -> str:
        return "".join(blanks.get(at) or shape.text[at] * (1 + (shape.text[at] in "{}")) for at in range(start, end))

    template = ""
    for match in _ENTRY_TOKEN.finditer(shape.text):
        gap, at = copied(*match.span(1)), match.start(2)
        if "#" in gap or ("\n" in gap and at in indents):
            template += _line_break(gap, indents.get(at, margin + _INDENT))
        elif at in indents:
            template += " "
        template += copied(*match.span(2))
    return None if template == copied(0, len(shape.text)) else template


def _line_break(gap: str, indent: str) -> str:
    """A gap inside an item, with its comments where the writer put them."""
    first, *middle, _ = (line.rstrip() for line in gap.split("\n"))
    lines = [f" {first}" if first.startswith("#") else first, *(indent + line.lstrip() for line in middle if line)]
    return "\n".join([*lines, indent])


def _test_line(written: str, start: int) -> _Item:
    test = parse_test(written)
    if isinstance(test, Problem):
        return start, start + len(written), None
    parts = [">!" if test.must_not_parse else ">"]
    if test.category:
        parts.append(f"[{written[written.index('[') + 1 : written.index(']')].strip()}]")
    parts.append(test.sentence.text)
    if test.expected:
        parts += ["=>", " || ".join(written[each.start : each.end] for each in test.expected)]
    new, rest = " ".join(parts).rstrip(), written[test.end :].rstrip()
    # A space can turn a `#` into a comment, and a comment needs one after it too.
    if new + rest != written and _said(parse_test(new + rest)) != _said(test):
        return start, start + len(written), None
    return start, start + test.end, new


def _said(test: Test | Problem) -> object:
    if isinstance(test, Problem):
        return None
    return test.category and test.category.text, test.sentence.text, [each.text for each in test.expected]


def _table_items(text: str) -> Iterator[_Item]:
    statements = [statement for statement in parse_table(text).statements if not statement.broken]
    at = 0
    for run in _runs(text, statements):
        tokens = [_TABLE_TOKEN.findall(text, statement.start, statement.end) for statement in run]
        equals = [[token for _, token in each].index("=") for each in tokens]
        heads = [_statement(each[:n]) for each, n in zip(tokens, equals, strict=True)]
        paddings = _paddings(heads, [each[n][0] for each, n in zip(tokens, equals, strict=True)], usual=1)
        for statement, each, n, head, padding in zip(run, tokens, equals, heads, paddings, strict=True):
            yield from _broken(text, at, statement.start)
            padding = _line_break(each[n][0], _INDENT) if "#" in each[n][0] else padding
            yield statement.start, statement.end, head + padding + _statement(each[n:])
            at = statement.end
    yield from _broken(text, at, len(text))


def _runs(text: str, statements: list[Statement]) -> list[list[Statement]]:
    """Statements of one kind on successive lines, whose `=` may be aligned."""
    runs: list[list[Statement]] = []
    for statement in statements:
        last = runs[-1][-1] if runs else None
        follows = last and last.kind == statement.kind and "#" not in text[statement.start : statement.end]
        if last and follows and re.fullmatch(r"[^#]*;[^\S\n]*(?:#.*)?\n[^\S\n]*", text[last.start : statement.start]):
            runs[-1].append(statement)
        else:
            runs.append([statement])
    return runs


def _broken(text: str, start: int, end: int) -> Iterator[_Item]:
    if tokens := list(_TABLE_TOKEN.finditer(re.sub("#.*", lambda m: " " * len(m[0]), text[start:end]).rstrip())):
        yield start + tokens[0].start(2), start + tokens[-1].end(), None


def _statement(tokens: list[tuple[str, str]]) -> str:
    text = tokens[0][1]
    for gap, token in tokens[1:]:
        if "#" in gap or ("\n" in gap and token != ";" and text not in ("feature", "group")):
            text += _line_break(gap, "" if token == "}" else _INDENT) + token
        else:
            text += token if token == ";" else f" {token}"
    return text


# Between the items


def _rows(text: str, items: Iterator[_Item]) -> list[_Row]:
    rows, at = [_Row()], 0
    for start, end, new in items:
        gap = _add_lines(rows, text[at:start])
        row = rows[-1]
        row.is_broken |= new is None
        row.code += gap if row.is_broken else " " if row.code else ""
        row.code += text[start:end] if new is None else new
        at = end
    _add_lines(rows, text[at:] + "\n")
    return rows


def _add_lines(rows: list[_Row], gap: str) -> str:
    """Ends a row at each line feed, and returns what is left."""
    *lines, rest = gap.split("\n")
    for line in lines:
        if line and not line.isspace():
            row, comment = rows[-1], line.lstrip()
            row.padding = line[: len(line) - len(comment)]
            # On a test line a lone `#` is a comment only while a space follows it.
            row.comment = comment if row.code and comment.rstrip() == "#" else comment.rstrip()
        rows.append(_Row())
    return rest


def _joined(rows: list[_Row]) -> str:
    lines: list[str] = []
    for has_text, group in groupby(rows, lambda row: bool(row.code or row.comment)):
        paragraph = list(group)
        if not has_text:
            lines += [""] * min(len(paragraph), _MOST_BLANK_LINES if lines else 0)
            continue
        noted = [row for row in paragraph if row.code and row.comment and not row.is_broken]
        paddings = _paddings([row.code for row in noted], [row.padding for row in noted], usual=2)
        for row, padding in zip(noted, paddings, strict=True):
            row.padding = padding
        lines += [row.code + row.padding + row.comment for row in paragraph]
    text = "\n".join(lines).rstrip("\n")
    return text and f"{text}\n"


def _paddings(codes: Sequence[str], written: Sequence[str], usual: int) -> list[str]:
    """One space each, unless the writer made a column: they line up, or many have more than the `usual` space."""
    if len(codes) > 1 and any(padding != " " for padding in written):
        widths = [_width(code.rpartition("\n")[2]) for code in codes]
        columns = {width + len(padding) for width, padding in zip(widths, written, strict=True)}
        if len(columns) == 1 or 3 * sum(len(p) > usual or "\t" in p for p in written) >= len(codes):
            column = max(widths) + 1
            return [" " * (column - width) for width in widths]
    return [" "] * len(codes)


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    width: int = wcswidth(text)
    return len(text) if width < 0 else width
