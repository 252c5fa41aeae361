"""Chooses the pairs of patterns with children that are worth comparing."""

from __future__ import annotations

from collections.abc import Iterator

from bunkei.lint.conflicts.comparing import Comparer
from bunkei.lint.conflicts.effort import MOST_ENTRIES, Effort, leads
from bunkei.lint.conflicts.families import is_rule
from bunkei.lint.conflicts.skeletons import is_rich, skeleton_of
from bunkei.model.patterns import Pattern

MOST_PAIRS = 400_000
STRANGERS_BUDGET = 5000
"""In a rich grammar, for the pairs of patterns that have a word in common, and again for all the rest."""
FEW = 3
"""So many patterns that start with one word are compared whatever that budget, which costs a few pairs for each."""


class Pairing:
    def __init__(self, effort: Effort, comparer: Comparer) -> None:
        self._effort = effort
        self._compare = comparer.compare

    def steps(self) -> Iterator[None]:
        """Starts with two members of each clan, and takes in more of a clan or a family only when those show cause."""
        families, candidates = self._effort.families, self._effort.candidates
        queue = [key for clan in families.clans for key in [key for family in clan[:2] for key in family.keys[:2]][:2]]
        queue = list(dict.fromkeys([*candidates.focus_keys, *queue]))
        taken, opened = set(queue), set[object]()
        by_first: dict[tuple[str, int], dict[str | None, list[Pattern]]] = {}
        pairs = self._effort.spent = 0
        defers = is_rich(self._effort.grammar) and self._effort.focus is None
        strangers: dict[object, tuple[Pattern, Pattern]] = {}

        def take(group: object, keys: list[str], pattern: Pattern) -> None:
            if group not in opened and self._effort.focus is None:
                opened.add(group)
                fresh = [key for key in keys if key not in taken]
                if len(fresh) > MOST_ENTRIES:
                    self._effort.give_up(pattern.entry, f"{len(fresh) - MOST_ENTRIES:,} entries like this one")
                queue.extend(fresh[:MOST_ENTRIES])
                taken.update(fresh)

        for key in queue:
            for pattern in [p for p in self._effort.grammar.bucket(key) if leads(p) and is_rule(p.schema)]:
                if pattern in self._effort.grammar.cycles:
                    continue
                index = by_first.setdefault((pattern.category, pattern.rank), {})
                first = pattern.words[0].keys[0] if pattern.words[0] and pattern.words[0].keys else None
                firsts = index if first is None else [None, *sorted(self._effort.words.with_related([first]))]
                rivals = [rival for each in firsts for rival in index.get(each, ())]
                index.setdefault(first, []).append(pattern)
                is_rare = first is not None and len(rivals) - len(index.get(None, ())) < FEW
                for rival in [*rivals, *candidates.fitting_any(pattern, self._effort.give_up)]:
                    if not self._effort.concerns(pattern, rival):
                        continue
                    strictly = self._effort.spent > STRANGERS_BUDGET and not (is_rare and rival.words[0])
                    if defers and _are_strangers(rival, pattern, strictly):
                        strangers.setdefault(
                            (rival.entry.shape, pattern.entry.shape, _link(rival), _link(pattern)), (rival, pattern)
                        )
                        continue
                    pairs += 1
                    if pairs > MOST_PAIRS or self._effort.spent > self._effort.budget:
                        self._effort.give_up(pattern.entry, f"pairs of patterns after the first {pairs - 1:,}")
                        return
                    may_tie, does_tie = self._compare(rival, pattern)
                    for member in (pattern, rival) if may_tie else ():
                        if family := families.of_key.get(member.entry.key or ""):
                            take(family.clan[0].keys[0], [each.keys[0] for each in family.clan], member)
                            take(family if does_tie else None, family.keys * does_tie, member)
                    yield
        yield from self._compare_strangers(list(strangers.values()))

    def _compare_strangers(self, pairs: list[tuple[Pattern, Pattern]]) -> Iterator[None]:
        """First those in which something could attach in two places, and then the short ones."""
        tails: dict[object, set[str]] = {}
        for pattern in {pattern for pair in pairs for pattern in pair if pattern.words[0] is None}:
            tails.setdefault(_tail(pattern), set()).add(pattern.category)

        def promise(pair: tuple[Pattern, Pattern]) -> tuple[bool, int]:
            attaches = any(
                len(a.words) > 1 and b.schema.elements[-1].category in tails.get(_tail(a), set()) - {a.category}
                for a, b in (pair, pair[::-1])
                if a.words[0] is None
            )
            return not attaches, sum(len(pattern.words) for pattern in pair)

        self._effort.spent = 0
        for n, pair in enumerate(sorted(pairs, key=promise)):
            if self._effort.spent > STRANGERS_BUDGET:
                self._effort.give_up(
                    None, f"{len(pairs) - n:,} of the {len(pairs):,} pairs of patterns of unlike outline"
                )
                return
            self._compare(*pair)
            yield


def _are_strangers(one: Pattern, other: Pattern, strictly: bool) -> bool:
    """They differ in outline, and unless `strictly`, neither starts with a word that the other starts with or has."""
    if skeleton_of(one).symbols == skeleton_of(other).symbols:
        return False
    if strictly or (one.words[0] and other.words[0]):
        return strictly
    return {word.keys for word in one.words if word}.isdisjoint(word.keys for word in other.words if word)


def _link(pattern: Pattern) -> object:
    """The words of a pattern that starts with a child are function words, for which no others can stand."""
    return pattern.words if pattern.words[0] is None else None


def _tail(pattern: Pattern) -> object:
    return pattern.cost, skeleton_of(pattern).symbols[1:]
