"""When two spellings count as one."""

import unicodedata

_LOOK_ALIKES = {
    **dict.fromkeys(map(ord, "‘’ʼ′"), "'"),
    **dict.fromkeys(map(ord, "“”„"), '"'),
    **dict.fromkeys(map(ord, "‐‑"), "-"),
    **dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff")),
}


def normalise(word: str) -> str:
    """Without what the eye misses: decomposed or full-width letters, curly quotes, invisible characters."""
    return word if word.isascii() else unicodedata.normalize("NFKC", word).translate(_LOOK_ALIKES)


def fold(word: str) -> str:
    """The form in which source words are compared: normalised, and in any letter case."""
    return word.lower() if word.isascii() else normalise(word).casefold()
