"""The XML under post-generator rules: cutting a file into rules, and reading each into elements with offsets.

Expat stops at its first error, so it is given one rule at a time. It never sees a DTD.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from bunkei.limits import MOST_DEFINITION_CHARACTERS, MOST_NESTING
from bunkei.syntax.sizes import too_deep, too_long
from bunkei.syntax.spans import Name, Problem, Replacement

CHILDREN = {
    "Rule": ("StartLeaf", "Scope", "Unless", "OriginalLeaves", "EditedLeaves"),
    "StartLeaf": ("Feature",),
    "Scope": ("Feature",),
    "Unless": ("Feature",),
    "OriginalLeaves": ("OriginalLeaf",),
    "OriginalLeaf": ("Feature",),
    "EditedLeaves": ("EditedLeaf",),
    "EditedLeaf": ("Feature",),
    "Feature": (),
}

_NAME = r"[^\W\d][\w.:-]*"
_QUOTED = r"""(?:"[^"<]*"|'[^'<]*')"""
_CURLY = "“”‘’„＂"
_ATTRIBUTE = re.compile(rf"\s+({_NAME})\s*=\s*({_QUOTED})")
_TAG_BODY = re.compile(rf"</{_NAME}|<{_NAME}(?:\s+{_NAME}\s*=\s*{_QUOTED}(?=[\s/>]|\Z))*")
_TAG_END = re.compile(r"\s*/?>")
TAG = re.compile(rf"<\s*(/?)({_NAME})(?:\s+{_NAME}\s*=\s*{_QUOTED})*\s*(/?)>")
_ANY_QUOTES = re.compile(rf"""=\s*(?:{_QUOTED}(?=[\s/>])|(["'{_CURLY}])[^"<>\n]{{0,300}}?(["'{_CURLY}])(?=[\s/>]))""")
_ASIDE = re.compile(
    r"(?P<fine>\A\ufeff|<!--(?:(?!<!--).)*?-->|<\?[^<]*?\?>)"
    r"|(?P<open><(?:!--|\?)[^\n]*)"
    r"""|<!DOCTYPE[^\[<>]*\[(?:(?!<!DOCTYPE).)*?\]\s*>|<!(?:DOCTYPE|ENTITY|ELEMENT|ATTLIST|NOTATION)[^<>]*>?""",
    re.DOTALL,
)
_RULE_START = re.compile(r"<\s*Rule(?![\w.:-])")
_RULE_END = re.compile(r"</\s*Rule\s*>")
_REFERENCE = re.compile(r"&(?:(amp|lt|gt|quot|apos)|#0*([0-9]{1,7})|#x0*([0-9a-fA-F]{1,6}));")
_PREDEFINED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


class Broken(Exception):
    """Ends the reading of one rule."""

    def __init__(self, message: str, at: Name, repair: tuple[Replacement, ...] = ()) -> None:
        self.problem = Problem(message, at.start, at.end, repair)


@dataclass(frozen=True, slots=True)
class Attribute:
    name: Name
    raw: Name
    """What stands between the quotes."""

    @property
    def value(self) -> Name:
        return _decoded(self.raw.text, self.raw.start)

    @property
    def alternatives(self) -> tuple[Name, ...]:
        """Split before references are decoded, so that `&#124;` is a bar in a word."""
        found, start = [], self.raw.start
        for part in self.raw.text.split("|"):
            found.append(_decoded(part, start))
            start += len(part) + 1
        return tuple(found)


@dataclass(frozen=True, slots=True)
class Element:
    tag: Name
    attributes: dict[str, Attribute]
    children: list[Element] = field(default_factory=list)


def _decoded(raw: str, start: int) -> Name:
    def character(match: re.Match[str]) -> str:
        if match[1]:
            return _PREDEFINED[match[1]]
        code = int(match[2]) if match[2] else int(match[3], 16)
        return chr(code) if code <= 0x10FFFF else match[0]

    start += len(raw) - len(raw.lstrip())
    raw = raw.strip()
    return Name(unicodedata.normalize("NFC", _REFERENCE.sub(character, raw)), start, start + len(raw))


def _group(match: re.Match[str], group: int = 0) -> Name:
    return Name(match[group], *match.span(group))


