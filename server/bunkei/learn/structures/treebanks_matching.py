"""Carries a parse over to other tokens of the same text, by their characters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from bunkei.languages.base import Token
from bunkei.learn.structures.parsing_categories import PHRASE_OF_TAG, SENTENCE, tag_by_spelling
from bunkei.learn.structures.trees import Brackets, Span
from bunkei.model.words import fold


class Parsed(NamedTuple):
    """A sentence in its parser's own words."""

    words: tuple[str, ...]
    """As they are written, so the second part of a contraction such as French "du" is empty."""
    brackets: Brackets
    text: str = ""
    """The sentence as running text, if its file says."""


def squeezed(text: str) -> str:
    return "".join(fold(text).split())


def joined(sentences: Sequence[Parsed]) -> Parsed:
    words: list[str] = []
    phrases: dict[Span, str] = {}
    for each in sentences:
        at = len(words)
        phrases |= {Span(at + start, at + end): name for (start, end), name in each.brackets.phrases.items()}
        words += each.words
    return Parsed(tuple(words), Brackets(phrases, tuple(tag for each in sentences for tag in each.brackets.tags)))


def carried_over(parsed: Parsed, text: str, tokens: Sequence[Token]) -> Brackets:
    """A phrase that starts or ends inside a token is dropped, and a word of several tokens becomes a phrase."""
    written = tuple(text[token.start : token.end] for token in tokens if token.text.strip())
    if written == parsed.words:
        phrases, tags = dict(parsed.brackets.phrases), parsed.brackets.tags
    else:
        overlaps = _overlaps(written, parsed.words)
        phrases = dict(_phrases(parsed.brackets, overlaps))
        tags = tuple(_tag(word, own, parsed.brackets.tags) for word, own in zip(written, overlaps, strict=True))
    if len(tags) > 1:
        phrases[Span(0, len(tags))] = SENTENCE
    return Brackets(phrases, tags)


def _overlaps(tokens: Sequence[str], words: Sequence[str]) -> list[Counter[int]]:
    """For each token, how many of its characters each word has."""
    sides = [[*map(squeezed, side)] for side in (tokens, words)]
    ours, theirs = ([n for n, word in enumerate(side) for _ in word] for side in sides)
    one, other = map("".join, sides)
    runs: Sequence[tuple[int, int, int]] = [(0, 0, len(one))]
    if one != other:
        runs = SequenceMatcher(None, one, other, autojunk=False).get_matching_blocks()
    overlaps = [Counter[int]() for _ in tokens]
    for start, their_start, length in runs:
        for n in range(length):
            overlaps[ours[start + n]][theirs[their_start + n]] += 1
    return overlaps


def _phrases(brackets: Brackets, overlaps: Sequence[Counter[int]]) -> Iterator[tuple[Span, str]]:
    """Outermost first, so that of two that come to cover the same tokens the inner one is kept."""
    words = {Span(n, n + 1): PHRASE_OF_TAG[tag] for n, tag in enumerate(brackets.tags) if tag in PHRASE_OF_TAG}
    for (start, end), name in sorted((brackets.phrases | words).items(), key=lambda each: each[0].start - each[0].end):
        inside = [n for n, own in enumerate(overlaps) if any(start <= word < end for word in own)]
        if end - start == len(brackets.tags):
            continue  # the whole text takes its place, with any marks that the parse lacks
        if inside[1:] and start <= min(overlaps[inside[0]]) and max(overlaps[inside[-1]]) < end:
            yield Span(inside[0], inside[-1] + 1), name


def _tag(token: str, overlap: Counter[int], tags: Sequence[str]) -> str:
    guess = tag_by_spelling(token)
    found = [tags[word] for word, _ in overlap.most_common() if tags[word] != "Punct"]
    return found[0] if found and (guess != "Punct" or found[0] == "Part") else guess
