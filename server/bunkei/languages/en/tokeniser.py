"""Text into tokens. Every expression here is bounded or cannot backtrack, so the time is linear."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from bunkei.languages.base import Token
from bunkei.languages.en.closed import CLOSED
from bunkei.languages.en.irregular import words
from bunkei.model.words import normalise

LEADING_ABBREVIATIONS = words(
    "mr. mrs. ms. mx. dr. prof. messrs. mt. capt. lt. sgt. gov. sen. pres. vs. cf. viz. approx. e.g. i.e."
)
"""Those that stand before something, and so end no sentence."""
_ABBREVIATIONS = LEADING_ABBREVIATIONS | words(
    """etc. inc. ltd. co. corp. jr. sr. st. ave. blvd. rd. dept. univ. bros. esq. ft. oz. lb. lbs. hr. hrs. al. feb.
    apr. aug. sep. sept. oct. nov. dec. tue. tues. thu. thur. thurs. fri."""
)
# These are also words or names, and so abbreviations only in the right company.
_BEFORE_NUMBERS = words("no. nos. fig. figs. vol. p. pp. ch. sec. eq. ext. tel. ca. jan. mar. jun. jul.")
_BEFORE_NAMES = words("Gen. Col. Rev. Rep. Hon. Maj.")

_MARKS = r"\u0300-\u036f\u0900-\u0963\u0981-\u0dff\u0e31-\u0e4e\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff"
_CLUSTER = re.compile(r".[\u0300-\u036f\u1160-\u11ff\u1dc0-\u1dff\u3099\u309a\uff9e\uff9f]{0,30}", re.DOTALL)
_LETTERS = rf"[\w{_MARKS}]"
_TOKEN = re.compile(
    rf"""
      (?i:(?:https?|ftp)://|www\.) [^\s<>"]* [^\s<>".,;:!?)\]']
    | \w[\w.+-]{{0,63}}+ @ [\w-]{{1,63}}+ (?:\.[\w-]++|(?!))++
    | (?:Ph\.D\.|[BM]\.Sc\.|(?:[A-Za-z]\.|(?!)){{2,8}}+) (?:-[A-Za-z]++|(?!))?+ (?!\w)
    | (?:Ph|[A-Za-z]) (?:\.[A-Za-z]|(?!)){{1,7}}+ (?!\w)
    | \d{{1,2}} (?:[:.]\d\d)? (?=(?i:[ap]\.?m)\b)
    | [A-Za-z] (?:\+\+\d*+|\#) (?!\w)
    | (?<![\w.]) \.NET\b
    | '(?i:s|m|re|ve|ll|d) (?![\w'])
    | (?P<word> (?: (?<![^\s($]) (?:-\.?|\.) (?=\d) )? \w{_LETTERS}*+
        (?: [-'&] {_LETTERS}++
          | (?<=\d) (?: [.:/⁄] (?=\d) | , (?=\d{{3}}(?!\d)) ) {_LETTERS}++
          | \. (?:com|org|net|NET|edu|gov|io|jp|uk|js|py|txt|pdf|html|exe|json|xml|csv|png|jpg)\b
        |(?!))*+ )
    | \.(?:\ \.|(?!)){{2,}}+ | [.!?]++ | --++
    | [^\s\x00-\x1f\x7f] [\ufe0e\ufe0f\U0001f3fb-\U0001f3ff]*+
    """,
    re.VERBOSE,
)
_CLITIC = re.compile(r"(?:n't|'(?:s|m|re|ve|ll|d))$", re.IGNORECASE)
_FOLLOWING = re.compile(r"\s{0,4}(\w{1,20})(\.?)")
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}
_AINT = {"i": "am", **dict.fromkeys(("he", "she", "it", "that", "this", "there"), "is")}
_MOST_CLITICS = 3


def tokenise(sentence: str) -> list[Token]:
    tokens = scan(sentence)
    # An abbreviation's dot is also the full stop, unless this is only a term such as "Mr." or "5 p.m.".
    if len(tokens) > 2 and is_abbreviation(tokens[-1].text):
        tokens.append(Token(".", tokens[-1].end, tokens[-1].end))
    return tokens


def is_abbreviation(text: str) -> bool:
    return text.endswith(".") and text[0].isalpha()


def scan(text: str) -> list[Token]:
    """The tokens that are written in the text."""
    if text.isascii():
        return list(_scan_clean(text))
    clean, spans = _clean(text)
    return [Token(word, spans[start][0], spans[end - 1][1]) for word, start, end in _scan_clean(clean)]


def _clean(text: str) -> tuple[str, Sequence[tuple[int, int]]]:
    """The normalised text, and where in the original each of its characters came from."""
    pieces: list[str] = []
    spans: list[tuple[int, int]] = []
    for match in _CLUSTER.finditer(text):
        piece = "'" if match[0] == "´" else normalise(match[0])
        if len(piece) > 1 and unicodedata.category(match[0][0]) in ("So", "No"):
            piece = " " + piece  # ™ and ½ must not become part of the word or number before them
        pieces.append(piece)
        spans += [match.span()] * len(piece)
    return "".join(pieces), spans


def _scan_clean(text: str) -> Iterator[Token]:
    at, previous = 0, ""
    while match := _TOKEN.search(text, at):
        start, at = match.span()
        word = match[0]
        if match["word"] is None:
            yield Token("..." if word.startswith(". ") else word, start, at)
        elif text.startswith(".", at) and not text.startswith("..", at) and _keeps_dot(word, text, at + 1):
            at += 1
            yield Token(word + ".", start, at)
        else:
            yield from _split_clitics(word, start, previous)
        previous = word


def _keeps_dot(word: str, text: str, after: int) -> bool:
    dotted = word.lower() + "."
    if dotted in _ABBREVIATIONS:
        return True
    following = _FOLLOWING.match(text, after)
    if following is None:
        return False
    name = following[1]
    if name[0].isdigit():
        return dotted in _BEFORE_NUMBERS
    initial = len(word) == 1 and word.isupper()
    if initial and len(name) == 1 and name.isupper() and following[2]:
        return True
    could_lead = (initial and word != "I") or word + "." in _BEFORE_NAMES
    return could_lead and name[0].isupper() and not _opens_sentence(name.lower())


def _opens_sentence(word: str) -> bool:
    return word in CLOSED or word in ("let", "don", "isn", "didn", "doesn", "aren")


def _split_clitics(word: str, start: int, previous: str) -> list[Token]:
    clitics: list[Token] = []
    end = len(word)
    while "'" in word and len(clitics) < _MOST_CLITICS:
        match = _CLITIC.search(word, max(1, end - 3), end)
        if match is None:
            break
        clitics.insert(0, Token(match[0], start + match.start(), start + end))
        end = match.start()
    host = word[:end]
    if host.lower() == "cannot":
        return [Token(host[:3], start, start + 3), Token(host[3:], start + 3, start + end), *clitics]
    if clitics and clitics[0].text.lower() == "n't":
        full = _AINT.get(previous.lower(), "are") if host.lower() == "ai" else _BEFORE_NOT.get(host.lower())
        if full:
            host = full.upper() if host.isupper() else full.capitalize() if host[0].isupper() else full
    return [Token(host, start, start + end), *clitics]
