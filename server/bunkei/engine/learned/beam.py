"""Searches a chart for the candidates with the best sum of weights and language-model score, by cube pruning."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush
from operator import itemgetter
from typing import Any

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed, Step, Word
from bunkei.model.learned import Group, Learned, Option, option_of
from bunkei.model.ngrams import END
from bunkei.model.patterns import Pattern
from bunkei.model.topics import preference

HAND_WRITTEN = 1e6
"""What a word is worth if a dictionary above translates it, so that no learned pattern goes round that dictionary."""
_MARGIN = 6.0
"""A candidate for a phrase is dropped if it is this far behind the best."""
_WORDS_BEAM = 30
_LONG_SENTENCE = 30

Children = tuple[Packed | Word, ...]
Edge = tuple[Packed, Pattern, Children]
Candidate = tuple[float, tuple[int, ...], int, float, Any, Any, Any]
"""Its score; its first words, whose scores the words before will change; the state after it; those words' scores;
and its `Edge`, its `Option` and its children's candidates. It is a plain tuple since a sentence makes thousands."""
_WORD: list[Candidate] = [(0.0, (), 0, 0.0, None, None, ())]


class Beam:
    def __init__(
        self,
        learned: Learned,
        chart: Chart,
        groups: Mapping[Pattern, Group],
        pause: Callable[[], None],
        topics: Sequence[str] = (),
    ):
        self._topics = topics
        self._learned, self._model, self._chart, self._groups, self._pause = (
            learned,
            learned.model,
            chart,
            groups,
            pause,
        )
        self._has_others = any(rank < learned.rank for rank in chart.ranks)
        self._categories = {pattern.category for pattern in groups} if self._has_others else set()
        self._found: dict[Packed, list[Candidate]] = {}
        self._ways: dict[Step, list[Children]] = {}
        width = self._model.settings.beam or _WORDS_BEAM
        self._width = max(width * _LONG_SENTENCE // max(len(chart.sentence), _LONG_SENTENCE), 4)

    def whole(self, roots: Sequence[Packed], is_sentence: bool, tail: Sequence[int]) -> list[tuple[float, Candidate]]:
        """The candidates with their final scores, best first. `tail` is the words that no pattern took."""
        for node in self._below(roots):
            self._pause()
            if node not in roots or self._model.settings.beam:
                self._found[node] = self._search(node, self._width * (4 if node in roots else 1), node in roots)
        start, ending = (self._model.start, (*tail, END)) if is_sentence else (0, tuple(tail))
        found = [c for root in roots for c in self._found.get(root) or self._every(root, start, ending)]
        scored = [(self._join((-1, *ending), (each,), 0.0, start)[0], each) for each in found]
        return sorted(scored, key=itemgetter(0), reverse=True)

    def tree(self, candidate: Candidate) -> Node:
        def node_for(each: Candidate) -> Node:
            packed, pattern, _ = each[4]
            made = Node(packed, self._learned.compile(each[5].entry) if pattern in self._groups else pattern, [])
            unfilled.append((made, each))
            return made

        unfilled: list[tuple[Node, Candidate]] = []
        root = node_for(candidate)
        for node, each in unfilled:
            pairs = zip(each[4][2], each[6], strict=True)
            node.children = [node_for(part) if isinstance(child, Packed) else child for child, part in pairs]
        return root

    def _below(self, roots: Sequence[Packed]) -> Iterator[Packed]:
        """Every node that the roots can use, children first."""
        seen, stack = set[Packed](), [(root, False) for root in roots]
        while stack:
            node, is_ready = stack.pop()
            if is_ready:
                yield node
            elif node not in seen:
                seen.add(node)
                stack.append((node, True))
                children = [child for _, _, way in self._edges(node) for child in way if isinstance(child, Packed)]
                stack += [(c, False) for c in dict.fromkeys((*children, *self._stand_ins(node))) if c not in seen]

    def _edges(self, node: Packed) -> Iterator[Edge]:
        if node.step.dot.pattern not in self._groups:
            # Among themselves, hand-written patterns are ranked as ever.
            yield node, node.step.dot.pattern, tuple(node.step.children())
            return
        for step in (node, *(node.rivals or ())):
            step = node.step if isinstance(step, Packed) else step
            for way in self._ways_to(step):
                yield node, step.dot.pattern, way

    def _ways_to(self, step: Step) -> list[Children]:
        if step not in self._ways:
            ways: dict[object, Children] = {}
            for each in (step, *(step.rivals or ())):
                # The readings of a word make no difference here.
                last = each.child if isinstance(each.child, Packed) else each.child.start
                for n, before in enumerate(self._ways_to(each.before) if each.before else [()]):
                    ways.setdefault((each.before, n, last), (*before, each.child))
            self._ways[step] = list(ways.values())[: self._width * 4]
        return self._ways[step]

    def _stand_ins(self, node: Packed) -> list[Packed]:
        """Hand-written phrases of categories that the learned patterns don't know may stand for any of theirs."""
        if not self._has_others or node.step.dot.pattern not in self._groups:
            return []
        row = self._chart.starts[node.start]
        others = [n for name in row.keys() - self._categories for n in row[name] if n.end == node.end]
        return sorted(others, key=lambda other: (other.cost, other.step.dot.pattern.order))[:1]

    def _cubes(self, node: Packed) -> Iterator[tuple[Edge, Sequence[Option], list[list[Candidate]]]]:
        for edge in self._edges(node):
            _, pattern, children = edge
            parts = [
                self._found.get(child, [])
                if isinstance(child, Packed)
                else _WORD
                if word and word.keys
                else self._any(child)
                for child, word in zip(children, pattern.words, strict=True)
            ]
            if not all(parts):
                continue
            if group := self._groups.get(pattern):
                yield edge, group.options_under(self._topics), parts
            else:
                own = sum(len(word.keys) for word in pattern.words if word)
                option = option_of(pattern.entry, pattern.schema, self._model)
                # Senses with different features are packed apart, so the chart has not chosen between them.
                favour = (preference(pattern.topics, self._topics) or -1) if pattern.topics else 0
                yield edge, [option._replace(weight=own * HAND_WRITTEN).favoured(favour)], parts

    def _any(self, word: Word) -> list[Candidate]:
        number = self._model.number(self._chart.sentence.spelling(word.start, word.end))
        return [(*self._join((number,), (), 0.0), None, None, ())]

    def _search(self, node: Packed, width: int, is_root: bool) -> list[Candidate]:
        join, cubes = self._join, list(self._cubes(node))
        heap = []
        for n, (_, options, parts) in enumerate(cubes):
            chosen = [part[0] for part in parts]
            made = join(options[0][1], chosen, options[0][0])
            heap.append((-made[0], n, (0,) * (len(parts) + 1), made, chosen))
        heapify(heap)
        best: dict[object, Candidate] = {
            c[1:3]: c for other in self._stand_ins(node) for c in self._found.get(other, ())
        }
        tried = set()
        floor = -heap[0][0] - _MARGIN * (1 + is_root) if heap and self._model.settings.beam else float("-inf")
        for _ in range(width):
            if not heap or -heap[0][0] < floor:
                break
            _, n, places, made, chosen = heappop(heap)
            edge, options, parts = cubes[n]
            # At the root the others are kept too, as the rivals to show and to tune on.
            key = (made[0], made[1], made[2]) if is_root else made[1:3]
            if key not in best or made[0] > best[key][0]:
                best[key] = (*made, edge, options[places[-1]], chosen)
            for axis, at in enumerate(places):
                is_option = axis == len(parts)
                if at + 1 < len(options if is_option else parts[axis]):
                    moved = (*places[:axis], at + 1, *places[axis + 1 :])
                    if (n, moved) not in tried:
                        tried.add((n, moved))
                        taken = chosen if is_option else [*chosen[:axis], parts[axis][at + 1], *chosen[axis + 1 :]]
                        option = options[moved[-1]]
                        made = join(option[1], taken, option[0])
                        heappush(heap, (-made[0], n, moved, made, taken))
        return sorted(best.values(), key=itemgetter(0), reverse=True)

    def _every(self, node: Packed, start: int, ending: Sequence[int]) -> list[Candidate]:
        """Each pattern's best candidate, found left to right, unless it falls far behind the best so far."""
        found: list[Candidate] = []
        best = float("-inf")
        for edge, options, parts in self._cubes(node):
            # No word adds to a score, so what is to come is at most what hand-written patterns give.
            hope = sum(max(0.0, *(each[0] - each[3] for each in part)) for part in parts) + _MARGIN
            for option in options:
                self._pause()
                paths = {start: (option.weight, [part[0] for part in parts])}
                for item in (*option.items, *ending):
                    longer: dict[int, tuple[float, list[Candidate]]] = {}
                    for state, (score, chosen) in paths.items():
                        for part in parts[~item] if item < 0 else _WORD:
                            total, _, after, _ = self._join((max(item, -1),), (part,), score, state)
                            if total + hope > best and (after not in longer or total > longer[after][0]):
                                longer[after] = (
                                    total,
                                    [*chosen[:~item], part, *chosen[~item + 1 :]] if item < 0 else chosen,
                                )
                    if not (paths := longer):
                        break
                else:
                    score, chosen = max(paths.values(), key=itemgetter(0))
                    best = max(best, score)
                    found.append((*self._join(option.items, chosen, option.weight), edge, option, chosen))
        return found

    def _join(
        self, items: Sequence[int], parts: Sequence[Candidate], score: float, state: int = 0
    ) -> tuple[float, tuple[int, ...], int, float]:
        """The first four fields of a candidate."""
        model = self._model
        known, size = model.steps, model.size
        room = context = model.settings.order - 1
        first: tuple[int, ...] = ()
        unsure = 0.0
        for item in items:
            if item >= 0:
                gain, state = known.get(state * size + item) or model.step(state, item)
                score += gain
                if room:
                    first, unsure, room = (*first, item), unsure + gain, room - 1
            elif room == context and not state:
                part = parts[~item]
                score += part[0]
                _, first, state, unsure = part[:4]
                room -= len(first)
            else:
                part = parts[~item]
                score += part[0] - part[3]
                for word in part[1]:
                    gain, state = known.get(state * size + word) or model.step(state, word)
                    score += gain
                    if room:
                        first, unsure, room = (*first, word), unsure + gain, room - 1
                if len(part[1]) == context:
                    state = part[2]
        return score, first, state, unsure


def steps_of(candidate: Candidate) -> tuple[list[int], list[Option]]:
    """Its words in order, and the options that it is made of."""
    words, options = [], []
    stack: list[Candidate | int] = [candidate]
    while stack:
        top = stack.pop()
        if isinstance(top, int):
            words.append(top)
        elif top[5] is None:
            words += top[1]
        else:
            options.append(top[5])
            stack += [top[6][~item] if item < 0 else item for item in reversed(top[5].items)]
    return words, options
