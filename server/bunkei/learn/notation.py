"""Learned patterns as the text of pattern files."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from bunkei.languages import Language
from bunkei.learn.corpus import Pair
from bunkei.model.words import fold
from bunkei.project.layers import splitter
from bunkei.syntax.entries import quote

_PATTERNS_A_FILE = 10_000


class Slot(NamedTuple):
    number: int
    category: str = "X"


Side = Sequence[str | Slot]


class Rule(NamedTuple):
    category: str
    source: Side
    target: Side
    weight: float
    example: Pair


class Notation:
    def __init__(self, source: Language, target: Language) -> None:
        self.source, self.target = source, target
        self._split = splitter(source.code)
        self._run, self._word = cache(self._source_words), cache(quote)

    def entry(self, category: str, source: Side, target: Side, weight: float) -> str:
        runs = ((is_word, tuple(items)) for is_word, items in groupby(source, lambda item: isinstance(item, str)))
        ours = [self._run(items) if is_word else " ".join(map(_slot, items)) for is_word, items in runs]
        theirs = [self._word(item) if isinstance(item, str) else _slot(item) for item in target]
        return self.framed(category, " ".join(ours), " ".join(theirs), weight)

    def framed(self, category: str, source: str, target: str, weight: float) -> str:
        sides = f"[{self.source.code}:{category} {source}] [{self.target.code}:{category}{' ' * bool(target)}{target}]"
        number = f"{weight:.3f}".rstrip("0").rstrip(".")
        return f"{sides};" if number in ("0", "-0") else f"{sides} @weight={number};"

    def files(self, rules: Iterable[Rule], stem: str) -> Iterator[tuple[str, str]]:
        """Each file's name and text. The rules come in the order of their examples, and stand under them."""
        lines, count, number = list[str](), 0, 0
        for example, group in groupby(rules, lambda rule: rule.example):
            if count >= _PATTERNS_A_FILE:
                yield f"{stem}-{(number := number + 1):03}.pat", "\n".join(lines)
                lines, count = [], 0
            entries = [self.entry(*rule[:4]) for rule in group]
            lines += [heading(example), *entries, ""]
            count += len(entries)
        if lines:
            yield f"{stem}-{number + 1:03}.pat", "\n".join(lines)

    def _source_words(self, words: tuple[str, ...]) -> str:
        """In quotes, so that only these forms match. Out of its sentence a run may be divided otherwise, though."""
        for end in range(len(words), 0, -1):
            text = " ".join(words[:end])
            if tuple(map(fold, self._split(text))) == words[:end]:
                first = quote(text, always=True)
                break
        else:
            first = quote(words[0])
        return f"{first} {self._run(words[end:])}" if words[end:] else first


def heading(example: Pair) -> str:
    return f"# Line {example.line}: {example.source_text} => {example.target_text}"


def _slot(slot: Slot | str) -> str:
    assert isinstance(slot, Slot)
    return f"[{slot.number}:{slot.category}]"
