"""Parses the text of one test line."""

import unicodedata
from typing import Any, NamedTuple

from bunkei.limits import MOST_ENTRY_CHARACTERS
from bunkei.syntax.mistakes import unexpected
from bunkei.syntax.parsing import Failure, Parser, name_of
from bunkei.syntax.sizes import too_long
from bunkei.syntax.spans import Name, Problem, Replacement, replaced


class Test(NamedTuple):
    must_not_parse: bool
    category: Name | None
    sentence: Name
    expected: tuple[Name, ...]
    """Empty without `=>`. With nothing after `=>`, one empty translation."""

    @property
    def end(self) -> int:
        return (self.expected[-1] if self.expected else self.sentence).end


class _Builder:
    def test_line(self, parts: list[Any]) -> Test:
        mark, bracketed, sentence, *expectation = parts
        category = None
        if bracketed:
            name = bracketed[1:-1].strip()
            start = bracketed.start_pos + bracketed.index(name)
            category = Name(unicodedata.normalize("NFC", name), start, start + len(name))
        expected = (expectation and expectation[0]) or ()
        return Test(mark == ">!", category, Name(sentence.value, sentence.start_pos, sentence.end_pos), expected)

    def expectation(self, parts: list[Any]) -> tuple[Name, ...]:
        arrow, *translations = parts
        return tuple(map(name_of, translations)) or (Name("", arrow.end_pos, arrow.end_pos),)


_TEST = Parser[Test]("test-line.lark", "test_line", _Builder)
_WORDING = {"SENTENCE": "a sentence", "TRANSLATION": "a translation", "ARROW": "'=>'"}


def parse_test(text: str) -> Test | Problem:
    if problem := too_long("test line", len(text), MOST_ENTRY_CHARACTERS):
        return problem
    result = _TEST.parse(text)
    if not isinstance(result, Failure):
        return result
    if text.startswith(">!") and not result.expected and text.startswith("=>", result.at):
        message = "expected the end of the line: '>!' says that a sentence must not parse, so it has no translation"
        return Problem(message, result.at, len(text))
    return unexpected(text, result, _WORDING, "test line")


def expecting(text: str, test: Test, translation: str) -> Replacement | None:
    """The change that makes a test line expect this translation, unless the line would then read as something else."""
    if test.expected and test.expected[0].text:
        change = Replacement(test.expected[0].start, test.end, translation)
    else:
        change = Replacement(test.end, test.end, f"{'' if test.expected else ' =>'} {translation}".rstrip())
    after = parse_test(replaced(text, (change,)))
    holds = isinstance(after, Test) and [e.text for e in after.expected] == [unicodedata.normalize("NFC", translation)]
    return change if holds else None
