"""Parses the text of one entry."""

import re
from typing import Any

from bunkei.limits import MOST_ENTRY_CHARACTERS
from bunkei.syntax.mistakes import input_method_slip, unexpected
from bunkei.syntax.parsing import Failure, Parser, name_of
from bunkei.syntax.sizes import too_long
from bunkei.syntax.spans import Name, Problem, Replacement, replaced
from bunkei.syntax.tree import Attribute, Child, Feature, Side, Tree, Word


class _Builder:
    def entry(self, parts: list[Any]) -> Tree:
        sides = tuple(part for part in parts if isinstance(part, Side))
        return Tree(str(parts[0] or ""), sides, tuple(part for part in parts if isinstance(part, Attribute)))

    def source(self, parts: list[Any]) -> Side:
        start, language, category, features, *elements, end = parts
        return Side(name_of(language), name_of(category), features, tuple(elements), start.start_pos, end.end_pos)

    target = source

    def word(self, parts: list[Any]) -> Word:
        token, (features, heads, end) = parts
        name = Name(token.value, token.start_pos, token.end_pos)
        return Word(name, features, heads, name.start, max(end, name.end))

    def child(self, parts: list[Any]) -> Child:
        start, index, category, (features, heads, _), end = parts
        number = Name(str(int(index)), index.start_pos, index.end_pos)
        return Child(number, name_of(category), features, heads, start.start_pos, end.end_pos)

    def stored(self, parts: list[Any]) -> Child:
        start, opening, variable, closing, category, (features, heads, _), end = parts
        number = Name(f"{{{name_of(variable).text}}}", opening.start_pos, closing.end_pos)
        return Child(number, name_of(category), features, heads, start.start_pos, end.end_pos, name_of(variable))

    def category_features(self, parts: list[Feature]) -> tuple[Feature, ...]:
        return tuple(parts)

    def element_features(self, parts: list[Any]) -> tuple[tuple[Feature, ...], tuple[int, ...], int]:
        features = tuple(part for part in parts if isinstance(part, Feature))
        heads = tuple(part.start_pos for part in parts if not isinstance(part, Feature))
        return features, heads, max(features[-1].end if features else 0, heads[-1] + 1 if heads else 0)

    def feature(self, parts: list[Any]) -> Feature:
        name, operator, *values = parts
        return Feature(name_of(name), operator == "!=", tuple(map(_value, values)), None, values[-1].end_pos)

    def shared_feature(self, parts: list[Any]) -> Feature:
        name, _, _, variable, end = parts
        return Feature(name_of(name), False, (), name_of(variable), end.end_pos)

    def attribute(self, parts: list[Any]) -> Attribute:
        name, _, *values = parts
        return Attribute(name_of(name), tuple(map(name_of, values)))


def _value(token: Any) -> Name:
    name = name_of(token)
    return name._replace(text=unquote(name.text))


ENTRY = Parser[Tree]("patterns.lark", "entry", _Builder)

_WORDING = {
    "MARK": "a mark",
    "NAME": "a name",
    "INDEX": "a child's number",
    "NUMBER": "a number",
    "WORD": "a word",
    "EQUALS": "'='",
    "NOT_EQUALS": "'!='",
    "_COLON": "':'",
    "HEAD": "'*'",
    "OPEN_BRACE": "a {variable}",
    "CLOSE_BRACE": "'}'",
    "OPEN": "'['",
    "CLOSE": "']'",
    "AT_NAME": "an attribute",
    "SEMICOLON": "';'",
}
_SIDE_START = re.compile(r"[a-z][\w-]*\s*:\s*\w+(?![\w]*\s*!?=)")
_NAME_THEN_STRAY = re.compile(r"\w[\w.\-]*+([^\s\w])")
_QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|#[^\n]*')
_HASH_IN_WORD = re.compile(r"(?<=[^\s\[\];\"])#")


