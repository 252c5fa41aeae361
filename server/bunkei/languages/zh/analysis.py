"""Chinese as a source language: sentences, tokens and readings. The segmenter is loaded on first use."""

import re
from functools import lru_cache
from itertools import pairwise

from bunkei.languages.base import Reading, Token
from bunkei.model.features import Features
from bunkei.model.words import fold

_ENCLOSED = "|".join(
    f"{left}[^{left}{right}\n]*{right}" for left, right in ("“”", "「」", "『』", "（）", "《》", '""')
)
_HAN = r"\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
_END = rf"(?:[。！？!?]|(?<=[{_HAN}])[.．](?![.．a-zA-Z0-9]))+[”’」』）]*|\n\s*\n"
# A quotation that ends in a final mark ends the sentence too if another opens at once: a change of speaker.
_BOUNDARY = re.compile(rf"[“「][^“”「」\n]*[。！？!?][”」](?=\s*[“「])|(?P<enclosed>{_ENCLOSED})|{_END}")

_INVISIBLE = r"\u00ad\u200b-\u200d\u2060\ufeff\ufe00-\ufe0f"
_LETTERS = rf"(?:[^\W{_HAN}]|[\u0300-\u036f])+"
# The segmenter gets only the runs of characters, since it would cut 3.5 and café apart.
_PIECE = re.compile(
    rf"(?P<han>[{_HAN}][{_HAN}{_INVISIBLE}]*)|\d+(?:[.:．]\d+|,\d{{3}}(?!\d))+"
    rf"|{_LETTERS}(?:['’.@-]{_LETTERS})*(?:\+\+|#)?|\.{{3,}}|…+|—+|[！？!?]+|[^\s{_INVISIBLE}]"
)
_CHARACTER = re.compile(f"[{_HAN}]")

# The segmenter's tags, whole or by their first letter. Any other is a noun.
_TAGS = {"a": "adj", "b": "adj", "z": "adj", "c": "conj", "d": "adv", "e": "adv", "o": "adv", "m": "num", "p": "prep"}
_TAGS |= {"r": "pron", "u": "particle", "y": "particle", "k": "particle", "v": "v"}
_TAGS |= {"vn": "v n", "an": "adj n", "ad": "adj adv", "vd": "v adv", "zg": "n"}
# It has one tag a word and none for auxiliaries or determiners, so the function words are listed.
_CLOSED = {
    "aux": "会 會 能 能够 能夠 可以 应该 應該 必须 必須 要 想 愿意 願意 敢 肯",
    "det": "这 這 那 哪 每 这个 這個 那个 那個 这些 這些 那些",
    "adv": "很 不 没 沒 都 也 太",
    "prep": "在 给 給 把 被 对 對 从 從 跟 比",
    "conj": "和 或",
    "particle": "的 地 得 了 着 著 过 過 吗 嗎 呢 吧",
}


def sentences(text: str) -> list[str]:
    """A mark inside a quotation, a bracket or a title ends no sentence."""
    cuts = [0, *(match.end() for match in _BOUNDARY.finditer(text) if not match["enclosed"]), len(text)]
    return [sentence for start, end in pairwise(cuts) if (sentence := text[start:end].strip())]


def tokenise(sentence: str, guess: bool) -> list[Token]:
    """`guess` joins unknown characters into words. It also glues short words together, as in 他会."""
    tokens: list[Token] = []
    for piece in _PIECE.finditer(sentence):
        if not piece["han"]:
            tokens.append(Token(piece[0], *piece.span()))
            continue
        import rjieba

        places = [match.start() for match in _CHARACTER.finditer(sentence, *piece.span())]
        words = rjieba.tokenize("".join(sentence[place] for place in places), hmm=guess)
        tokens += [Token(word, places[start], places[end - 1] + 1) for word, start, end in words]
    return tokens


@lru_cache(maxsize=65536)
def readings(spelling: str) -> tuple[Reading, ...]:
    """The dictionary's readings of a token; none if it has to be guessed."""
    if not _CHARACTER.match(spelling):
        return ()
    import rjieba

    found = [pos for pos, words in _CLOSED.items() if spelling in words.split()]
    (word, tag), *_ = rjieba.tag(spelling, hmm=False)
    if word == spelling and tag != "x" and not (found and tag == "zg"):
        found += (_TAGS.get(tag) or _TAGS.get(tag[0], "n")).split()
    return tuple(Reading(fold(spelling), Features.named(pos=pos)) for pos in dict.fromkeys(found))
