"""An English to Japanese vocabulary from EDICT, by the Electronic Dictionary Research and Development Group."""

import re
from pathlib import Path
from random import Random
from zlib import crc32

from .content import PREPOSITIONS, SEMS, Pattern, word_entry

EDICT = Path("/usr/share/edict/edict")
_ENTRY = re.compile(r"([ぁ-ゖァ-ヺー一-鿿々]+) (?:\[[^\]]*\] )?/\(([^)]*)\)(.*)")
_NOTE = re.compile(r"\([^()]*\)")
# The tokeniser cuts "cannot" in two, so a pattern with it would never match.
_GLOSS = re.compile(r"(?!.*\bcannot\b)[a-z]+(?: [a-z]+)*")
_FUNCTION_WORDS = {"the", "and", "or", *PREPOSITIONS}


def _category(tags: str) -> str | None:
    tag = tags.split(",")[0]
    if tag.startswith(("v1", "v5")):
        return "VP"
    return {"n": "N", "adj-i": "Adj", "adj-na": "Adj", "adj-no": "Adj", "adv": "Adv"}.get(tag)


def vocabulary(size: int, rng: Random, path: Path = EDICT) -> list[Pattern]:
    """A gloss that is drawn brings all its headwords, ranked by weight in the file's order."""
    homonyms: dict[tuple[str, str], dict[str, None]] = {}
    for line in path.read_text("euc-jp", errors="replace").splitlines():
        if (match := _ENTRY.match(line)) and (category := _category(match[2])):
            for text in _NOTE.sub("", match[3]).lower().split("/"):
                gloss = " ".join(text.split()).removeprefix("to " if category == "VP" else "")
                if _GLOSS.fullmatch(gloss) and gloss not in _FUNCTION_WORDS:
                    homonyms.setdefault((category, gloss), {})[match[1]] = None
    groups, made = list(homonyms.items()), list[Pattern]()
    rng.shuffle(groups)
    for (category, gloss), targets in groups:
        words = gloss.split()
        sem = SEMS[crc32(words[-1].encode()) % len(SEMS)] if category == "N" else ""
        made += [word_entry(category, words, target, sem, -rank) for rank, target in enumerate(targets)]
        if len(made) >= size:
            return made[:size]
    raise ValueError(f"{path} gives only {len(made):,} entries, not {size:,}")
