"""English as a target: joining words into text."""

import re
from collections.abc import Iterator, Sequence

from bunkei.languages.base import is_currency
from bunkei.languages.en.irregular import words as word_set
from bunkei.languages.en.synthesiser import CLITICS, in_case_of

_NEGATED = {"can": "can't", "will": "won't", "shall": "shan't", "am": "am not", "may": "may not"}
_CLOSING = ".,;:!?%)]}”’»…"
_OPENING = frozenset("([{“‘«")
_MARKS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **str.maketrans("。、「」『』【】￥￡", '.,""""[]¥£'),
}
_APOSTROPHES = ("'", "’")
_ELIDED = re.compile(r"em|cause|til|tis|twas|\d0s")
_OWN_NOTHING = word_set("is was as this has his does says means reads writes shouts asks words plus versus")
_LONGEST_QUOTATION = 40
_WITH_QUOTE_OR_SIGN = re.compile(r"""(?=.*["'$¢-¥₠-₿])\W{2,}""")


def join(words: Sequence[str], sentence: bool) -> str:
    present = _with_apostrophes(list(_marks_apart(words)))
    parts: list[str] = []
    opened: set[str] = set()
    tight = True
    for at, word in enumerate(present):
        previous = parts[-1] if parts else ""
        if word.lower() == "n't" and previous.lower() in _NEGATED:
            parts[-1] = in_case_of(previous, _NEGATED[previous.lower()])
            continue
        if word == "." and previous.endswith("."):
            continue
        opens = word in _OPENING
        closes = word.lower().replace("’", "'") in CLITICS or not word.strip(_CLOSING)
        if word in ('"', "'"):
            opens = word not in opened and not (word == "'" and at and _ends_word(present, at))
            closes = not opens
            opened = opened | {word} if opens else opened - {word}
        elif is_currency(word[-1]) or word == "#":
            opens = _is_amount(present, at + 1)
            closes = word != "#" and (previous in ("US", "HK", "NZ") if opens else previous[-1:].isdigit())
        if not (tight or closes):
            parts.append(" ")
        parts.append(word)
        tight = opens
    text = "".join(parts)
    return _capitalised(text) if sentence else text


def punctuation(mark: str) -> str:
    return mark.translate(_MARKS)


def _marks_apart(words: Sequence[str]) -> Iterator[str]:
    """Marks that were carried over may be full-width, or several in one token, as in `("$`."""
    for word in filter(None, words):
        plain = word if any(map(str.isalnum, word)) else punctuation(word)
        yield from plain.replace(" ", "") if _WITH_QUOTE_OR_SIGN.fullmatch(plain) else [plain]


def _with_apostrophes(words: list[str]) -> list[str]:
    """Mends words that another language's tokeniser, or the corpus, cut at the apostrophe: don ' t, O ' Neil, ' em."""
    mended: list[str] = []
    for word in words:
        if mended and mended[-1] in _APOSTROPHES:
            host = mended[-2].lower() if mended[1:] else ""
            is_clitic = host[-1:].isalnum() and host not in _OWN_NOTHING and f"'{word.lower()}" in CLITICS
            is_negation = host.endswith("n") and word.lower() == "t"
            if is_clitic or is_negation or (host == "o" and word.isalpha()):
                mended[-2:] = [mended[-2] + mended[-1] + word]
                continue
            if _ELIDED.fullmatch(word):
                mended[-1] += word
                continue
        mended.append(word)
    return mended


def _ends_word(words: Sequence[str], at: int) -> bool:
    """Whether this apostrophe belongs to the word before (the boys', goin'), and opens no quotation."""
    if not _may_end_in_apostrophe(words[at - 1]):
        return False
    later = next((n for n in range(at + 1, min(at + _LONGEST_QUOTATION, len(words))) if words[n] == "'"), None)
    if later is None:
        return True
    is_inside = later + 1 < len(words) and words[later + 1][0].isalnum()
    return is_inside and _may_end_in_apostrophe(words[later - 1]) and words[at - 1].lower() not in _OWN_NOTHING


def _may_end_in_apostrophe(word: str) -> bool:
    return word.endswith("s") or (word.endswith("in") and len(word) > 3)


def _is_amount(words: Sequence[str], at: int) -> bool:
    return at < len(words) and words[at].lstrip(".")[:1].isdigit()


def _capitalised(text: str) -> str:
    at = len(text) - len(text.lstrip("\"'“‘([«"))
    if text[at + 1 : at + 2].isupper():
        return text  # iPhone
    return text[:at] + text[at : at + 1].upper() + text[at + 1 :]
