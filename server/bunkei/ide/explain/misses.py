"""Lays a pattern over a chart, letting conditions fail, to see how near it comes to matching."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed, Word
from bunkei.ide.explain.conditions import element_name, source_failures, words_of
from bunkei.model.features import Features
from bunkei.model.patterns import ANY_WORD, Pattern
from bunkei.model.schemas import UNBOUND

_MOST_MISSES = 3
_EFFORT = 400_000
"""How many children the search for near misses may try."""
_Bindings = tuple[int, ...]


class Fit(NamedTuple):
    """A pattern's first elements, or all of them, in place."""

    pattern: Pattern
    start: int
    end: int
    faults: int
    """How many of them fail a condition."""
    children: tuple[Packed | Word, ...]

    @property
    def is_complete(self) -> bool:
        return len(self.children) == len(self.pattern.words)


class Fitter:
    def __init__(self, chart: Chart, pause: Callable[[], None]) -> None:
        self.chart, self.work, self._pause = chart, 0, pause

    def fits(self, pattern: Pattern) -> list[Fit]:
        """The best fit over each run of words, of as many elements as can be placed anywhere."""
        sentence, unbound = self.chart.sentence, (UNBOUND,) * len(pattern.schema.variables)
        held = {(n, n, unbound): Fit(pattern, n, n, 0, ()) for n in range(len(sentence))}
        for element, word in zip(pattern.schema.elements, pattern.words, strict=True):
            self._pause()
            moves: dict[tuple[_Bindings, Features], tuple[_Bindings, bool]] = {}
            ahead: dict[tuple[int, int, _Bindings], Fit] = {}
            for (start, end, bindings), fit in held.items():
                children: Sequence[Packed | Word] = (
                    sentence.matches(word).get(end, ()) if word else self._nodes(element.category, end)
                )
                self.work += len(children)
                for child in children:
                    if (move := moves.get((bindings, child.features))) is None:
                        tried = list(bindings)
                        fails = element.constraints.match(child.features.values, tried) is None
                        move = moves[bindings, child.features] = (bindings if fails else tuple(tried)), fails
                    key, faults = (start, child.end, move[0]), fit.faults + move[1]
                    if key not in ahead or faults < ahead[key].faults:
                        ahead[key] = Fit(pattern, start, child.end, faults, (*fit.children, child))
            if not ahead:
                break
            held = ahead
        best: dict[tuple[int, int], Fit] = {}
        for fit in sorted(held.values(), key=lambda fit: (fit.faults, sum(child.cost for child in fit.children))):
            best.setdefault((fit.start, fit.end), fit)
        return list(best.values())

    def _nodes(self, category: str | None, start: int) -> Sequence[Packed]:
        return self.chart.starts[start].get(category or "", ())

    def nearest(
        self, patterns: Iterable[Pattern], category: str, pieces: Sequence[Node | Packed | int]
    ) -> tuple[list[Fit], bool]:
        """The misses that would have done most to join the fragments, and whether every pattern was tried."""
        inside = [(piece.start, piece.end) for piece in pieces if not isinstance(piece, int)]
        complete, unfinished, exhaustive = [], [], True
        for pattern in sorted(patterns, key=lambda pattern: (pattern.category != category, pattern.order)):
            if self.work > _EFFORT:
                exhaustive = False
                break
            if pattern.words == (ANY_WORD,):
                # It misses nearly every word, which tells nothing.
                continue
            useful = []
            for fit in self.fits(pattern):
                span = fit.start, fit.end
                if not fit.is_complete:
                    unfinished += [fit] if fit.children and not fit.faults and fit.start == 0 else []
                elif fit.faults and not self.chart.nodes(pattern.category, *span):
                    is_whole = pattern.category == category and inside == [span]
                    if is_whole or not any(start <= fit.start and fit.end <= end for start, end in inside):
                        useful.append(fit)
            complete += sorted(useful, key=lambda fit: nearness(fit, category))[:1]
        complete.sort(key=lambda fit: nearness(fit, category))
        unfinished.sort(key=lambda fit: (fit.pattern.category != category, -fit.end, len(fit.pattern.words)))
        return complete[:_MOST_MISSES] or unfinished[:1], exhaustive

    def reasons(self, fit: Fit) -> list[str]:
        sentence, pattern = self.chart.sentence, fit.pattern
        found = source_failures(pattern, fit.children, sentence)
        if not fit.is_complete:
            wanted = element_name(pattern, len(fit.children))
            if not fit.children:
                return [f"it starts with {wanted}, and no part of the sentence is one"]
            there = "the sentence ends there"
            if fit.end < len(sentence):
                built = ", ".join(sorted(self.chart.starts[fit.end]))
                there = f'none starts at "{sentence.tokens[fit.end].text}"'
                there += f" (what does: {built})" if built else ", and nor does any phrase"
            found.append(f'after "{words_of(sentence, fit.start, fit.end)}" it wants {wanted}, but {there}')
        return found


def nearness(fit: Fit, category: str) -> tuple[int, int, bool, int]:
    return fit.start - fit.end, fit.faults, fit.pattern.category != category, -len(fit.children)
