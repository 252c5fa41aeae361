"""Parses the text of one template or use."""

from __future__ import annotations

import re
import unicodedata
from typing import Any, NamedTuple

from bunkei.limits import MOST_DEFINITION_CHARACTERS, MOST_ENTRY_CHARACTERS
from bunkei.syntax.entries import unquote
from bunkei.syntax.mistakes import unexpected
from bunkei.syntax.parsing import Failure, Parser, name_of
from bunkei.syntax.sizes import too_long
from bunkei.syntax.spans import Name, Problem


class Template(NamedTuple):
    name: Name
    parameters: tuple[Name, ...]
    defaults: dict[str, Name]
    body: Name


class Use(NamedTuple):
    name: Name
    cells: tuple[Name, ...]
    """Without their quotes, which their offsets include."""
    sheet: Name | None = None


def _cell(token: Any) -> Name:
    return Name(unquote(token.value), token.start_pos, token.end_pos)


class _Builder:
    def template(self, parts: list[Any]) -> Template:
        name, *listed, _, body, end = parts
        pairs = listed[::2]
        defaults = {parameter.text: default for parameter, default in pairs if default}
        written = Name(body.value, body.start_pos, body.end_pos) if body else Name("", end.start_pos, end.end_pos)
        return Template(name_of(name), tuple(parameter for parameter, _ in pairs), defaults, written)

    def parameter(self, parts: list[Any]) -> tuple[Name, Name | None]:
        return name_of(parts[0]), _cell(parts[1]) if parts[1:] else None

    def use(self, parts: list[Any]) -> Use:
        cells, cell = [], None
        for token in parts[1:-1]:
            if token.type in ("COMMA", "CLOSE"):
                cells.append(cell or Name("", token.start_pos, token.start_pos))
            cell = _cell(token) if token.type in ("CELL", "QUOTED") else None
        return Use(name_of(parts[0]), tuple(cells))

    def use_sheet(self, parts: list[Any]) -> Use:
        return Use(name_of(parts[0]), (), _cell(parts[1]))


_STATEMENT = Parser[Template | Use]("templates.lark", "statement", _Builder)
_WORDING = {
    "NAME": "a template's name",
    "PARAMETER": "a parameter",
    "CELL": "a value",
    "QUOTED": "text in quotes",
    "BODY": "an entry",
    "END": "'end' on a line of its own",
    "_FROM": "'from'",
    "_OPEN": "'('",
    "_EQUALS": "'='",
    "COMMA": "','",
    "CLOSE": "')'",
    "SEMICOLON": "';'",
}
_NAMED = re.compile(r"\w+\s+(\w[\w\u0300-\u036f\u3099\u309a.\-]*)")
_USUAL_SHEET = re.compile(r'use ([A-Za-z][A-Za-z0-9_.\-]*) from ("[^"\\\n]*");')


def name_in(text: str) -> str:
    """The template that a statement defines or uses, even if the rest of it is broken."""
    return unicodedata.normalize("NFC", match[1]) if (match := _NAMED.match(text)) else ""


def parse_statement(text: str) -> Template | Use | Problem:
    what, most = ("template", MOST_DEFINITION_CHARACTERS) if text.startswith("t") else ("use", MOST_ENTRY_CHARACTERS)
    if problem := too_long(what, len(text), most):
        return problem
    # A project whose sheets are all in the cache then starts without building this parser.
    if usual := _USUAL_SHEET.fullmatch(text):
        return Use(Name(usual[1], *usual.span(1)), (), Name(usual[2][1:-1], *usual.span(2)))
    result = _STATEMENT.parse(text)
    if not isinstance(result, Failure):
        return result
    if result.expected == {"END"}:
        return Problem("expected 'end' on a line of its own after this template's entries", 0, len("template"))
    in_cells = "COMMA" in result.expected and text.startswith("use")
    advice = 'a use takes one line, and a cell with one of , ( ) ; # " stands in quotes' if in_cells else ""
    return unexpected(text, result, _WORDING, what, advice)
