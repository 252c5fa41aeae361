"""Spacing and punctuation of running Chinese text."""

import re
from collections.abc import Sequence
from itertools import cycle

from bunkei.languages.ja import text as unspaced

_MARKS = str.maketrans(".,?!:;()[]~「」『』", "。，？！：；（）［］～“”‘’")
_CORNERS = str.maketrans("“”‘’", "「」『』")
_ELLIPSIS = re.compile(r"\.{3,}|…+")
_DASH = re.compile(r"--+|—+")


def join(words: Sequence[str], traditional: bool) -> str:
    """Spaced as Japanese is. Only here is it known whether a straight quote opens or closes."""
    quotes = cycle("「」" if traditional else "“”")
    return unspaced.join([next(quotes) if word == '"' else word for word in words])


def punctuation(mark: str, traditional: bool) -> str:
    wide = _DASH.sub("——", _ELLIPSIS.sub("……", mark)).translate(_MARKS)
    return wide.translate(_CORNERS) if traditional else wide
