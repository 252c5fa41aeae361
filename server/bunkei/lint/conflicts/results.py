"""What a search for conflicts finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from bunkei.engine.ties import Tie
from bunkei.lint.conflicts.shadows import Shadow
from bunkei.lint.diagnostics import Witness
from bunkei.syntax.documents import Entry


@dataclass(frozen=True)
class Conflict:
    winner: Entry
    loser: Entry
    witness: Witness
    is_pooled: bool = False


class GaveUp(NamedTuple):
    what: str
    entries: tuple[Entry, ...]


@dataclass
class Results:
    conflicts: dict[frozenset[Entry], Conflict] = field(default_factory=dict)
    shadows: dict[Entry, Shadow] = field(default_factory=dict)
    gave_up: list[GaveUp] = field(default_factory=list)

    def note(self, tie: Tie) -> None:
        conflict = Conflict(tie.winner, tie.loser, Witness(tie.text, tie.category, tie.translations))
        self.conflicts.setdefault(frozenset((tie.winner, tie.loser)), conflict)
