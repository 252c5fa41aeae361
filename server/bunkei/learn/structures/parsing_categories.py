"""The small set of categories in which brackets are given, whichever parser they come from."""

import re

from bunkei.learn.structures.trees import MISFIT

TAG_OF_POS = {
    "n": "N", "v": "V", "adj": "Adj", "adv": "Adv", "pron": "Pron", "det": "Det", "prep": "Prep", "conj": "Conj",
    "aux": "Aux", "num": "Num", "particle": "Part", "punct": "Punct",
}  # fmt: skip
TAGS = tuple(TAG_OF_POS.values())
PHRASE_OF_TAG = {
    "N": "NP", "Pron": "NP", "Det": "NP", "Num": "NumP", "V": "VP", "Aux": "VP", "Adj": "AP", "Adv": "AdvP",
    "Prep": "PP",
}  # fmt: skip
SENTENCE, OTHER_PHRASE = "S", "Phrase"


def by_member(**groups: str) -> dict[str, str]:
    return {member: name for name, members in groups.items() for member in members.split()}


def phrase_name(label: str) -> str:
    """Another parser's label, made one that a pattern file can have and that no tag or misfit has."""
    name = re.sub("[^A-Za-z0-9]", "", label)
    if name in TAGS:
        return PHRASE_OF_TAG.get(name, OTHER_PHRASE)
    return name if name[:1].isalpha() and name != MISFIT else OTHER_PHRASE


def tag_by_spelling(word: str) -> str:
    return "Num" if word[:1].isdigit() else "N" if any(map(str.isalnum, word)) else "Punct"
