"""Fills the parameters of a template's entries with a row's cells, keeping track of where each part came from."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from bunkei.limits import MOST_ENTRY_CHARACTERS
from bunkei.syntax.entries import parse_entry, quote, unquote
from bunkei.syntax.sizes import too_long
from bunkei.syntax.spans import Name, Problem
from bunkei.syntax.splitting import split
from bunkei.syntax.templates import Template
from bunkei.syntax.tree import Feature, Tree

Role = Literal["source", "target", "quoted", "text", "name", "names", "number", "indexes"]
Cells = Mapping[str, Name]
"""By parameter. An empty cell may be missing."""

_NAME = r"\w[\w\u0300-\u036f\u3099\u309a.\-]*"
_NUMBER = r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]*)?|\.[0-9]+)(?:[eE]-[0-9]{1,3}|[eE]\+?0?[0-9])?"
_FORMS: dict[Role, tuple[re.Pattern[str], str]] = {
    "name": (re.compile(_NAME), "one name of letters, digits, '_', '.' and '-'"),
    "names": (re.compile(rf"{_NAME}(?:\s*\|\s*{_NAME})*"), "a name, or several joined by '|'"),
    "number": (re.compile(_NUMBER), "a number, such as -0.5"),
    "indexes": (re.compile(r"[0-9]{1,4}(?:\s*\|\s*[0-9]{1,4})*"), "a child's number"),
}
_ATTRIBUTES: dict[str, Role] = {
    "@name": "name",
    "@overrides": "names",
    "@topic": "names",
    "@weight": "number",
    "@drop": "indexes",
}
_QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|#[^\n]*')
_BEFORE_NUMBER = re.compile(r"(?:@weight\s*=\s*[+-]?|@drop\s*=[\s\w|$]*|\[\s*)$")
_TOO_LONG = Problem(f"this makes an entry that is past the limit of {MOST_ENTRY_CHARACTERS:,} characters", 0, 0)


class Piece(NamedTuple):
    """A part of a filled entry."""

    text: str
    start: int
    """Where it comes from, in the row or else in the template."""
    end: int
    in_row: bool


class _Token(NamedTuple):
    start: int
    end: int
    parts: tuple[str, ...]
    """Text and parameters by turns, with text first and last."""


class _Hole(NamedTuple):
    """A word, a name, or the values of one feature or attribute."""

    role: Role
    tokens: tuple[_Token, ...]
    cut: tuple[int, int] | None
    """What is dropped if it is empty; None if it must be filled."""


class Form(NamedTuple):
    """One entry of a template. Offsets count from the start of the template."""

    start: int
    end: int
    tree: Tree
    """With zeros for the parameters, and offsets from the start of the entry."""
    holes: tuple[_Hole, ...]
    source_elements: int


class Body:
    """A template made ready for filling. With any problem it has no forms."""

    def __init__(self, template: Template, text: str, language: str, is_one_token: Callable[[str], bool]) -> None:
        self.parameters = [parameter.text for parameter in template.parameters]
        self._defaults, self._is_one_token = template.defaults, is_one_token
        self._text = _QUOTED_OR_COMMENT.sub(lambda m: " " * len(m[0]) if m[0][0] == "#" else m[0], text)
        spelt = sorted((re.escape(text[p.start : p.end]) for p in template.parameters), key=len, reverse=True)
        # A name may run straight into Japanese, as in $jaする.
        known = "".join(f"{name}(?![A-Za-z0-9_])|" for name in spelt)
        self._reference = re.compile(rf"\$(?:\$|\{{(\w+)\}}|({known}[^\W\d]\w*))")
        self.forms: list[Form] = []
        self.problems = [
            Problem(f"the parameter '{name}' is listed twice", start, end)
            for n, (name, start, end) in enumerate(template.parameters)
            if name in self.parameters[:n]
        ]
        body = template.body
        if not body.text:
            self.problems.append(Problem("expected at least one entry before 'end'", body.start, body.end))
        for start, end, _ in split(body.text, language):
            self._read(body.start + start, body.start + end)
        if self.problems:
            self.forms = []

    @cached_property
    def growth(self) -> tuple[int, int]:
        """About how much a row makes at most: characters in any case, and characters for each of its own."""
        uses = Counter(name for form in self.forms for name in _references(form))
        defaults = sum(uses[name] * len(default.text) for name, default in self._defaults.items())
        return defaults + sum(form.end - form.start for form in self.forms), max(uses.values(), default=0)

    def fill(self, form: Form, cells: Cells) -> list[Piece] | Problem | None:
        """None if nothing is left of the source side. A problem's offsets are in the row; all of it if they are 0."""
        text, at, left = self._text, form.start, form.source_elements
        source_end = form.start + form.tree.source.end
        pieces: list[Piece] = []
        length = 0
        for role, tokens, cut in form.holes:
            start, end = tokens[0].start, tokens[-1].end
            if start < at:
                continue
            filled: list[Piece] = []
            for token in tokens:
                if isinstance(piece := self._token(token, role, cells), Problem):
                    return piece
                if piece:
                    if (length := length + len(piece.text)) > MOST_ENTRY_CHARACTERS:
                        return _TOO_LONG
                    filled += (Piece("|", start, start, False), piece) if filled else (piece,)
            if not filled:
                if cut is None:
                    return Problem(f"'{tokens[0].parts[1]}' is empty, and the template cannot do without it", 0, 0)
                left -= end < source_end and role in ("source", "quoted")
                start, end = max(cut[0], at), cut[1]
            pieces += (Piece(text[at:start], at, start, False), *filled)
            at = end
        pieces.append(Piece(text[at : form.end], at, form.end, False))
        if sum([len(piece.text) for piece in pieces]) > MOST_ENTRY_CHARACTERS:
            return _TOO_LONG
        return pieces if left else None

    def _token(self, token: _Token, role: Role, cells: Cells) -> Piece | Problem | None:
        text, parts = token.parts[0], token.parts
        start, end, parameter = token.start, token.end, ""
        for n in range(1, len(parts), 2):
            if (cell := cells.get(parts[n])) and cell.text:
                start, end, parameter = cell.start, cell.end, parts[n]
            elif not (cell := self._defaults.get(parts[n])) or not cell.text:
                return None
            elif not parameter:
                start, end = cell.start, cell.end
            text += cell.text + parts[n + 1]
            if len(text) > MOST_ENTRY_CHARACTERS:
                return _TOO_LONG
        if role in ("quoted", "text"):
            text = quote(text.replace("\n", " "), always=True)
        elif role in ("source", "target"):
            if not text.isalpha():
                words = text.split()
                text = " ".join(quote(word, role == "source" and not self._is_one_token(word)) for word in words)
        elif not _FORMS[role][0].fullmatch(text):
            name = parameter or "".join(parts[1:2])
            message = f"expected {_FORMS[role][1]}{f' for {name!r}' * bool(name)}, found '{' '.join(text.split())}'"
            return Problem(message, start, end) if parameter else Problem(message, 0, 0)
        return Piece(text, start, end, bool(parameter)) if text else None

    def _read(self, start: int, end: int) -> None:
        written = self._text[start:end]
        if problem := too_long("entry", len(written), MOST_ENTRY_CHARACTERS, start):
            self.problems.append(problem)
            return
        for match in self._reference.finditer(written):
            if (name := _parameter(match)) and name not in self.parameters:
                listed = ", ".join(self.parameters) or "none"
                message = f"unknown parameter '{name}'; this template has {listed}, and a plain $ is written $$"
                self.problems.append(Problem(message, start + match.start(), start + match.end()))

        def zeros(match: re.Match[str]) -> str:
            is_number = _BEFORE_NUMBER.search(written, 0, match.start())
            return "0".ljust(len(match[0]), " " if is_number and written.count('"', 0, match.start()) % 2 == 0 else "0")

        tree = parse_entry(self._reference.sub(zeros, written))
        if isinstance(tree, Problem):
            repair = tuple(step._replace(start=start + step.start, end=start + step.end) for step in tree.repair)
            self.problems.append(Problem(tree.message, start + tree.start, start + tree.end, repair))
            return
        holes = sorted(self._holes(tree, start), key=lambda hole: hole.tokens[0].start)
        self.forms.append(Form(start, end, tree, tuple(holes), len(tree.source.elements)))
        for role, tokens, _ in holes:
            for token in tokens:
                if isinstance(wrong := self._token(token, role, {}), Problem):
                    default = self._defaults[token.parts[1]] if token.parts[1:] else token
                    self.problems.append(Problem(wrong.message, default.start, default.end))

    def _holes(self, tree: Tree, base: int) -> Iterator[_Hole]:
        text = self._text

        def hole(role: Role, names: Sequence[Name], cut: tuple[int, int] | None = None) -> Iterator[_Hole]:
            tokens = tuple(self._parts(base + name.start, base + name.end, role) for name in names)
            if any("$" in text[token.start : token.end] for token in tokens):
                span = cut and (len(text[: base + cut[0]].rstrip()), max(base + cut[1], tokens[-1].end))
                yield _Hole(role, tokens, span)

        def features(written: Sequence[Feature]) -> Iterator[_Hole]:
            for feature in written:
                cut = text.rindex(":", 0, base + feature.name.start) - base, feature.end
                is_open = "$" in text[base + feature.name.start : base + feature.name.end]
                yield from hole("name", [feature.name], cut)
                if feature.variable:
                    yield from hole("name", [feature.variable], None if is_open else cut)
                else:
                    is_text = any(text[base + value.start] == '"' for value in feature.values)
                    yield from hole("text" if is_text else "names", feature.values, None if is_open else cut)

        for side in tree.sides:
            yield from hole("name", [side.language])
            yield from hole("name", [side.category])
            yield from features(side.features)
            for word in side.words:
                role: Role = "quoted" if word.token.text[0] == '"' else "source" if side is tree.source else "target"
                yield from hole(role, [word.token], (word.start, word.end))
                yield from features(word.features)
            for child in side.children:
                yield from hole("name", [child.variable]) if child.variable else hole("indexes", [child.number])
                yield from hole("name", [child.category])
                yield from features(child.features)
        for name, values in tree.attributes:
            yield from hole(_ATTRIBUTES[name.text], values, (name.start, values[-1].end))

    def _parts(self, start: int, end: int, role: Role) -> _Token:
        if role in ("number", "indexes") and (whole := self._reference.match(self._text, end - 1)):
            end = whole.end()
        written = self._text[start:end]
        written = unquote(written) if role in ("quoted", "text") else written
        parts, at = [""], 0
        for match in self._reference.finditer(written):
            parts[-1] += written[at : match.start()] + ("" if _parameter(match) else "$")
            parts += (name, "") if (name := _parameter(match)) else ()
            at = match.end()
        parts[-1] += written[at:]
        return _Token(start, end, tuple(parts))


def _references(form: Form) -> Iterator[str]:
    return (name for hole in form.holes for token in hole.tokens for name in token.parts[1::2])


def _parameter(reference: re.Match[str]) -> str:
    return unicodedata.normalize("NFC", reference[1] or reference[2] or "")