def element_of(tag: re.Match[str]) -> Element:
    """A match of `TAG`, without its children."""
    attributes = {
        found[1]: Attribute(_group(found, 1), Name(found[2][1:-1], found.start(2) + 1, found.end(2) - 1))
        for found in _ATTRIBUTE.finditer(tag.string, tag.end(2), tag.end())
    }
    return Element(_group(tag, 2), attributes)


def unknown(what: str, name: Name, known: Iterable[str]) -> Broken:
    """A name that is not one of those allowed here, with the nearest that is."""
    from rapidfuzz import fuzz, process

    choices = list(known)
    message = f"{what}; expected {' or '.join(choices) or 'none'}"
    near = process.extractOne(name.text, choices, scorer=fuzz.ratio, processor=str.lower, score_cutoff=60)
    return Broken(f"{message}; did you mean {near[0]}?" if near else message, name)


def without_asides(text: str) -> tuple[str, list[Problem]]:
    """The text with comments and declarations blanked, so that offsets stay as they were."""
    problems = []

    def blank(match: re.Match[str]) -> str:
        start = match.start()
        if match["open"]:
            what, closer = ("comment", "-->") if match[0].startswith("<!") else ("declaration", "?>")
            problems.append(Problem(f"this {what} is never closed; expected {closer}", *match.span()))
        elif not match["fine"]:
            message = "DTDs, entities and external references are not allowed in a rule file; remove this declaration"
            problems.append(Problem(message, start, start + len(match[0].partition("\n")[0])))
        return " " * len(match[0])

    return _ASIDE.sub(blank, text), problems


def _unwrapped(text: str, problems: list[Problem]) -> tuple[int, int]:
    """The span inside the wrapper element, or all of the text if the rules are bare."""
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    tag = TAG.match(text, start)
    if not tag or tag[1] or tag[2] in CHILDREN:
        return start, end
    following = TAG.search(text, tag.end())
    first_rule = _RULE_START.search(text, tag.end())
    if following and following[2] in CHILDREN["Rule"] and not (first_rule and first_rule.start() < following.start()):
        return start, end  # A misspelt <Rule>.
    if tag[3]:
        return tag.end(), end
    closers = list(re.compile(rf"</{re.escape(tag[2])}\s*>").finditer(text, tag.end()))
    if closers:
        if after := re.compile(r"\S[^\n]*").search(text, closers[-1].end(), end):
            problems.append(Problem(f"expected the end of the file after </{tag[2]}>", *after.span()))
        return tag.end(), closers[-1].start()
    last = TAG.match(text, text.rfind("<"))
    if last and last[1] and last[2] not in CHILDREN:
        problems.append(Problem(f"expected </{tag[2]}>, not </{last[2]}>", *last.span()))
        return tag.end(), last.start()
    problems.append(Problem(f"<{tag[2]}> is never closed; expected </{tag[2]}> after the last rule", *tag.span(2)))
    return tag.end(), end


def rule_spans(text: str, problems: list[Problem]) -> Iterator[tuple[int, int]]:
    """Where each rule lies. Whatever else stands between two rules adds one problem."""
    position, end = _unwrapped(text, problems)
    starts = [match.start() for match in _RULE_START.finditer(text, position, end)]
    for start, limit in zip([*starts, end], [*starts[1:], end, end], strict=False):
        if stray := re.compile(r"\S[^\n]{0,40}").search(text, position, start):
            tag = TAG.match(text, stray.start())
            if tag and not tag[1] and tag[2] not in CHILDREN:
                problems.append(unknown(f"unknown element <{tag[2]}>", _group(tag, 2), ["Rule"]).problem)
            else:
                problems.append(Problem("expected <Rule> or a comment here", *stray.span()))
        if start < end:
            closer = _RULE_END.search(text, start, limit)
            position = closer.end() if closer else limit
            yield start, position


def _check_typography(text: str, start: int, end: int) -> None:
    """What a rule picks up from a word processor. One repair mends all of it in the rule."""
    slips = []
    for match in _ANY_QUOTES.finditer(text, start, end):
        if match[1] and (match[1] in _CURLY or match[2] in _CURLY):
            slips += [Replacement(*match.span(group), '"') for group in (1, 2) if match[group] != '"']
    for match in re.compile(rf"</?(\s+)(?=/?(?:{'|'.join(CHILDREN)})\b)").finditer(text, start, end):
        slips.append(Replacement(*match.span(1), ""))
    if slips:
        slips.sort()
        message = (
            'expected straight quotes (") around an attribute value, not curly ones'
            if slips[0].text
            else "expected the element's name right after <, with no space"
        )
        raise Broken(message, Name("", slips[0].start, slips[0].end), tuple(slips))


