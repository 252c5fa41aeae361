"""Which target sides of a pool can never be chosen, because earlier ones take every node that they would."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from bunkei.model.features import bit, names_of
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Constraints

_MOST_CASES = 500


class DeadSide(NamedTuple):
    pattern: Pattern
    number: int
    by: Pattern
    by_number: int


def dead_sides(pool: Sequence[Pattern]) -> Iterator[DeadSide]:
    earlier: list[tuple[Pattern, int, Constraints]] = []
    overridden = {name for pattern in pool for name in pattern.overrides}
    for pattern in [member for member in pool if member.name not in overridden]:
        for number, side in enumerate(pattern.schema.targets):
            if (by := _covered(side.conditions, [conditions for _, _, conditions in earlier])) is not None:
                yield DeadSide(pattern, number, *earlier[by][:2])
            else:
                earlier.append((pattern, number, side.conditions))


def never_chosen(pool: Sequence[Pattern]) -> dict[Pattern, Pattern]:
    """The entries all of whose sides are dead, each with the earlier entry that takes its place."""
    dead: dict[Pattern, list[Pattern]] = {}
    for side in dead_sides(pool):
        dead.setdefault(side.pattern, []).append(side.by)
    return {pattern: by[0] for pattern, by in dead.items() if len(by) == len(pattern.schema.targets)}


def _covered(later: Constraints, earlier: list[Constraints]) -> int | None:
    """Tries every node that tells the conditions apart: each feature absent, a named value, or some other value."""
    usable = [(n, Constraints(side.tests)) for n, side in enumerate(earlier) if set(side.shares) <= set(later.shares)]
    if not usable:
        return None
    named: dict[str, int] = {}
    for name, value, _ in (*later.tests, *(test for _, side in usable for test in side.tests)):
        named[name] = named.get(name, 0) | (~value if value < 0 else value)
    choices = [[0, ~values, *map(bit, names_of(values))] for values in named.values()]
    cases = list(islice(product(*choices), _MOST_CASES + 1))
    first = None
    for case in cases if len(cases) <= _MOST_CASES else ():
        node = {name: value for name, value in zip(named, case, strict=True) if value}
        if Constraints(later.tests).match(node, []) is not None:
            taker = next((n for n, side in usable if side.match(node, []) is not None), None)
            if taker is None:
                return None
            first = taker if first is None else first
    return first
