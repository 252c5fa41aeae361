"""Parses a feature definition table."""

import re
from typing import Any, Literal, NamedTuple

from bunkei.limits import MOST_DEFINITION_CHARACTERS, MOST_NESTING, MOST_TABLE_STATEMENTS
from bunkei.syntax.mistakes import input_method_slip, unexpected
from bunkei.syntax.parsing import Failure, Parser, name_of
from bunkei.syntax.sizes import depths, too_deep, too_long
from bunkei.syntax.spans import Name, Problem, Replacement

Kind = Literal["category", "feature", "group"]


class Statement(NamedTuple):
    kind: Kind
    name: Name
    members: tuple[Name, ...]
    """A category's features, or a feature's or group's values."""
    start: int
    end: int
    broken: bool = False


class TableFile(NamedTuple):
    statements: tuple[Statement, ...]
    problems: tuple[Problem, ...]


class _Builder:
    def category(self, parts: list[Any]) -> tuple[Kind, list[Name]]:
        return "category", _names(parts)

    def feature(self, parts: list[Any]) -> tuple[Kind, list[Name]]:
        return "feature", _names(parts)

    def group(self, parts: list[Any]) -> tuple[Kind, list[Name]]:
        return "group", _names(parts)


def _names(parts: list[Any]) -> list[Name]:
    return [name_of(part) for part in parts if part.type == "NAME"]


_STATEMENT = Parser[tuple[Kind, list[Name]]]("table.lark", "statement", _Builder)
_WORDING = {
    "_FEATURE": "a statement such as 'NP = { sem };' or 'feature sem = human | animal;'",
    "NAME": "a name",
    "EQUALS": "'='",
    "_OPEN_BRACE": "'{'",
    "_OR": "'|'",
    "CLOSE_BRACE": "'}'",
    "SEMICOLON": "';'",
}
_NAME = re.compile(r"\w[\w.\-]*+")
_COMMENT = re.compile(r"#[^\n]*")
_START = rf"(?<![\w.\-])(?:(?:feature|group)[^\S\n]+)?{_NAME.pattern}\s*+[=＝]"
_KEYWORD = rf"\S{{1,80}}+[^\S\n]++(?={_START}(?!\s*[{{｛]))"
# A statement runs to its `;`, or up to the next `name =`, so that a missing `;` costs only its own statement.
_SPLIT = re.compile(rf"(?=\S)(?:(?:{_KEYWORD})?{_START})?(?:(?!{_START})[^;]|(?!))*+;?")


def parse_table(text: str) -> TableFile:
    statements, problems = [], []
    code = _COMMENT.sub(lambda comment: " " * len(comment[0]), text)
    for count, match in enumerate(_SPLIT.finditer(code)):
        written, start = match[0].rstrip(), match.start()
        if count == MOST_TABLE_STATEMENTS:
            message = f"the limit is {count:,} statements in a file, so this one and the rest are left out"
            problems.append(Problem(message, start, start + 1))
            break
        if problem := too_long("statement", len(written), MOST_DEFINITION_CHARACTERS, start):
            problems.append(problem)
            continue
        result = _STATEMENT.parse(written)
        if isinstance(result, Failure):
            problem = input_method_slip(written, result, _STATEMENT.parse)
            wording = {"_FEATURE": _WORDING["_FEATURE"]} if "_FEATURE" in result.expected else _WORDING
            problem = problem or unexpected(written, result, wording, "statement")
            repair = tuple(Replacement(step.start + start, step.end + start, step.text) for step in problem.repair)
            problems.append(Problem(problem.message, problem.start + start, problem.end + start, repair))
            kind, names = _salvage(written)
        else:
            kind, names = result
        if names:
            name, *members = (Name(name.text, name.start + start, name.end + start) for name in names)
            end = start + len(written)
            statements.append(Statement(kind, name, tuple(members), start, end, isinstance(result, Failure)))
    if deep := _too_deep(statements):
        name = next(iter(deep)).name
        problems.append(Problem(too_deep("groups or features"), name.start, name.end))
        statements = [each._replace(members=(), broken=True) if each in deep else each for each in statements]
    return TableFile(tuple(statements), tuple(problems))


def _too_deep(statements: list[Statement]) -> dict[Statement, None]:
    """Groups hold groups, and a feature may take the values of another."""
    members: dict[str, list[str]] = {}
    nesting = [each for each in statements if each.kind != "category"]
    for each in nesting:
        members.setdefault(each.name.text, []).extend(member.text for member in each.members)
    depth = depths(members)
    return dict.fromkeys(each for each in nesting if depth[each.name.text] > MOST_NESTING)


def _salvage(written: str) -> tuple[Kind, list[Name]]:
    """What a broken statement most likely meant. Without it, every use of its names would be an error too."""
    names = [Name(match[0], match.start(), match.end()) for match in _NAME.finditer(written)]
    if re.search("[{}｛｝]", written) and not (names and names[0].text in ("feature", "group")):
        return "category", names
    if len(re.split("[=＝]", written)[0].split()) < 2:
        return "feature", names if "|" in written else []
    return "group" if names and names[0].text == "group" else "feature", names[1:]
