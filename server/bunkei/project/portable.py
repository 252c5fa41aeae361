"""The slow results of a check as JSON, which means the same to any process that has loaded the same files."""

from dataclasses import astuple
from pathlib import Path
from typing import Any

from bunkei.engine.ties import Tie
from bunkei.lint.conflicts.results import Conflict, GaveUp, Results
from bunkei.lint.conflicts.shadows import Shadow
from bunkei.lint.diagnostics import Witness
from bunkei.lint.outcomes import Outcome, Question
from bunkei.model.grammar import Grammar
from bunkei.syntax.documents import Entry

Row = list[Any]


class Portable:
    """An entry is written as its key and its place under that key, which no edit elsewhere changes."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._filed: dict[str, list[Entry]] = {}

    def outcome_row(self, question: Question, outcome: Outcome) -> Row:
        ties = [[*tie[:2], self._refer(tie.winner), self._refer(tie.loser), *tie[4:]] for tie in outcome.conflicts]
        said = outcome.translation, outcome.status, outcome.unknown, outcome.over_budget
        recalled = outcome.recalled and (str(outcome.recalled[0]), outcome.recalled[1])
        return [*question, [*outcome.words], *said, [*map(self._refer, outcome.patterns)], ties, recalled, outcome.rank]

    def outcome(self, row: Row) -> tuple[Question, Outcome]:
        text, category, words, translation, status, unknown, over_budget, patterns, conflicts, unit, rank = row
        ties = tuple(
            Tie(phrase, kind, self._entry(winner), self._entry(loser), (said[0], said[1]), is_packed)
            for phrase, kind, winner, loser, said, is_packed in conflicts
        )
        entries = tuple(map(self._entry, patterns))
        recalled = unit and (Path(unit[0]), unit[1])
        outcome = Outcome(
            translation, status, entries, tuple(unknown), over_budget, frozenset(words), ties, recalled, rank
        )
        return (text, category), outcome

    def results_row(self, results: Results) -> Row:
        refer = self._refer
        return [
            [[refer(c.winner), refer(c.loser), astuple(c.witness), c.is_pooled] for c in results.conflicts.values()],
            [[refer(s.loser), refer(s.winner), s.step, astuple(s.witness)] for s in results.shadows.values()],
            [[stop.what, [*map(refer, stop.entries)]] for stop in results.gave_up],
        ]

    def results(self, row: Row) -> Results:
        entry = self._entry
        conflicts = [Conflict(entry(a), entry(b), _witness(shown), is_pooled) for a, b, shown, is_pooled in row[0]]
        shadows = [Shadow(entry(a), entry(b), step, _witness(shown)) for a, b, step, shown in row[1]]
        return Results(
            {frozenset((conflict.winner, conflict.loser)): conflict for conflict in conflicts},
            {shadow.loser: shadow for shadow in shadows},
            [GaveUp(what, tuple(map(entry, entries))) for what, entries in row[2]],
        )

    def _under(self, key: str) -> list[Entry]:
        if key not in self._filed:
            entries = [entry for dictionary in self._grammar.dictionaries for entry in dictionary.index.get(key, ())]
            self._filed[key] = sorted(entries, key=self._grammar.order) if len(entries) > 1 else entries
        return self._filed[key]

    def _refer(self, entry: Entry) -> tuple[str, int]:
        return entry.key or "", self._under(entry.key or "").index(entry)

    def _entry(self, reference: tuple[str, int]) -> Entry:
        return self._under(reference[0])[reference[1]]


def _witness(row: Row) -> Witness:
    return Witness(row[0], row[1], tuple(row[2]))
