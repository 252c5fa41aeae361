"""A paragraph into sentences."""

import re
from collections.abc import Iterator, Sequence

from bunkei.languages.base import Token
from bunkei.languages.en.closed import CLOSED, PREPOSITIONS
from bunkei.languages.en.irregular import words
from bunkei.languages.en.tokeniser import LEADING_ABBREVIATIONS, is_abbreviation, scan

_BLANK_LINE = re.compile(r"\n[^\S\n]*+\n|\u2029")
_PREPOSITIONS = words(PREPOSITIONS)
_REPORTING = words("said says asked asks cried shouted yelled replied answered whispered exclaimed wondered screamed")
_CLOSERS = frozenset("\"')]»")
_ENDS_PHRASE = words("a.m. p.m. etc.")
_WEEKDAYS = words("monday tuesday wednesday thursday friday saturday sunday")
# A longer quotation is split after all: its closing mark may be another's, and nothing would parse it.
_LONGEST_QUOTATION = 40
_LONGEST_OPENING_PHRASE = 4


def split_sentences(text: str) -> list[str]:
    return [sentence for paragraph in _BLANK_LINE.split(text) for sentence in _split(paragraph)]


def _split(text: str) -> Iterator[str]:
    tokens = scan(text)
    enclosed = _enclosed(tokens)
    first = at = 0
    while at < len(tokens):
        mark = at
        at += 1
        if tokens[mark].text.strip(".!?。") and not is_abbreviation(tokens[mark].text):
            continue
        while at < len(tokens) and tokens[at].text in _CLOSERS and tokens[at].start == tokens[at - 1].end:
            at += 1
        if at < len(tokens) and at not in enclosed and _ends_here(tokens, first, mark, at):
            yield text[tokens[first].start : tokens[at - 1].end]
            first = at
    if tokens:
        yield text[tokens[first].start : tokens[-1].end]


def _enclosed(tokens: Sequence[Token]) -> set[int]:
    """The tokens that continue a short quotation or bracket."""
    inside: set[int] = set()
    opened: dict[str, int] = {}
    for at, token in enumerate(tokens):
        if token.text in opened:
            start = opened.pop(token.text)
            if at - start <= _LONGEST_QUOTATION:
                inside.update(range(start + 1, at + 1))
        elif token.text == "(":
            opened[")"] = at
        elif token.text == '"' and not (at and tokens[at - 1].end == token.start and tokens[at - 1].text.isalnum()):
            opened['"'] = at
    return inside


def _ends_here(tokens: Sequence[Token], first: int, mark: int, after: int) -> bool:
    """Whether the sentence that starts at `first` ends with `mark` and the closing marks up to `after`."""
    text = tokens[mark].text.lower()
    ahead = [token.text for token in tokens[after : after + 4] if token.text[0].isalnum()]
    word = ahead[0] if ahead else ""
    capital = word[:1].isupper()
    if tokens[after].text[0] in ",;:.!?":
        return False
    if tokens[after].start == tokens[after - 1].end and text != "。" and not (word.istitle() and len(text) == 1):
        return False
    if is_abbreviation(text):
        opening = mark - first < _LONGEST_OPENING_PHRASE and tokens[first].text.lower() in _PREPOSITIONS
        if not capital or opening or text in LEADING_ABBREVIATIONS:
            return False
        return word.lower() in CLOSED or (text in _ENDS_PHRASE and word.istitle() and word.lower() not in _WEEKDAYS)
    if text.startswith(".."):
        return capital and word != "I" and mark > first
    if after > mark + 1 and text != ".":
        return capital and _REPORTING.isdisjoint(ahead[1:3])
    # The number of a list item is no sentence.
    return not (first == 0 and mark == 1 and text == "." and tokens[0].text.isdigit())
