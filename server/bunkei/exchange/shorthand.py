"""Spells out what a glossary's author put in one cell: synonyms, an abbreviation, a plural or a sense in brackets."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from bunkei.exchange.readers.naming import part_of_speech
from bunkei.exchange.records import Term
from bunkei.exchange.terms import Candidate, tidy

_MOST_SYNONYMS = 10
_MOST_WORDS = 4
_PLAIN = re.compile(r"[^\W_][\w'’./ ・-]*")
_SEMICOLON = re.compile("[;；]")
_JOINED = re.compile(r"[,/&]|\b(and|or)\b")
_PLURAL = re.compile(r"(?<=[^\W\d_]{2})\((e?s|ies)\)")
_LABEL = re.compile(r"[nv]\.|v\.?[ti]\.?|ad[jv]\.?|(?i:noun|verb|adjective|adverb)|(名|[自他]?動|形容動?|副)詞")
# Without a space, as in f(x), ASCII brackets are part of a term in Latin letters.
_ASIDE = re.compile(r"([^()（）]+?)(?: \(| ?（|(?<=[^\x00-\u2fff])\()([^()（）]+)[)）]")


def spelt_out(terms: Sequence[Term], notes: list[str]) -> Iterator[Candidate]:
    """The source as written is always kept, since a text may have it so. A word with its own row is left to that."""
    terms = [_with_label_read(term._replace(source=tidy(term.source), target=tidy(term.target))) for term in terms]
    written, lines = {term.source.casefold() for term in terms}, set()
    for term in terms:
        found = dict.fromkeys(_pairs(term))
        pairs = [pair for pair in found if pair[0] == term.source or pair[0].casefold() not in written]
        if pairs != [term[:2]]:
            lines.add(term.line)
        for source, target in pairs:
            yield Candidate(source, target, term.pos or "", note=term.note, line=term.line)
    if lines:
        where = f"line {min(lines)}" + (f" and {len(lines) - 1:,} more" if len(lines) > 1 else "")
        notes.append(f"made further terms of the lists or brackets on {where}")


def _with_label_read(term: Term) -> Term:
    """As in "lead (v.)". Not so the unit in "Force (N)", or the sense in "dust (particle)"."""
    aside = _ASIDE.fullmatch(term.source)
    if aside and _LABEL.fullmatch(aside[2]) and (pos := part_of_speech(aside[2], exactly=True)):
        return term._replace(source=aside[1], pos=term.pos or pos)
    return term


def _pairs(term: Term) -> Iterator[tuple[str, str]]:
    sources, targets = _synonyms(term.source), _translations(term)
    if _SEMICOLON.search(term.source) and _SEMICOLON.search(term.target):
        # It may be one text with a semicolon in it, or two lists that go side by side.
        yield term.source, term.target
        if min(len(sources), len(targets)) == 1:
            return
    else:
        yield from product([term.source], targets)
    for pair in zip(sources, targets, strict=True) if len(sources) == len(targets) else product(sources, targets):
        yield from _shorter(*pair)


def _synonyms(text: str) -> list[str]:
    parts = [part.strip() for part in _SEMICOLON.split(text)]
    is_sentence = text.endswith(".") or (parts[0].istitle() and parts[-1].islower())
    is_acronym = text.isupper() and text.isascii() and " " not in text
    return parts if _are_terms(parts) and not is_sentence and not is_acronym else [text]


def _translations(term: Term) -> list[str]:
    """配線、結線 is a list, but はい、どうぞ is not."""
    parts = [part.strip() for part in term.target.split("、")]
    if len(parts) > 1 and _are_terms(parts) and not _JOINED.search(term.source) and not _SEMICOLON.search(term.source):
        is_word = term.pos is not None or not any("ぁ" <= part[-1] <= "ゖ" for part in parts)
        if is_word and len(term.source.split()) <= _MOST_WORDS and not term.source.endswith((".", "!", "?")):
            return parts
    return _synonyms(term.target)


def _are_terms(parts: list[str]) -> bool:
    return len(parts) <= _MOST_SYNONYMS and all(_PLAIN.fullmatch(p) and len(p.split()) <= _MOST_WORDS for p in parts)


def _shorter(source: str, target: str) -> Iterator[tuple[str, str]]:
    if _PLURAL.search(source):
        source, target = _PLURAL.sub("", source), _PLURAL.sub("", target)
        if "(" in target and "(" not in source:
            return
    aside = _ASIDE.fullmatch(source)
    if not aside or not _PLAIN.fullmatch(aside[1]):
        yield source, target
        return
    word, remark = aside.groups()
    theirs = _ASIDE.fullmatch(target)
    if _abbreviates(remark, word) or _abbreviates(word, remark):
        bare, other = theirs.groups() if theirs else (target, target)
        # Either side may have its short form first.
        is_crossed = other.isupper() != bare.isupper() and other.isupper() != remark.isupper()
        yield from zip((word, remark), (other, bare) if is_crossed else (bare, other), strict=True)
    elif theirs:
        yield word, theirs[1]
    elif not remark[0].isupper() and not remark[0].isdigit():  # Not so "iron (II)" or "Chinese (Simplified)".
        yield word, target


def _abbreviates(short: str, long: str) -> bool:
    letters = iter(long.upper())
    is_like_one = 1 < len(short) < len(long) and short.isalnum() and short.isupper() and short[0] == long[0].upper()
    return is_like_one and all(letter in letters for letter in short)
