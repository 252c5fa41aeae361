"""Chooses the patterns worth comparing, and has the engine confirm what the comparisons suggest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice
from math import inf
from operator import eq
from typing import NamedTuple, TypeVar

from bunkei.engine.rivals import best_tree_by
from bunkei.engine.ties import Tie, ties
from bunkei.lint.conflicts.alignment import Alignment, alignments
from bunkei.lint.conflicts.candidates import Candidates
from bunkei.lint.conflicts.covering import are_exclusive
from bunkei.lint.conflicts.families import Families, is_rule
from bunkei.lint.conflicts.shadows import Shadow, Shadows
from bunkei.lint.conflicts.skeletons import Skeleton, Skeletons, Token, added, is_rich, skeleton_of
from bunkei.lint.conflicts.witnesses import Overlap, Witnesses
from bunkei.lint.conflicts.words import Words
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Witness
from bunkei.model.features import NO_FEATURES
from bunkei.model.patterns import Pattern, tally
from bunkei.model.pools import never_chosen
from bunkei.syntax.documents import Entry

T = TypeVar("T")
MOST_ENTRIES = 3000
"""Of one kind of candidate, such as the members of a family in which a conflict has turned up."""
MOST_PAIRS = 400_000
LARGE = 50_000
"""Entries. In a project with more, each stage of a full search has a budget, counted in comparisons."""
STAGE_BUDGET = 2500
STRANGERS_BUDGET = 5000
"""In a rich grammar, for the pairs of patterns that have a word in common, and again for all the rest."""
_BREATH_COST = 20
_TRIES = 4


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


class _Tools:
    """There is a set for the ordinary dictionaries, and one that takes in the recovery dictionaries too."""

    def __init__(self, context: Context, words: Words, candidates: Candidates, recovering: bool) -> None:
        self.skeletons = Skeletons(context.grammar, words, recovering)
        self.witnesses = Witnesses(context, recovering, candidates.plural)
        self.shadows = Shadows(context, self.witnesses.samples, recovering, candidates.overridden)
        self.aligned: dict[tuple[Skeleton, Skeleton], list[Alignment]] = {}


class Search:
    """One search of the dictionaries as they stand. With a `focus`, only for what concerns those entries."""

    def __init__(self, context: Context, focus: set[Entry] | None = None) -> None:
        self.results = Results()
        self.context, self._grammar, self._focus = context, context.grammar, focus
        self._words = context.watcher(Words)
        self._candidates = Candidates(context, self._words, focus)
        own = sum(len(entries) for file in context.pattern_files for entries in file.by_shape.values())
        self._families = Families(context.grammar, self._words, by_frames=sum(self._grammar.shapes.values()) > LARGE)
        self._budget = STAGE_BUDGET if own > LARGE and focus is None else inf
        self._spent = 0
        self._tool_sets: dict[bool, _Tools] = {}
        self._composed: dict[object, bool] = {}
        self._probed: dict[tuple[str, str], list[Tie]] = {}

    def steps(self) -> Iterator[None]:
        """Does the work in short steps, between which it can wait for as long as nothing is edited."""
        yield from self._words.catch_up()
        for bucket in self._bounded(self._candidates.crowded(), "entries that have the same words"):
            self._examine_pools(bucket)
            for one, other in islice(combinations(filter(_leads, bucket), 2), MOST_ENTRIES):
                self._compare(one, other)
            yield
        for pair in self._bounded(self._candidates.inflected(), "entries that are forms of one word"):
            if pair:
                self._compare(*pair)
            yield
        yield from self._families.gather()
        yield from self._compare_rules()
        for one, other in self._bounded(self._candidates.overlapping(self._give_up), "terms that overlap"):
            if self._spent > STAGE_BUDGET and self._focus is None:
                self._give_up(one.entry, "the terms that overlap, from this one on")
                break
            self._spent += 1
            self._compare_overlap(one, other)
            yield
        yield from self._find_shadows()

    # Conflicts

    def _examine_pools(self, bucket: list[Pattern]) -> None:
        for first in bucket:
            for loser, winner in never_chosen(first.pool).items() if _leads(first) and len(first.pool) > 1 else ():
                is_duplicate = any(loser.identity == other.identity for other in first.pool[: first.pool.index(loser)])
                if (
                    self._concerns(winner, loser)
                    and not is_duplicate
                    and winner.name not in self._candidates.overridden
                ):
                    self._prove_pooled(winner, loser)

    def _prove_pooled(self, winner: Pattern, loser: Pattern) -> None:
        translator, samples = self.context.translator, self._tools(loser).witnesses.samples
        for sample in islice(samples.of_pattern(loser), _TRIES):
            self._spent += 3
            text = samples.text(sample.words)
            analysis = translator.analyse(text, loser.category, keep_all=True)
            chart = analysis.parse.chart
            tree = best_tree_by(chart, loser, 0, len(analysis.sentence))
            if tree is None or any(
                r.step.dot.pattern in loser.pool and r.end - r.start == tree.end for r in chart.cells.removals
            ):
                continue
            own = [translator.render([tree], chart, loser.category, only=each).text for each in (winner, loser)]
            if own[0] != own[1]:
                actual = translator.join(translator.translate(text, loser.category))
                witness = Witness(text, loser.category, tuple(dict.fromkeys([*own, actual])))
                self.results.conflicts[frozenset((winner.entry, loser.entry))] = Conflict(
                    winner.entry, loser.entry, witness, True
                )
                return

    def _compare_rules(self) -> Iterator[None]:
        """Starts with two members of each clan, and takes in more of a clan or a family only when those show cause."""
        families, candidates = self._families, self._candidates
        queue = [key for clan in families.clans for key in [key for family in clan[:2] for key in family.keys[:2]][:2]]
        queue = list(dict.fromkeys([*candidates.focus_keys, *queue]))
        taken, opened = set(queue), set[object]()
        by_first: dict[tuple[str, int], dict[str | None, list[Pattern]]] = {}
        pairs = self._spent = 0
        defers = is_rich(self._grammar) and self._focus is None
        strangers: dict[object, tuple[Pattern, Pattern]] = {}

        def take(group: object, keys: list[str], pattern: Pattern) -> None:
            if group not in opened and self._focus is None:
                opened.add(group)
                fresh = [key for key in keys if key not in taken]
                if len(fresh) > MOST_ENTRIES:
                    self._give_up(pattern.entry, f"{len(fresh) - MOST_ENTRIES:,} entries like this one")
                queue.extend(fresh[:MOST_ENTRIES])
                taken.update(fresh)

        for key in queue:
            for pattern in [p for p in self._grammar.bucket(key) if _leads(p) and is_rule(p.schema)]:
                if pattern in self._grammar.cycles:
                    continue
                index = by_first.setdefault((pattern.category, pattern.rank), {})
                first = pattern.words[0].keys[0] if pattern.words[0] and pattern.words[0].keys else None
                firsts = index if first is None else [None, *sorted(self._words.with_related([first]))]
                rivals = [rival for each in firsts for rival in index.get(each, ())]
                index.setdefault(first, []).append(pattern)
                for rival in [*rivals, *candidates.fitting_any(pattern, self._give_up)]:
                    if not self._concerns(pattern, rival):
                        continue
                    if defers and _are_strangers(rival, pattern, strictly=self._spent > STRANGERS_BUDGET):
                        strangers.setdefault(
                            (rival.entry.shape, pattern.entry.shape, _link(rival), _link(pattern)), (rival, pattern)
                        )
                        continue
                    pairs += 1
                    if pairs > MOST_PAIRS or self._spent > self._budget:
                        self._give_up(pattern.entry, f"pairs of patterns after the first {pairs - 1:,}")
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

        self._spent = 0
        for n, pair in enumerate(sorted(pairs, key=promise)):
            if self._spent > STRANGERS_BUDGET:
                self._give_up(None, f"{len(pairs) - n:,} of the {len(pairs):,} pairs of patterns of unlike outline")
                return
            self._compare(*pair)
            yield

    def _compare(self, one: Pattern, other: Pattern) -> tuple[bool, bool]:
        """Whether they might tie, features aside, and whether they do, whatever they then say."""
        if (one.category, one.rank) != (other.category, other.rank) or not self._concerns(one, other):
            return False, False
        if frozenset((one.entry, other.entry)) in self.results.conflicts:
            return True, True
        tools, pair = self._tools(one), (skeleton_of(one), skeleton_of(other))
        if pair[0].symbols == pair[1].symbols and one.cost != other.cost and one.words.count(None) < 2:
            return False, False
        if pair not in tools.aligned:
            self._spent += 1
            tools.aligned[pair] = alignments(*pair, tools.skeletons, self._candidates.homonyms)
        does_tie = False
        for pieces in tools.aligned[pair]:
            if self._is_ruled_out(one, other, pieces):
                continue
            self._spent += 3
            for overlap in islice(tools.witnesses.overlaps((one, other), pieces), _TRIES):
                does_tie = True
                if self._confirm(one, other, one.category, overlap):
                    return True, True
            if tools.witnesses.gave_up:
                self._give_up(other.entry, "some phrases that this and another pattern may both match", one.entry)
        return bool(tools.aligned[pair]), does_tie

    def _is_ruled_out(self, one: Pattern, other: Pattern, pieces: Alignment) -> bool:
        """By two children over the same words that want different values of a feature that has only one."""
        for piece in pieces:
            a, b = one.schema.elements[piece.places[0]], other.schema.elements[piece.places[1]]
            if a.category and a.category == b.category and are_exclusive(a, b, self._candidates.plural):
                sharing = [each for each in pieces if any(map(eq, each.places, piece.places))]
                if len(sharing) == 1:
                    return True
        return False

    def _compare_overlap(self, one: Pattern, other: Pattern) -> None:
        """The last word of one is the first word of the other, as in "ice cream" and "cream cake"."""
        tools, a, b = self._tools(one), skeleton_of(one), skeleton_of(other)
        left = tools.skeletons.derive((a.category, *b.symbols[1:]))
        right = tools.skeletons.derive((*a.symbols[:-1], b.category))
        balanced = [c for c in sorted(left) if c in right and added(left[c], [a.cost]) & added(right[c], [b.cost])]
        samples = tools.witnesses.samples
        for first in islice(samples.of_pattern(one), 1) if balanced else ():
            for second in islice(samples.of_pattern(other), 2):
                words = (*first.words[:-1], *second.words)
                parsed = tools.witnesses.phrases(words)
                for category in sorted(
                    parsed.keys() & balanced, key=lambda name: (min(c for _, c in parsed[name]), name)
                ):
                    features = parsed[category][0][0] if parsed[category] else NO_FEATURES
                    if self._confirm(one, other, category, Overlap(words, (features, features))):
                        return

    def _confirm(self, one: Pattern, other: Pattern, category: str, overlap: Overlap) -> bool:
        """Translates the phrase, and if that settles nothing, whole sentences around it."""
        witnesses, start = self._tools(one).witnesses, self.context.translator.start
        pair = {one.entry, other.entry}
        found = self._ties(witnesses.samples.text(overlap.words), category)
        if any(
            tie.is_conflict and (tie.is_packed or category == start) and {tie.winner, tie.loser} & pair for tie in found
        ):
            return True
        unsettled = [tie for tie in found if tie.is_conflict and not tie.is_packed]
        alone = (
            overlap.features[0] is overlap.features[1] and len(witnesses.phrases(overlap.words).get(category, ())) < 2
        )
        is_moot = any({tie.winner, tie.loser} == pair for tie in found) or alone
        if category == start or (is_moot and not unsettled):
            return False
        wanted = [pair, *({tie.winner, tie.loser} for tie in unsettled)]
        return any(
            tie.is_conflict and {tie.winner, tie.loser} in wanted
            for words in witnesses.sentences(category, overlap)
            for tie in self._ties(witnesses.samples.text(words), start)
        )

    def _ties(self, text: str, category: str) -> list[Tie]:
        if (text, category) not in self._probed:
            self._spent += 3
            translator = self.context.translator
            analyses = translator.translate(text, category)
            found = self._probed[text, category] = list(ties(translator, analyses[0])) if len(analyses) == 1 else []
            for tie in found:
                if tie.is_conflict and (tie.is_packed or category == translator.start):
                    self.results.note(tie)
        return self._probed[text, category]

    # Shadows

    def _find_shadows(self) -> Iterator[None]:
        for pattern in self._bounded(self._candidates.outranked_words(), "entries that a marked one may shadow"):
            self._examine(pattern)
            yield
        for key in self._candidates.focus_keys if self._focus is not None else ():
            for pattern in self._grammar.bucket(key):
                self._examine(pattern)
            yield
        for clan in self._bounded(self._families.clans if self._focus is None else (), "entries that may be shadowed"):
            first = self._rules_under(clan[0].keys[0])
            if not any(self._is_suspect(pattern, by_features=False) for pattern in first):
                yield
                continue
            for family in clan:
                for key in self._bounded(family.keys, "entries that may be shadowed", is_stage=False):
                    shadowed = [self._examine(pattern) for pattern in self._rules_under(key)]
                    yield
                    if not any(shadowed):
                        break

    def _rules_under(self, key: str) -> list[Pattern]:
        return [p for p in self._grammar.bucket(key) if is_rule(p.schema) and p not in self._grammar.cycles]

    def _is_suspect(self, pattern: Pattern, by_features: bool = True) -> bool:
        if pattern.entry.file not in self.context.own:
            return False
        if pattern.name in self._candidates.overridden:
            return True
        tools, skeleton = self._tools(pattern), skeleton_of(pattern)
        children = [symbol for symbol in skeleton.symbols if not isinstance(symbol, Token)]
        if pattern.mark != "-" and any(map(tools.shadows.has_few_phrases, children)):
            return True
        rank, key = tally(pattern.cost)[:4], pattern.entry.key or ""
        twins = [p for p in self._grammar.bucket(key) if p.cost < pattern.cost and tally(p.cost)[:4] < rank]
        twins = [twin for twin in twins if skeleton_of(twin)[:2] == skeleton[:2]]
        if any(not by_features or tools.shadows.may_cover(twin, pattern) for twin in twins):
            return True
        # All the families of a clan have the same other derivations.
        family = self._families.of_key.get(key)
        blanked = tuple(bool(symbol.key) if isinstance(symbol, Token) else symbol for symbol in skeleton.symbols)
        shared: object = (
            (family.clan[0], skeleton._replace(symbols=()), blanked) if family and family.clan[1:] else skeleton
        )
        if (shared := (pattern.rank, shared)) not in self._composed:
            self._spent += 2
            costs = tools.skeletons.composed(skeleton)
            self._composed[shared] = any(cost and tally(cost)[:4] < rank for cost in costs)
        return self._composed[shared]

    def _examine(self, pattern: Pattern) -> bool:
        is_open = pattern.entry not in self.results.shadows and self._is_suspect(pattern)
        self._spent += 3 * is_open
        if is_open and (shadow := self._tools(pattern).shadows.of(pattern)):
            self.results.shadows[pattern.entry] = shadow
        return pattern.entry in self.results.shadows

    # Helpers

    def _tools(self, pattern: Pattern) -> _Tools:
        recovering = pattern.rank >= self._grammar.ordinary
        if recovering not in self._tool_sets:
            self._tool_sets[recovering] = _Tools(self.context, self._words, self._candidates, recovering)
        return self._tool_sets[recovering]

    def _concerns(self, one: Pattern, other: Pattern) -> bool:
        if self._focus is not None and one.entry not in self._focus and other.entry not in self._focus:
            return False
        return one.entry.file in self.context.own or other.entry.file in self.context.own

    def _bounded(self, items: Iterable[T], what: str, is_stage: bool = True) -> Iterator[T]:
        self._spent = 0 if is_stage else self._spent
        for n, item in enumerate(items):
            if n == 10 * MOST_ENTRIES or self._spent > self._budget:
                self._give_up(None, f"all the {what}")
                return
            self._spent += _BREATH_COST if item is None else 0
            self._grammar.shed()
            yield item

    def _give_up(self, entry: Entry | None, what: str, other: Entry | None = None) -> None:
        stop = GaveUp(what, tuple(filter(None, (entry, other))))
        if len(self.results.gave_up) < MOST_ENTRIES and stop not in self.results.gave_up[-8:]:
            self.results.gave_up.append(stop)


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


def _leads(pattern: Pattern) -> bool:
    """It stands for its pool."""
    return pattern.pool[0] is pattern
