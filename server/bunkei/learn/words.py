"""Sentence patterns whose variables take single words, after Eki, Murakami and Tokuhisa."""

from collections.abc import Iterable, Iterator, Sequence
from math import log10

from bunkei.learn.alignment import Alignment, WordTable
from bunkei.learn.corpus import Pair
from bunkei.learn.notation import Notation, Rule, Side, Slot
from bunkei.learn.smoothing import estimate
from bunkei.learn.steps import Track
from bunkei.model.ngrams import Settings

FOR_PATTERNS = 0.05
FOR_TRANSLATING = 0.005
_TIE_BREAK = 0.01
"""Trigrams choose the candidate. A word's probability counts for so little that it only parts equals."""


def learn_words(
    pairs: Sequence[Pair], alignment: Alignment, notation: Notation, track: Track
) -> tuple[dict[str, str], bytes]:
    """The pattern files, and the model."""
    forward, backward = WordTable(pairs, alignment.forward), WordTable(pairs, alignment.backward)
    chances = {words: forward.forward(*words) * backward.backward(*words) for words in forward.counts if all(words)}
    files = dict(notation.files(_words(pairs, alignment, chances), "words"))
    files |= notation.files(_sentences(track(pairs, "making patterns", len(pairs)), chances), "sentences")
    return files, estimate([pair.target for pair in pairs], Settings(order=3, beam=0, reach=12), smooth=False)


def _words(pairs: Sequence[Pair], alignment: Alignment, chances: dict[tuple[str, str], float]) -> Iterator[Rule]:
    waiting = {words for words, chance in chances.items() if chance > FOR_TRANSLATING}
    for pair, links in zip(pairs, alignment.forward, strict=True):
        for words in ((pair.source[i], pair.target[j]) for i, j in links):
            if words in waiting:
                waiting.remove(words)
                yield Rule("X", words[:1], words[1:], _TIE_BREAK * log10(chances[words]), pair)


def _sentences(pairs: Iterable[Pair], chances: dict[tuple[str, str], float]) -> Iterator[Rule]:
    seen: set[tuple[Side, Side]] = set()
    for pair in pairs:
        sides = _with_variables(pair, chances)
        if sides not in seen:
            seen.add(sides)
            yield Rule("S", *sides, 0, pair)


def _with_variables(pair: Pair, chances: dict[tuple[str, str], float]) -> tuple[Side, Side]:
    """Every word pair of the dictionary becomes a variable, the likeliest first. Punctuation stays."""
    found = [
        (-chance, i, j)
        for i, one in enumerate(pair.source)
        for j, other in enumerate(pair.target)
        if (chance := chances.get((one, other), 0)) > FOR_PATTERNS and any(map(str.isalnum, one))
    ]
    partners: dict[int, int] = {}
    for _, i, j in sorted(found):
        if i not in partners and j not in partners.values():
            partners[i] = j
    source, target = list[str | Slot](pair.source), list[str | Slot](pair.target)
    for number, i in enumerate(sorted(partners), 1):
        source[i] = target[partners[i]] = Slot(number)
    return tuple(source), tuple(target)
