"""The spelling rules of the regular endings, forwards and backwards. Each list has the usual spelling first."""

import re

_VOWELS = re.compile(r"[aeiou]+|(?<=[^aeiou])y")
_SHORT_END = re.compile(r"(?:(?:^|[^aeiou]|qu)[aeiou]|[^aeiou]y)[bcdfgklmnprstvz]$")
_CONSONANT_Y = re.compile(r"(?:[^aeiou]|qu)y$")
# Endings that are unstressed as a rule, and so keep a single consonant: open, visit, offer, gallop.
_WEAK_END = re.compile(r"(?:[lnrsmc]|[eio]t|[ei]d|[lrs][ou]p)$")
_STRONG_ENDS = ("gram", "mit", "pel", "cur")


def syllables(word: str) -> int:
    silent_e = word.endswith("e") and not word.endswith(("le", "ee", "ie", "ue", "oe", "ae", "ye"))
    return max(1, len(_VOWELS.findall(word)) - silent_e)


def with_s(word: str, verb: bool) -> tuple[str, ...]:
    if word.endswith(("s", "z")) and _SHORT_END.search(word[-3:]):
        both = (word + "es", word + word[-1] + "es")
        return both[::-1] if word[-1] == "z" and syllables(word) == 1 else both
    if word.endswith(("s", "z", "x", "sh", "tch")):
        return (word + "es",)
    if word.endswith("ch"):
        return (word + "es", word + "s")
    if _CONSONANT_Y.search(word[-3:]):
        return (word[:-1] + "ies", word + "s")
    if word.endswith("o") and word[-2:-1] not in "aeiouy":
        return (word + "es", word + "s") if verb else (word + "s", word + "es")
    return (word + "s", word + "es") if word.endswith("i") else (word + "s",)


def with_ending(word: str, ending: str) -> tuple[str, ...]:
    """With -ed, -ing, -er or -est."""
    if word.endswith("e"):
        dropped = word[:-1] + ending
        if ending != "ing":
            return (dropped,)
        if word.endswith("ie"):
            return (word[:-2] + "ying", word + ending)
        if word.endswith(("ee", "oe", "ye")) or len(word) <= 2:
            return (word + ending,)
        return (dropped, word + ending) if word.endswith(("ge", "ue")) else (dropped,)
    if ending != "ing" and _CONSONANT_Y.search(word[-3:]):
        return (word[:-1] + "i" + ending, word + ending)
    single = word + ending
    if not _SHORT_END.search(word[-4:]):
        return (single, word + word[-1] + ending) if word.endswith(("ial", "ual", "uel", "ias")) else (single,)
    doubled = word + word[-1] + ending
    if word.endswith("c"):
        return (word + "k" + ending, single, doubled)
    if syllables(word.rpartition("-")[2]) == 1:
        return (doubled, single) if word.endswith("s") else (doubled,)
    weak = _WEAK_END.search(word[-3:]) and not word.endswith(_STRONG_ENDS)
    return (single, doubled) if weak else (doubled, single)


def without_ending(word: str) -> list[str]:
    """Every word from which the rules above could make this one, and a few more."""
    found = []
    if word.endswith("s"):
        found.append(word[:-1])
        if word.endswith("es"):
            found.append(word[:-2])
            if word.endswith("ies"):
                found.append(word[:-3] + "y")
            elif word.endswith(("sses", "zzes")):
                found.append(word[:-3])
    elif word.endswith(("ed", "er", "ing", "est")):
        stem = word[:-2] if word[-1] in "dr" else word[:-3]
        found += (stem, stem + "e")
        if stem[-1:] == stem[-2:-1] or stem.endswith("ck"):
            found.append(stem[:-1])
        if stem.endswith("i"):
            found.append(stem[:-1] + "y")
        elif stem.endswith("y") and word[-1] == "g":
            found.append(stem[:-1] + "ie")
    return [stem for stem in found if stem]
