"""Patterns whose source side is a single child: which of them go round in circles, and in what order the rest apply."""

from collections.abc import Iterable, Mapping, Sequence

from bunkei.model.features import ANYTHING, Features
from bunkei.model.patterns import Pattern

_Phrase = tuple[str, Features]
_MOST_PHRASES = 2000


def child_of(pattern: Pattern) -> str:
    return pattern.schema.elements[0].category or ""


def find_cycles(unary: Sequence[Pattern]) -> dict[Pattern, list[Pattern]]:
    """The patterns that close a cycle in which nothing changes, each with the others of its cycle.

    The blame goes to the nearest dictionary and the pattern written last, which is most likely the new one.
    """
    strata = stratify(unary)
    accepted: dict[str, list[Pattern]] = {}
    cycles = {}
    for pattern in sorted(unary, key=lambda pattern: (-pattern.rank, pattern.order)):
        if strata[pattern.category] != strata[child_of(pattern)]:
            continue
        accepted.setdefault(child_of(pattern), []).append(pattern)
        if (others := _cycle_through(pattern, accepted)) is not None:
            cycles[pattern] = others
            accepted[child_of(pattern)].pop()
    return cycles


def _cycle_through(pattern: Pattern, accepted: Mapping[str, list[Pattern]]) -> list[Pattern] | None:
    """Starts from a phrase that meets every condition, and follows the patterns to see whether they come back."""
    tested = {test[0] for group in accepted.values() for p in group for test in p.schema.elements[0].constraints.tests}
    category = child_of(pattern)
    start = category, Features.of(pattern.schema.table.kept(category, dict.fromkeys(tested, ANYTHING)))
    for phrase in _paths(start, accepted):
        if phrase[0] == category and (after := _apply(pattern, phrase)):
            path = _paths(after, accepted).get(phrase)
            if path is not None:
                return [other for other in dict.fromkeys(path) if other is not pattern]
    return None


def _apply(pattern: Pattern, phrase: _Phrase) -> _Phrase | None:
    state = pattern.schema.start.move(phrase[1])
    return None if state is None else (pattern.category, state.features)


def _paths(start: _Phrase, accepted: Mapping[str, list[Pattern]]) -> dict[_Phrase, list[Pattern]]:
    paths: dict[_Phrase, list[Pattern]] = {start: []}
    queue = [start]
    for phrase in queue:
        for pattern in accepted.get(phrase[0], ()):
            if (after := _apply(pattern, phrase)) and after not in paths and len(paths) < _MOST_PHRASES:
                paths[after] = [*paths[phrase], pattern]
                queue.append(after)
    return paths


def stratify(unary: Iterable[Pattern]) -> dict[str, int]:
    """Numbers categories from 1 so that each comes after those it is built on; mutual builders share one."""
    parents: dict[str, set[str]] = {}
    for pattern in unary:
        parents.setdefault(child_of(pattern), set()).add(pattern.category)
        parents.setdefault(pattern.category, set())
    above = {}
    for category in parents:
        reached, queue = {category}, [category]
        for lower in queue:
            queue += parents[lower] - reached
            reached |= parents[lower]
        above[category] = frozenset(reached)
    levels = sorted(set(above.values()), key=lambda reached: (-len(reached), sorted(reached)))
    numbers = {reached: n for n, reached in enumerate(levels, 1)}
    return {category: numbers[reached] for category, reached in above.items()}
