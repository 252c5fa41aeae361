"""Guesses what a text is about, from the words that have entries with `@topic`."""

from collections.abc import Iterable
from fractions import Fraction

from bunkei.engine.sentence import Sentence
from bunkei.model.grammar import Grammar
from bunkei.model.patterns import Pattern

_ONE_AMBIGUOUS_WORD = Fraction(1, 2)
"""A topic needs more than this, or every word would vote for its own special sense."""


def guess(grammar: Grammar, sentences: Iterable[Sentence]) -> list[str]:
    """Likeliest first. Each term has one vote, shared among its topics and its general sense, if it has one."""
    terms: dict[object, set[Pattern]] = {}
    for sentence in sentences:
        for pattern in grammar.patterns_for(sentence.places):
            if _occurs(pattern, sentence):
                terms.setdefault(tuple(k for word in pattern.words if word for k in word.keys), set()).add(pattern)
    votes: dict[str, Fraction] = {}
    for senses in terms.values():
        if topics := {topic for sense in senses for topic in sense.topics}:
            # A lexicon has a general sense for nearly every term, which says nothing against the dictionaries.
            last = max(grammar.first_lexicon - 1, *(sense.rank for sense in senses if sense.topics))
            is_general = any(not sense.topics and sense.rank <= last for sense in senses)
            for topic in topics:
                votes[topic] = votes.get(topic, 0) + Fraction(1, len(topics) + is_general)
    return sorted((t for t in votes if votes[t] > _ONE_AMBIGUOUS_WORD), key=lambda topic: (-votes[topic], topic))


def _occurs(pattern: Pattern, sentence: Sentence) -> bool:
    """Its words stand in order, and side by side unless a child comes between them."""
    ends = set(range(len(sentence)))
    for word in pattern.words:
        if word is None:
            ends = set(range(min(ends) + 1, len(sentence) + 1))
        else:
            ends = {found[0].end for start, found in sentence.matches(word).items() if start in ends}
        if not ends:
            return False
    return True
