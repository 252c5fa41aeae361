"""Reads CoNLL-U, and finds the phrases in its dependencies."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.learn.structures.parsing_categories import (
    OTHER_PHRASE,
    PHRASE_OF_TAG,
    SENTENCE,
    by_member,
    tag_by_spelling,
)
from bunkei.learn.structures.treebanks_matching import Parsed, squeezed
from bunkei.learn.structures.trees import Brackets, Span

UNIVERSAL_TAGS = by_member(
    N="NOUN PROPN", V="VERB", Adj="ADJ", Adv="ADV INTJ", Pron="PRON", Det="DET", Prep="ADP", Conj="CCONJ SCONJ CONJ",
    Aux="AUX", Num="NUM", Part="PART", Punct="PUNCT",
)  # fmt: skip
_COLUMNS = 10
_OBJECTS = {"obj", "dobj", "iobj"}
_OF_A_NOUN = {"det", "amod", "nummod", "compound", "nmod", "flat", "fixed", "clf", "acl", "appos"}


class _Word(NamedTuple):
    tag: str
    head: int
    """-1 for the root."""
    relation: str


def conllu_sentences(text: str, name: str) -> Iterator[Parsed]:
    for is_filled, lines in groupby(enumerate(text.split("\n"), 1), lambda each: bool(each[1].strip())):
        if is_filled and (sentence := _sentence(list(lines), name)).words:
            yield sentence


def _sentence(lines: Sequence[tuple[int, str]], name: str) -> Parsed:
    text, forms, words, numbers = "", list[str](), list[_Word](), list[int]()
    contractions: list[tuple[int, int, str]] = []
    for number, line in lines:
        if line.startswith("#"):
            text = match[1].strip() if (match := re.match(r"#\s*text\s*=(.*)", line)) else text
        elif len(cells := line.split("\t")) != _COLUMNS:
            raise InputError(f"{name}:{number}: CoNLL-U has {_COLUMNS} columns between tabs, and this has {len(cells)}")
        elif match := re.fullmatch(r"(\d{1,6})-(\d{1,6})", cells[0]):
            contractions.append((int(match[1]) - 1, int(match[2]), cells[1]))
        elif not re.fullmatch(r"\d+\.\d+", cells[0]):
            if cells[0] != str(len(words) + 1):
                raise InputError(f"{name}:{number}: word {len(words) + 1} is due here, or a blank line")
            if not re.fullmatch(r"\d{1,6}", cells[6]):
                raise InputError(
                    f"{name}:{number}: the head, in column 7, is '{cells[6][:30]}' and not a word's number"
                )
            tag = UNIVERSAL_TAGS.get(cells[3]) or tag_by_spelling(cells[1])
            words.append(_Word(tag, int(cells[6]) - 1, cells[7].partition(":")[0]))
            forms.append(cells[1])
            numbers.append(number)
    for start, end, written in contractions:
        if 0 <= start < end <= len(forms) and squeezed("".join(forms[start:end])) != squeezed(written):
            forms[start:end] = [written] + [""] * (end - start - 1)
    below = [{n} for n in range(len(words))]
    for n, word in enumerate(words):
        if word.head >= len(words):
            raise InputError(f"{name}:{numbers[n]}: the head is word {word.head + 1}, which the sentence does not have")
    for n, word in enumerate(words):
        while (head := word.head) >= 0:
            if n in below[head]:
                raise InputError(f"{name}:{numbers[head]}: this word depends on itself")
            below[head].add(n)
            word = words[head]
    return Parsed(tuple(forms), Brackets(_phrases(words, below), tuple(word.tag for word in words)), text)


def _phrases(words: Sequence[_Word], below: Sequence[set[int]]) -> dict[Span, str]:
    """The groups that have no gap, but for any that would cross an earlier one."""
    phrases = {Span(0, len(words)): SENTENCE} if words[1:] else {}
    wholes = [(below[n], _label(n, words)) for n in range(len(words))]
    for group, label in (*wholes, *(each for n in range(len(words)) for each in _inner(n, words, below))):
        start, end = min(group), max(group) + 1
        if end - start == len(group) > 1 and not any(a < start < b < end or start < a < end < b for a, b in phrases):
            phrases.setdefault(Span(start, end), label)
    return phrases


def _label(n: int, words: Sequence[_Word]) -> str:
    word, has = words[n], {each.relation for each in words if each.head == n}
    if has & {"nsubj", "csubj", "expl"}:
        return "RelClause" if word.relation == "acl" else "SubClause" if "mark" in has else "Clause"
    if "cop" in has:
        return "VP"
    return "PP" if "case" in has and word.tag != "V" else PHRASE_OF_TAG.get(word.tag, OTHER_PHRASE)


def _inner(n: int, words: Sequence[_Word], below: Sequence[set[int]]) -> Iterator[tuple[set[int], str]]:
    """The phrases that a head makes with only some of its dependents."""
    word, own = words[n], [m for m, each in enumerate(words) if each.head == n]

    def taking(relations: Container[str]) -> set[int]:
        return {n}.union(*(below[m] for m in own if words[m].relation in relations))

    if objects := taking(_OBJECTS) - {n}:
        start, end = min(n, *objects), max(n, *objects)
        # What stands between the two belongs with them: 吃 了 饭, turn off the light.
        between = [below[m] for m in own if start < m < end and words[m].relation != "nsubj"]
        yield {n}.union(objects, *between), "VP"
    if word.tag in ("N", "Pron", "Num"):
        yield taking(_OF_A_NOUN), PHRASE_OF_TAG[word.tag]
        yield taking({*_OF_A_NOUN, "case"}), "PP"
    if any(words[m].relation == "cop" for m in own):
        yield taking({*_OF_A_NOUN, "case", "advmod", "cop"}), "VP"
    if word.head < 0 and words[-1].tag == "Punct" and n < len(words) - 1:
        yield below[n] - {len(words) - 1}, _label(n, words)
