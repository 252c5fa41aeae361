"""Which of a lexicon's patterns take part in a sentence."""

from bunkei.engine.sentence import Sentence
from bunkei.model.patterns import Pattern


def filling_gaps(patterns: list[Pattern], first_lexicon: int, sentence: Sentence) -> list[Pattern]:
    """Of the lexicons' patterns, only those with a word that the dictionaries lack.

    Dictionary order alone would not do: a lexicon's phrase would beat the dictionaries' words by being one pattern.
    """

    def tokens(pattern: Pattern) -> set[int]:
        found = (each[0] for word in pattern.words if word and word.keys for each in sentence.matches(word).values())
        return {n for word in found for n in range(word.start, word.end)}

    known = {n for pattern in patterns if pattern.rank < first_lexicon for n in tokens(pattern)}
    return [pattern for pattern in patterns if pattern.rank < first_lexicon or not tokens(pattern) <= known]
