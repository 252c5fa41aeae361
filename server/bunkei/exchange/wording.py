"""Writes a term as an entry. Whatever it holds stays a word, and never becomes notation."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from bunkei.exchange.frames import TERM, Frame
from bunkei.exchange.terms import Candidate, primary, tidy
from bunkei.languages import Language
from bunkei.lint.rules import look_alike
from bunkei.lint.words import KANJI_LIKE_KATAKANA, KATAKANA, plain_until, unusual_words
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.entries import quote

MOST_NOTE_CHARACTERS = 200
_PLAIN = re.compile(r"[\w'.&/-]*[^\W_][\w'.&/-]*")
_MAY_LOOK_ALIKE = re.compile(f"[{''.join(KANJI_LIKE_KATAKANA)}{KATAKANA}\u0370-\u04ff\u200c-\u201d]")
_LINKS = frozenset({"of", "in", "for", "on", "at", "to", "with", "by", "from", "per", "under", "without"})


@lru_cache(maxsize=1024)
def source_words(language: Language, text: str) -> tuple[str, ...]:
    """Tokens, but a word that the tokeniser cuts up stays whole, since its parts may exist only in company."""
    if not language.sentence_separator:
        return tuple(token.text for token in language.tokenise(text) if token.text.strip())
    return tuple(text.split())


def entry(term: Candidate, frame: Frame, source: Language, target: Language, weight: float) -> str:
    pos = {"vt": "v", "vi": "v", "phrase": ""}.get(term.kind, term.kind)
    words = source_words(source, term.source)
    tokens = [quote(word, not _is_one_token(source, word)) for word in words]
    # Only nouns, verbs and single adjectives have forms to match; elsewhere a part of speech would be a needless test.
    inflects = pos in ("n", "v") or (pos == "adj" and (len(words) == 1 or not source.sentence_separator))
    left = _side(tokens, _head(source, words, pos), f":pos={pos}:*" if inflects else "")
    words = tuple(term.target.split())
    if not target.sentence_separator and len(words) > 1:
        words = (" ".join(words[:-1]), words[-1]) if pos in ("v", "adj") else (term.target,)
    features = f":pos={pos}" + (f":inflectionClass={term.inflection}" if term.inflection else "") + ":*"
    tokens = [quote(word, not _PLAIN.fullmatch(word) and (pos != "v" or word.isascii())) for word in words]
    right = _side(tokens, _head(target, words, pos), features if pos else "")
    return (
        f"[{source.code}:{frame.category}{frame.features} {frame.source.replace(TERM, left)}] "
        f"[{target.code}:{frame.category} {frame.target.replace(TERM, right)}]"
        + (f" @weight={weight:.6f}".rstrip("0").rstrip(".") if weight else "")
        + ";"
        + (f" {comment(term.note)}" if term.note.strip() else "")
    )


def as_spelt(entry: str, source: str) -> str:
    """A lexicon's spelling is meant, even where it looks like a slip, as the 二 of 二クロム酸 does."""
    if plain_until(entry, 0, len(entry)) < len(entry) and _MAY_LOOK_ALIKE.search(entry):
        words = [word for each in PatternFile(Path(), entry, source).entries() for word in unusual_words(each)]
        if any(look_alike.slips(words)):
            return f"# bunkei: ignore[look-alike]\n{entry}"
    return entry


def comment(text: str) -> str:
    """One line, which cannot be taken for a `bunkei: ignore` directive."""
    text = re.sub(r"(?i)(bunkei)\s*:", r"\1", tidy(text.encode(errors="replace").decode()))
    return f"# {text[:MOST_NOTE_CHARACTERS]}{'…' * (len(text) > MOST_NOTE_CHARACTERS)}"


@lru_cache(maxsize=2**17)
def _is_one_token(language: Language, word: str) -> bool:
    return bool(_PLAIN.fullmatch(word)) and (not language.sentence_separator or len(language.tokenise(word)) == 1)


def _head(language: Language, words: Sequence[str], pos: str) -> int:
    """The word that inflects: "turn" in "turn off", "bill" in "bill of lading", and otherwise the last."""
    if language.sentence_separator and pos == "v":
        return 0
    if primary(language.code) == "en" and pos in ("n", "adj"):
        return next((n for n, word in enumerate(words[1:-1]) if word.lower() in _LINKS), len(words) - 1)
    return len(words) - 1


def _side(tokens: list[str], head: int, features: str) -> str:
    tokens[head] += features
    return " ".join(tokens)
