"""An entry with its words blanked is its shape. Vocabulary has few shapes, so Lark parses each just once.

A quick regular expression guesses which parts of an entry are words. It need not be right: the blank is a token that
the grammar accepts only as a word, and a blank that turns out to be anything else is filled in again.
"""

from __future__ import annotations

import re
from itertools import accumulate
from typing import Any
from weakref import WeakValueDictionary

from bunkei.limits import MOST_ENTRY_CHARACTERS
from bunkei.syntax.entries import ENTRY, explain, parse_entry
from bunkei.syntax.mistakes import found_at
from bunkei.syntax.parsing import Failure
from bunkei.syntax.spans import Problem, Replacement
from bunkei.syntax.tree import Tree, tree_from_json

_IN_WORD = r'[^\s\[\]:;#"［］：；＃＂]'
_BLANKED = re.compile(
    rf"""(
        (?<=\#)[^\n]+
      | (?<=[\s\]*])(?![|@]|[_*＿＊](?!{_IN_WORD})){_IN_WORD}+
      | "(?:[^"\\\n]|\\["\\])+"
      | (?<==)(?: (?<=@weight=)-?[0-9]{{1,9}}(?:\.[0-9]+)?
              | (?:(?<=@name=)|(?<=@overrides=)|(?<=@topic=))\w[\w.\-]*+ )(?=[\s;|])
    )""",
    re.VERBOSE,
)
split_words = _BLANKED.split
_BLANKED_ATTRIBUTES = ("@weight=", "@name=", "@overrides=", "@topic=")
_JOINT = "\0"
_MOST_REFILLS = 16
_WORD_CHARACTER = re.compile(_IN_WORD)


class Shape:
    """Has a `tree` or a `problem`. Their offsets are in `text`, where each blank is one character."""

    __slots__ = ("__weakref__", "blanked", "blanks", "key", "problem", "refill", "text", "tree")

    def __init__(self, pieces: list[str], blanked: tuple[int, ...] | None) -> None:
        self.key = _JOINT.join(pieces)
        self.text = "".join(piece + ("0" if piece.endswith("=") else "$") for piece in pieces)[:-1]
        self.blanks = {end - 1: n for n, end in enumerate(accumulate(len(piece) + 1 for piece in pieces[:-1]))}
        """The number of the blank at each offset."""
        self.blanked = blanked
        """Which of the guessed words are blank, if not all."""
        self.tree: Tree | None = None
        self.problem: Problem | None = None
        self.refill: int | None = None
        """The blank that was a wrong guess. No entry has such a shape."""

    def _parse(self) -> None:
        result, text = ENTRY.parse(self.text), self.text
        guesses = [at for at in self.blanks if text[at - 1 : at] != "#"]
        if isinstance(result, Failure):
            wrong = [
                at
                for at in guesses
                if at == result.at
                or (text[at] == "0" and not text.endswith(_BLANKED_ATTRIBUTES, 0, at))
                or (text[at] == "$" and (not text[at - 1 : at].isspace() or _WORD_CHARACTER.match(text, at + 1)))
            ]
            # The message quotes what was found, which may run on into a comment's blank.
            wrong += [at for at in self.blanks if result.at < at < result.at + len(found_at(text, result.at))]
        else:
            tokens = [word.token for side in result.sides for word in side.words if word.token.text == "$"]
            tokens += [value for attribute in result.attributes for value in attribute.values if value.text == "0"]
            starts = {token.start for token in tokens if text[token.start] == "$" or text[token.start - 1] == "="}
            wrong = [at for at in guesses if at not in starts]
        if wrong:
            self.refill = self.blanks[wrong[0]]
        elif isinstance(result, Failure):
            self.problem = explain(text, result)
        else:
            self.tree = result

    def words(self, text: str) -> list[str]:
        """What fills the blanks in an entry of this shape."""
        if not self.blanks:
            return []
        words = split_words(text)[1::2]
        return words if self.blanked is None else [words[n] for n in self.blanked]

    def to_json(self) -> list[Any]:
        return [self.key.split(_JOINT) if self.blanks else [self.key], self.blanked, self.tree, self.problem]


_shapes: WeakValueDictionary[str, Shape] = WeakValueDictionary()


class Shapes:
    """Finds the shapes of a run of entries, and holds on to the wrong guesses for as long as the run lasts."""

    def __init__(self) -> None:
        self._seen: dict[str, Shape] = {}

    def of(self, text: str) -> Shape:
        if _JOINT in text or len(text) > MOST_ENTRY_CHARACTERS:
            shape, parsed = Shape([text], ()), parse_entry(text)
            shape.tree, shape.problem = (None, parsed) if isinstance(parsed, Problem) else (parsed, None)
            return shape
        parts = split_words(text)
        pieces = parts[::2]
        shape = self._seen.get(_JOINT.join(pieces)) or self._find(pieces, None)
        if shape.refill is not None:
            blanked = list(range(len(pieces) - 1))
            fewest = len(blanked) - _MOST_REFILLS
            while (n := shape.refill) is not None:
                # Each refill parses the entry again, so with many it is cheaper to have no blanks.
                if len(blanked) == fewest:
                    return self._find([text], ())
                pieces[n : n + 2] = [pieces[n] + parts[2 * blanked.pop(n) + 1] + pieces[n + 1]]
                shape = self._find(pieces, tuple(blanked))
        return shape

    def _find(self, pieces: list[str], blanked: tuple[int, ...] | None) -> Shape:
        key = _JOINT.join(pieces)
        shape = _shapes.get(key)
        if shape is None:
            shape = Shape(pieces, blanked)
            shape._parse()
            _shapes[key] = shape
        self._seen[key] = shape
        return shape


def shape_from_json(data: Any) -> Shape:
    pieces, blanked, tree, problem = data
    shape = _shapes.get(_JOINT.join(pieces))
    if shape is None:
        shape = Shape(pieces, None if blanked is None else tuple(blanked))
        if tree:
            shape.tree = tree_from_json(tree)
        else:
            message, start, end, repair = problem
            shape.problem = Problem(message, start, end, tuple(Replacement(*step) for step in repair))
        _shapes[shape.key] = shape
    return shape
