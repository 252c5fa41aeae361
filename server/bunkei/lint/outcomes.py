"""Runs sentences, and remembers each outcome until an edit touches a pattern that could change it."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from bunkei.engine.analysis import Status, worst
from bunkei.engine.ranks import Rank, lowest
from bunkei.engine.sentence import Sentence
from bunkei.engine.ties import Tie, ties
from bunkei.engine.translator import Translator
from bunkei.syntax.documents import Entry
from bunkei.syntax.testlines import Test

Question = tuple[str, str | None]
"""A text, and the category to translate it as."""


@dataclass(frozen=True, eq=False)
class Outcome:
    translation: str
    status: Status
    patterns: tuple[Entry, ...]
    unknown: tuple[str, ...]
    over_budget: bool
    words: frozenset[str]
    """The spellings and lemmas by which it met its patterns."""
    conflicts: tuple[Tie, ...] = ()
    recalled: tuple[Path, int] | None = None
    """The first unit of a memory that it used, with its line from 1."""
    rank: Rank | None = None

    @property
    def parses(self) -> bool:
        return self.status in ("memory", "parsed")

    def passes(self, test: Test) -> bool:
        if test.must_not_parse:
            return not self.parses
        return not test.expected or unicodedata.normalize("NFC", self.translation) in [e.text for e in test.expected]


def question_of(test: Test) -> Question:
    return test.sentence.text, test.category.text if test.category else None


def outcome_of(translator: Translator, text: str, category: str | None, with_conflicts: bool = False) -> Outcome:
    analyses = translator.translate(text, category)
    sentences = [analysis.sentence for analysis in analyses]
    if memory := translator.memory:
        # Whether a near match can be used depends on the patterns for its words too.
        near = [unit for each in analyses if each.status != "memory" for unit in memory.near(each.sentence.text)]
        sentences += [Sentence(unit.source, translator.source) for unit in near]
    return Outcome(
        translator.join(analyses),
        worst(analysis.status for analysis in analyses),
        tuple(dict.fromkeys(pattern.entry for analysis in analyses for pattern in analysis.patterns)),
        tuple(dict.fromkeys(word for analysis in analyses for word in analysis.unknown)),
        any(analysis.parse.chart.is_over_budget for analysis in analyses),
        frozenset(word for sentence in sentences for word in sentence.places),
        tuple(tie for analysis in analyses if with_conflicts for tie in ties(translator, analysis) if tie.is_conflict),
        next(((unit.file, unit.line) for analysis in analyses if (unit := analysis.recalled)), None),
        lowest(analysis.rank for analysis in analyses),
    )


class Outcomes:
    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._known: dict[Question, Outcome] = {}

    def known(self, question: Question) -> Outcome | None:
        return self._known.get(question)

    def get(self, question: Question) -> Outcome:
        if question not in self._known:
            self._known[question] = outcome_of(self._translator, *question, with_conflicts=True)
        return self._known[question]

    def all(self) -> Mapping[Question, Outcome]:
        return self._known

    def put(self, question: Question, outcome: Outcome) -> None:
        self._known[question] = outcome

    def drop(self, questions: Iterable[Question]) -> None:
        for question in questions:
            self._known.pop(question, None)

    def invalidate(self, keys: Collection[str]) -> None:
        """Forgets the sentences that have all the words of one of these keys."""
        if len(keys) > 200:
            self._known.clear()
            return
        for words in [frozenset(key.split()) for key in keys]:
            self.drop([question for question, outcome in self._known.items() if words <= outcome.words])
