"""Whether a text that was decoded by guess is Japanese, or what a wrong guess makes of another code page.

Nearly all Chinese and Korean text is valid EUC-JP, and much Western text is valid Shift_JIS. Counting characters does
not tell them apart in a file of a few terms. Words do: a wrong guess makes kanji that seldom form one.
"""

import re
import unicodedata
from enum import IntEnum

_RUN = re.compile(r"[^\x00-\x7f]+")
_KANJI = "\u3005\u4e00-\u9fff"
_LETTERS = re.compile(f"[\u3041-\u30fa\u30fc{_KANJI}]+")
_COMPOUND = re.compile(f"[{_KANJI}]{{2,}}")
_LOAN_WORD = re.compile("[\u30a1-\u30fa][\u30a1-\u30fa\u30fc]{2,}")
_HALF_WIDTH = re.compile("[\uff61-\uff9f]+")
_UNASSIGNED = re.compile(r"[\x80-\x9f\ue000-\uf8ff]")
_IN_LATIN_WORD = re.compile(
    rf"(?<=[A-Za-z])[{_KANJI}](?![^\x00-\x7f])|(?<![^\x00-\x7f])[{_KANJI}](?=[A-Za-z])",
)
_FULL_WIDTH_KANA = re.compile("[\u3041-\u30fa]")
_PARTICLES = frozenset("がのをにはともでへやかだたてな")
_MOST_RUNS, _LONGEST_RUN = 400, 60
_RARE_KANJI = b"\x98\x9f"
"""Where the second level of JIS starts, in Shift_JIS."""


class Evidence(IntEnum):
    NONE = 0
    BYTES = 1
    WORDS = 2


def evidence_of_japanese(text: str, encoding: str) -> Evidence:
    runs = _RUN.findall(text)
    size = sum(map(len, runs))
    sample = " ".join(run[:_LONGEST_RUN] for run in runs[:: len(runs) // _MOST_RUNS + 1])
    if (len(_UNASSIGNED.findall(text)) + _swallowed_letters(text, encoding)) * 10 > size:
        return Evidence.NONE
    if _stray_half_width(sample) * 10 > len(sample) - sample.count(" "):
        return Evidence.NONE
    sample = _HALF_WIDTH.sub(lambda run: unicodedata.normalize("NFKC", run[0]), sample)
    compounds = _COMPOUND.findall(sample)
    kanji = sum(map(len, compounds))
    # Chinese code pages have kana at the same bytes as EUC-JP, so kana do not vouch for the kanji beside them.
    if kanji >= (12 if encoding == "cp932" else 4) and sum(map(_in_words, compounds)) * 4 < kanji:
        return Evidence.NONE
    # A lone kanji says nothing either way.
    letters = [run for run in _LETTERS.findall(sample) if len(run) > 1 or run < "\u4e00"]
    found, total = sum(map(_in_words, letters)), sum(map(len, letters))
    if found * 2 > total:
        return Evidence.WORDS
    # Shift_JIS keeps kana and common kanji at bytes that other code pages hardly use.
    if encoding == "cp932":
        codes = _codes(runs[:_MOST_RUNS])
        if found * 2 == total > 0 or all(len(code) == 2 and code < _RARE_KANJI for code in codes):
            return Evidence.BYTES
    return Evidence.NONE


def _codes(runs: list[str]) -> set[bytes]:
    return {character.encode("cp932", "replace") for character in set("".join(runs))}


def _swallowed_letters(text: str, encoding: str) -> int:
    """In Shift_JIS, a Western accent or curly quote and the letter after it make one kanji."""
    if encoding != "cp932":
        return 0
    count = 0
    for match in _IN_LATIN_WORD.finditer(text):
        code = match[0].encode("cp932", "replace")
        count += code[-1] < 0x80 or code >= _RARE_KANJI or text[match.start() - 1 : match.end() + 1].islower()
    return count


def _stray_half_width(sample: str) -> int:
    """Any byte from A1 to DF is a half-width katakana, so they count only as words or beside ordinary kana."""
    runs = _HALF_WIDTH.findall(sample)
    if len(_FULL_WIDTH_KANA.findall(sample)) * 10 >= sum(map(len, runs)):
        return 0
    wide = (unicodedata.normalize("NFKC", run) for run in runs)
    return sum(len(run) for run in wide if sum(len(word) for word in _words(run) if len(word) > 2) * 3 < len(run) * 2)


def _in_words(run: str) -> int:
    """How many of its characters belong to words."""
    loans = sum(map(len, _LOAN_WORD.findall(run)))
    parts = _LOAN_WORD.split(run)
    return loans + sum(len(word) for part in parts for word in _words(part) if len(word) > 1 or word in _PARTICLES)


def _words(run: str) -> list[str]:
    from bunkei.languages.ja.dictionary import entries, segment

    return [morpheme.surface for morpheme in segment(run) if entries(morpheme.surface)] if run else []