def _unclosed(element: Element) -> Broken:
    name = element.tag.text
    if name not in CHILDREN:
        return unknown(f"unknown element <{name}>", element.tag, CHILDREN)
    expected = f"</{name}>" if CHILDREN[name] else "/> at the end of the tag"
    return Broken(f"<{name}> is never closed; expected {expected}", element.tag)


def _explained(code: int, text: str, start: int, at: int, end: int, stack: list[Element]) -> Broken:
    """Expat's error in a writer's terms, moved back to the mistake: an open quote is only noticed lines later."""
    reason = expat.ErrorString(code)
    for bracket in re.compile("<").finditer(text, start, min(at + 1, end)):
        body = _TAG_BODY.match(text, bracket.start(), end)
        if not body:
            return Broken("expected an element's name after <; write &lt; for the character", _group(bracket))
        if not _TAG_END.match(text, body.end(), end):
            if rest := re.compile(r"\s*([^\s<]+)").match(text, body.end(), end):
                return Broken('expected an attribute, as in NAME="value" with both quotes, or > or />', _group(rest, 1))
            return Broken("expected > or /> at the end of this tag", _group(body))
    for sign in re.compile(r"&(\w+;)?").finditer(text, start, end):
        if not _REFERENCE.match(text, sign.start()):
            lead = f"Entities such as {sign[0]} are not allowed" if sign[1] else "A bare & is not allowed"
            return Broken(f"{lead}; expected the character itself, or &amp; for an ampersand", _group(sign))
    if stack and reason == expat.errors.XML_ERROR_NO_ELEMENTS:
        return _unclosed(stack[-1])
    if reason == expat.errors.XML_ERROR_TAG_MISMATCH and (tag := TAG.match(text, text.rfind("<", 0, at + 1))):
        inner = stack[-1].tag.text
        if inner not in CHILDREN or any(element.tag.text == tag[2] for element in stack):
            return _unclosed(stack[-1])
        return Broken(f"expected </{inner}>, not </{tag[2]}>", _group(tag, 2))
    here = Name("", at, min(at + 1, end))
    if reason == expat.errors.XML_ERROR_DUPLICATE_ATTRIBUTE:
        return Broken("this attribute is given twice; expected it once", here)
    return Broken(f"expected well-formed XML at {text[at : at + 1]!r}: {reason}", here)


def read_element(text: str, start: int, end: int) -> Element:
    """The element in this span. Raises `Broken`."""
    if problem := too_long("rule", end - start, MOST_DEFINITION_CHARACTERS, start):
        raise Broken(problem.message, Name("", problem.start, problem.end))
    _check_typography(text, start, end)
    data = text[start:end].encode("utf-8", "replace")
    if surrogate := re.compile("[\ud800-\udfff]").search(text, start, end):
        raise Broken("expected a Unicode character, not half of a surrogate pair", _group(surrogate))
    parser = expat.ParserCreate("utf-8")
    stack: list[Element] = []
    roots: list[Element] = []

    def offset(byte: int) -> int:
        return start + len(data[: max(byte, 0)].decode("utf-8", "ignore"))

    def opened(name: str, _attributes: dict[str, str]) -> None:
        at = offset(parser.CurrentByteIndex)
        tag = TAG.match(text, at)
        if not tag:
            raise Broken("expected element and attribute names made of letters", Name(name, at, at + 1 + len(name)))
        element = element_of(tag)
        if len(stack) == MOST_NESTING:
            raise Broken(too_deep("elements"), element.tag)
        (stack[-1].children if stack else roots).append(element)
        stack.append(element)

    def characters(content: str) -> None:
        if content.strip():
            at = offset(parser.CurrentByteIndex) + len(content) - len(content.lstrip())
            message = f"expected an element, not the text {content.strip()[:20]!r}"
            raise Broken(message, Name("", at, min(at + len(content.strip()), end)))

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda _name: stack.pop()
    parser.CharacterDataHandler = characters
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise _explained(error.code, text, start, offset(parser.ErrorByteIndex), end, stack) from None
    return roots[0]
