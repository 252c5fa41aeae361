"""An English to Japanese vocabulary from EDICT, by the Electronic Dictionary Research and Development Group."""

import re
from pathlib import Path
from random import Random
from zlib import crc32

from bunkei.exchange import lexicons
from bunkei.exchange.terms import Candidate

from .content import PREPOSITIONS, SEMS, Pattern, word_entry

EDICT = Path("/usr/share/edict/edict")
_CATEGORIES = {"n": "N", "v": "VP", "vt": "VP", "vi": "VP", "adj": "Adj", "adv": "Adv"}
_HEADWORD = re.compile(r"[ぁ-ゖァ-ヺー一-鿿々]+")
# The tokeniser cuts "cannot" in two, so a pattern with it would never match.
_GLOSS = re.compile(r"(?!.*\bcannot\b)[a-z]+(?: [a-z]+)*")
_FUNCTION_WORDS = {"the", "and", "or", *PREPOSITIONS}


def vocabulary(size: int, rng: Random, path: Path = EDICT) -> list[Pattern]:
    """A gloss that is drawn brings all its headwords, ranked by weight in the file's order."""
    homonyms: dict[tuple[str, str], dict[str, None]] = {}
    for term in lexicons.read(path, "edict", "en", "ja", "euc_jp"):
        if isinstance(term, Candidate) and (category := _CATEGORIES.get(term.kind.partition("|")[0])):
            gloss = term.source.lower()
            if _GLOSS.fullmatch(gloss) and gloss not in _FUNCTION_WORDS and _HEADWORD.fullmatch(term.target):
                homonyms.setdefault((category, gloss), {})[term.target] = None
    groups, made = list(homonyms.items()), list[Pattern]()
    rng.shuffle(groups)
    for (category, gloss), targets in groups:
        words = gloss.split()
        sem = SEMS[crc32(words[-1].encode()) % len(SEMS)] if category == "N" else ""
        made += [word_entry(category, words, target, sem, -rank) for rank, target in enumerate(targets)]
        if len(made) >= size:
            return made[:size]
    raise ValueError(f"{path} gives only {len(made):,} entries, not {size:,}")