def parse_entry(text: str) -> Tree | Problem:
    if problem := too_long("entry", len(text), MOST_ENTRY_CHARACTERS):
        return problem
    result = ENTRY.parse(text)
    return explain(text, result) if isinstance(result, Failure) else result


def explain(text: str, failure: Failure) -> Problem:
    """The one problem of an entry that does not parse."""
    if slip := input_method_slip(text, failure, ENTRY.parse):
        return slip
    if (hash_sign := _HASH_IN_WORD.match(text, failure.last_end)) and "WORD" in failure.expected:
        message = "expected the rest of the entry, but '#' starts a comment; put a word that holds one in quotes"
        return Problem(message, hash_sign.start(), hash_sign.end())
    before = text[: failure.last_end]
    if "INDEX" in failure.expected and before.endswith("[") and _SIDE_START.match(text, failure.at):
        end = len(before[:-1].rstrip())
        repair = (Replacement(end, end, "]"),)
        works = not isinstance(ENTRY.parse(replaced(text, repair)), Failure)
        message = "expected ']' to close this side before the next one starts"
        return Problem(message, len(before) - 1, len(before), repair if works else ())
    if "NAME" in failure.expected and (stray := _NAME_THEN_STRAY.match(text, failure.at)):
        advice = {",": "; values are joined by '|' and features by ':'", "*": "; the head mark is written ':*'"}
        message = f"expected the name to end here, found '{stray[1]}'{advice.get(stray[1], '')}"
        return Problem(message, stray.start(1), stray.end(1))
    return unexpected(text, failure, _wording(before, failure), "entry", _advice(text, failure))


def _wording(before: str, failure: Failure) -> dict[str, str]:
    before = _QUOTED_OR_COMMENT.sub(lambda aside: "" if aside[0][0] == "#" else '""', before)
    if before.endswith("["):
        name = "a language, such as en"
    elif re.search(r"\[\s*[\w-]+\s*:$", before[-80:]):
        name = "a category"
    else:
        name = {":": "a feature", "=": "a value", "|": "a value", "{": "a variable's name"}.get(before[-1:], "a name")
    if "INDEX" in failure.expected:
        return {"INDEX": _WORDING["INDEX"]}
    if "WORD" in failure.expected:
        opening = "a child"
    elif "MARK" in failure.expected:
        return {"OPEN": "an entry, which starts with '[' or a mark, or a test line, which starts with '>'"}
    else:
        opening = "a target side" if "]" in before else "'['"
    return {**_WORDING, "NAME": name, "OPEN": opening}


def _advice(text: str, failure: Failure) -> str:
    found = text[failure.at : failure.at + 1]
    if found == '"':
        return 'a quoted word is not empty, ends on its line, and has no escapes but \\" and \\\\'
    if found == "*":
        return "':*' after a word or inside a child marks the head, and the word itself is written \"*\""
    if found == "@" and "AT_NAME" in failure.expected:
        return "the attributes are @name, @overrides, @topic, @weight and @drop"
    if found == "{" and text[: failure.last_end].endswith("!="):
        return "a variable can only follow '='"
    if "INDEX" in failure.expected:
        if found == "{" and text[: failure.last_end].endswith("["):
            return "a stored subtree such as [{O}:NP] can only stand on a target side"
        return "a child is written [1:NP]" if text[: failure.last_end].endswith("[") else ""
    if found == "]" and "WORD" in failure.expected:
        return "a source side has at least one element"
    return ""


def unquote(token: str) -> str:
    """The word that a token stands for."""
    if token[0] != '"':
        return token
    return re.sub(r"\\(.)", r"\1", token[1:-1]) if "\\" in token else token[1:-1]


_NEEDS_QUOTES = re.compile(r"[\s\[\]:;#\"［］：；＃＂]|^[|>]|^[_*＿＊]$")


def quote(word: str, always: bool = False) -> str:
    """A word as a token: in quotes if it must be."""
    if always or _NEEDS_QUOTES.search(word):
        return '"' + word.replace("\\", "\\\\").replace('"', '\\"') + '"'
    return word
