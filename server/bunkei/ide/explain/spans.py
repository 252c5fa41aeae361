"""The translation of every phrase that the parser found, whether or not the sentence uses it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from bunkei.engine.forest import Node, Packed, Step, tree_of
from bunkei.engine.target import TargetNode
from bunkei.ide.explain.conditions import words_of
from bunkei.ide.explain.ranking import Ranking
from bunkei.ide.explain.results import Fate, Span
from bunkei.model.patterns import Pattern

MOST_SPANS = 200
"""Runs of words."""
_MOST_TRANSLATIONS = 6
"""Of one run of words, besides those that the sentence uses."""
_MOST_TRIED = 24
_MOST_WORDS = 20_000
"""That are generated for one sentence."""
_ORDER: tuple[Fate, ...] = ("used", "overridden", "unused", "pruned")


class _Match(NamedTuple):
    fate: Fate
    cost: int
    made: Node | Step
    by: Pattern | None = None
    only: Pattern | None = None
    """The entry of a pool that is to speak."""


def spans(ranking: Ranking, notes: list[str]) -> tuple[Span, ...]:
    """By where they end, shortest first, so that a phrase follows its parts."""
    matches: dict[tuple[int, int], list[_Match]] = {}
    for start, end, match in _matches(ranking):
        matches.setdefault((start, end), []).append(match)
    for each in matches.values():
        each.sort(key=lambda match: (_ORDER.index(match.fate), match.cost))
    telling = sorted(matches, key=lambda run: (_ORDER.index(matches[run][0].fate), run[1] - run[0], run))
    found: dict[tuple[int, int], list[Span]] = {}
    words, crowded = 0, 0
    for start, end in telling[:MOST_SPANS]:
        if words > _MOST_WORDS:
            break
        tried = list(islice(_varied_first(matches[start, end]), _MOST_TRIED))
        words += (end - start) * len(tried)
        said = _translations(ranking, start, end, tried)
        found[start, end] = said[: _MOST_TRANSLATIONS + sum(each.fate == "used" for each in said)]
        crowded += len(said) > len(found[start, end])
    if len(found) < len(matches):
        notes.append(f"{len(found)} of {len(matches)} spans are listed: the used and overridden, then the shortest.")
    if crowded:
        notes.append(f"Only the best translations are listed for {crowded} of the spans.")
    return tuple(span for run in sorted(found, key=lambda run: (run[1], -run[0])) for span in found[run])


def _matches(ranking: Ranking) -> Iterator[tuple[int, int, _Match]]:
    chart = ranking.chart
    for node in ranking.analysis.nodes:
        yield node.start, node.end, _Match("used", node.packed.cost, node)
    for start, end, step, why, by in chart.cells.removals:
        fate: Fate = "overridden" if why == "override" else "pruned"
        yield start, end, _Match(fate, step.cost, step, by, step.dot.pattern if why == "override" else None)
    for packed in (packed for row in chart.starts for nodes in row.values() for packed in nodes):
        blocked = chart.cells.blocked.get((packed.start, packed.end), {})
        for step in (packed.step, *(packed.rivals or ())):
            yield packed.start, packed.end, _Match("unused", step.cost, step)
            # An entry that its pool parses for never reaches the chart, and so is not among the removals.
            for member in step.dot.pattern.pool if blocked else ():
                if winner := blocked.get(member.name or ""):
                    yield packed.start, packed.end, _Match("overridden", step.cost, step, winner, member)


def _varied_first(matches: list[_Match]) -> Iterator[_Match]:
    """Each pattern gets a hearing before any has a second."""
    heard, again = set(), []
    for match in matches:
        key = match.fate, match.only or (match.made if isinstance(match.made, Node) else match.made.dot).pattern
        if key in heard:
            again.append(match)
        else:
            heard.add(key)
            yield match
    yield from again


def _translations(ranking: Ranking, start: int, end: int, matches: list[_Match]) -> list[Span]:
    """One for each thing said, with all the categories that say it."""
    refer, phrase = ranking.references.entry, words_of(ranking.sentence, start, end)
    found: dict[object, Span] = {}
    for fate, _, made, by, only in matches:
        ranking.translator.pause()
        tree = made if isinstance(made, Node) else tree_of(Packed(start, end, made))
        category = tree.pattern.category
        output = ranking.translator.render([tree], ranking.chart, category, only)
        key = output.text, by and fate
        if key not in found:
            tops = (top for top in output.tree.children if isinstance(top, TargetNode) and top.source is tree)
            pattern = next((top.pattern for top in tops), None) or tree.pattern
            winner = refer(by.entry) if by else None
            found[key] = Span(start, end, phrase, (category,), output.text, fate, refer(pattern.entry), winner)
        elif category not in found[key].categories:
            found[key] = replace(found[key], categories=(*found[key].categories, category))
    return list(found.values())
