"""CC-CEDICT: `traditional simplified [pin1 yin1] /gloss; gloss/next sense/`. It has no parts of speech."""

import re
from collections.abc import Iterator

from bunkei.exchange.lexicons.senses import Sense
from bunkei.exchange.records import Skipped

LINE = re.compile(r"(\S+) (\S+) \[\[?([^\]]*)\]\]? /(.*)/")
_REFERENCE = re.compile(r"CL:|surname [A-Z]|classifier for |.*[\u3400-\u9fff]|.*\bpr\. ")
_UNUSUAL = re.compile(r"\((?:old|archaic|literary|dialect|slang|bound form|coll\.)\)")


def senses(text: str, traditional: bool) -> Iterator[Sense | Skipped]:
    for number, line in enumerate(text.split("\n"), 1):
        if not (line := line.strip()) or line.startswith("#"):
            continue
        if not (match := LINE.fullmatch(line)):
            yield Skipped("the line is not a CC-CEDICT entry", line, number)
            continue
        word = match[1 if traditional else 2]
        for order, sense in enumerate(match[4].split("/")):
            plain = re.sub(r"\(CL:[^()]*\)", "", sense)
            if _REFERENCE.match(plain):
                yield Skipped("the gloss is a note or a cross-reference", f"{word} = {sense}", number)
                continue
            # With no mark for common words, length is the best sign: most everyday words have two characters.
            cost = order + abs(len(word) - 2) * 0.3 + (6 if _UNUSUAL.search(sense) else 0)
            yield Sense(word, frozenset(), tuple(gloss.strip() for gloss in plain.split(";")), cost, number)
