"""The words of entries, for the rules that look at them. Nearly all are plain, and are passed over in bulk."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bunkei.lint.diagnostics import Place
from bunkei.syntax.documents import Block, Entry
from bunkei.syntax.tree import Side, Word

LATIN = "A-Za-zÀ-ÖØ-öø-ɏ"
KATAKANA = "ァ-ヺー"
KANJI = "々一-鿿"
KANJI_LIKE_KATAKANA = dict(zip("一力口工二卜夕八", "ーカロエニトタハ", strict=True))

_ALIKE = "".join(KANJI_LIKE_KATAKANA)
# "cannot" is the one run of letters that the English tokeniser cuts in two.
_WORD = rf"""(?:
    (?![Cc](?i:annot)) [{LATIN}]++ (?:-[{LATIN}]++|(?!))*+
  | (?: [ァ-ヺ][{KATAKANA}]++(?![{_ALIKE}]) | [ぁ-ゖ]++ | [{KANJI}]++(?!(?<=[{_ALIKE}])[{KATAKANA}]) |(?!))++
  | [А-яЁё]++ | [가-힣]++ | [0-9]++ | [_,.?!、。]
)"""
_FEATURES = r"(?::(?:\*|\w++(?:!?=(?:\w[\w.|\-]*+|\{\w++\})|(?!))?+)|(?!))*+"
_SIDE = rf"\[[a-z\-]++{_FEATURES} (?: \s++(?:{_WORD}{_FEATURES}|\[[0-9][^\]\#]*+\]) |(?!))*+ \s*+\]"
_ENTRY = rf"[+\-]?+ (?:{_SIDE}\s*+|(?!))++ (?:@[\w=.|\-]++\s*+|(?!))*+ ;"
_PLAIN_WORD = re.compile(_WORD, re.VERBOSE)
_PLAIN_TEXT = re.compile(rf"\s*+ (?: (?:{_ENTRY}|[\#>][^\n]*+) \s*+ |(?!))*+", re.VERBOSE)


def plain_until(text: str, start: int, end: int) -> int:
    """From the start of an item, how far the text goes on with no word that is worth a look."""
    match = _PLAIN_TEXT.match(text, start, end)
    return match.end() if match else start


def is_plain(block: Block) -> bool:
    if block.is_plain is None:
        block.is_plain = plain_until(block.text, 0, len(block.text)) == len(block.text)
    return block.is_plain


class Written(NamedTuple):
    """A word as one entry has it, quotes included."""

    text: str
    entry: Entry
    side: Side
    word: Word
    is_source: bool

    @property
    def is_quoted(self) -> bool:
        return self.text[0] == '"'

    @property
    def place(self) -> Place:
        return self.part(0, len(self.text))

    def part(self, start: int, end: int) -> Place:
        at = self.entry.offset(self.word.token.start)
        return Place(self.entry, at + start, at + end, in_text=True)


def unusual_words(entry: Entry) -> Iterator[Written]:
    tree, words = entry.shape.tree, entry.words
    for n, side in enumerate(tree.sides if tree else ()):
        for word in side.words:
            blank = entry.shape.blanks.get(word.token.start)
            text = word.token.text if blank is None else words[blank]
            if not _PLAIN_WORD.fullmatch(text):
                yield Written(text, entry, side, word, n == 0)
