"""IPADIC through MeCab, loaded on first use."""

import re
import threading
from functools import cache, lru_cache
from typing import Any, NamedTuple

# A tagger reuses one lattice, so its nodes are only good until the next call.
_lock = threading.Lock()
# MeCab stops at a NUL, and can't be given a lone surrogate.
_UNREADABLE = re.compile("[\0\ud800-\udfff]")
_ANALYSES_TRIED = 24


class Morpheme(NamedTuple):
    """A word with IPADIC's own labels."""

    surface: str
    pos: str
    subclass: str
    conjugation: str
    form: str
    lemma: str
    known: bool


@cache
def _tagger() -> Any:
    import fugashi
    import ipadic

    return fugashi.GenericTagger(ipadic.MECAB_ARGS)


def _morpheme(node: Any) -> Morpheme:
    pos, subclass, _, _, conjugation, form, lemma = node.feature[:7]
    return Morpheme(node.surface, pos, subclass, conjugation, form, lemma, not node.is_unk)


def segment(text: str) -> list[Morpheme]:
    """The likeliest division of a text into words, without its spaces."""
    with _lock:
        return [_morpheme(node) for node in _tagger()(_UNREADABLE.sub(" ", text))]


@lru_cache(maxsize=16384)
def entries(spelling: str) -> tuple[Morpheme, ...]:
    """The dictionary's entries for just this spelling, likeliest first."""
    if not spelling.strip() or _UNREADABLE.search(spelling):
        return ()
    with _lock:
        paths = _tagger().nbestToNodeList(spelling, _ANALYSES_TRIED)
        found = [_morpheme(path[0]) for path in paths if len(path) == 1]
    return tuple(dict.fromkeys(entry for entry in found if entry.known and entry.surface == spelling))
