"""Spacing and punctuation of running Japanese text."""

from collections.abc import Sequence

_MARKS = str.maketrans(".,?!:;()[]“”‘’~", "。、？！：；（）［］「」『』〜")


def _is_latin(character: str) -> bool:
    return (character < "\u0250" or "\u1e00" <= character <= "\u1eff") and character.isalnum()


def join(words: Sequence[str]) -> str:
    """Only Latin words and numbers need a space to stay apart: New York, Windows 11, but 3個."""
    text = ""
    for word in filter(None, words):
        # The last letter may hide behind a mark that belongs to the word, as in Mr. and C++.
        if _is_latin(word[0]) and _is_latin(text.rstrip(".+#'")[-1:] or " "):
            text += " "
        text += word
    return text


def punctuation(mark: str) -> str:
    return mark.replace("...", "…").translate(_MARKS)
