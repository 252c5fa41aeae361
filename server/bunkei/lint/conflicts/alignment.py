"""The ways in which two source sides could cover the same words at the same cost, features aside."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from bunkei.lint.conflicts.skeletons import FREE, Costs, Run, Skeleton, Skeletons, Symbol, Token, added

_LONGEST_RUN = 5
_MOST_ALIGNMENTS = 8


class Piece(NamedTuple):
    """A word or a phrase, and the element of each side that it is, or is part of."""

    symbol: Symbol
    places: tuple[int, int]


Alignment = tuple[Piece, ...]
Homonyms = Callable[[Sequence[str], Sequence[str]], Sequence[Token]]
"""Words that are of one of these categories, and of another of those."""


def alignments(one: Skeleton, other: Skeleton, skeletons: Skeletons, homonyms: Homonyms) -> list[Alignment]:
    """Each piece ends an element of at least one side, while a child of the other side may take in several pieces."""
    left, right = one.symbols, other.symbols
    found: list[Alignment] = []
    cuts: dict[tuple[tuple[int, int], ...], int] = {}

    def options(i: int, j: int, run_a: Run, run_b: Run, may_bridge: bool) -> Iterator[tuple[Run, bool]]:
        a, b = left[i], right[j]
        if isinstance(a, Token) or isinstance(b, Token):
            words = [symbol for symbol in (a, b) if isinstance(symbol, Token)]
            yield (max(words, key=lambda word: len(word.key)),), may_bridge
            return
        own = list(dict.fromkeys([a] * (not run_a) + [b] * (not run_b)))
        yield from (((symbol,), may_bridge) for symbol in own)
        if not may_bridge:
            return
        # Once in an alignment, a bridge: something that is neither side's own child. It is the object in
        # "eat | bread | with jam", a word of two kinds, or the rest of a third pattern that has the neighbouring word.
        bridges: list[Run] = []
        if a != b or run_a or run_b:
            bridges += [(c,) for c in dict.fromkeys(skeletons.below(a) + skeletons.below(b)) if c not in own]
        if run_a or run_b:
            bridges += skeletons.beside((run_a or run_b)[-1], after=True)
        elif a != b:
            bridges += [(word,) for word in homonyms(skeletons.below(a), skeletons.below(b))]
        if left[i + 1 : i + 2] != right[j + 1 : j + 2]:
            for following in (*left[i + 1 : i + 2], *right[j + 1 : j + 2]):
                bridges += skeletons.beside(following, after=False)
        yield from ((bridge, False) for bridge in bridges)

    def extend(
        i: int, j: int, runs: tuple[Run, Run], costs: tuple[Costs, Costs], pieces: Alignment, bridge: bool
    ) -> None:
        if i == len(left) or j == len(right):
            if i == len(left) and j == len(right) and costs[0] & costs[1]:
                cut = tuple(piece.places for piece in pieces)
                cuts[cut] = cuts.get(cut, 0) + (_MOST_ALIGNMENTS if _is_rotation(pieces, left, right) else 1)
                found.extend([pieces] if cuts[cut] <= 4 else [])
            return
        a, b = left[i], right[j]
        for symbols, may_bridge in options(i, j, *runs, bridge):
            if len(found) >= _MOST_ALIGNMENTS:
                return
            run_a, run_b = runs[0] + symbols, runs[1] + symbols
            end_a, end_b = skeletons.fit(a, run_a), skeletons.fit(b, run_b)
            more = (*pieces, *(Piece(symbol, (i, j)) for symbol in symbols))
            if end_a and end_b:
                extend(i + 1, j + 1, ((), ()), (added(costs[0], end_a), added(costs[1], end_b)), more, may_bridge)
            if end_a and isinstance(b, str) and len(run_b) < _LONGEST_RUN and i + 1 < len(left):
                extend(i + 1, j, ((), run_b), (added(costs[0], end_a), costs[1]), more, may_bridge)
            if end_b and isinstance(a, str) and len(run_a) < _LONGEST_RUN and j + 1 < len(right):
                extend(i, j + 1, (run_a, ()), (costs[0], added(costs[1], end_b)), more, may_bridge)

    last_a, last_b = left[-1], right[-1]
    if isinstance(last_a, str) or isinstance(last_b, str) or skeletons.can_be_one_token(last_a, last_b):
        extend(0, 0, ((), ()), (added(FREE, [one.cost]), added(FREE, [other.cost])), (), True)
    return sorted(found, key=len)


def _is_rotation(pieces: Alignment, left: Run, right: Run) -> bool:
    """Each side only has the other as a child: the same patterns nested differently, which is no conflict."""

    def long_runs(side: int) -> list[Run]:
        runs: dict[int, Run] = {}
        for symbol, places in pieces:
            runs[places[side]] = (*runs.get(places[side], ()), symbol)
        return [run for run in runs.values() if len(run) > 1]

    return long_runs(0) == [right] and long_runs(1) == [left]
