"""Makes out the names in an entry or test line that does not parse, so that a rename leaves none behind."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from bunkei.syntax.spans import Name
from bunkei.syntax.tree import Feature

NAME = re.compile(r"\w[\w\u0300-\u036f\u3099\u309a.\-]*+")
QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.|(?!))*+"|#[^\n]*')
_N = NAME.pattern
_TEST_CATEGORY = re.compile(rf">!?\s*\[\s*({_N})\s*\]")
_PART = re.compile(
    rf"""(?P<left>@?{_N})\s*+[!！]?[=＝]\s*+
         (?: [{{｛]\s*+(?P<variable>{_N})
           | (?P<values>{_N}(?:\s*+[|｜,]\s*+{_N}(?!\s*[!！]?[=＝]))*)(?!\s*[!！]?[=＝]) )?
       | \[\s*+\{{\s*+(?P<stored>{_N})\s*+\}}?(?:\s*+[:：]\s*+(?P<holds>{_N}))?
       | (?P<opening>[\[［]\s*+)?(?P<label>{_N})\s*+[:：]\s*+(?P<category>{_N})(?!\s*[!！]?[=＝])
       | {_N}""",
    re.VERBOSE,
)


class Guess(NamedTuple):
    kind: Literal["category", "feature", "value", "variable", "index", "name", "topic"]
    name: Name
    feature: str = ""
    defines: bool = False


def without_asides(text: str) -> str:
    """An entry with its quoted words and comments blanked."""
    return QUOTED_OR_COMMENT.sub(lambda aside: " " * len(aside[0]), text)


def names_in(text: str, start: int, end: int) -> Iterator[Name]:
    for match in NAME.finditer(text, start, end):
        yield Name(unicodedata.normalize("NFC", match[0]), *match.span())


def guess_test_category(text: str) -> Name | None:
    match = _TEST_CATEGORY.match(text)
    return next(names_in(text, *match.span(1))) if match else None


def guess_names(text: str, source: str, target: str) -> Iterator[Guess]:
    text, in_source = without_asides(text), True

    def names(part: re.Match[str], group: str) -> list[Name]:
        return list(names_in(text, *part.span(group))) if part[group] else []

    for part in _PART.finditer(text):
        label, left = part["label"], part["left"]
        if part["stored"]:
            yield Guess("variable", names(part, "stored")[0])
            yield from (Guess("category", name) for name in names(part, "holds"))
        elif label and label.isdecimal() and len(label) <= 4:
            yield Guess("index", Name(str(int(label)), *part.span("label")), defines=in_source)
            yield Guess("category", names(part, "category")[0])
        elif label and (part["opening"] or label in (source, target)):
            in_source = label == source
            yield Guess("category", names(part, "category")[0], defines=in_source)
        elif left == "@drop":
            yield from (Guess("index", name) for name in names(part, "values"))
        elif left in ("@name", "@overrides"):
            yield from (Guess("name", name, defines=left == "@name") for name in names(part, "values"))
        elif left == "@topic":
            yield from (Guess("topic", name) for name in names(part, "values"))
        elif left and left[0] != "@":
            feature = names(part, "left")[0]
            if of_child := Feature(feature, False, (), None, feature.end).of_child:
                number, feature = of_child
                yield Guess("index", number)
            yield Guess("feature", feature)
            yield from (Guess("variable", name) for name in names(part, "variable"))
            yield from (Guess("value", name, feature.text) for name in names(part, "values"))
